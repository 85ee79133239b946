import math

import numpy as np
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.formulas import herzog
from dubas_kernel.workbook.chapters import one_check as chapter


def mean_curve(squash, euler):
    return (squash**-2 + euler**-2) ** -0.5


def resistances(question):
    return read(question, "$N_p$ = # kN, $N_{Ki}$ = # kN and $M_{xp}$ = #")


def levers(question):
    if "both ends" in question:
        return [read(question, "$e$ = #")] * 2
    larger, smaller = read(question, "$e$ = # mm at one end and # mm")
    return larger, -smaller if "double curvature" in question else smaller


def bent_weakly(name, question):
    """The member in space, where the exercises use the plane column."""
    length, ends = 1000 * read(question, "is # m long"), tuple(1e3 * e for e in levers(question))
    shape, residual = dk.profile(name), dk.Residual(0.5)
    return dk.SpatialMember(shape, dk.Steel(), length, 1e3, weak=ends, residual=residual)


def test_buckling_load():
    def student(question):
        fy, modulus, area = read(question, "$f_y$ = # MPa, $E$ = # MPa, $A$ = #")
        length, inertia = read(question, "is # m long"), read(question, "$I_{weak}$ = #")
        return mean_curve(area * fy, math.pi**2 * modulus * inertia / length**2) / 1e3

    solves(chapter.check_1, student)


def test_utilisation():
    def student(question):
        force, larger, smaller = read(question, "carries # kN, with end moments of # and #")
        gamma, (squash, euler, plastic) = read(question, r"$\gamma$ = #"), resistances(question)
        moment = (0.6 * larger + 0.4 * smaller) / (1 - gamma * force / euler)
        return gamma * (force / mean_curve(squash, euler) + moment / (1.1 * plastic))

    solves(chapter.check_2, student)


def test_check_over_limit_load():
    def student(question):
        member = bent_weakly(read(question, "pinned @ in"), question)
        check = herzog.check(member, read(question, "his @ curve"))
        return check.capacity / dk.limit_load(member).factor

    solves(chapter.check_3, student)


def test_span_or_end_section():
    def student(question):
        (larger, smaller), (squash, euler, plastic) = levers(question), resistances(question)
        end = 1 / (1 / squash + larger / (1100 * plastic))
        a, b = 1 / mean_curve(squash, euler), (0.6 * larger + 0.4 * smaller) / (1100 * plastic)
        return min(end, *np.roots([a / euler, -(a + b + 1 / euler), 1]))

    solves(chapter.check_4, student)


def test_lightest_column():
    def student(question):
        series, force = read(question, "lightest @ in"), read(question, "carries # kN")
        needed = force * read(question, "at least # times")
        members = (bent_weakly(f"{series} {size}", question) for size in range(100, 361, 20))
        strong_enough = (m for m in members if m.shape.area * 0.235 > needed)
        return next(m for m in strong_enough if dk.limit_load(m).factor >= needed).shape.area

    solves(chapter.check_5, student)
