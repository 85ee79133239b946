"""The slider moves that chapter 05 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ("Before the snap", {"level": 1}),
        2: ("Purlin", {"level": 0}, {"level": 1}),
        3: ("Keep", {"bow": 20}, "Purlin", "Keep", {"bow": 20}),
        "load from 0.6 to 1": ({"level": 0.6}, {"level": 1}),
        "mix from 0.2 to 1": ({"mix": 0.2}, {"mix": 1}),
    },
)
