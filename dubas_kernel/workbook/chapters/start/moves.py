"""The slider moves that chapter 00 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ("Keep", {"length": 10}),
        2: ({"level": 0},),
        "length from 2 to 10 m": ({"length": 2}, {"length": 10}),
        "load from 0 to 1": ({"level": 0}, {"level": 1}),
    },
)
