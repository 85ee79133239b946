"""Drawing an exercise's numbers, so that each sheet gets a sensible problem of its own."""

import math
import random
from collections.abc import Iterator
from itertools import cycle, islice
from typing import Any, NamedTuple

from ...errors import AnalysisError
from ...workbook.exercise import Exercise, Problem, Unsuitable, require

APART = 1.5  # tolerances between the answer and a number that must not earn the mark


class Drawn(NamedTuple):
    numbers: dict[str, Any]
    problem: Problem


def draw(exercise: Exercise, seed: str, count: int) -> list[Drawn]:
    """More sheets leave the first ones as they were. Numbers repeat only when none are left."""
    return list(islice(cycle(_suitable(exercise, seed)), count))


def _suitable(exercise: Exercise, seed: str) -> Iterator[Drawn]:
    printed = exercise.pose().right
    for numbers in shuffled(exercise, seed):
        try:
            yield Drawn(numbers, posed(exercise, numbers, printed))
        except (Unsuitable, AnalysisError):
            continue


def posed(exercise: Exercise, numbers: dict[str, Any], printed: float) -> Problem:
    """`printed` is the answer in the chapter, which every student can read."""
    problem = exercise.pose(**numbers)
    margin = APART * exercise.tolerance * abs(problem.right)
    require(math.isfinite(problem.right) and margin, "an answer with a tolerance")
    require(abs(printed - problem.right) > margin, "another answer than the chapter's")
    gaps = (abs(slip - problem.right) for slip in problem.slips.values())
    require(all(margin < gap < math.inf for gap in gaps), "slips that can be told from the answer")
    return problem


def shuffled(exercise: Exercise, seed: str) -> Iterator[dict[str, Any]]:
    """Every combination once. Python keeps only `random()` the same in all its versions."""
    chance, ranges = random.Random(seed), exercise.ranges
    seen: set[tuple[int, ...]] = set()
    while len(seen) < math.prod(map(len, ranges.values())):
        picks = tuple(int(chance.random() * len(options)) for options in ranges.values())
        if picks not in seen:
            seen.add(picks)
            yield {name: ranges[name][pick] for name, pick in zip(ranges, picks, strict=True)}
