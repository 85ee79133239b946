"""Sliders above one picture that is replaced in place."""

import html
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, ClassVar

import ipywidgets

from ..errors import AnalysisError, ModelError, one_of
from .controls import Control
from .picture import WIDTH, Picture
from .style import styled


class View(Picture):
    """A picture that depends on controls. It builds its axes once, and `show` moves its curves."""

    controls: Mapping[str, Control]
    presets: ClassVar[Mapping[str, Mapping[str, Any]]] = {}
    show: Callable[..., None]  # takes one keyword for each control

    def report(self, progress: str) -> None:
        """Say how a slow solve is getting on. An explorer shows it beside its buttons."""

    def defaults(self) -> dict[str, Any]:
        return {name: control.default for name, control in self.controls.items()}


class Explorer:
    """Makes a view interactive. Keywords move its controls from their defaults.

    It draws inside the slider's own message. The browser holds back further values until that
    message is done and then sends only the newest, so a fast drag builds up no queue.
    """

    def __init__(self, make_view: Callable[[], View], **values: Any) -> None:
        with styled():
            self.view = make_view()
        self.sliders = {name: control.widget() for name, control in self.view.controls.items()}
        self.image = ipywidgets.Image(format="png", layout={"width": "100%", "margin": "0"})
        self.message = ipywidgets.HTML()
        self.view.report = partial(setattr, self.message, "value")  # type: ignore[method-assign]
        self._setting = False
        self.set(**values)

        presets = {"Reset": self.values, **self.view.presets}
        self.buttons = {label: self._button(label, preset) for label, preset in presets.items()}
        for slider in self.sliders.values():
            slider.observe(lambda _: self._on_input(), "value")
        columns = {"grid_template_columns": "repeat(auto-fit, minmax(390px, 1fr))"}
        self.widget = ipywidgets.VBox(
            [
                ipywidgets.GridBox(list(self.sliders.values()), layout=columns),
                ipywidgets.HBox(
                    [*self.buttons.values(), self.message], layout={"flex_flow": "row wrap"}
                ),
                self.image,
            ],
            layout={"max_width": f"{WIDTH}px"},
        )

    @property
    def values(self) -> dict[str, Any]:
        return {name: slider.value for name, slider in self.sliders.items()}

    def set(self, **values: Any) -> None:
        """Move several controls at once, and draw once."""
        for name, value in values.items():
            one_of("The control", name, self.sliders)
            self.view.controls[name].check(value)
        self._setting = True
        try:
            for name, value in values.items():
                self.sliders[name].value = value
        finally:
            self._setting = False
        self.view.show(**self.values)
        self.image.value = self.view.png()
        self.message.value = ""

    def _on_input(self, **values: Any) -> None:
        if self._setting:
            return
        try:
            self.set(**values)
        except (ModelError, AnalysisError) as error:  # raised here, it would only reach a log
            self.message.value = f"<b>The picture is out of date.</b> {html.escape(str(error))}"

    def _button(self, label: str, preset: Mapping[str, Any]) -> Any:
        button = ipywidgets.Button(description=label, layout={"width": "auto"})
        button.on_click(lambda _: self._on_input(**{**self.view.defaults(), **preset}))
        return button

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        # The PNG is what GitHub and exported pages show in place of the widget.
        live = self.widget._repr_mimebundle_(**options)
        return {**live, "image/png": bytes(self.image.value), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return f"Explorer: {self.view.description}"
