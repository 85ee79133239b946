"""The inputs of an explorer, described without any widget."""

from dataclasses import dataclass
from typing import Any

import ipywidgets

from ..errors import between, one_of

_LOOK = {"style": {"description_width": "185px"}, "layout": {"width": "auto"}}


@dataclass(frozen=True)
class Slider:
    label: str  # with its unit
    low: float
    high: float
    step: float
    default: float
    live: bool = True  # False for a slow solve: draw only when the handle is let go

    def check(self, value: Any) -> None:
        between(self.label, value, self.low, self.high)

    def positions(self) -> list[Any]:
        count = round((self.high - self.low) / self.step)
        return [round(self.low + i * self.step, 9) for i in range(count + 1)]

    def widget(self) -> Any:
        decimals = len(f"{self.step:g}".partition(".")[2])
        return ipywidgets.FloatSlider(
            self.default,
            min=self.low,
            max=self.high,
            step=self.step,
            continuous_update=self.live,
            description=self.label,
            readout_format=f".{decimals}f",
            **_LOOK,
        )


@dataclass(frozen=True)
class Choice:
    label: str
    options: tuple[str, ...]

    @property
    def default(self) -> str:
        return self.options[0]

    def check(self, value: Any) -> None:
        one_of(self.label, value, self.options)

    def positions(self) -> list[Any]:
        return list(self.options)

    def widget(self) -> Any:
        return ipywidgets.Dropdown(options=self.options, description=self.label, **_LOOK)


Control = Slider | Choice
