"""The exercises of chapter 17. Their numbers are of real specimens, or are said to be supposed."""

import math
from functools import partial
from itertools import combinations

import numpy as np

from ....experiments.measurements import ANNEALED
from ....formulas import euler_load
from ....sections import FibreSection, profile
from ....studies import laboratory as study
from ....studies.laboratory import CHARACTERISTIC, DESIGN, SPECIMENS, STRUTS, fractile_factor
from ....studies.rolled import bar_load, rolled
from ....studies.sizing import clearly_lightest, lightest, series
from ...exercise import Problem, exercise, require, steps

SIX = tuple(test.name for test in study.SERIES[ANNEALED])
KNOWN_SCATTER = 3.09  # k of the design value, from very many tests


@exercise(
    "kN",
    "Each half is a cantilever of length l/2. The lean acts like a lateral load. Work in radians.",
    name=tuple(test.name for test in study.SWAY_COLUMNS),
    lean=steps(3, 8, 1),
)
def check_1(name: str = "S124404", lean: float = 5) -> Problem:
    test = SPECIMENS[name]
    section, length, axial = FibreSection(test.shape, test.steel), test.length / 1e3, test.axial
    rigidity = round(section.E * section.I / 1e9)
    plastic = round(section.plastic_moment(1e3 * axial) / 1e6, 1)
    u, first_order = length / 2 * math.sqrt(axial / rigidity), 2 * plastic / length
    upright, push = first_order * u / math.tan(u), axial * lean / 1000
    require(push < 0.4 * upright, "a lean that leaves most of the strength")
    return Problem(
        f"The test column {name} is fixed at its foot, and its head sways without turning. It has "
        f"$l$ = {length:g} m, $EI$ = {rigidity} kNm² and a constant $N$ = {axial:g} kN. Beside "
        f"that $N$, its plastic moment is {plastic:.1f} kNm. Suppose that it leans by {lean:g} ‰ "
        "in the direction of the lateral load $H$ at its head. At which $H$ in kN do its hinges "
        "form by second-order theory? An upright cantilever of length $a$ has the moment "
        r"$H a \tan u/u$, with $u = a\sqrt{N/EI}$.",
        upright - push,
        {
            "That column is upright. The lean uses up N times its angle.": upright,
            "The lean adds to the moment, so H must fall.": upright + push,
            "That is first-order theory. The sway gives N a lever arm too.": first_order - push,
            "Both ends take a moment, so each takes H·l/2.": upright / 2 - push,
            "The cantilever is half as long as the column.": (
                first_order * 2 * u / math.tan(2 * u) - push
            ),
        },
    )


@exercise(
    "mm",
    "Set N/A + N·w₀/(W·(1 − N/N_E)) equal to fy.",
    0.02,
    name=series("HEA", 140, 260),
    length=steps(3, 6, 0.5),
    fy=steps(250, 310, 10),
    share=steps(0.66, 0.84, 0.03),
)
def check_2(
    name: str = "HEA 200", length: float = 4, fy: float = 280, share: float = 0.78
) -> Problem:
    section = rolled(name, "weak", fy, 0)
    squash = round(section.squash_load / 1e3)
    euler = round(euler_load(section, 1000 * length) / 1e3)
    core = round(profile(name).elastic_modulus("weak") / section.A, 1)
    load = round(share * min(squash, euler))
    under_load = (squash / load - 1) * core
    bow = under_load * (1 - load / euler)
    require(0.2 < bow / length < 2, "a bow that a specimen might have")
    return Problem(
        f"Suppose that an annealed, pinned {name} of {length:g} m is tested about its weak "
        f"axis, and that strain gauges show the first yield at {load} kN. With its own $f_y$ it "
        f"has $N_p$ = {squash} kN, $N_E$ = {euler} kN and the elastic $W/A$ = {core:.1f} mm. "
        "Nobody recorded its initial bow. How large was it in mm, if it was a sine?",
        bow,
        {
            "The load amplifies the bow. That is the bow under load.": under_load,
            "The initial bow is smaller than the one under load.": under_load / (1 - load / euler),
        },
    )


@exercise(
    "kN",
    "Take the mean m and the deviation s of the logarithms, then exp(m − k·s).",
    0.005,
    names=tuple(combinations((test.name for test in STRUTS), 6)),
    computed=steps(300, 1500, 50),
)
def check_3(names: tuple[str, ...] = SIX, computed: float = 800) -> Problem:
    ratios = study.ratios([SPECIMENS[name] for name in names]).round(2)
    logs, k = np.log(ratios), fractile_factor(len(ratios), CHARACTERISTIC)

    def load(factor: float, ddof: int = 1) -> float:
        return computed * math.exp(logs.mean() - factor * logs.std(ddof=ddof))

    listed = ", ".join(f"{ratio:.2f} ({name})" for name, ratio in zip(names, ratios, strict=True))
    return Problem(
        f"Six real struts have these ratios of measured over computed load: {listed}. Suppose "
        f"that the same model gives {computed:g} kN for a further strut. Find its characteristic "
        "resistance (the 5 % fractile) in kN from these six alone. Take the ratios as lognormal, "
        "with unknown mean and scatter. For five degrees of freedom, Student's $t$ is 2.015.",
        load(k),
        {
            "1.645 is for a known scatter. Yours comes from six tests.": load(1.645),
            "The mean is uncertain too. Multiply t by √(1 + 1/n).": load(2.015),
            "Divide the sum of squares by n − 1.": load(k, ddof=0),
            "Work with the logarithms.": computed * (ratios.mean() - k * ratios.std(ddof=1)),
        },
    )


@exercise(
    "a count",
    "Keep m and s, and let only k change with n.",
    0.001,
    kind="python",
    target=steps(0.68, 0.78, 0.01),
    s=steps(0.09, 0.14, 0.005),
    gain=steps(0.35, 0.85, 0.05),
)
def check_4(target: float = 0.7, s: float = 0.115, gain: float = 0.485) -> Problem:
    """`gain` is the share of the way from ten tests to very many."""
    m = round(math.log(target) + s * ((1 - gain) * 4.51 + gain * KNOWN_SCATTER), 3)
    require(0 < m < 0.25, "a model that is a little on the safe side")
    spare = {n: (m - math.log(target)) / s - fractile_factor(n, DESIGN) for n in range(10, 80)}
    needed = next((n for n in spare if spare[n] >= 0), 0)
    require(needed > 12, "a series of sensible size")
    require(min(spare[needed], -spare[needed - 1]) > 0.001, "a count that rounding cannot change")
    return Problem(
        "Plan a test series. Suppose that for ten tests the logarithm of measured over computed "
        f"load has the mean $m$ = {m:g} and the standard deviation $s$ = {s:g}, and that further "
        "tests leave both as they are. How many tests are needed in all for a design value (the "
        f"0.1 % fractile) of at least {target:.2f}? Both $m$ and $s$ count as estimates.",
        needed,
        {
            "That falls just short.": needed - 1,
            "Count the ten that were tested already.": needed - 10,
        },
    )


@exercise(
    "kN",
    "Multiply the limit load about the weak axis by r_d, for one size after another.",
    kind="open",
    family=("HEA", "HEB"),
    length=steps(3, 7, 0.25),
    load=steps(400, 1400, 50),
)
def check_5(family: str = "HEA", length: float = 4, load: float = 850) -> Problem:
    logs = np.log(study.ratios(STRUTS))
    m, s = round(logs.mean(), 3), round(logs.std(ddof=1), 3)

    names, k = series(family, 120, 400), fractile_factor(len(logs), DESIGN)

    def resistance(name: str, k: float = k) -> float:
        return math.exp(m - k * s) * bar_load(rolled(name, "weak", 235, 0.3), 1000 * length)

    best = clearly_lightest(names, resistance, load)
    factors = {
        "That is by the 5 % fractile. The design value is lower.": (
            fractile_factor(len(logs), CHARACTERISTIC)
        ),
        "3.09 is for a known scatter. Yours comes from ten tests.": KNOWN_SCATTER,
    }
    slips = {
        remark: resistance(lightest(names, partial(resistance, k=other), load) or best, other)
        for remark, other in factors.items()
    }
    return Problem(
        f"Size a pinned column of S235 that is {length:g} m long and free to buckle in any "
        f"direction, for a design load of {load:g} kN. Suppose that you have no code, only the "
        "fibre model with a bow of $l/1000$ and `dk.Residual(0.3)`, and ten real strut tests. For "
        f"them, the logarithm of measured over computed load has the mean {m:.3f} and the "
        f"standard deviation {s:.3f}. Take that ratio as lognormal. Choose the lightest {family} "
        "that these ten tests justify, and give its design resistance (the 0.1 % fractile) in kN.",
        resistance(best),
        slips,
    )
