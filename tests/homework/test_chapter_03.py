import math

from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import column_curves as chapter


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return 1 / (phi + math.sqrt(phi**2 - slenderness**2))


def relative(length, radius, fy=235):
    return 1000 * length / radius / math.pi / math.sqrt(210_000 / fy)


def limit(name, axis, length, fy=235, residual=0.5):
    section = dk.FibreSection(dk.profile(name), dk.Steel(fy=fy), axis, dk.Residual(residual))
    return dk.limit_load(dk.systems.column(section, 1000 * length)).factor


def test_buckling_curve():
    def student(question):
        area, radius, fy = read(question, "$A$ = # mm², $i$ = # mm, $f_y$ = # MPa")
        slenderness = relative(read(question, "of # m about"), radius, fy)
        return chi(slenderness, read(question, r"$\alpha$ = #")) * area * fy / 1e3

    solves(chapter.check_1, student)


def test_stronger_steel():
    def student(question):
        name, length = read(question, "pinned @ of # m")
        better, mild = read(question, "$f_y$ = # MPa instead of #")
        return limit(name, "weak", length, better) / limit(name, "weak", length, mild)

    solves(chapter.check_2, student)


def test_equivalent_bow():
    def student(question):
        alpha, slenderness = read(question, r"$\alpha$ = #) at $\bar\lambda$ = #")
        core = 1e3 * read(question, "$Z$ = #·10³") / read(question, "$A$ = #")
        return alpha * (slenderness - 0.2) * core

    solves(chapter.check_3, student)


def test_imperfection_factor():
    def student(question):
        name, length, axis = read(question, "@ in S235 is # m long and can buckle about its @ axis")
        shape, load = (
            dk.profile(name),
            limit(name, axis, length, 235, read(question, "Residual(#)")),
        )
        slenderness = relative(length, shape.radius_of_gyration(axis))
        return brentq(lambda alpha: chi(slenderness, alpha) * shape.area * 0.235 - load, 0, 2)

    solves(chapter.check_4, student)


def test_lightest_column():
    def student(question):
        height, load, rail = read(question, "is # m high and must carry # kN. A rail # m")
        strong = height, read(question, "= #) for the strong"), "strong"
        weak = max(rail, height - rail), read(question, "= #) for the weak"), "weak"
        for size in range(100, 361, 20):
            shape = dk.profile(f"{read(question, 'lightest @ that')} {size}")
            least = min(
                chi(relative(length, shape.radius_of_gyration(axis)), alpha)
                for length, alpha, axis in (strong, weak)
            )
            if least * shape.area * 0.235 >= load:
                break
        assert dk.formulas.eurocode.buckling_curves(shape, 235) == ("b", "c")
        return least * shape.area * 0.235

    solves(chapter.check_5, student)
