"""Sections and small frames that several test files use."""

import dubas_kernel as dk

HEA200 = dk.profile("HEA 200")
WEAK = dk.FibreSection(HEA200, dk.Steel(), "weak", dk.Residual(0.5, "flanges"))
STRONG = dk.FibreSection(HEA200, dk.Steel(), "strong", dk.Residual(0.5, "flanges"))
ELASTIC = dk.ElasticSection(E=210_000, A=5380, I=36.9e6)
EI = ELASTIC.E * ELASTIC.I


def bar(section, end, *supports, **member):
    """One member from "A" at the origin to "B" at `end`, with the supports of A and of B."""
    frame = dk.Frame()
    frame.node("A", 0, 0)
    frame.node("B", *end)
    frame.member("A", "B", section, **member)
    for node, support in zip("AB", supports, strict=False):
        frame.support(node, support)
    return frame


def chain(section, **nodes):
    """Members through the named nodes, in order."""
    frame = dk.Frame()
    for name, place in nodes.items():
        frame.node(name, *place)
    for start, end in zip(nodes, list(nodes)[1:], strict=False):
        frame.member(start, end, section)
    return frame


def storeys(count, bays, columns, beams, order=None, feet="fixed"):
    """Storeys of 3.5 m and bays of 6 m, with 20 kN/m on the beams and 5 kN of wind a floor."""
    frame = dk.Frame()
    grid = [(floor, axis) for floor in range(count + 1) for axis in range(bays + 1)]
    grid = grid if order is None else [grid[i] for i in order]
    for floor, axis in grid:
        frame.node(f"{floor}/{axis}", 6000 * axis, 3500 * floor)
    for floor, axis in grid:
        here = f"{floor}/{axis}"
        if floor == 0:
            frame.support(here, feet)
            continue
        frame.member(f"{floor - 1}/{axis}", here, columns)
        if axis == 0:
            frame.load(here, x=5e3)
        else:
            frame.member(f"{floor}/{axis - 1}", here, beams)
            frame.line_load(f"{floor}/{axis - 1}", here, y=-20)
    return frame


def rolled(name):
    return dk.FibreSection(dk.profile(name), residual=dk.Residual(0.3))


def gable():
    nodes = {"A": (0, 0), "B": (0, 5000), "C": (8000, 6500), "D": (16000, 5000), "E": (16000, 0)}
    frame = chain(rolled("IPE 360"), **nodes)
    frame.support("A", "pinned")
    frame.support("E", "pinned")
    frame.line_load("B", "C", y=-10)
    frame.line_load("C", "D", y=-10)
    frame.load("B", x=15e3)
    frame.lean(1 / 200)
    return frame


def portal(section, feet, height=4000, span=8000):
    """Columns A-B and D-E, and a beam B-C-D with C in the middle."""
    corners = {"B": (0, height), "C": (span / 2, height), "D": (span, height)}
    frame = chain(section, A=(0, 0), **corners, E=(span, 0))
    frame.support("A", feet)
    frame.support("E", feet)
    return frame
