"""Rolled HEA, HEB, HEM and IPE sizes, with the nominal dimensions of EN 10365."""

import csv
import difflib
import re
from functools import cache
from importlib.resources import files

from ..errors import ModelError, instance
from .shape import ISection


def profile(name: str) -> ISection:
    """A rolled profile by name: "HEA 200", "hea200" and "HE 200 A" are the same."""
    instance("A profile's name", name, str, '"HEA 200"')
    series, size = _series_and_size(name)
    shape = _catalogue().get(f"{series} {size}")
    if shape is None:
        raise ModelError(
            f"There is no profile {name!r}. Nearest: {' or '.join(_nearest(series, size))}. "
            "profile_names() lists them all; ISection(h, b, tw, tf, r) makes any other."
        )
    return shape


def profile_names() -> tuple[str, ...]:
    """The names of all rolled profiles."""
    return tuple(_catalogue())


@cache
def _catalogue() -> dict[str, ISection]:
    table = files("dubas_kernel.sections").joinpath("profiles.csv").read_text(encoding="utf-8")
    shapes = {}
    for row in csv.DictReader(table.splitlines()):
        name = "{} {}".format(*_series_and_size(row["name"]))
        h, b, tw, tf, r = (float(row[key]) for key in ("h", "b", "tw", "tf", "r"))
        shapes[name] = ISection(h, b, tw, tf, r, name)
    return shapes


def _series_and_size(name: str) -> tuple[str, int]:
    size = re.search(r"[0-9]{1,6}", name)
    rest = name.replace(size.group(), "", 1) if size else name
    return re.sub(r"[\s_-]", "", rest).upper(), int(size.group()) if size else 0


def _nearest(series: str, size: int) -> list[str]:
    def distance(name: str) -> tuple[float, int]:
        other_series, other_size = _series_and_size(name)
        likeness = difflib.SequenceMatcher(None, series, other_series).ratio()
        return -likeness, abs(other_size - size)

    return sorted(_catalogue(), key=distance)[:2]
