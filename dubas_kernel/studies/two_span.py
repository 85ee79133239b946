"""The two-span beam under compression (Dubas 1979), by fibres, by hinges and by formula."""

from collections.abc import Iterator
from functools import cache, lru_cache

import numpy as np
from scipy.optimize import brentq

from .. import formulas, systems
from ..arrays import Array
from ..frames import Frame, LoadPath, limit_load, plastic_hinges
from ..published import dubas1979
from ..sections import FibreSection
from .hea200 import buckling_load, hea200, own_bow

SPAN, BOW = 10_000, 10
SECTION = hea200("strong")
MIXES = np.r_[0:28:2, 28:41] / 40  # closer together where the curve turns


def equivalent_bow(branch: str) -> float:
    return own_bow("strong", SPAN if branch == "antimetric" else 0.7 * SPAN)


def by_formula(axial: float, branch: str) -> float:
    return formulas.two_span_load(SECTION, SPAN, axial, equivalent_bow(branch), branch)


def prescribed_branch(share: float) -> str:
    """The branch that the paper prescribes at this N/N_K."""
    return "symmetric" if share < 0.75 else "antimetric"


def loads(mix: float) -> tuple[float, float]:
    """N and q on the straight line from q_max alone (mix 0) to N_K alone (mix 1)."""
    return mix * buckling_load("strong", SPAN), (1 - mix) * by_formula(0, "symmetric")


def beam(mix: float, bow: float = BOW) -> Frame:
    return systems.two_span_beam(SECTION, *loads(mix), bow=bow)


@lru_cache(maxsize=128)
def fibres(mix: float, bow: float) -> LoadPath:
    return limit_load(beam(mix, bow), drop=0)


@lru_cache(maxsize=128)
def hinges(mix: float, bow: float) -> float:
    """The factor on `loads(mix)` by second-order hinge theory."""
    return plastic_hinges(beam(mix, bow), second_order=True).factor


@cache
def interaction(by_hinges: bool) -> Array:
    """Rows of q/q_max and N/N_K at the limit."""
    factors = np.array(
        [hinges(mix, BOW) if by_hinges else fibres(mix, BOW).factor for mix in MIXES]
    )
    return np.array([factors * (1 - MIXES), factors * MIXES])


def held(
    axial: float, bow: float | None = None, section: FibreSection = SECTION, span: float = SPAN
) -> float:
    """The line load in kN/m that the fibres carry beside a constant compression in N."""
    beam = systems.two_span_beam(section, 0, 1, span, bow)
    beam.load(41, x=-axial, constant=True)
    return limit_load(beam, drop=0).factor


@lru_cache(maxsize=128)
def strut(section: FibreSection, length: float) -> tuple[float, float]:
    """N_K in N of any pinned bar, and the e₀ in mm with which formula (12) returns it."""
    load = 1e3 * limit_load(systems.column(section, length), drop=0).factor
    slenderness = formulas.relative_slenderness(section, length)
    core = section.plastic_moment() / section.squash_load
    return load, formulas.equivalent_bow(load / section.squash_load, slenderness, core)


def mechanism_moment(moment: float, share: float = 1) -> float:
    """q·l² at collapse, if the spans resist `moment` and the inner support that `share` of it."""
    return float(2 * moment * (1 + np.sqrt(1 + share)) ** 2)


def longest_span(section: FibreSection, axial: float, load: float) -> float:
    """The span in mm at which the fibres just carry a compression in N and a load in kN/m."""

    def reserve(span: float) -> float:
        return limit_load(systems.two_span_beam(section, axial, load, span), drop=0).factor - 1

    plastic = np.sqrt(mechanism_moment(section.plastic_moment(axial)) / load)
    return float(brentq(reserve, 0.3 * plastic, 1.01 * plastic, xtol=1))


def key_values() -> dict[str, tuple[float, float]]:
    """Each quantity as printed and as computed."""
    printed = dubas1979.TWO_SPAN
    return {
        "q_max by formula (kN/m)": (printed["q_max"], loads(0)[1]),
        "N_K (kN)": (printed["N_K"], loads(1)[0] / 1e3),
        "e₀ for l (mm)": (printed["e0"], equivalent_bow("antimetric")),
        "e₀ for 0.7·l (mm)": (printed["e0 symmetric"], equivalent_bow("symmetric")),
    }


def formula_factor(axial: float, load: float, branch: str) -> float:
    """The factor on a compression in N and a line load in kN/m that the formula allows."""
    return formulas.two_span_factor(SECTION, SPAN, axial, load, equivalent_bow(branch), branch)


def table_4() -> Iterator[tuple[dubas1979.TwoSpanRow, float, float]]:
    """Each printed row, with our factors by fibres and by formula."""
    for row in dubas1979.TABLE_4:
        case = 1e3 * row.axial, row.load
        limit = limit_load(systems.two_span_beam(SECTION, *case), drop=0).factor
        yield row, limit, formula_factor(*case, "antimetric")


def snapping_path() -> LoadPath:
    """The third case of Table 4, in fine steps and past its peak."""
    axial, load, *_ = dubas1979.TABLE_4[2]
    return limit_load(systems.two_span_beam(SECTION, 1e3 * axial, load), refine=4, drop=0.03)
