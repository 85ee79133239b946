"""Driving a notebook's own explorer, and taking down what it shows."""

import ast
import contextlib
import importlib
import io
import json
import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from ...workbook.chapters import CHAPTERS
from ...workbook.explorer import Explorer
from ...workbook.picture import WIDTH
from ...workbook.style import styled
from ..lab import shipped_notebooks
from ..pages.markdown import WITHIN_NUMBER
from .plan import Plan, Setting, Track
from .slim import slim

Place = tuple[int, int]  # a chapter, and which of its explorers
NARROWEST = 0.5  # share of the picture's width that is enlarged to fill a phone


class Frame(NamedTuple):
    background: str
    overlay: str
    headings: str
    remarks: str
    code: str


class Outline(NamedTuple):
    plan: Plan
    description: str
    height: int
    panels: list[tuple[float, ...]]  # left edge, width and top edge, as shares of the picture


def places(chapter: int) -> list[Place]:
    return [(chapter, index) for index in range(sum(shows for _, shows in _code_cells(chapter)))]


def _code_cells(chapter: int) -> list[tuple[str, bool]]:
    """Each with whether it shows an explorer."""
    (path,) = (path for path in shipped_notebooks() if int(path.name[:2]) == chapter)
    cells = [cell for cell in json.loads(path.read_bytes())["cells"] if "outputs" in cell]
    shown = ["".join(x for out in cell["outputs"] for x in _plain(out)) for cell in cells]
    return [
        ("".join(cell["source"]), text.startswith("Explorer: "))
        for cell, text in zip(cells, shown, strict=True)
    ]


def _plain(output: dict[str, Any]) -> Any:
    return output.get("data", {}).get("text/plain", ())


def live_explorer(place: Place) -> Explorer:
    """Runs its cell. One that is built in the notebook needs the cells before it, too."""
    cells = _code_cells(place[0])
    own = [i for i, (_, shows) in enumerate(cells) if shows][place[1]]
    before = cells[:1] if cells[own][0].startswith("chapter.") else cells[:own]
    *statements, last = ast.parse("\n".join(source for source, _ in [*before, cells[own]])).body
    scope: dict[str, Any] = {"__name__": "__main__"}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(compile(ast.Module(statements, []), "<notebook>", "exec"), scope)
        explorer: Explorer = eval(ast.unparse(last), scope)
    return explorer


_in_use = lru_cache(maxsize=2)(live_explorer)


def outline(place: Place) -> Outline:
    explorer = live_explorer(place)
    view = explorer.view
    presets = {label: view.defaults() | dict(preset) for label, preset in view.presets.items()}
    buttons = {
        label: tuple(values[name] for name in view.controls)
        for label, values in {"Reset": explorer.values, **presets}.items()
    }
    moves = importlib.import_module(".moves", CHAPTERS[place[0]].__name__).MOVES[place[1]]
    plays = view.plays if view.plays in view.controls else None
    plan = Plan(dict(view.controls), buttons, plays, view.can_keep, moves)
    return Outline(plan, view.description, view.height, _panels(explorer))


def _panels(explorer: Explorer) -> list[tuple[float, ...]]:
    """Windows that hold whole panels with their labels, but not the headings."""
    spans: list[tuple[float, float]] = []
    with styled():
        boxes: Any = [a.get_tightbbox() for a in explorer.view.figure.axes if a.get_visible()]
    for left, right in sorted((box.x0 / WIDTH - 0.01, box.x1 / WIDTH + 0.01) for box in boxes):
        if spans and right - spans[-1][0] <= max(NARROWEST, spans[-1][1] - spans[-1][0] + 0.05):
            spans[-1] = spans[-1][0], max(right, spans[-1][1])
        else:
            spans.append((left, right))
    if len(spans) == 1:
        spans = [(0, NARROWEST), (1 - NARROWEST, 1)]
    widths = [min(max(right - left, NARROWEST), 1) for left, right in spans]
    top = round((6 + 23 * len(explorer.view.headings())) / explorer.view.height, 3)
    return [
        (round(min(max((left + right - width) / 2, 0), 1 - width), 3), round(width, 3), top)
        for (left, right), width in zip(spans, widths, strict=True)
    ]


def take(place: Place, settings: Track) -> list[Frame]:
    explorer = _in_use(place)
    frames = []
    for setting in settings:
        try:
            frames.append(_frame(explorer, setting, f"e{place[1]}"))
        except Exception as error:
            error.add_note(f"In explorer {place[1] + 1} of chapter {place[0]:02}, at {setting}.")
            raise
    return frames


def _frame(explorer: Explorer, setting: Setting, prefix: str) -> Frame:
    view = explorer.view
    if tuple(tuple(kept.values.values()) for kept in view.kept.values()) != setting.kept:
        with styled():
            view.forget(*view.kept)
        for values in setting.kept:
            explorer.set(**dict(zip(view.controls, values, strict=True)))
            explorer.keep()
    explorer.set(**dict(zip(view.controls, setting.values, strict=True)))
    headings = re.sub(r"\$(.*?)\$", _spelt_out, "\n".join(view.headings()))
    return Frame(
        slim(bytes(explorer.image.value).decode(), f"{prefix}b"),
        slim(explorer.overlay.value, f"{prefix}o"),
        WITHIN_NUMBER.sub("\u00a0", headings).replace(" = ", "\u00a0=\u00a0"),
        "\n".join(filter(None, [view.remark, *explorer.kept_cases()])),
        view.code(**explorer.values) if hasattr(view, "code") else "",
    )


def _spelt_out(formula: re.Match[str]) -> str:
    """A heading's symbol as plain text, such as α_cr."""

    def letter(command: re.Match[str]) -> str:
        with contextlib.suppress(KeyError):
            return unicodedata.lookup(f"GREEK SMALL LETTER {command[1].replace('mb', 'm')}")
        return command[1]

    plain = re.sub("[{}]", "", re.sub(r"\\([a-zA-Z]+)", letter, formula[1]))
    return re.sub("bar ?(.)", "\\1\N{COMBINING MACRON}", plain)
