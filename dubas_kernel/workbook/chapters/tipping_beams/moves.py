"""The slider moves that chapter 16 and the teaching guide ask for."""

from ...moves import Moves

HEIGHTS = ({"height": -200}, {"height": 200})

MOVES: tuple[Moves, ...] = (
    {
        1: ("Keep", "Hung below"),
        2: ("Reset", "Braced at mid-span"),
        3: ("Braced at mid-span", *HEIGHTS, {"load": "central load"}, *HEIGHTS),
        4: ({"load": "load at a quarter"}, {"brace": 0.25}, {"brace": 0.5}, {"brace": 0.3}),
        "*Keep*, then *Hung below*": ("Keep", "Hung below"),
        "*Braced at mid-span*": ("Braced at mid-span",),
        "central load, brace at 0.5; drag the load height": (
            {"load": "central load"},
            {"brace": 0.5},
            *HEIGHTS,
        ),
    },
)
