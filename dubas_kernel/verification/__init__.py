"""Everything that `dubas verify` recomputes: the papers' numbers and outside benchmarks."""

from . import outside, papers
from .check import Check, as_markdown, as_text

GROUPS = {
    "Dubas 1979, limit loads as printed": papers.limit_loads_1979,
    "Dubas 1979, elastic results and formulas as printed": papers.formulas_1979,
    "Herzog 1991, as printed": papers.herzog_1991,
    "Dubas 1974, as printed": papers.dubas_1974,
    "OpenSees with fibre beams": outside.fibre_beams,
    "OpenSees with shells": outside.shells,
    "Published benchmarks": outside.published,
}

__all__ = ["GROUPS", "Check", "as_markdown", "as_text"]
