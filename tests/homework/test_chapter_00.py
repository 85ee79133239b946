import math

from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import start as chapter


def test_euler_load():
    def student(question):
        length, inertia = read(question, "is # m long"), read(question, "$I_{weak}$ = #")
        return math.pi**2 * read(question, "$E$ = #") * inertia / length**2 / 1e3

    solves(chapter.check_1, student)


def test_limit_load():
    def student(question):
        name, length = read(question, "pinned @ in S235 that is # m")
        section = dk.FibreSection(dk.profile(name), dk.Steel(), "weak", dk.Residual(0.5))
        return dk.limit_load(dk.systems.column(section, 1000 * length)).factor

    solves(chapter.check_2, student)
