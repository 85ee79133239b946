"""The inputs of an explorer, described without any widget."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import ipywidgets

from ..errors import ModelError, between, whole

_LOOK = {"style": {"description_width": "185px"}, "layout": {"width": "auto"}}


@dataclass(frozen=True)
class Slider:
    label: str  # with its unit
    low: float
    high: float
    step: float
    default: float
    live: bool = True  # False for a slow solve: draw only when the handle is let go
    whole: bool = False  # True gives int, for a count

    @property
    def decimals(self) -> int:
        """As many as the positions need, up to four digits of the step."""
        most = max(3 - math.floor(math.log10(self.step)), 0)
        exact = (
            count
            for count in range(most)
            if all(abs(x - round(x, count)) < 1e-6 * self.step for x in (self.low, self.step))
        )
        return next(exact, most)

    def check(self, value: Any) -> None:
        number = between(self.label, value, self.low, self.high)
        if self.whole and not number.is_integer():
            whole(self.label, value, int(self.low), int(self.high))

    def positions(self) -> list[Any]:
        count = round((self.high - self.low) / self.step)
        return [
            round(self.low + i * self.step, max(self.decimals + 5, 9)) for i in range(count + 1)
        ]

    def widget(self) -> Any:
        return (ipywidgets.IntSlider if self.whole else ipywidgets.FloatSlider)(
            self.default,
            min=self.low,
            max=self.high,
            step=self.step,
            continuous_update=self.live,
            description=self.label,
            readout_format=f".{self.decimals}f",
            **_LOOK,
        )


@dataclass(frozen=True)
class Choice:
    label: str
    options: tuple[Any, ...]  # words or numbers
    start: int = 0  # the index of the default
    slider: bool = False  # True gives a slider with named stops, in place of a menu

    @property
    def default(self) -> Any:
        return self.options[self.start]

    def check(self, value: Any) -> None:
        if not isinstance(value, Hashable) or value not in self.options:
            listed = ", ".join(map(repr, self.options))
            raise ModelError(f"{self.label} = {value!r} is unknown. Choose from {listed}.")

    def positions(self) -> list[Any]:
        return list(self.options)

    def widget(self) -> Any:
        kind = ipywidgets.SelectionSlider if self.slider else ipywidgets.Dropdown
        return kind(options=self.options, index=self.start, description=self.label, **_LOOK)


Control = Slider | Choice
