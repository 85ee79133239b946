"""The slider moves that chapter 10 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ({"aspect": 2},),
        2: ({"aspect": 1.4}, {"aspect": 1.42}, {"aspect": 4}),
        3: ({"aspect": 2},),
        "first tab: length from 1 to 4": ({"aspect": 1}, {"aspect": 4}),
    },
    {
        1: (),
        2: ({"imperfection": 1},),
        "second tab: imperfection to 0.1": ({"imperfection": 0}, {"imperfection": 0.1}),
    },
    {
        1: ({"level": 0}, {"level": 1}, "Stocky", {"level": 0}, {"level": 1}),
        2: ({"slenderness": 57},),
        3: ("Vienna", "Keep", {"bow": 10}, "Reset", {"slenderness": 150}, "Keep", {"bow": 10}),
        "third tab: load from 0 to 1": ({"level": 0}, {"level": 1}),
        "third tab: half waves from 1 to 2": ({"waves": "2"},),
        "text": ("Reset", "Keep", {"waves": "2"}, {"bow": 0.5}),
    },
)
