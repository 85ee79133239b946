"""The slider moves that chapter 15 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ("Keep", "Fixed feet"),
        2: ("Heavy",),
        3: ("Squat",),
        4: ("No wind",),
        "*Keep*, then *Fixed feet*": ("Keep", "Fixed feet"),
        "*Play*, or *Heavy*": ({"extra": 300}, "Heavy"),
        "*No wind*": ("No wind",),
    },
)
