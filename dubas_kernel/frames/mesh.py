"""Dividing a frame into elements and numbering their degrees of freedom."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ..arrays import Array, Indices, Points
from ..errors import whole
from ..sections import Section
from ..solver import Assembler
from .checks import check_frame
from .element import Elements
from .model import DIRECTIONS, Frame, Member, Name

ELEMENTS_PER_MEMBER = 14


class Span(NamedTuple):
    """A member's share of the mesh."""

    member: Member
    elements: slice
    cuts: Array  # where its elements meet, from 0 to 1
    origin: complex
    chord: complex


class Mesh:
    """A frozen copy of a frame, divided into elements. `perfect` leaves imperfections out."""

    def __init__(self, frame: Frame, refine: int = 1, perfect: bool = False) -> None:
        check_frame(frame)
        whole("refine", refine, 1, 16)
        self.node_dofs = {name: 3 * i + np.arange(3) for i, name in enumerate(frame.nodes)}
        self.supports = dict(frame.supports)
        self.spans = _spans(frame, refine)
        self.extent = float(np.ptp(np.array(list(frame.nodes.values())), axis=0).max())

        lines = [_centre_line(span, perfect) for span in self.spans.values()]
        self.starts: Points = np.concatenate([points[:-1] for points, _ in lines])
        kind = np.zeros(len(self.starts), dtype=int)
        for span in self.spans.values():
            kind[span.elements.start], kind[span.elements.stop - 1] = 1, 2
        self.elements = Elements(
            np.concatenate([np.diff(points) for points, _ in lines]),
            kind,
            np.concatenate([curvature for _, curvature in lines]),
        )

        self.dofs = self._number()
        self.assembler = Assembler(self.dofs, np.setdiff1d(self.dofs, self._held(frame)))
        self.groups = self._group_by_section()

        self.node_loads = np.zeros(self.assembler.total)
        for load in frame.loads:
            self.node_loads[self.node_dofs[load.node]] += load.x, load.y, load.moment
        self.line_loads: Points = np.zeros(len(self.starts), dtype=complex)
        for line in frame.line_loads:
            self.line_loads[self.spans[line.member].elements] += complex(line.x, line.y)

    def load_vector(self) -> Array:
        from_lines = self.assembler.vector(self.elements.line_load(self.line_loads))
        return self.node_loads[self.assembler.free] + from_lines

    def _number(self) -> Indices:
        """(elements, 7). The frame's own nodes come first; a hinged end turns by itself."""
        rows, used = [], 3 * len(self.node_dofs)
        for (start, end), span in self.spans.items():
            count = len(span.cuts) - 1
            fresh = used + np.arange(4 * (count + 1)).reshape(-1, 4)
            used += fresh.size
            for row, name, hinged in zip((0, -1), (start, end), span.member.hinged, strict=True):
                shared = 2 if hinged else 3
                fresh[row, :shared] = self.node_dofs[name][:shared]
            rows.append(np.hstack([fresh[:-1, :3], fresh[1:, :3], fresh[:-1, 3:]]))
        return np.vstack(rows)

    def _held(self, frame: Frame) -> list[int]:
        return [
            self.node_dofs[name][DIRECTIONS.index(direction)]
            for name, held in frame.supports.items()
            for direction in held
        ]

    def _group_by_section(self) -> list[tuple[Section, Indices | slice]]:
        """Elements of one section are integrated in one call."""
        groups: dict[Section, list[int]] = defaultdict(list)
        for span in self.spans.values():
            groups[span.member.section] += range(span.elements.start, span.elements.stop)
        if len(groups) == 1:
            return [(next(iter(groups)), slice(None))]
        return [(section, np.array(elements)) for section, elements in groups.items()]


def _spans(frame: Frame, refine: int) -> dict[tuple[Name, Name], Span]:
    spans, used = {}, 0
    for (key, member), share in zip(frame.members.items(), _shares_of_run(frame), strict=True):
        wanted = 2 * math.ceil(0.75 * ELEMENTS_PER_MEMBER * share)
        count = min(wanted, ELEMENTS_PER_MEMBER)
        # Shorter elements towards the ends follow the yielding that spreads from a joint.
        from_end = np.minimum(np.arange(count), np.arange(count)[::-1])
        sizes = np.repeat(np.minimum(0.3 * 2.0**from_end, 1), refine)
        origin, tip = (complex(*frame.nodes[name]) for name in key)
        cuts = np.concatenate(([0], np.cumsum(sizes))) / sizes.sum()
        spans[key] = Span(member, slice(used, used + len(sizes)), cuts, origin, tip - origin)
        used += len(sizes)
    return spans


def _shares_of_run(frame: Frame) -> Array:
    """Each member's share of the unbroken straight run of one section that it belongs to.

    A beam that was entered in thirty pieces, to carry thirty loads, needs few elements in each.
    """
    members = list(frame.members.values())
    chords = [complex(*frame.nodes[m.end]) - complex(*frame.nodes[m.start]) for m in members]
    meeting: dict[Name, list[int]] = defaultdict(list)
    for i, member in enumerate(members):
        meeting[member.start].append(i)
        meeting[member.end].append(i)

    runs = DisjointSet(range(len(members)))
    for name, pair in meeting.items():
        if len(pair) != 2 or name in frame.supports:
            continue
        first, second = (members[i] for i in pair)
        turn = chords[pair[0]] / chords[pair[1]]
        plain = not any(m.bow or m.hinged[m.end == name] for m in (first, second))
        straight = abs(turn.imag) < 0.1 * abs(turn.real)
        if plain and straight and first.section == second.section:
            runs.merge(*pair)
    run = [runs[i] for i in range(len(members))]
    lengths = np.abs(chords)
    return np.asarray(lengths / np.bincount(run, lengths)[run])


def _centre_line(span: Span, perfect: bool) -> tuple[Points, Array]:
    """The points at the cuts, and the mean initial curvature between them."""
    length = abs(span.chord)
    bow = 0.0 if perfect else span.member.bow / length
    points = span.origin + span.chord * (span.cuts - 1j * bow * np.sin(np.pi * span.cuts))
    slope = -np.arctan(bow * np.pi * np.cos(np.pi * span.cuts))
    return points, np.diff(slope) / np.abs(np.diff(points))
