"""Tables that read well in a notebook and as plain text, which is what nbval compares."""

import html
from collections.abc import Iterable, Mapping, Sequence
from typing import Any


class Table:
    """`columns` maps each heading to a format, such as ".0f". None in a row prints as a dash."""

    def __init__(self, title: str, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]):
        self.title, self.columns = title, dict(columns)
        self.rows = [tuple(row) for row in rows]

    def __getitem__(self, heading: str) -> list[Any]:
        """One column, unrounded."""
        return [dict(zip(self.columns, row, strict=True))[heading] for row in self.rows]

    def _cells(self) -> list[list[str]]:
        # "z" prints a rounded -0.0 as 0.0, so that noise in the last bit cannot change the text.
        formats = [spec.replace(".", "z.") for spec in self.columns.values()]
        return [
            ["–" if v is None else format(v, spec) for v, spec in zip(row, formats, strict=True)]
            for row in self.rows
        ]

    def __repr__(self) -> str:
        lines = [list(self.columns), *self._cells()]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        body = ("  ".join(map(str.rjust, line, widths)) for line in lines)
        return "\n".join([self.title, *body])

    def markdown(self) -> str:
        rule = ["--:" if spec else "---" for spec in self.columns.values()]
        return "\n".join(f"| {' | '.join(line)} |" for line in (self.columns, rule, *self._cells()))

    def _repr_html_(self) -> str:
        sides = ["right" if spec else "left" for spec in self.columns.values()]

        def line(tag: str, cells: Iterable[str]) -> str:
            pairs = zip(sides, map(html.escape, cells), strict=True)
            row = "".join(f'<{tag} style="text-align:{s}">{cell}</{tag}>' for s, cell in pairs)
            return f"<tr>{row}</tr>"

        body = "".join(line("td", row) for row in self._cells())
        return (
            f"<p><b>{html.escape(self.title)}</b></p>"
            f"<table><thead>{line('th', self.columns)}</thead><tbody>{body}</tbody></table>"
        )


class _Formatted(float):
    """A number that brings its own format, for a column whose rows differ in size."""

    spec: str

    def __new__(cls, value: float, spec: str) -> "_Formatted":
        number = super().__new__(cls, value)
        number.spec = spec
        return number

    def __format__(self, _: str) -> str:
        return format(float(self), self.spec)


def comparison(
    title: str, rows: Iterable[tuple[str, float | None, float, str]], printed: str = "printed 1979"
) -> Table:
    """Rows of name, printed value, computed value, and the format of the computed one."""
    columns = {"quantity": "", printed: "g", "computed": "s", "difference": "+.1%"}
    return Table(
        title,
        columns,
        (
            (name, theirs, _Formatted(ours, spec), difference(ours, theirs))
            for name, theirs, ours, spec in rows
        ),
    )


def difference(value: float | None, reference: float | None) -> float | None:
    """How far `value` lies above `reference`, as a share of it."""
    return None if value is None or reference is None else value / reference - 1
