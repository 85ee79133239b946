"""limit_load beside OpenSeesPy at its cheapest setting that is within 0.5 % of the converged load.

Needs the `benchmarks` extra; on Debian also libblas3 and liblapack3.
Run with: python benchmarks/opensees.py
"""

import itertools
import statistics
import timeit
from collections.abc import Callable
from functools import partial

import opensees_peer as peer
from frames import tower

import dubas_kernel as dk
from dubas_kernel.workbook import Table
from dubas_kernel.workbook.paper import hea200

MIDDLE = (("foot", "head"), 0.5)
CASES: dict[str, tuple[Callable[[], dk.Frame], object, int, float]] = {
    "Table 1 column": (lambda: dk.systems.column(hea200("weak"), 5056.6), MIDDLE, 0, 17),
    "Zimmermann bar": (lambda: dk.systems.column(hea200("weak"), 5056.5, (-75, 75)), MIDDLE, 0, 26),
    "two-span beam": (
        lambda: dk.systems.two_span_beam(hea200("strong"), 312.5e3, 1.606),
        ((21, 41), 0.5),
        1,
        -75,
    ),
    "sway frame": (lambda: dk.systems.sway_portal(hea200("strong")), 36, 0, 205),
    "10 storeys": (lambda: tower(10), "10/0", 0, 300),
}


def seconds(action: Callable[[], object], repeat: int) -> float:
    return statistics.median(timeit.repeat(action, number=1, repeat=repeat))


def compare(name: str) -> tuple:
    make, *control = CASES[name]
    case, large = peer.Case(make(), *control), name == "10 storeys"
    converged = dk.limit_load(case.frame, refine=2, drop=0).factor
    good = []
    for elements, strips in itertools.product(
        (2, 4, 8) if large else (4, 6, 8, 12, 16, 24), (2, 4)
    ):
        model = peer.prepare(case, elements, strips)
        for steps in (4, 8, 16, 32, 64):
            run = partial(peer.limit_load, model, case.reach / steps)
            if abs(run() / converged - 1) <= 0.005:
                good.append((seconds(run, 1 if large else 5), elements, 4 * strips, steps, run))
                break
    _, elements, strips, steps, run = min(good, key=lambda entry: entry[0])
    repeat = 3 if large else 41
    theirs, ours = seconds(run, repeat), seconds(lambda: dk.limit_load(make(), drop=0), repeat)
    return name, elements, strips, steps, 1000 * theirs, 1000 * ours, theirs / ours


if __name__ == "__main__":
    columns = {"model": "", "elements a member": "d", "fibres across a flange": "d", "steps": "d"}
    columns |= {"OpenSees ms": ".1f", "ours ms": ".1f", "OpenSees / ours": ".2f"}
    print(Table("Time to the peak, model building included", columns, map(compare, CASES)))
