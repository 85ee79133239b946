"""The slider moves that chapter 09 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ({"level": 0}, {"level": 1}),
        2: ("Centric",),
        3: ("Reset", "Keep", {"weak": 10}),
        "load from 0.8 to 1": ({"level": 0.8}, {"level": 1}),
        "weak-axis eccentricity to 10 mm": ({"weak": 10},),
    },
)
