import json
import re
from types import SimpleNamespace

import numpy as np
from prose import ROOT
from scipy.linalg import eigh
from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import inside_solver as chapter


def listed_program():
    cells = json.loads((ROOT / "notebooks/13_inside_the_solver.ipynb").read_bytes())["cells"]
    text, scope = "\n".join("".join(cell["source"]) for cell in cells), {"np": np}
    exec(re.findall(r"```python\n(.*?)```", text, re.S)[-1], scope)
    return SimpleNamespace(**scope)


def fibres_and_length(question):
    name, length = read(question, "pinned @ in S235 is # m")
    y, area, share = dk.FibreSection(dk.profile(name), dk.Steel(), "weak", dk.Residual(0.5)).fibres
    return (y, area, 235 * share), 1000 * length


def test_snap_through():
    def student(question):
        half, rise = 500 * read(question, "$2l$ = #"), read(question, "$h$ = #")
        height = np.linspace(0, rise, 500)  # with the bars' true lengths
        bars = np.hypot(half, height)
        force = read(question, "$E$ = #") * read(question, "$A$ = #") * (1 - bars / bars[-1])
        return max(2 * force * height / bars) / 1e3

    solves(chapter.check_1, student)


def test_two_iterations():
    def student(question):
        unbalanced, v = np.poly1d([1, -3, 2, -read(question, "$p$ = #")]), 0
        for _ in range(2):
            v -= unbalanced(v) / unbalanced.deriv()(v)
        return v * read(question, "$h$ = #")

    solves(chapter.check_2, student)


def test_one_element_with_a_spring():
    def student(question):
        a, EI = read(question, "is # m high, with $EI$ = #")
        K = EI / a**3 * np.array([[12, -6], [-6, 4]]) + np.diag([read(question, "spring of #"), 0])
        return eigh(K, np.array([[36, -3], [-3, 4]]) / (30 * a))[0][0]

    solves(chapter.check_3, student)


def test_the_extended_program():
    def student(question):
        ours, (fibres, length) = listed_program(), fibres_and_length(question)
        centric, lever = ours.column(fibres, length, read(question, "bow is #")), np.zeros(40)
        offset = read(question, "acts # mm")
        lever[[0, 7, 15]] = offset, read(question, "force of # %") / 100, -offset

        def loaded(x):
            unbalanced, stiffness = centric(x)
            stiffness[:, -1] -= lever
            return unbalanced + x[-1] * lever, stiffness

        return ours.peak(ours.deflect(loaded, length / 5000)[1]) / 1e3

    solves(chapter.check_4, student)


def test_the_largest_bow():
    def student(question):
        ours, (fibres, length) = listed_program(), fibres_and_length(question)

        def spare(bow):
            loads = ours.deflect(ours.column(fibres, length, bow), length / 4000)[1]
            return ours.peak(loads) / 1e3 - read(question, "limit load of # kN")

        return brentq(spare, length / 1000, length / 100, rtol=1e-3)

    solves(chapter.check_5, student)
