"""The bars of Dubas (1979), beyond what `dubas verify` holds."""

import pytest
from models import STRONG, WEAK
from pytest import approx

import dubas_kernel as dk
from dubas_kernel.published import dubas1979

ECCENTRIC = [row for row in dubas1979.TABLE_3 if row.eccentricity]
CASES = [
    *((WEAK, row.length, 0) for row in dubas1979.TABLE_1),
    *((STRONG, row.length, 0) for row in dubas1979.TABLE_2),
    *((WEAK, row.length, row.eccentricity) for row in ECCENTRIC),
]


@pytest.mark.parametrize(("section", "length", "e"), CASES)
def test_every_bar_of_the_tables_ends_at_a_peak(section, length, e):
    assert dk.limit_load(dk.systems.column(section, length, (e, -e))).end == "peak"


@pytest.mark.parametrize("row", ECCENTRIC)
def test_formula_row_follows_from_the_papers_own_buckling_loads(row):
    centric = next(r.program for r in dubas1979.TABLE_3 if r[:2] == (row.length, 0))
    slenderness = dk.formulas.relative_slenderness(WEAK, row.length)
    bow = dk.formulas.equivalent_bow(1e3 * centric / WEAK.squash_load, slenderness, 200e3 / WEAK.A)
    check = dk.formulas.sia161(WEAK, row.length, omega=0.2, bow=bow, modulus=200e3)
    assert bow == approx(dubas1979.EQUIVALENT_BOW[row.length], rel=0.01)
    assert check.capacity(row.eccentricity) / 1e3 == approx(row.formula, rel=0.005)


def test_bild_4_snaps_as_the_paper_describes():
    result = dk.limit_load(dk.systems.column(WEAK, 5056.5, (-75, 75)))
    low, before, snap, after, top = (
        result.at(level * result.factor).along("foot", "head", [0.3, 0.4, 0.7])
        for level in (0.4, 0.7, 0.8, 0.9, 1)
    )
    assert low.w[0] < 0 < low.w[2] and (top.w > 0).all()
    assert snap.M[1] < min(before.M[1], after.M[1]) < 0 < top.M[1]
