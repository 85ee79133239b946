"""The table that a web page looks up says what `feedback` says, to the last bit."""

import bisect
import math
import random

import pytest

from dubas_kernel.workbook.exercise import Exercise, Problem


@pytest.mark.parametrize("seed", range(40))
def test_the_table_equals_the_feedback(seed):
    draw = random.Random(seed)
    odd = draw.choice((-1, 1)) * 10 ** draw.uniform(-4, 6)
    right = [0, 100, 3, -2.5][seed] if seed < 4 else odd
    factors = [draw.choice((draw.uniform(0.96, 1.04), -1, 0, 2, 1000)) for _ in range(seed % 4)]
    slips = {f"Slip {i}.": right * factor for i, factor in enumerate(factors)}
    tolerance = draw.choice((0, 0.003, 0.01, 0.05))
    check = Exercise(lambda: Problem("", right, slips), "kN", "A hint.", tolerance)
    starts, texts = zip(*check.feedback_table(), strict=True)
    assert list(starts) == sorted(set(starts))

    answers = [-1e300, 0, 1e300, *starts[1:], *(math.nextafter(x, -math.inf) for x in starts[1:])]
    for value in (right, -right, *slips.values(), *(right * 10**power for power in range(-7, 8))):
        near = [value, *(value * draw.uniform(0.93, 1.07) for _ in range(15))]
        answers += [float(f"{x:.{digits}g}") for x in near for digits in (2, 3, 4, 17)]
    for answer in answers:
        assert texts[bisect.bisect(starts, answer) - 1] == check.feedback(answer), answer
