"""Sliders and buttons above one picture that is replaced in place."""

import html
import re
from collections.abc import Callable, Mapping
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import ipywidgets
import numpy as np

from ..errors import AnalysisError, ModelError, one_of
from .picture import SHARP, WIDTH
from .progress import progress
from .style import styled
from .view import View

FRAMES, INTERVAL = 51, 80  # of Play; ms
ONE_CELL = {"grid_area": "1 / 1", "width": "100%", "margin": "0"}


class Explorer:
    """Makes a view interactive. Keywords move its controls from their defaults.

    It draws inside the slider's own message. The browser holds back further values until that
    message is done and then sends only the newest, so a fast drag builds up no queue.
    """

    def __init__(self, make_view: Callable[[], View], **values: Any) -> None:
        with progress("Solving") as report:
            with styled():
                self.view = make_view()
            self.sliders = {name: c.widget() for name, c in self.view.controls.items()}
            self.image = ipywidgets.Image(format="svg+xml", layout=ONE_CELL)  # what stands still
            self.overlay = ipywidgets.HTML(layout=ONE_CELL)  # what moves
            self.message = ipywidgets.HTML()
            self.key = ipywidgets.HTML(layout={"margin": "0"})
            self.listing = ipywidgets.HTML(layout={"display": "none"})
            self._setting = False
            self.view.report = report  # type: ignore[method-assign, assignment]
            self.set(**values)
        self.view.report = self._say  # type: ignore[method-assign, assignment]

        self.player = ipywidgets.Play(interval=INTERVAL, layout={"display": "none"})
        self.player.observe(lambda change: self._on_tick(change.new), "value")
        self.player.observe(self._on_playing, "playing")
        for slider in self.sliders.values():
            slider.observe(lambda _: self._on_input(), "value")
        self.buttons = self._buttons()
        self.widget = self._laid_out()

    @property
    def values(self) -> dict[str, Any]:
        return {name: slider.value for name, slider in self.sliders.items()}

    def set(self, /, **values: Any) -> None:
        """Move several controls at once, and draw once."""
        for name, value in values.items():
            one_of("The control", name, self.sliders)
            self.view.controls[name].check(value)
        with styled():
            self._setting = True
            try:
                for name, value in values.items():
                    self.sliders[name].value = value
            finally:
                self._setting = False
            self.view.update(**self.values)
            self.image.value, self.overlay.value = self.view.layers()
        self.image.layout.visibility = None
        self._say(self.view.remark)
        self.key.value = "<br>".join(map(html.escape, self.kept_cases()))
        self._list_code()

    def play(self) -> None:
        """Run the load from zero to its end, or stop doing so. The browser keeps the time."""
        if not self.player.playing:
            self.player.max = len(self._frames()) - 1
            self.player.value = 0
            self._on_tick(0)
        self.player.playing = not self.player.playing

    def keep(self) -> None:
        """Leave the present curves in the picture, until Reset."""
        if self.overlay.value:
            with styled():
                self.view.keep(self.values)
            self._on_input()

    def save(self, folder: str | Path = ".") -> Path:
        """Write the picture to a new PNG file; no file that exists is touched."""
        stem = "-".join(re.findall(r"[a-z0-9]+", self.view.description.lower())[:6])
        paths = (Path(folder, f"{stem}-{number}.png") for number in count(1))
        path = next(path for path in paths if not path.exists() and not path.is_symlink())
        with path.open("xb") as file:
            file.write(self.view.png(SHARP, self.kept_cases()))
        return path

    def _buttons(self) -> dict[str, Any]:
        view = self.view
        presets = {"Reset": self.values, **view.presets}
        buttons = {
            label: _button(label, partial(self._on_preset, preset, label == "Reset"))
            for label, preset in presets.items()
        }
        actions = {
            "Play": (view.plays in view.controls, self.play, "Run from one end to the other"),
            "Keep": (view.can_keep, self.keep, "Leave this case in the picture, until Reset"),
            "Save": (True, self._on_save, "Write the picture to a new file"),
            "Code": (hasattr(view, "code"), self._on_code, "Show the kernel calls for this case"),
        }
        return {
            label: _button(label, action, tooltip=tip, button_style="primary")
            for label, (offered, action, tip) in actions.items()
            if offered
        } | buttons

    def _laid_out(self) -> Any:
        columns = {"grid_template_columns": "repeat(auto-fit, minmax(390px, 1fr))"}
        sliders = ipywidgets.GridBox(list(self.sliders.values()), layout=columns)
        row = [*self.buttons.values(), self.player, self.message]
        picture = ipywidgets.GridBox([self.image, self.overlay], layout={"overflow": "hidden"})
        picture.add_class("dubas-picture")
        buttons = ipywidgets.HBox(row, layout={"flex_flow": "row wrap"})
        return ipywidgets.VBox(
            [sliders, buttons, self.listing, picture, self.key], layout={"max_width": f"{WIDTH}px"}
        )

    def _on_input(self, /, **values: Any) -> None:
        if self._setting:
            return
        try:
            self.set(**values)
        except (ModelError, AnalysisError) as error:  # raised here, it would only reach a log
            self.image.layout.visibility, self.overlay.value, self.key.value = "hidden", "", ""
            reason = html.escape(str(error))
            self.message.value = f"<b>No picture: the last one is out of date.</b> {reason}"

    def _on_preset(self, preset: Mapping[str, Any], afresh: bool) -> None:
        self.player.playing = False
        if afresh:
            with styled():
                self.view.forget(*self.view.kept)
        self._on_input(**{**self.view.defaults(), **preset})

    def _frames(self) -> list[Any]:
        positions = self.view.controls[self.view.plays].positions()
        picks = np.linspace(0, len(positions) - 1, min(FRAMES, len(positions)))
        return [positions[round(pick)] for pick in picks]

    def _on_tick(self, frame: int) -> None:
        self.sliders[self.view.plays].value = self._frames()[frame]

    def _on_playing(self, change: Any) -> None:
        self.buttons["Play"].description = "Stop" if change.new else "Play"

    def _on_save(self) -> None:
        if not self.overlay.value:
            return
        try:
            self._say(f"Saved as {self.save().resolve()}")
        except OSError as error:
            self._say(f"The picture was not saved in {Path.cwd()}: {error.strerror}.")

    def _on_code(self) -> None:
        self.listing.layout.display = "none" if self.listing.layout.display is None else None
        self._list_code()

    def _list_code(self) -> None:
        if self.listing.layout.display is None:
            code = html.escape(self.view.code(**self.values))
            look = "line-height: 1.3; margin: 0; padding: 6px; user-select: all"
            self.listing.value = f'<pre style="{look}">{code}</pre>'

    def kept_cases(self) -> list[str]:
        """For each, the settings in which it differs from the present case."""
        lines, now = [], self.values
        for letter, kept in sorted(self.view.kept.items()):
            other = [
                f"{self.view.controls[name].label} = {_plain(value)}"
                for name, value in kept.values.items()
                if value != now[name] and not name == "level" == self.view.plays
            ]
            lines.append(f"Kept {letter}: {' · '.join(other) or 'the present case'}")
        return lines

    def _say(self, words: str) -> None:
        self.message.value = html.escape(words)

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        # The PNG is what GitHub and exported pages show in place of the widget.
        live, (still, size) = self.widget._repr_mimebundle_(**options), self.view._repr_png_()
        return {**live, "image/png": still, "text/plain": repr(self)}, {"image/png": size}

    def __repr__(self) -> str:
        return f"Explorer: {self.view.description}"


def _button(label: str, action: Callable[[], object], **look: str) -> Any:
    button = ipywidgets.Button(description=label, layout={"width": "auto"}, **look)
    button.on_click(lambda _: action())
    return button


def _plain(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)
