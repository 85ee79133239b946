import math
import re
import statistics
from itertools import count

from scipy import stats
from sheets import drawn, read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import laboratory as chapter
from dubas_kernel.workbook.exercise import exercises_of


def design_value(m, s, n):
    return math.exp(m + stats.t.ppf(0.001, n - 1) * math.sqrt(1 + 1 / n) * s)


def test_what_was_not_measured_is_called_supposed():
    for exercise in exercises_of(chapter).values():
        assert all("Suppose that" in problem.question for _, problem in drawn(exercise))


def test_hinges_of_a_leaning_column():
    def student(question):
        length, EI, N = read(question, "$l$ = # m, $EI$ = # kNm² and a constant $N$ = #")
        k = math.sqrt(N / EI)
        shear = read(question, "moment is #") * k / math.tan(k * length / 2)
        return shear - N * read(question, "leans by #") / 1000

    solves(chapter.check_1, student)


def test_the_bow_from_first_yield():
    def student(question):
        N, squash, euler = (read(question, f"{x} #") for x in ("yield at", "$N_p$ =", "$N_E$ ="))
        return (squash - N) * (euler - N) / (N * euler) * read(question, "$W/A$ = #")

    solves(chapter.check_2, student)


def test_the_characteristic_resistance():
    def student(question):
        logs = [math.log(float(ratio)) for ratio in re.findall(r"(\d\.\d\d) \(", question)]
        k = read(question, "$t$ is #") * math.sqrt(1 + 1 / len(logs))
        low = statistics.mean(logs) - k * statistics.stdev(logs)
        return read(question, "gives # kN") * math.exp(low)

    solves(chapter.check_3, student)


def test_the_size_of_a_series():
    def student(question):
        m, s, target = (read(question, f"{x} #") for x in ("$m$ =", "$s$ =", "at least"))
        return next(n for n in count(10) if design_value(m, s, n) >= target)

    solves(chapter.check_4, student)


def test_sizing_by_tests():
    def student(question):
        factor = design_value(*read(question, "mean # and the standard deviation #"), 10)
        for size in (*range(100, 361, 20), 400):
            shape = dk.profile(f"{read(question, 'lightest @ that')} {size}")
            section = dk.FibreSection(shape, dk.Steel(), "weak", dk.Residual(0.3))
            column = dk.systems.column(section, 1000 * read(question, "is # m long"))
            resistance = factor * dk.limit_load(column).factor
            if resistance >= read(question, "design load of #"):
                break
        return resistance

    solves(chapter.check_5, student)
