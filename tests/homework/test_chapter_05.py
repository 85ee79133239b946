import math

from scipy.optimize import brentq
from sheets import drawn, read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import two_span as chapter


def rolled(name):
    return dk.FibreSection(dk.profile(name), dk.Steel(), "strong", dk.Residual(0.5))


def test_first_hinge():
    solves(chapter.check_1, lambda text: 8 * read(text, "$M_p$ = #") / read(text, "$l$ = #") ** 2)


def by_formula(question):
    span, N, M_p, N_p, N_cr, N_K = (
        read(question, f"${name}$ = #") for name in ("l", "N", "M_p", "N_p", "N_{cr}", "N_K")
    )
    n = N / N_cr
    if N < 0.75 * N_K:
        amplified, bow = 1 / (1 - n / 2), read(question, "and # mm for $0.7")
    else:
        amplified, bow = (1 - 0.6 * n) / (1 - n), read(question, "$e_0$ is # mm")
    return 11.7 * ((1 - N / N_p) * M_p / amplified - 0.7 * N * bow / 1000) / span**2


def test_formula():
    solves(chapter.check_2, by_formula)
    question, right, _ = chapter.check_2.pose(share=0.83)
    assert read(question, "$N$ = #") > 0.75 * read(question, "$N_K$ = #")
    assert math.isclose(by_formula(question), right, rel_tol=0.005)


def test_the_wrong_branch_earns_no_mark_on_a_sheet():
    for _, problem in drawn(chapter.check_2):
        assert any("other branch" in remark for remark in problem.slips)


def test_constant_compression():
    def student(question):
        section, span = rolled(read(question, "An @ in S235")), 1000 * read(question, "$l$ = #")
        beam = dk.systems.two_span_beam(section, axial=0, load=1, span=span)
        beam.load(41, x=-1e3 * read(question, "$N$ = #"), constant=True)
        return float(f"{dk.limit_load(beam).factor:.4g}")

    solves(chapter.check_3, student)


def test_splice():
    def student(question):
        M_p, span, splice = (read(question, words) for words in ("$M_p$ = #", "$l$ = #", "only #"))

        def span_moment(q):
            return (q * span / 2 - splice / span) ** 2 / (2 * q)

        return brentq(lambda q: span_moment(q) - M_p, 8 * M_p / span**2, 16 * M_p / span**2)

    solves(chapter.check_4, student)


def test_longest_span():
    def student(question):
        section = rolled(read(question, "purlin of @ in"))
        load, axial = read(question, "$q$ = #"), 1e3 * read(question, "$N$ = #")
        span = 7000
        for _ in range(6):
            beam = dk.systems.two_span_beam(section, axial, load, span)
            span *= math.sqrt(dk.limit_load(beam).factor)
        return span / 1000

    solves(chapter.check_5, student)
