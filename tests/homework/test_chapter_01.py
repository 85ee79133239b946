import math

import numpy as np
from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import bifurcation as chapter


def test_amplified_bow():
    def student(question):
        length, bow = read(question, "is # m long and has a sine bow of # mm")
        E, inertia = read(question, "$E$ = # MPa and $I$ = #·10⁶")
        euler = math.pi**2 * E * inertia / length**2 / 1e3
        return bow / (1 - read(question, "under # kN") / euler)

    solves(chapter.check_1, student)


def test_first_yield():
    def student(question):
        area, modulus, euler, fy = read(
            question, "$A$ = # mm², $W$ = #·10³ mm³, $N_{cr}$ = # kN, $f_y$ = # MPa"
        )
        bow = read(question, "bow of # mm")

        def spare_stress(N):
            return fy - 1e3 * N / area - N * bow / (1 - N / euler) / modulus

        return brentq(spare_stress, 0, 0.9999 * euler)

    solves(chapter.check_2, student)


def test_criterion():
    def student(question):
        start, end = np.cos(np.pi * np.array(read(question, "$s/l$ = # to #,")))
        return (start - end) / np.pi**2 / (1 + read(question, r"$\psi = #$"))

    solves(chapter.check_3, student)


def test_southwell():
    def student(question):
        readings = read(question, "reads # mm under # kN, and # mm under # kN")
        added, load = np.reshape(readings, (2, 2)).T
        return np.polyfit(added / load, added, 1)[0]

    solves(chapter.check_4, student)


def test_longest_strut():
    def student(question):
        name, service = read(question, "strut of @ in S235 carries # kN")
        margin, ratio = read(question, "at least # times"), read(question, "within $l/#$")
        section = dk.FibreSection(dk.profile(name), dk.Steel(), "weak", dk.Residual(0.5))
        elastic = dk.ElasticSection(section.E, section.A, section.I)

        def allowed(length):
            if dk.limit_load(dk.systems.column(section, length)).factor < margin * service:
                return False
            state = dk.second_order(dk.systems.column(elastic, length), service)
            return length / 1000 + state.along("foot", "head", 0.5).w <= length / ratio

        low, high = 1000, 15_000
        while high - low > 10:
            middle = (low + high) / 2
            low, high = (middle, high) if allowed(middle) else (low, middle)
        return low / 1000

    solves(chapter.check_5, student)
