"""Following the equilibrium path through its forks and dips, and choosing its limit."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np

from ..errors import AnalysisError, between
from .legs import PRECISION, End, climb, recover
from .newton import TOLERANCE, Loading, Point, Structure, equilibrium, looking_ahead
from .steps import Progress, Walker

DROP = 0.05  # the deepest dip that is passed, unless an analysis is told otherwise
WORTHWHILE = 1.02  # a later limit replaces the first fork or peak if it is this much higher


class Stop(NamedTuple):
    """Where and why a climb ended."""

    point: Point
    end: End


@dataclass(frozen=True, eq=False)
class Path:
    structure: Structure
    loading: Loading
    points: tuple[Point, ...]
    limit: int  # index of the point at which `end` happens; no other point is higher
    end: End
    first: Stop | None = None  # the first fork or peak, if the limit lies beyond it
    left_out: Stop | None = None  # the highest point beyond the limit, if that does not count

    @property
    def last(self) -> Point:
        """The point at which the path ends."""
        return self.points[self.limit]

    def at(self, factor: float) -> Point:
        """Equilibrium where the path first reaches a `factor` from zero up to that of the limit."""
        index = self._reaching(factor)
        above = self.points[index]
        if math.isclose(above.factor, factor, rel_tol=1e-12):
            return above
        below = self.points[index - 1]
        share = (factor - below.factor) / (above.factor - below.factor)
        for start, tolerance in ((share, TOLERANCE * 1e-6), (share, TOLERANCE), (0.0, TOLERANCE)):
            guess = below.displacement + start * (above.displacement - below.displacement)
            point = equilibrium(
                self.structure, self.loading, below.state, guess, factor, None, tolerance
            )
            if point is not None:
                return point
        if (above.factor - factor) ** 2 <= TOLERANCE * factor**2:  # at a flat top, that is as near
            return above
        raise AnalysisError(f"No equilibrium was found at the load factor {factor:.6g}.")

    def gains(self, factor: float) -> bool:
        """Whether a limit at `factor` is worth going on for, beyond any first fork or peak."""
        return self.first is None or factor >= WORTHWHILE * self.first.point.factor

    def until(self, factor: float, end: End) -> "Path":
        """The same path, cut off where it first reaches `factor`."""
        points = (*self.points[: self._reaching(factor)], self.at(factor))
        first = self.first if self.first and self.first.point.factor < factor else None
        return Path(self.structure, self.loading, points, len(points) - 1, end, first)

    def ending_at(self, stop: Stop | None) -> "Path":
        """The same path with an earlier stop as its limit, and of the rest only a peak's fall."""
        if stop is None or stop.point is self.last:
            return self
        limit = self.points.index(stop.point)
        falling = takewhile(lambda point: point.factor <= stop.point.factor, self.points[limit:])
        points = (*self.points[:limit], *(falling if stop.end is End.PEAK else [stop.point]))
        first = None if stop is self.first else self.first
        left_out = self.left_out or Stop(self.last, self.end)
        return Path(self.structure, self.loading, points, limit, stop.end, first, left_out)

    def _reaching(self, factor: float) -> int:
        return next(i for i, point in enumerate(self.points) if point.factor >= factor)


def follow(
    structure: Structure,
    loading: Loading,
    start: Point | None = None,
    target: float = math.inf,
    drop: float = 0.0,
    refine: float = 1.0,
    progress: Progress | None = None,
    *,
    onward: bool = False,
    patience: float = 1.1,
    fails: Callable[[Any], bool] = lambda state: False,
) -> Path:
    """Raise the load factor from zero until the path ends or reaches `target`.

    `start` is the equilibrium under the constant loads. After a peak, the path goes on until
    the load has fallen by the share `drop`. With `onward` it takes the buckled branch at a fork,
    and climbs again out of a shallower dip. A climb that leaves the model's range has found no
    limit, unless its last state `fails`. `refine=2` halves the steps. `progress` hears of each
    load factor that is reached.
    """
    drop = between("drop (a share of the peak)", drop, 0, 0.9)
    origin = _origin(structure, loading, start, target)
    if target == 0:
        return Path(structure, loading, (origin,), 0, End.TARGET)
    walker = Walker(structure, loading, origin, refine, progress)

    stops: list[Stop] = []
    while True:
        # A target just above the first stop counts only if the limit load would lie beyond it.
        aim = max(target, WORTHWHILE * stops[0].point.factor) if stops else target
        end = climb(walker, aim, patience)
        point = max(walker.points[-2:], key=_factor) if end is End.PEAK else walker.here
        stops.append(Stop(point, end))
        goes_on = drop > 0 if end is End.PEAK else onward and end is End.BIFURCATION
        if not (goes_on and recover(walker, drop) and onward and len(stops) < 50):
            break
    if stops[0].end is End.LOST:
        raise AnalysisError(
            f"The path was lost at the load factor {walker.here.factor:.6g}, before any "
            "limit: no further equilibrium could be found."
        )
    path = _to_the_limit(walker, stops, fails)
    return path.until(target, End.TARGET) if path.last.factor > target else path


def _origin(structure: Structure, loading: Loading, start: Point | None, target: float) -> Point:
    state, displacement = (
        (start.state, start.displacement) if start else (None, np.zeros_like(loading.growing))
    )
    response = structure.respond(displacement, state)
    rate = response.stiffness.solve(loading.growing)
    origin = Point(0.0, displacement, response.state, rate, response.stiffness.positive_definite)
    # Parts that the constant loads made yield may go on, or may unload.
    return looking_ahead(structure, loading, origin, rate) if start and target else origin


def _to_the_limit(walker: Walker, stops: list[Stop], fails: Callable[[Any], bool]) -> Path:
    """The highest stop is the limit, if it is one and is worth going on for."""
    first, highest = stops[0], max(stops, key=lambda stop: stop.point.factor)
    summit = max(walker.points, key=_factor)
    if summit.factor > (1 + PRECISION) * highest.point.factor:  # on a branch that soon fell
        highest = Stop(summit, End.PEAK)
    limit = walker.points.index(highest.point)
    points = tuple(walker.points if highest.end is End.PEAK else walker.points[: limit + 1])
    before = None if highest is first else first
    path = Path(walker.structure, walker.loading, points, limit, highest.end, before)
    if before and (highest.end is End.LOST or highest.end is End.RANGE and not fails(summit.state)):
        path = path.ending_at(max(stops[:-1], key=lambda stop: stop.point.factor))
    return path if path.gains(path.last.factor) else path.ending_at(path.first)


def _factor(point: Point) -> float:
    return point.factor
