"""The chapters as the pages of a book."""

import base64
import json
from collections.abc import Callable, Sequence
from pathlib import Path

from ..handout import STYLE, _cell
from .assets import asset

COLOURS = (
    ":root { --ink: #1b1f23; --accent: #00629b; --rule: #d5dade; --muted: #59636c; --paper: #fff }"
)


def book(
    notebooks: Sequence[Path],
    explorer: Callable[[int, int, str], str],
    styles: Sequence[str],
    scripts: Sequence[str],
) -> dict[str, bytes]:
    """All files of the book, by their relative path."""
    files: dict[str, bytes] = {}
    head = '<!doctype html><meta charset="utf-8">'
    head += '<meta name="viewport" content="width=device-width, initial-scale=1">'
    head += f"<style>{COLOURS}{STYLE} body {{ max-width: 1000px }}</style>"
    extra = "".join(f'<link rel="stylesheet" href="{path}">' for path in styles)
    extra += "".join(f'<script defer src="{path}"></script>' for path in scripts)
    for notebook in notebooks:
        parts, count = [], 0
        for cell in json.loads(notebook.read_bytes())["cells"]:
            data = (cell.get("outputs") or [{}])[-1].get("data", {})
            if "".join(data.get("text/plain", "")).startswith("Explorer: "):
                path = asset(files, "still.png", base64.b64decode(data["image/png"]))
                parts.append(explorer(int(notebook.name[:2]), count, f'<img src="{path}">'))
                count += 1
            else:
                parts.append(_cell(cell, solutions=True))
        files[f"{notebook.stem}.html"] = (head + extra + "\n".join(parts)).encode()
    links = "".join(f'<p><a href="{path.stem}.html">{path.stem}</a>' for path in notebooks)
    files["index.html"] = (head + links).encode()
    return files
