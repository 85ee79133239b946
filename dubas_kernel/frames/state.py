"""Reading a solved frame: displacements, reactions, and what happens along a member."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, Indices, Points, read_only
from ..errors import ModelError
from ..sections import FibreSection
from ..sections.response import bending_stiffness
from .mesh import Span
from .model import DIRECTIONS, Name, find_member, require_node
from .structure import FrameStructure, State


@dataclass(frozen=True, eq=False)
class MemberShape:
    """Arrays with one value for each requested position along a member."""

    s: Array  # distance from the start, mm
    x: Array  # the unloaded axis, imperfections included, mm
    y: Array
    ux: Array  # displacement under load, mm
    uy: Array
    w: Array  # its part across the member, positive to the right of start → end


@dataclass(frozen=True, eq=False)
class MemberState(MemberShape):
    N: Array  # N, tension positive
    V: Array  # N, dM/ds
    M: Array  # Nmm, positive with tension on the right of start → end
    curvature: Array  # 1/mm
    yielded: Array  # share of the area that is at yield
    stiffness: Array  # dM/dκ over EI


@dataclass(frozen=True, eq=False)
class MemberFibres:
    """The fibres of the sections at which a member is integrated."""

    s: Array  # (sections,) distance from the start, mm
    y: Array  # (fibres,) distance from the axis, positive to the left of start → end, mm
    area: Array  # (fibres,) mm²
    stress: Array  # (sections, fibres) MPa
    yielding: Array  # (sections, fibres) +1 in tension, -1 in compression, 0 if elastic


class _Stations(NamedTuple):
    span: Span
    sense: int  # -1 if the member is asked for the other way round
    s: Array  # from the end that was named first
    share: Array  # of the member's length, from its own start
    element: Indices
    xi: Array  # of the element's length


@dataclass(frozen=True, eq=False, repr=False)
class Mode:
    """A deformed shape of a frame, and the load factor that goes with it."""

    factor: float
    _structure: FrameStructure
    _unknowns: Array

    def displacement(self, node: Name) -> tuple[float, float, float]:
        """(ux, uy) in mm and the rotation in rad, which is 0 where every member is hinged."""
        mesh = self._structure.mesh
        require_node(mesh.node_dofs, node)
        ux, uy, rotation = self._everywhere[mesh.node_dofs[node]].tolist()
        return ux, uy, rotation

    def along(self, start: Name, end: Name, at: ArrayLike | None = None) -> MemberShape:
        """The member at the positions `at`, from 0 (start) to 1 (end); by default at 41."""
        return MemberShape(*map(read_only, self._shape(self._stations(start, end, at))))

    def __repr__(self) -> str:
        return f"{type(self).__name__}(factor={self.factor:.6g})"

    @cached_property
    def _everywhere(self) -> Array:
        assembler = self._structure.mesh.assembler
        values = np.zeros(assembler.total)
        values[assembler.free] = self._unknowns
        return values

    def _stations(self, start: Name, end: Name, at: ArrayLike | None) -> _Stations:
        spans = self._structure.mesh.spans
        span = spans[find_member(spans, start, end)]
        asked = np.linspace(0, 1, 41) if at is None else np.asarray(at)
        if asked.dtype.kind not in "fiu" or not ((asked >= 0) & (asked <= 1)).all():
            raise ModelError(f"at = {at!r}, but positions run from 0 (start) to 1 (end).")
        sense = 1 if span.member.start == start else -1
        share = asked if sense > 0 else 1 - asked
        local = np.searchsorted(span.cuts[1:-1], share)
        xi = (share - span.cuts[local]) / (span.cuts[local + 1] - span.cuts[local])
        return _Stations(
            span, sense, asked * abs(span.chord), share, span.elements.start + local, xi
        )

    def _shape(self, at: _Stations) -> tuple[Array, ...]:
        mesh, i, xi = self._structure.mesh, at.element, at.xi
        chord = mesh.elements.chord[i]
        bulge = -0.5j * mesh.elements.initial_curvature[i] * np.abs(chord) * xi * (1 - xi)
        place = mesh.starts[i] + chord * (xi + bulge)

        u = np.moveaxis(self._everywhere[mesh.dofs[i]], -1, 0)
        first, shift = u[0] + 1j * u[1], (u[3] - u[0]) + 1j * (u[4] - u[1])
        if self._structure.linear:
            turn = (shift / chord).imag
        else:
            turn = u[2] + np.angle((1 + shift / chord) * np.exp(-1j * u[2]))
            chord = chord + shift
        cubic = xi * (1 - xi) * ((u[2] - turn) * (1 - xi) - (u[5] - turn) * xi)
        moved: Points = first + xi * shift + chord * (1j * cubic - u[6] * xi * (1 - xi))
        across = -at.sense * (moved / at.span.chord).imag * abs(at.span.chord)
        return at.s, place.real, place.imag, moved.real, moved.imag, across


@dataclass(frozen=True, eq=False, repr=False)
class FrameState(Mode):
    """A frame in equilibrium under `factor` times its loads."""

    _state: State

    def reaction(self, node: Name) -> tuple[float, float, float]:
        """The forces (N) in x and y and the moment (Nmm) that a support exerts on the frame."""
        mesh = self._structure.mesh
        require_node(mesh.node_dofs, node)
        if node not in mesh.supports:
            raise ModelError(f"Node {node!r} has no support. Supported are: {list(mesh.supports)}.")
        x, y, moment = (
            float(self._end_forces[mesh.dofs == dof].sum() - self.factor * mesh.node_loads[dof])
            if direction in mesh.supports[node]
            else 0.0
            for direction, dof in zip(DIRECTIONS, mesh.node_dofs[node], strict=True)
        )
        return x, y, moment

    def along(self, start: Name, end: Name, at: ArrayLike | None = None) -> MemberState:
        """The member at the positions `at`, from 0 (start) to 1 (end); by default at 41."""
        stations = self._stations(start, end, at)
        span, state = stations.span, self._state
        stiffness = bending_stiffness(state.tangent) / self._structure.rigidity
        per_section = (stations.sense * state.moved.strains[:, :, 1], self._yielded, stiffness)
        shares = self._section_shares(span)
        sampled = (np.interp(stations.share, shares, v[span.elements].ravel()) for v in per_section)
        values = (*self._shape(stations), *self._forces(stations), *sampled)
        return MemberState(*map(read_only, values))

    def fibres(self, start: Name, end: Name) -> MemberFibres:
        """The stress in every fibre of a member, and which of them are yielding."""
        span, sense, *_ = self._stations(start, end, 0.0)
        mesh = self._structure.mesh
        group = [section for section, _ in mesh.groups].index(span.member.section)
        section, elements = self._structure.groups[group]
        if not isinstance(section, FibreSection):
            raise ModelError(
                f"Member {start!r}-{end!r} was analysed as elastic. Fibre stresses need a "
                "FibreSection, and limit_load or load_path."
            )
        rows = np.searchsorted(
            np.arange(len(mesh.starts))[elements], np.asarray(np.r_[span.elements])
        )
        history = self._state.histories[group][rows].reshape(2 * len(rows), -1)[::sense]
        strains = self._state.moved.strains[span.elements].reshape(-1, 2)[::sense]
        shares = self._section_shares(span)
        values = (
            abs(span.chord) * (shares if sense > 0 else 1 - shares[::-1]),
            sense * section.fibres.y,
            section.fibres.area,
            section.stress(strains, history),
            section.yielding(strains, history),
        )
        return MemberFibres(*map(read_only, values))

    @cached_property
    def _end_forces(self) -> Array:
        mesh, state = self._structure.mesh, self._state
        basic = mesh.elements.basic_forces(state.moved, state.forces)
        carried = self.factor * mesh.elements.line_load(mesh.line_loads)
        return mesh.elements.end_forces(state.moved, basic) - carried

    @cached_property
    def _yielded(self) -> Array:
        strains = self._state.moved.strains
        share = np.zeros(strains.shape[:2])
        groups = zip(self._structure.groups, self._state.histories, strict=True)
        for (section, elements), history in groups:
            if isinstance(section, FibreSection):
                yielding = np.abs(section.yielding(strains[elements], history))
                share[elements] = yielding @ section.fibres.area / section.A
        return share

    def _section_shares(self, span: Span) -> Array:
        position = self._structure.mesh.elements.position[span.elements]
        return np.asarray(span.cuts[:-1, None] + np.diff(span.cuts)[:, None] * position).ravel()

    def _forces(self, at: _Stations) -> tuple[Array, Array, Array]:
        """N, V and M by the statics of the piece between the element's start and the station."""
        mesh, moved, i, xi = self._structure.mesh, self._state.moved, at.element, at.xi
        end = np.moveaxis(self._end_forces[i], -1, 0)
        length = np.abs(moved.chord[i])
        to_local = moved.chord[i].conj() / length
        load = self.factor * mesh.line_loads[i] * mesh.elements.length[i] * to_local
        axial = -((end[0] + 1j * end[1]) * to_local).real - load.real * xi

        curvature = mesh.elements.initial_curvature[i]
        if not self._structure.linear:
            curvature = curvature + (mesh.elements.arc[i] * moved.deformation[i]).sum(axis=-1)
        # The line load and the axial force on the sagging element both add a parabola.
        parabola = -(load.imag + axial * curvature * length) * length / 2
        moment = -end[2] * (1 - xi) + end[5] * xi + parabola * xi * (1 - xi)
        shear = (end[2] + end[5] + parabola * (1 - 2 * xi)) / length
        return axial, shear, at.sense * moment
