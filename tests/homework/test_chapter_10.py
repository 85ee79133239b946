import math

from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import plate_buckling as chapter


def reference_stress(question, width, thickness):
    modulus, poisson = read(question, r"$E$ = # MPa and $\nu$ = #")
    return math.pi**2 * modulus / (12 * (1 - poisson**2)) * (thickness / width) ** 2


def by_winter(question, width, thickness):
    fy = read(question, "$f_y$ = #")
    slenderness = math.sqrt(fy / (4 * reference_stress(question, width, thickness)))
    rho = (slenderness - 0.22) / slenderness**2 if slenderness > 0.673 else 1
    return rho * width * thickness * fy / 1e3


def test_critical_stress():
    def student(question):
        a, b, t = read(question, "is # mm long, # mm wide and # mm thick")
        k = min((m * b / a + a / (m * b)) ** 2 for m in range(1, 9))
        return k * reference_stress(question, b, t)

    solves(chapter.check_1, student)


def test_winter():
    solves(chapter.check_2, lambda q: by_winter(q, *read(q, "is # mm wide and # mm thick")))


def test_wider_plate():
    def student(question):
        t, widths = read(question, "both # mm thick"), read(question, "of # mm to one of # mm")
        narrow, wide = (b * dk.limit_load(dk.Plate(b, b, t, bow=b / 200)).factor for b in widths)
        return wide / narrow

    solves(chapter.check_3, student)


def test_box_column():
    def student(question):
        *widths, t = read(question, "are # mm wide, the other two # mm, and all are # mm")
        return sum(2 * by_winter(question, b, t) for b in widths)

    solves(chapter.check_4, student)


def test_least_thickness():
    def student(question):
        b, steel = read(question, "is # mm wide"), dk.Steel(read(question, "$f_y$ = #"))
        bow, force = read(question, "bow is # mm"), 1e3 * read(question, "force of # kN")
        t = math.sqrt(force / (1.7 * math.sqrt(steel.E * steel.fy)))  # near von Kármán's
        for _ in range(3):
            plates = (dk.Plate(b, b, t, steel, bow, waves) for waves in (1, 2))
            t *= (force / min(dk.limit_load(plate).factor * b * t for plate in plates)) ** 0.6
        return t

    solves(chapter.check_5, student)
