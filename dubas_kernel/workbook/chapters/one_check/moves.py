"""The slider moves that chapter 08 and the teaching guide ask for."""

from ...moves import Moves

MOVES: tuple[Moves, ...] = (
    {
        1: ({"eccentricity": 0},),
        2: ("Weak axis", {"slenderness": 0.2}),
        3: (
            "Zimmermann",
            {"eccentricity": 200},
            {"eccentricity": 300},
            "Keep",
            {"slenderness": 2},
        ),
        "switch to the weak axis": ({"axis": "weak"},),
        "*Zimmermann*, then eccentricity up": ("Zimmermann", {"eccentricity": 300}),
    },
)
