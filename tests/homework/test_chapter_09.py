import math

from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import twisting as chapter


def shape(question):
    return dk.profile(read(question, "An @ "))


def buckling_loads(question):
    """The Euler loads, and those by the mean curve; strong axis first."""
    squash, *euler = read(question, "$N_p$ = # kN, $N_{Ki}$ = # kN about the strong axis and #")
    return euler, [(squash**-2 + load**-2) ** -0.5 for load in euler]


def test_critical_moment():
    def student(question):
        weak, torsion = read(question, "$I_{weak}$ = #·10⁶ mm⁴, $I_t$ = #")
        warping, modulus, shear = read(question, "$I_w$ = #·10⁹ mm⁶, $E$ = # MPa and $G$ = #")
        bending = modulus * (math.pi / (1000 * read(question, "spans # m"))) ** 2
        return (
            math.sqrt(bending * weak * 1e6 * (shear * torsion * 1e3 + bending * warping * 1e9))
            / 1e6
        )

    solves(chapter.check_1, student)


def end_ratio(question):
    other = 0 if "to zero" in question else read(question, "to # %") / 100
    return -other if "double curvature" in question else other


def test_moment_gradient():
    def student(question):
        beam = shape(question), dk.Steel(), 1000 * read(question, "spans # m")
        member = dk.SpatialMember(*beam, strong=(1, end_ratio(question)))
        return dk.buckling(member).factor / dk.formulas.critical_moment(*beam)

    solves(chapter.check_2, student)


def test_held_member():
    def student(question):
        length, lever = 1000 * read(question, "is # m long"), read(question, "$e$ = #")
        section = dk.FibreSection(shape(question), dk.Steel(), "strong", dk.Residual(0.3))
        return dk.limit_load(dk.systems.column(section, length, (lever, lever))).factor

    solves(chapter.check_3, student)


def test_repaired_check():
    def student(question):
        force, larger, smaller = read(question, "are # kN and strong-axis end moments of # and #")
        plastic, radius = read(question, "$M_{xp}$ = # kNm and $i_{weak}$ = #")
        slenderness = 1000 * read(question, "is # m long") / radius
        resistance = plastic * min(1.15 - slenderness / 250 * math.sqrt(235 / 240), 1)
        euler, loads = buckling_loads(question)
        moment = (0.6 * larger + 0.4 * smaller) / (1 - force / euler[0])
        return force / loads[1] + moment / resistance

    solves(chapter.check_4, student)


def test_biaxial_check():
    def student(question):
        force, strong = read(question, "are # kN and uniform moments of #")
        weak, (euler, loads) = read(question, "and # kNm about the weak"), buckling_loads(question)
        mx = strong / (1 - force / euler[0]) / read(question, "$M_{xp}$ = #")
        my = weak / (1 - force / euler[1]) / read(question, "$M_{yp}$ = #")
        return force * (mx + my) / (mx * loads[0] + my * loads[1]) + mx / 1.1 + my / 2

    solves(chapter.check_5, student)


def test_longest_member():
    def student(question):
        force, strong = read(question, "of # kN in compression and uniform moments of #")
        moments = [(1e6 * m, 1e6 * m) for m in (strong, read(question, "and # kNm about the weak"))]
        short, long = 1000, 10_000
        while long > 1.01 * short:
            length = math.sqrt(short * long)
            member = dk.SpatialMember(
                shape(question), dk.Steel(), length, 1e3 * force, *moments, None, dk.Residual(0.3)
            )
            short, long = (length, long) if dk.limit_load(member).factor > 1 else (short, length)
        return (short + long) / 2000

    solves(chapter.check_6, student)
