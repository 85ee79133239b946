"""An answer that is rounded sensibly passes, and a typical slip does not."""

import pytest

from dubas_kernel.workbook.chapters import (
    bifurcation,
    column_curves,
    fibre_section,
    start,
    zimmermann,
)
from dubas_kernel.workbook.exercise import Exercise, Problem, exercises_of

CHECKS = {
    f"{chapter.__name__.rpartition('.')[2]}.check_{number}": check
    for chapter in (start, bifurcation, fibre_section, column_curves, zimmermann)
    for number, check in exercises_of(chapter).items()
}


def feedback(answer, right, slips=(), tolerance=0.01):
    problem = Problem("A question?", right, dict(slips))
    return Exercise(lambda: problem, "kN", "A hint.", tolerance).feedback(answer)


@pytest.mark.parametrize(
    ("answer", "right", "remark"),
    [
        (94, 94.38, "✓"),
        (94.4, 94.38, "✓"),
        (19600, 19612, "Correct: 19610 (kN)"),
        (-94, -94.38, "✓"),
        (0.38, 0.3751, "✓"),
        (1.35, 1.3451, "✓"),
        (95, 94.38, "too high"),
        (90, 94.38, "too low"),
        (94.05, 94.38, "too low"),
        (1.3, 1.347, "one more digit"),
        (-94, 94.38, "sign"),
        (94e6, 94.38, "unit"),
    ],
)
def test_rounding(answer, right, remark):
    assert remark in feedback(answer, right, tolerance=0.003)


def test_a_slip_within_the_tolerance_is_still_a_slip():
    assert "Slip." in feedback(100.8, 100, {"Slip.": 100.8})
    assert "✓" in feedback(100.1, 100, {"Slip.": 100.8})


def test_rounding_that_hides_the_difference_is_sent_back():
    assert "one more digit" in feedback(2.4, 2.44, {"Slip.": 2.36})


def test_two_slips_that_give_one_number_are_both_named():
    said = fibre_section.check_3.feedback(0.721)
    assert said.index("cube it") < said.index("strong axis")


@pytest.mark.parametrize("name", CHECKS)
@pytest.mark.parametrize("digits", [2, 3, 9])
def test_the_chapters_on_bars_tell_answers_from_slips(name, digits):
    check = CHECKS[name]
    right, slips = check.solve()

    def said(value):
        return feedback(float(f"{value:.{digits}g}"), right, slips, check.tolerance)

    too_coarse = abs(float(f"{right:.{digits}g}") / right - 1) > 0.025  # such as 12 for 11.6
    assert ("one more digit" if too_coarse else "✓") in said(right)
    for remark, value in slips.items():
        assert remark in said(value)
