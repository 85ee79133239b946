"""One point of equilibrium, by Newton's method; and what a model must offer to get it."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from .banded import Banded

MAX_ITERATIONS = 25
MAX_CORRECTION = 0.2  # of the displacement so far
# Work of the unbalanced forces over that of the loads. It goes with the square of the error.
TOLERANCE = 1e-10


class Response(NamedTuple):
    force: Array  # what the structure resists with
    stiffness: Banded  # its derivative
    state: Any  # the material's memory, should this displacement be accepted


class Structure(Protocol):
    """All that the solver knows of a model."""

    weights: Array  # makes the unknowns comparable, such as millimetres with radians

    def respond(self, displacement: Array, state: Any) -> Response:
        """Deform to `displacement` in one step from an accepted `state` (None: as built)."""

    def strides(self, increment: Array, state: Any) -> float:
        """The size of a displacement increment, in units of the largest sensible step."""

    def buckles(self, state: Any) -> bool:
        """Asked when the stiffness is not positive definite: does that mean instability?"""

    def has_hinge(self, state: Any) -> bool:
        """Whether some part is fully plastic."""

    def held_by_shape(self, point: "Point", load: Array) -> bool:
        """Whether a plastic mechanism has formed that only its own deflection still stiffens."""

    def out_of_range(self, state: Any) -> bool:
        """Whether the deformations have left the range in which the model holds."""


class Loading(NamedTuple):
    """The load is `constant + factor * growing`."""

    growing: Array
    constant: Array


@dataclass(frozen=True, eq=False)
class Point:
    """A state of equilibrium."""

    factor: float
    displacement: Array
    state: Any
    rate: Array  # d(displacement)/d(factor)
    positive_definite: bool


def equilibrium(
    structure: Structure,
    loading: Loading,
    state: Any,
    displacement: Array,
    factor: float,
    normal: Array | None = None,
    tolerance: float = TOLERANCE,
) -> Point | None:
    """Correct a guess of `displacement` and `factor`; None if that does not converge.

    Without a `normal` the factor stays as it is. With one, the factor is an unknown and the
    corrections keep to the plane across `normal`, which also works at and past a peak.
    """
    response = structure.respond(displacement, state)
    for _ in range(MAX_ITERATIONS):
        load = loading.constant + factor * loading.growing
        unbalanced = load - response.force
        correction, rate = response.stiffness.solve(np.array([unbalanced, loading.growing]).T).T
        change = 0.0 if normal is None else -float(normal @ correction) / float(normal @ rate)
        correction = correction + change * rate
        if not np.isfinite(correction).all():
            return None

        work = float(np.abs(load) @ np.abs(displacement))
        error = float(np.abs(correction) @ np.abs(unbalanced))
        if error <= tolerance * work and change**2 <= tolerance * factor**2:
            definite = response.stiffness.positive_definite
            return Point(factor, displacement, response.state, rate, definite)

        factor += change
        load = load + change * loading.growing
        displacement, response = _advance(
            structure, state, load, displacement, correction, response
        )
    return None


def _advance(
    structure: Structure, state: Any, load: Array, start: Array, correction: Array, at: Response
) -> tuple[Array, Response]:
    """Move along `correction`, but not far beyond where the unbalanced forces stop pushing.

    A yielded section has almost no stiffness, so the full correction can overshoot wildly
    into elastic unloading. This line search reins it in.
    """
    push = float(correction @ (load - at.force))
    reach = np.abs(structure.weights * correction).max() / np.abs(structure.weights * start).max()
    share = 1 / max(1.0, reach / MAX_CORRECTION)
    low, high, push_low, push_high = 0.0, share, push, 0.0
    for attempt in range(8):
        displacement = start + share * correction
        response = structure.respond(displacement, state)
        left = float(correction @ (load - response.force))
        overshot = left < -0.7 * push
        if push <= 0 or not (overshot or (attempt > 0 and left > 0.7 * push)):
            break
        if overshot:
            high, push_high = share, left
        else:
            low, push_low = share, left
        crossing = push_low / (push_low - push_high)
        share = low + (high - low) * min(max(crossing, 0.15), 0.85)
    return displacement, response
