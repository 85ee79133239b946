import math

import numpy as np
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import braced_frame as chapter


def rolled(name):
    return dk.FibreSection(dk.profile(name), dk.Steel(), "strong", dk.Residual(0.5))


def portal(question, columns, **more):
    height, span = read(question, "$h$ = # m high, spans $L$ = #")
    corners = (1e3 * read(question, "each corner # kN"),) * 2
    return dk.systems.braced_portal(
        rolled(columns), corners=corners, height=1000 * height, span=1000 * span, **more
    )


def test_mechanism():
    def student(question):
        column, beam = read(question, "$M_p$ = # kNm, and"), read(question, "$M_p$ = # kNm. The")
        span, (count, force) = read(question, "$L$ = #"), read(question, "carries # loads of #")
        simple = sum(force * min(i, 30 - i) * span / 60 for i in range(1, int(count) + 1))
        return (min(column, beam) + beam) / simple

    solves(chapter.check_1, student)


def test_buckling_length():
    def student(question):
        axial = read(question, "each corner #") + math.prod(read(question, "# loads of #")) / 2
        rigidity = read(question, "$E$ = #") * read(question, "$I$ = #") / 1e3
        length = math.pi * math.sqrt(rigidity / (read(question, "{cr}$ = #") * axial))
        return length / read(question, "$h$ = #")

    solves(chapter.check_2, student)


def test_share_of_the_plastic_load():
    def student(question):
        name, size = read(question, "members are @"), read(question, "with # mm at mid-span")
        real = min(dk.limit_load(portal(question, name, sag=sag)).factor for sag in (size, -size))
        return real / dk.plastic_hinges(portal(question, name, sag=0)).factor

    solves(chapter.check_3, student)


def test_column_under_a_stiff_beam():
    def student(question):
        h, L, q, I_beam, I_column, N_p, M_p, E = (
            read(question, f"${name}$ = #")
            for name in ("h", "L", "q", "I_{beam}", "I_{column}", "N_p", "M_p", "E")
        )
        N = read(question, "corner carries #") + q * L / 2
        M = q * L**2 / 12 / (1 + 2 * h * I_beam / (3 * L * I_column))
        a, b = N / N_p, N / (math.pi**2 * E * I_column / 1e3 / h**2)
        return np.roots([a * b, -(a + b + (0.6 * M + N * h / 250) / M_p), 1]).min()

    solves(chapter.check_4, student)


def test_lightest_columns():
    def student(question):
        height, beam = read(question, "$h$ = #"), rolled(read(question, "beam is an @"))
        for name in dk.profile_names():  # the HEA sizes come first
            frame = portal(question, name, beam=beam, sag=0, bow=height)
            if dk.limit_load(frame).factor >= read(question, "at least #"):
                return 2 * height * dk.profile(name).area * read(question, "at # kg/m³") / 1e6
        return None

    solves(chapter.check_5, student)
