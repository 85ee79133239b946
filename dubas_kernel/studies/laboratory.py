"""Chapter 17: real tests beside the theories, and scatter turned into design values."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq
from scipy.special import stdtrit

from ..analysis import limit_load
from ..arrays import Array
from ..experiments import measurements
from ..experiments.measurements import ANNEALED, ROLLED, Specimen
from ..formulas import eurocode, herzog, length_for_slenderness, relative_slenderness
from ..frames import Frame, plastic_hinges
from ..sections import FibreSection, ISection, Residual, Steel, profile
from ..spatial import SpatialMember
from ..systems import column

STRUTS, SWAY_COLUMNS = measurements.struts(), measurements.sway_columns()
SPECIMENS = {test.name: test for test in STRUTS + SWAY_COLUMNS}
SMALL, LARGE = "sway, 100 mm", "sway, 125 mm"
SERIES = {
    name: tuple(test for test in SPECIMENS.values() if test.series == name)
    for name in (ANNEALED, ROLLED, LARGE, SMALL)
}
MAPS = tuple(name for name, _ in measurements.MAPPED.values())
S235 = Steel()
CHARACTERISTIC, DESIGN = 0.05, 0.001  # the shares of all members that may be weaker


def usual_pattern(shape: ISection) -> Residual:
    return Residual(0.5 if shape.h / shape.b <= 1.2 else 0.3)


def measured_pattern(name: str) -> Residual:
    """On S235 whatever the grade, with the stresses in MPa as they were read."""
    shape, flanges, web = measurements.stress_map(name)
    return Residual.measured(shape, S235, flanges, web or None)


@cache
def reduction(shape: ISection, residual: Residual, axis: str, slenderness: float) -> float:
    """χ of a pinned column in S235, with a bow of l/1000."""
    section = FibreSection(shape, S235, axis, residual)
    bar = column(section, length_for_slenderness(section, slenderness))
    return float(1e3 * limit_load(bar).factor / section.squash_load)


class Guess(NamedTuple):
    """What the data do not give."""

    bow: float  # over the length; of a sway column, its lean towards the lateral load
    residual: float | Residual  # the usual pattern's peak over fy, or another pattern
    hardening: float = 0.0  # over E


def first_guess(test: Specimen) -> Guess:
    """One rule for each kind of specimen. Nothing is fitted to a result."""
    return Guess(0 if test.sways else 1 / 1000, 0 if test.series == ANNEALED else 0.3)


def model(test: Specimen, guess: Guess, *, together: bool = False) -> Frame:
    """Its load factor reads in kN of `test.load`. With `together`, the axial load grows too."""
    steel = replace(test.steel, hardening=guess.hardening)
    axis = "strong" if test.sways else "weak"
    stresses = guess.residual if isinstance(guess.residual, Residual) else Residual(guess.residual)
    section = FibreSection(test.shape, steel, axis, stresses)
    if not test.sways:
        return column(section, test.length, bow=guess.bow * test.length)
    frame = Frame()
    frame.node("foot", 0, 0)
    frame.node("head", guess.bow * test.length, test.length)
    frame.member("foot", "head", section)
    frame.support("foot", "fixed")
    frame.support("head", "rotation")
    frame.load("head", y=-1e3 * test.axial / (test.load if together else 1), constant=not together)
    frame.load("head", x=1e3)
    return frame


@lru_cache(maxsize=128)
def by_fibres(test: Specimen, guess: Guess) -> Any:
    return limit_load(model(test, guess))


def _by_hinges(test: Specimen, second_order: bool) -> float:
    return float(plastic_hinges(model(test, first_guess(test)), second_order=second_order).factor)


def _strut(test: Specimen) -> SpatialMember:
    return SpatialMember(test.shape, test.steel, test.length, axial=1e3)


def _by_herzog(test: Specimen) -> float | None:
    """His equations are for a column whose ends are held."""
    return None if test.sways else herzog.check(_strut(test)).capacity


def _by_eurocode(test: Specimen) -> float:
    if not test.sways:
        return eurocode.check(_strut(test)).capacity

    def excess(lateral: float) -> float:
        moment = 1e3 * lateral * test.length / 2
        loads = 1e3 * test.axial, (moment, -moment)
        member = SpatialMember(test.shape, test.steel, test.length, *loads, restrained=True)
        return eurocode.check(member, sway=True).utilisation - 1  # its buckling length is l

    plastic = test.shape.plastic_modulus("strong") * test.steel.fy
    return float(brentq(excess, 0, 2 * plastic / test.length / 1e3, rtol=1e-5))


METHODS: dict[str, Callable[[Specimen], float | None]] = {
    "fibres": lambda test: by_fibres(test, first_guess(test)).factor,
    "second-order hinges": lambda test: _by_hinges(test, True),
    "first-order hinges": lambda test: _by_hinges(test, False),
    "Eurocode 3": _by_eurocode,
    "Herzog, mean curve": _by_herzog,
}


@cache
def predicted(test: Specimen, method: str) -> float | None:
    """In kN, without any partial factor; None where the method does not apply."""
    return METHODS[method](test)


def ratios(tests: Sequence[Specimen], method: str = "fibres") -> Array:
    """Measured over computed, for the tests to which the method applies."""
    return np.array([test.load / load for test in tests if (load := predicted(test, method))])


def variation(values: Array) -> float:
    return float(values.std(ddof=1) / values.mean())


def _changed(test: Specimen, shape: ISection | None = None, **guess: Any) -> float:
    other = test._replace(shape=shape or test.shape)
    return float(by_fibres(other, first_guess(test)._replace(**guess)).factor)


FILLET = 10  # mm, assumed
SUSPECTS: dict[str, Callable[[Specimen], float]] = {
    "as assumed": _changed,
    "no residual stress": lambda test: _changed(test, residual=0),
    "pattern of HEA 200 B": lambda test: _changed(test, residual=measured_pattern("HEA 200 B")),
    f"fillets of {FILLET} mm": lambda test: _changed(test, replace(test.shape, r=FILLET)),
    "hardening of 2 % of E": lambda test: _changed(test, hardening=0.02),
    "N and H grow together": lambda test: (
        limit_load(model(test, first_guess(test), together=True)).factor
    ),
}


@cache
def suspected(series: str, change: str) -> Array:
    """Measured over computed, with one of the `SUSPECTS` changed."""
    return np.array([test.load / SUSPECTS[change](test) for test in SERIES[series]])


def axial_share(test: Specimen) -> float:
    return 1e3 * test.axial / (test.shape.area * test.steel.fy)


def slenderness(strut: Specimen) -> float:
    return relative_slenderness(FibreSection(strut.shape, strut.steel, "weak"), strut.length)


def fractile_factor(count: int, share: float) -> float:
    """k for one more member, if mean and deviation are both estimated from `count` others."""
    return float(stdtrit(count - 1, 1 - share)) * math.sqrt(1 + 1 / count)


def fractile(values: Array, share: float) -> float:
    """The value that `share` of further members fall below, if they are lognormal."""
    logs = np.log(values)
    return math.exp(logs.mean() - fractile_factor(len(logs), share) * logs.std(ddof=1))


def doubt_of_mean(values: Array) -> float:
    """Half the width of its 95 % confidence interval."""
    count = len(values)
    return float(stdtrit(count - 1, 0.975) * values.std(ddof=1) / math.sqrt(count))


HEA_200 = profile("HEA 200")
SLENDERNESSES = (0.3, 0.6, 0.9, 1.2, 1.5, 2.0)


class Population(NamedTuple):
    """One entry for each column; `strength` has a row for each of the `SLENDERNESSES`."""

    bow: Array  # over the length
    fy: Array
    residual: Array  # MPa
    strength: Array  # over the nominal squash load


@cache
def monte_carlo(count: int = 40, seed: int = 0) -> Population:
    """HEA 200 in S235, about the weak axis. The same columns are cut to each length."""
    chance = np.random.default_rng(seed)
    bows = chance.uniform(1 / 10_000, 1 / 1000, count)  # assumed
    yields = chance.lognormal(math.log(280), 0.07, count)  # assumed
    stocky = [max(flange, 0) for ratio, flange, _ in measurements.centre_stresses() if ratio <= 1.2]
    peaks = chance.choice(stocky, count)

    nominal = FibreSection(HEA_200, S235, "weak")
    lengths = [length_for_slenderness(nominal, value) for value in SLENDERNESSES]
    loads = []
    for bow, fy, peak in zip(bows, yields, peaks, strict=True):
        section = FibreSection(HEA_200, Steel(fy), "weak", Residual(peak / fy))
        loads.append([limit_load(column(section, span, bow=bow * span)).factor for span in lengths])
    return Population(bows, yields, peaks, 1e3 * np.transpose(loads) / nominal.squash_load)
