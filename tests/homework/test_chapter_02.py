import numpy as np
from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import fibre_section as chapter


def test_plastic_moment():
    def student(question):
        axial, fy, modulus = read(question, "force of # kN? Take $f_y$ = # MPa and $Z$ = #·10³")
        thickness, straight = read(question, "is # mm thick, and # mm deep")
        band = 1e3 * axial / fy / thickness
        assert band <= straight
        return fy * (1e3 * modulus - thickness * band**2 / 4) / 1e6

    solves(chapter.check_2, student)


def test_stiffness_left():
    def student(question):
        level, peak = read(question, "to $# N_p$"), read(question, "to $+# f_y$")
        flanges, area = read(question, "make up # of its # mm²")

        def excess(x):  # x is the elastic share of the flange's width
            return 1 + peak - 2 * peak * x - flanges / area * peak * (1 - x) ** 2 - level

        return brentq(excess, 0.5, 1) ** 3

    solves(chapter.check_3, student)


def test_curvature_left():
    """With an integrator of its own, which prescribes the moment and not the curvature."""

    def student(question):
        shape = dk.profile(read(question, "piece of @ in S235"))
        axial, moment = read(question, "compression of # kN"), read(question, "rises to # kNm")
        y, area, residual = dk.FibreSection(shape, dk.Steel(), "weak", dk.Residual(0.5), 2).fibres
        stress, plane, levers = 235 * residual, np.zeros(2), np.array([np.ones_like(y), -y])
        for share in np.r_[0:1:41j, 1:0:41j]:
            target, step = np.array([-1e3 * axial, share * 1e6 * moment]), np.zeros(2)
            for _ in range(12):
                trial = np.clip(stress + 210_000 * step @ levers, -235, 235)
                elastic = (np.abs(trial) < 235) | (not step.any())
                tangent = 210_000 * (levers * area * elastic) @ levers.T
                step += np.linalg.solve(tangent, target - levers @ (trial * area))
            stress, plane = trial, plane + step
        return 1e6 * plane[1]

    solves(chapter.check_4, student)


def test_flange_thickness():
    def student(question):
        h, b, web = read(question, "is # mm deep overall and # mm wide, and its web is # mm")
        axial, moment = read(question, "compression of # kN together with # kNm")
        area, modulus = 1e3 * axial / 235, 1e6 * moment / 235

        def spare(flange):
            inner = h - 2 * flange
            if area <= web * inner:
                return b * flange * (h - flange) + (web * inner**2 - area**2 / web) / 4 - modulus
            outer = flange - (area - web * inner) / (2 * b)
            return b * outer * (h - outer) - modulus

        return brentq(spare, 5, 60)

    solves(chapter.check_5, student)
