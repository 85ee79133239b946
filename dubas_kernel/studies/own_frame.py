"""The made-up frames of chapter 12."""

from functools import partial
from itertools import pairwise

from ..frames import Frame
from .rolled import rolled

section_of = partial(rolled, residual=0.3)


def gable(
    name: str, span: float, height: float, rise: float, roof: tuple[float, float], wind: float
) -> Frame:
    """Upright, on pinned feet. `roof` is the load on the left and on the right rafter."""
    frame = Frame()
    xs, ys = (0, 0, span / 2, span, span), (0, height, height + rise, height, 0)
    for node, x, y in zip("ABCDE", xs, ys, strict=True):
        frame.node(node, x, y)
    for start, end in pairwise("ABCDE"):
        frame.member(start, end, section_of(name))
    for foot, eave, load in zip("AE", "BD", roof, strict=True):
        frame.support(foot, "pinned")
        frame.line_load(eave, "C", y=-load)
    frame.load("B", x=wind)
    return frame


def leaning(frame: Frame) -> Frame:
    tilted = frame.copy()
    tilted.lean(1 / 200)
    return tilted


def hall(span: float = 16_000, wind: float = 15e3, profile: str = "IPE 360") -> Frame:
    """The chapter's gable frame. Its roof keeps its pitch as the span changes."""
    return leaning(gable(profile, span, 5000, 1500 * span / 16_000, (10, 10), wind))


def propped_cantilever(name: str, span: float) -> Frame:
    """Under 1 kN/m."""
    beam = Frame()
    beam.node("A", 0, 0)
    beam.node("B", span, 0)
    beam.member("A", "B", section_of(name))
    beam.support("A", "fixed")
    beam.support("B", "y")
    beam.line_load("A", "B", y=-1)
    return beam


def flagpole(name: str, height: float, own_load: float, leaning_load: float) -> Frame:
    frame = Frame()
    for node, x, y in (("A", 0, 0), ("B", 0, height), ("C", 6000, height), ("D", 6000, 0)):
        frame.node(node, x, y)
    section = section_of(name)
    frame.member("A", "B", section)
    frame.member("B", "C", section, hinges="both")
    frame.member("D", "C", section, hinges="both")
    frame.support("A", "fixed")
    frame.support("D", "pinned")
    frame.load("B", y=-own_load)
    frame.load("C", y=-leaning_load)
    return frame


def two_bays(columns: str, beams: str, bay: float, height: float, load: float) -> Frame:
    """Upright, on fixed feet. The beams' load is constant, and a wind of 1 kN grows."""
    frame = Frame()
    for i in range(3):
        frame.node(f"foot {i}", i * bay, 0)
        frame.node(i, i * bay, height)
        frame.member(f"foot {i}", i, section_of(columns))
        frame.support(f"foot {i}", "fixed")
    for i in range(2):
        frame.member(i, i + 1, section_of(beams))
        frame.line_load(i, i + 1, y=-load, constant=True)
    frame.load(0, x=1e3)
    return frame
