"""The analyses of a plane frame. None of them changes the frame."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from ..arrays import Array, read_only
from ..errors import AnalysisError, ModelError, between, finite, positive, whole
from ..sections import FibreSection, Section
from ..solver import End, Loading, Path, Point, critical_factors, follow
from ..solver.newton import equilibrium
from .mesh import Mesh
from .model import Frame
from .results import Buckling, LoadPath
from .state import FrameState, Mode
from .structure import MAX_STRAIN, FrameStructure, as_given, elastic

MAX_ROTATION = 1.4  # rad; a frame that has turned this far without a limit has none of interest


def first_order(frame: Frame, factor: float = 1.0, *, refine: int = 1) -> FrameState:
    """Elastic, with equilibrium on the undeformed frame, under `factor` times the loads."""
    structure = FrameStructure(Mesh(frame, refine), elastic, linear=True)
    point = _solve_linear(structure, finite("The load factor", factor))
    return FrameState(point.factor, structure, point.displacement, point.state)


def second_order(frame: Frame, factor: float = 1.0, *, refine: int = 1) -> FrameState:
    """Elastic, with equilibrium on the deformed frame; displacements may be large.

    At or beyond the critical load this raises `AnalysisError`; `load_path` goes there.
    """
    between("The load factor", factor, 0, math.inf)
    structure = FrameStructure(Mesh(frame, refine), elastic)
    loading = _loading(structure.mesh)
    if factor == 0 or not loading.growing.any():
        return first_order(frame, factor, refine=refine)
    critical = buckling(frame, modes=1, refine=refine).factors
    if len(critical) and factor >= critical[0]:
        raise AnalysisError(
            f"The load factor {factor:g} is not below the critical one, {critical[0]:.6g}: "
            "the frame has buckled."
        )
    path = follow(structure, loading, target=factor)
    last = path.points[path.limit]
    if path.end is not End.TARGET:
        fate = "is distorted beyond all measure" if path.end is End.RANGE else "loses its stability"
        raise AnalysisError(
            f"The elastic frame {fate} at the load factor {last.factor:.6g}, before {factor:g}."
        )
    last = (
        equilibrium(structure, loading, last.state, last.displacement, factor, None, 1e-20) or last
    )
    return FrameState(factor, structure, last.displacement, last.state)


def buckling(frame: Frame, modes: int = 4, *, refine: int = 1) -> Buckling:
    """The lowest elastic critical load factors of the perfect frame, and their modes."""
    whole("modes", modes, 1, 100)
    mesh = Mesh(frame, refine * (1 + (modes - 1) // 4), perfect=True)
    _require_load(mesh)
    structure = FrameStructure(mesh, elastic, linear=True)
    point = _solve_linear(structure, 1.0)
    moved, forces = point.state.moved, point.state.forces
    basic = mesh.elements.basic_forces(moved, forces) * [1, 0, 0, 0]
    # A member that is only bent has an axial force of rounding size, which must not buckle it.
    noise = 1e-7 * np.abs(forces * [1, 1 / mesh.extent]).max()
    basic[np.abs(basic) < noise] = 0
    if not (basic < 0).any():
        return Buckling(read_only([]), ())
    factors, shapes = critical_factors(
        structure.respond(point.displacement, None).stiffness,
        mesh.assembler.matrix(mesh.elements.stiffness(moved, None, basic)),
        modes,
    )
    scaled = (_unit_mode(mesh, shape) for shape in shapes)
    found = (Mode(float(f), structure, shape) for f, shape in zip(factors, scaled, strict=True))
    return Buckling(read_only(factors), tuple(found))


def limit_load(frame: Frame, *, drop: float = 0.05, refine: int = 1) -> LoadPath:
    """Raise all loads together, with yielding and large displacements, to the first limit.

    After a peak the path goes on until the load has fallen by the share `drop`. `refine=2`
    halves elements and steps, to check convergence.
    """
    between("drop (a share of the peak load)", drop, 0, 0.9)
    return _trace(frame, math.inf, MAX_ROTATION, drop, refine)


def load_path(frame: Frame, up_to: float, *, refine: int = 1) -> LoadPath:
    """Like `limit_load`, but stop at the load factor `up_to` if no limit comes first."""
    return _trace(frame, positive("The load factor up_to", up_to), math.inf, 0.0, refine)


def _trace(frame: Frame, target: float, max_rotation: float, drop: float, refine: int) -> LoadPath:
    mesh = Mesh(frame, refine)
    loading = _loading(mesh)
    _require_load(mesh)

    @cache
    def first_order_limit() -> float:
        straight = Mesh(frame, refine, perfect=True)
        path = follow(FrameStructure(straight, as_given, linear=True), _loading(straight))
        return path.points[path.limit].factor if path.end is not End.RANGE else math.inf

    def solve(law: Callable[[Section], Section]) -> tuple[FrameStructure, Path]:
        structure = FrameStructure(mesh, law, False, max_rotation, first_order_limit)
        return structure, follow(structure, loading, target=target, drop=drop, refine=refine)

    structure, path = solve(as_given)
    if path.end is End.BIFURCATION:
        # Without bending, stiffness is lost in jumps as whole fibres yield. Make those smaller.
        coarse = structure.yielding_evenly(path.points[path.limit].state)
        finer: dict[Section, Section] = {section: _finer(section) for section in coarse}
        if finer:
            structure, path = solve(lambda section: finer.get(section, section))
    last = path.points[path.limit]
    if path.end is End.RANGE and structure.hardening_strain(last.state) < 0.99 * MAX_STRAIN:
        raise AnalysisError(
            f"No limit load: at the factor {last.factor:.6g} the deformations are huge and the "
            "load still rises. An ElasticSection never yields; use a FibreSection, or buckling() "
            "for the elastic critical load."
        )
    return LoadPath(structure, path)


@lru_cache(maxsize=32)
def _finer(section: FibreSection) -> FibreSection:
    return replace(section, refine=max(section.refine, 4))


def _loading(mesh: Mesh) -> Loading:
    growing = mesh.load_vector()
    return Loading(growing, np.zeros_like(growing))


def _require_load(mesh: Mesh) -> None:
    if not mesh.load_vector().any():
        raise ModelError(
            "The frame has no load to raise, or only loads that go straight into supports. "
            "Add one with frame.load or frame.line_load."
        )


def _solve_linear(structure: FrameStructure, factor: float) -> Point:
    load = factor * structure.mesh.load_vector()
    displacement = np.zeros_like(load)
    response = structure.respond(displacement, None)
    stiffness = response.stiffness
    for _ in range(20):  # further rounds win back what rounding costs a very slender frame
        correction = stiffness.solve(load - response.force)
        displacement = displacement + correction
        response = structure.respond(displacement, None)
        if abs(correction @ load) <= 1e-9 * abs(displacement @ load):
            return Point(factor, displacement, response.state, displacement, True)
    raise AnalysisError(
        "The stiffnesses in this frame differ too much to be solved in floating point. "
        "Check the units, and make members that should be rigid less extremely stiff."
    )


def _unit_mode(mesh: Mesh, shape: Array) -> Array:
    translations = mesh.assembler.gather(shape)[:, [0, 1, 3, 4]].ravel()
    largest = np.abs(translations).max()
    first_large = translations[np.abs(translations) > 0.999 * largest][0]  # ties go one way
    return read_only(shape / largest * np.sign(first_large))
