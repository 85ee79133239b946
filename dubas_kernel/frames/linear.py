"""Linear statics and eigenbuckling of a mesh."""

from typing import NamedTuple

import numpy as np

from ..arrays import Array, crest, read_only
from ..errors import AnalysisError, ModelError
from ..solver import Banded, Loading, Response, critical_factors
from .mesh import Mesh
from .structure import FrameStructure, elastic


class Modes(NamedTuple):
    structure: FrameStructure
    factors: Array
    shapes: list[Array]  # each scaled so that its largest ux or uy is +1 mm
    growing: Array  # (elements, 2): N at the sections, from the growing loads
    constant: Array


def growing_loads(mesh: Mesh) -> Loading:
    loading = mesh.loading()
    if not loading.growing.any():
        raise ModelError(
            "The frame has no load to raise: none at all, only constant ones, or only ones that "
            "go straight into supports. Add one with frame.load or frame.line_load."
        )
    return loading


def solve_linear(structure: FrameStructure, load: Array) -> tuple[Array, Response]:
    displacement = np.zeros_like(load)
    response = structure.respond(displacement, None)
    stiffness = response.stiffness
    for _ in range(40):  # further rounds win back what rounding costs a very slender frame
        correction = stiffness.solve(load - response.force)
        displacement = displacement + correction
        response = structure.respond(displacement, None)._replace(stiffness=stiffness)
        if abs(correction @ load) <= 1e-9 * abs(displacement @ load):
            return displacement, response
    raise AnalysisError(
        "The stiffnesses in this frame differ too much to be solved in floating point. "
        "Check the units, and make members that should be rigid less extremely stiff."
    )


def find_modes(mesh: Mesh, count: int) -> Modes:
    """Classical buckling: the axial forces of first-order theory soften the undeformed frame."""
    loading = growing_loads(mesh)
    structure = FrameStructure(mesh, elastic, linear=True)
    response = solve_linear(structure, loading.growing)[1]
    stiffness, growing = response.stiffness, _axial_forces(mesh, response)
    constant = np.zeros_like(growing)
    if loading.constant.any():
        constant = _axial_forces(mesh, solve_linear(structure, loading.constant)[1])
        stiffness = Banded(stiffness.band + _geometric_stiffness(mesh, constant).band)
        if not stiffness.positive_definite:
            raise AnalysisError("The constant loads alone buckle the frame. Make them smaller.")
    if not (growing < 0).any():
        return Modes(structure, np.empty(0), [], growing, constant)
    factors, shapes = critical_factors(stiffness, _geometric_stiffness(mesh, growing), count)
    return Modes(structure, factors, [_unit(mesh, shape) for shape in shapes], growing, constant)


def _axial_forces(mesh: Mesh, response: Response) -> Array:
    # A member that is only bent has an axial force of rounding size, which must not buckle it.
    forces = response.state.forces
    noise = 1e-7 * np.abs(forces * [1, 1 / mesh.extent]).max()
    return np.where(np.abs(forces[:, :, 0]) < noise, 0, forces[:, :, 0])


def _geometric_stiffness(mesh: Mesh, axial: Array) -> Banded:
    elements = mesh.elements
    basic = np.zeros((len(axial), 4))
    basic[:, 0] = (axial * elements.weight).sum(axis=1) / elements.length
    matrices = elements.stiffness(elements.at_rest, None, basic)
    # Where N varies along an element, it couples the turning of the chord with the sag.
    variation = (axial * (elements.position - 0.5) * elements.weight).sum(axis=1) * elements.length
    transform = elements.at_rest.transform
    sag = variation[:, None, None] * elements.arc[:, None, :] @ transform[:, :4]
    coupling = transform[:, 4, :, None] * sag
    return mesh.assembler.matrix(matrices + coupling + coupling.transpose(0, 2, 1))


def _unit(mesh: Mesh, shape: Array) -> Array:
    translations = mesh.assembler.gather(shape)[:, [0, 1, 3, 4]].ravel()
    return read_only(shape / crest(translations))
