"""Following the equilibrium path by arc-length steps, and finding where it ends."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import AnalysisError, between
from .newton import TOLERANCE, Loading, Point, Structure, equilibrium, heading, looking_ahead

Progress = Callable[[float], object]
MAX_STEPS = 2000
PRECISION = 1e-4  # share of the load factor to which an end is located
BEND = 0.1  # how far a step should stray from its tangent, as a share of its length
FLAT = 0.004  # on a plateau, 1 % more displacement gains less than this many % of load


class End(Enum):
    PEAK = auto()  # the load falls again
    BIFURCATION = auto()  # the path turns unstable while the load still rises
    PLATEAU = auto()  # plastic flow at a load that no longer rises
    STIFFENING = auto()  # the load would go on rising only because the shape changes
    TARGET = auto()  # the requested load factor is reached
    RANGE = auto()  # the model's own limit of deformation is passed


@dataclass(frozen=True, eq=False)
class Path:
    structure: Structure
    loading: Loading
    points: tuple[Point, ...]
    limit: int  # index of the point at which `end` happens; later points lie past the peak
    end: End

    @property
    def last(self) -> Point:
        """The point at which the path ends."""
        return self.points[self.limit]

    def at(self, factor: float) -> Point:
        """Equilibrium at a `factor` from zero up to that of the limit."""
        factors = [point.factor for point in self.points[: self.limit + 1]]
        index = next(i for i, reached in enumerate(factors) if reached >= factor)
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
        raise AnalysisError(f"No equilibrium was found at the load factor {factor:.6g}.")


def follow(
    structure: Structure,
    loading: Loading,
    start: Point | None = None,
    target: float = math.inf,
    drop: float = 0.0,
    refine: float = 1.0,
    progress: Progress | None = None,
) -> Path:
    """Raise the load factor from zero until the path ends or reaches `target`.

    `start` is the equilibrium under the constant loads. After a peak, the path goes on until
    the load has fallen by the share `drop`. `refine=2` halves the steps. `progress` hears of
    each load factor that is reached.
    """
    drop = between("drop (a share of the peak)", drop, 0, 0.9)
    state, displacement = (
        (start.state, start.displacement) if start else (None, np.zeros_like(loading.growing))
    )
    response = structure.respond(displacement, state)
    rate = response.stiffness.solve(loading.growing)
    first = Point(0.0, displacement, response.state, rate, response.stiffness.positive_definite)
    if start and target:  # parts that the constant loads made yield may go on, or may unload
        first = looking_ahead(structure, loading, first, rate)
    if target == 0:
        return Path(structure, loading, (first,), 0, End.TARGET)
    walker = _Walker(structure, loading, first, refine, progress)
    end = walker.climb(target)
    limit = int(np.argmax([point.factor for point in walker.points]))
    if end is End.PEAK and drop > 0:
        walker.descend(walker.points[limit], drop)
    return Path(structure, loading, tuple(walker.points), limit, end)


class _Step(NamedTuple):
    point: Point
    length: float  # along the tangent, in weighted displacement
    slope: float  # d(factor)/d(length) at the new point; negative past a peak
    bend: float


class _Walker:
    """The accepted points so far, and the means to try one more."""

    def __init__(
        self,
        structure: Structure,
        loading: Loading,
        first: Point,
        refine: float,
        progress: Progress | None,
    ):
        self.structure, self.loading, self.refine = structure, loading, refine
        self.points, self.progress = [first], progress
        self.slope = 1 / self._norm(first.rate)
        self.length = 0.4 * self._longest()
        self.preload = self.slope * self._travel(first)  # the constant loads, as a load factor
        self.overshoot: _Step | None = None

    def climb(self, target: float) -> End:
        """Walk up the stable path. Steps that land beyond its end close in on that end."""
        flat_from = math.inf
        for _ in range(MAX_STEPS):
            here = self.points[-1]
            # A path is flat for a moment at every peak. A plateau stays flat.
            flat = self._is_flat()
            flat_from = min(flat_from, self._travel(here)) if flat else math.inf
            if self._travel(here) > 1.1 * flat_from:
                return End.PLATEAU
            step = self._attempt(target, retries=3 if flat else 20)
            if step is None and flat:
                return End.PLATEAU
            if step is None or self.length < 1e-12 * self._travel(here):
                break
            end = self._passed(step)
            if end is None:
                self._accept(step)
                if step.point.factor >= target:
                    return End.TARGET
            elif self.slope * step.length <= 2 * PRECISION * max(here.factor, self.preload / 100):
                if end is End.PEAK:
                    self.overshoot = None
                    self._accept(step)
                return end
            else:
                self.overshoot = step
                self.length = self._towards_end(step)
        raise AnalysisError(
            f"The path was lost at the load factor {self.points[-1].factor:.6g}, before any "
            "limit: no further equilibrium could be found."
        )

    def descend(self, peak: Point, drop: float) -> None:
        """Go on past the peak, as far as equilibrium is readily found."""
        self.length, stalls = 0.05 * self._travel(peak) / self.refine, 0
        for _ in range(int(40 * self.refine)):
            here = self.points[-1]
            far = self._travel(here) > (1 + 10 * drop) * self._travel(peak)
            if far or here.factor < (1 - drop) * peak.factor:
                break
            stalls += self.length < 0.02 * self._travel(here) / self.refine
            if stalls > 2:
                break
            to_go = (here.factor - (1 - 1.05 * drop) * peak.factor) / abs(self.slope)
            self.length = min(self.length, 0.3 * self._travel(here) / self.refine, to_go)
            step = self._attempt(math.inf, retries=3)
            if step is None or step.point.factor > here.factor:
                break
            self._accept(step)

    def _attempt(self, target: float, retries: int) -> _Step | None:
        """Step ahead, ever shorter until the step converges and stays near its tangent."""
        here = self.points[-1]
        self.length = min(self.length, self._longest())
        load_advances = self.slope * (self.loading.growing @ here.rate) > 0
        hinged = bool(load_advances) and self.structure.has_hinge(here.state)
        for retry in range(retries):
            step = self._step(self.length, target, under_load=hinged and retry % 3 < 2)
            brief = self.length < 0.01 * self._travel(here)  # a true corner never gets smooth
            if step is not None and step.bend < (10 if brief else 3 * BEND / self.refine):
                return step
            self.length *= 0.4
        return None

    def _step(self, length: float, target: float, under_load: bool) -> _Step | None:
        """Correct across the tangent, or with the displacement `under_load` held.

        The second makes the step a search for least energy, which sorts out which of several
        hinges turn and which unload. The first is better where the load does little work.
        """
        here, weights = self.points[-1], self.structure.weights
        factor = min(here.factor + self.slope * length, target)
        predicted = (factor - here.factor) * here.rate
        across = self.loading.growing if under_load else weights**2 * predicted
        normal = None if factor == target else across
        guess = here.displacement + predicted
        point = equilibrium(self.structure, self.loading, here.state, guess, factor, normal)
        if point is None or point.factor > target:
            return None

        moved = point.displacement - here.displacement
        abrupt = not point.positive_definite or self._norm(point.rate) > 4 * self._norm(here.rate)
        if abrupt and self.slope > 0:
            point = looking_ahead(self.structure, self.loading, point, moved)
        slope = heading(self.structure, point, moved) / self._norm(point.rate)
        # Load and displacement count alike, each as a share of the value it has reached.
        load_scale, travel = max(abs(point.factor), abs(factor), self.preload), self._travel(point)
        length = self._norm(predicted)
        stray = math.hypot(
            (point.factor - factor) / load_scale, self._norm(moved - predicted) / travel
        )
        ahead = math.hypot((factor - here.factor) / load_scale, length / travel)
        return _Step(point, length, slope, stray / ahead)

    def _passed(self, step: _Step) -> End | None:
        """The end that lies between the last point and this step, if any."""
        here, point = self.points[-1], step.point
        if step.slope < 0 or point.factor < here.factor:
            return End.PEAK
        if not point.positive_definite and self.structure.buckles(point.state):
            return End.BIFURCATION
        if self.structure.held_by_shape(point, self.loading.growing):
            return End.STIFFENING
        return End.RANGE if self.structure.out_of_range(point.state) else None

    def _towards_end(self, overshoot: _Step) -> float:
        """Aim at the zero of the slope if it has one, else halve the distance."""
        share = self.slope / (self.slope - overshoot.slope) if overshoot.slope < 0 else 0.5
        return overshoot.length * min(max(0.9 * share, 0.2), 0.7)

    def _accept(self, step: _Step) -> None:
        self.points.append(step.point)
        if self.progress:
            self.progress(step.point.factor)
        self.slope = step.slope
        growth = BEND / self.refine / max(step.bend, 1e-9)
        fastest = 10.0 if growth > 100 else 2.0  # on a straight path, as after a hinge
        self.length = step.length * min(max(growth, 0.5), fastest)
        if self.overshoot is not None:  # the end lies in what is left of that step
            left = self.overshoot.length - step.length
            close = self.slope * left <= 2 * PRECISION * step.point.factor
            if left > 0 and not close:
                self.overshoot = self.overshoot._replace(length=left)
                self.length = self._towards_end(self.overshoot)
            else:
                self.overshoot = None
                self.length = max(left, 0.2 * step.length)

    def _is_flat(self) -> bool:
        here = self.points[-1]
        flat = self.slope * self._travel(here) < FLAT * here.factor
        return flat and self.structure.has_hinge(here.state)

    def _longest(self) -> float:
        here = self.points[-1]
        onward = self.slope * here.rate  # of length one
        return 1 / self.structure.strides(onward, here.state) / self.refine

    def _travel(self, point: Point) -> float:
        return self._norm(point.displacement)

    def _norm(self, displacement: Array) -> float:
        weighted = self.structure.weights * displacement
        return math.sqrt(weighted @ weighted)
