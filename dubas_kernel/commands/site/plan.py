"""Which settings of an explorer get a stored frame. There are far too many to store them all."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

from ...workbook.controls import Choice, Control
from ...workbook.moves import Moves, Step

Values = tuple[Any, ...]  # one for each control
FINE, MEDIUM, COARSE = 50, 25, 10  # the most steps from one end of a slider to the other


class Setting(NamedTuple):
    values: Values
    kept: tuple[Values, ...] = ()


Track = list[Setting]  # what one control runs through, while the others stand still


@dataclass(frozen=True)
class Plan:
    controls: Mapping[str, Control]
    buttons: Mapping[str, Values]  # Reset, then the presets
    plays: str | None
    can_keep: bool
    moves: Moves

    @property
    def start(self) -> Setting:
        return Setting(self.buttons["Reset"])

    def needed(self) -> Iterator[Track]:
        """Each control and Keep from the start, Play from each preset, and what the text asks."""
        yield from (self.track(self.start, name, FINE) for name in self.controls)
        for values in self.buttons.values():
            yield self._played(Setting(values), MEDIUM)
        for steps in (*self.moves.values(), ("Keep",) if self.can_keep else ()):
            for setting, dragged in self.walk(steps):
                yield self.track(setting, dragged, FINE) if dragged else self._pressed(setting)
                yield self._played(setting, COARSE)

    def welcome(self) -> Iterator[list[Track]]:
        """What a reader is likely to try next, the likeliest first; in groups that belong together.

        A slow slider costs a whole solve for each position, so it gets few.
        """
        quick = [name for name, c in self.controls.items() if getattr(c, "live", True)]
        if self.can_keep:
            kept = Setting(self.start.values, (self.start.values,))
            yield [self.track(kept, name, COARSE) for name in self.controls]
        pairs = [pair for pair in combinations(self.controls, 2) if {*pair} & {*quick}]
        yield from (self._grid(*pair, COARSE) for pair in pairs if self.plays in pair)
        for values in self.buttons.values():
            yield [self.track(Setting(values), name, COARSE) for name in quick]
        yield from (self._grid(*pair, COARSE) for pair in pairs if self.plays not in pair)
        yield from ([self._played(Setting(values), FINE)] for values in self.buttons.values())
        yield from (self._grid(*pair, MEDIUM) for pair in pairs if {*pair} <= {*quick})

    def walk(self, steps: Iterable[Step]) -> Iterator[tuple[Setting, str | None]]:
        """The setting after each step, and the control that was dragged to get there."""
        setting = self.start
        for step in steps:
            if not isinstance(step, str):
                for name, value in step.items():
                    setting = self._moved(setting, name, value)
                    yield setting, name
                continue
            values, kept = setting
            if step == "Keep":
                setting = Setting(values, kept if values in kept else (*kept, values))
            else:
                setting = Setting(self.buttons[step], () if step == "Reset" else kept)
            yield setting, None

    def track(self, through: Setting, name: str, steps: int) -> Track:
        control = self.controls[name]
        if isinstance(control, Choice):
            return [self._moved(through, name, option) for option in control.options]
        if steps == FINE and not control.live:
            steps = MEDIUM
        positions = control.positions()
        stride = next(n for n in (1, 2, 5, 10, 20, 25, 50, 100) if len(positions) <= n * steps + 1)
        stops = {x for x in positions if round(x / control.step) % stride == 0}
        stops |= {positions[0], positions[-1], self._value(through, name)}
        stops |= self._named[name] if steps > COARSE else {self._value(self.start, name)}
        return [self._moved(through, name, stop) for stop in sorted(stops)]

    @cached_property
    def _named(self) -> dict[str, set[Any]]:
        """The values of each control that a preset has or the text names."""
        settings = [Setting(values) for values in self.buttons.values()]
        settings += [setting for steps in self.moves.values() for setting, _ in self.walk(steps)]
        return {name: {self._value(s, name) for s in settings} for name in self.controls}

    def _grid(self, first: str, second: str, steps: int) -> list[Track]:
        return [self.track(s, second, steps) for s in self.track(self.start, first, steps)]

    def _played(self, setting: Setting, steps: int) -> Track:
        return self.track(setting, self.plays, steps) if self.plays else [setting]

    def _pressed(self, setting: Setting) -> Track:
        return [setting, *(Setting(values, setting.kept) for values in self.buttons.values())]

    def _value(self, setting: Setting, name: str) -> Any:
        return setting.values[list(self.controls).index(name)]

    def _moved(self, setting: Setting, name: str, value: Any) -> Setting:
        self.controls[name].check(value)
        values = dict(zip(self.controls, setting.values, strict=True)) | {name: value}
        return setting._replace(values=tuple(values.values()))
