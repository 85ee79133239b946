"""What every load path offers, whatever the structure."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Generic, TypeVar

import numpy as np

from ..arrays import Array, read_only
from ..errors import ModelError, between, finite
from .newton import Point
from .path import Path

State = TypeVar("State")


@dataclass(frozen=True, eq=False, repr=False)
class PathResult(ABC, Generic[State]):
    """An equilibrium path: up to its end, and a little further after a peak."""

    _path: Path

    @property
    def factor(self) -> float:
        """The load factor at which the path ends."""
        return self._path.last.factor

    @cached_property
    def factors(self) -> Array:
        """The load factor of each of the `states`."""
        return read_only([point.factor for point in self._path.points])

    @cached_property
    def states(self) -> tuple[State, ...]:
        return tuple(self._state(point) for point in self._path.points)

    @property
    def limit(self) -> State:
        """The state at `factor`."""
        return self.states[self._path.limit]

    def at(self, factor: float) -> State:
        """The state at any load factor on the way up to the limit."""
        if not 0 <= finite("The load factor", factor) <= self.factor * (1 + 1e-9):
            raise ModelError(
                f"The load factor {factor:g} is not on the path, which rises from 0 to "
                f"{self.factor:.6g}. The states past a peak are in .states."
            )
        return self._state(self._path.at(min(factor, self.factor)))

    def sampled(self, gap: float = 0.1) -> tuple[State, ...]:
        """The `states`, with more between those that are over `gap` times the limit apart."""
        widest = between("gap (a share of the limit)", gap, 0.001, 1) * self.factor
        states = list(self.states[:1])
        for (low, high), state in zip(pairwise(self.factors), self.states[1:], strict=True):
            extra = np.linspace(low, high, max(math.ceil((high - low) / widest), 1) + 1)[1:-1]
            states += [*(self.at(factor) for factor in extra.tolist()), state]
        return tuple(states)

    @abstractmethod
    def _state(self, point: Point) -> State: ...
