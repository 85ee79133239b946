from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import zimmermann as chapter


def path(name, length, ends, fy=235):
    section = dk.FibreSection(dk.profile(name), dk.Steel(fy=fy), "weak", dk.Residual(0.5))
    return dk.limit_load(dk.systems.column(section, length, ends), drop=0)


def by_hand(question):
    """The left-hand sides for the span and for the end section, in kN and kNm."""
    squash, plastic, euler = read(question, "$N_p$ = # kN, $M_p$ = # kNm and $N_{cr}$ = # kN")
    bow = read(question, " of # m ") / read(question, "$e_0 = l/#$")
    omega = max(0.6 + 0.4 * read(question, r"$\psi = #$"), 0.4)
    return (
        lambda N, M: N / squash + (omega * M + N * bow) / (1 - N / euler) / plastic,
        lambda N, M: N / squash + M / plastic,
    )


def test_formula_12():
    def student(question):
        span, lever = by_hand(question)[0], read(question, "$e$ = # mm") / 1000
        return brentq(lambda N: span(N, N * lever) - 1, 0, read(question, "$N_{cr}$ = #") - 1)

    solves(chapter.check_1, student)


def test_opposite_and_equal_eccentricities():
    def student(question):
        bar, e = read(question, "pinned @ in S235 is # mm"), read(question, "$e$ = # mm")
        return path(*bar, (e, -e)).factor / min(path(*bar, (x, x)).factor for x in (e, -e))

    solves(chapter.check_2, student)


def test_the_end_section_takes_over():
    """By the solver's own word for how the path ends."""

    def student(question):
        name, fy, length = read(question, "pinned @ in S# is # mm")
        low, high = 10, 600
        while high - low > 0.02 * low:
            e = (low * high) ** 0.5
            low, high = (low, e) if path(name, length, (-e, e), fy).end == "section" else (e, high)
        return high

    solves(chapter.check_3, student)


def test_largest_moment():
    def student(question):
        checks, axial = by_hand(question), read(question, "carries # kN")
        return brentq(lambda M: max(check(axial, M) for check in checks) - 1, 0, 1000)

    solves(chapter.check_4, student)


def test_lightest_column():
    def student(question):
        length, load = read(question, "is # m long and must carry # kN")
        e, ratio = 1000 * read(question, "$M$ = # kNm") / load, read(question, r"$\psi = #$")
        paths = (path(f"HEB {size}", 1000 * length, (ratio * e, e)) for size in range(100, 301, 20))
        return next(found.factor for found in paths if found.factor >= load)

    solves(chapter.check_5, student)
