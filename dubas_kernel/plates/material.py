"""Von Mises plasticity, integrated through the thickness of a plate or the height of a rib.

Both sections map the plate's strains (εx, εy, γ, κx, κy, 2κxy) to the forces that go with them.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..sections import Steel
from ..sections.bundle import TANGENT_FLOOR
from ..sections.layout import gauss_points
from ..sections.response import SectionResponse
from ..sections.steel import POISSON
from .model import Flats


class StressState(NamedTuple):
    """Axes in which σ = E·hooke·ε, and the squared von Mises stress is the sum of mises·σ²."""

    hooke: Array
    mises: Array


SHEAR = 0.5 / (1 + POISSON)
# For a plate those axes are (σx + σy)/√2, (σx - σy)/√2 and τ. For a rib they are σx and τ.
PLANE_AXES = np.array([[0.5**0.5, 0.5**0.5, 0], [0.5**0.5, -(0.5**0.5), 0], [0, 0, 1]])
PLANE = StressState(
    np.array([1 / (1 - POISSON), 1 / (1 + POISSON), SHEAR]), np.array([0.5, 1.5, 3])
)
BEAM = StressState(np.array([1, SHEAR]), np.array([1.0, 3]))


def von_mises(steel: Steel, state: StressState, strain: Array) -> tuple[Array, Array]:
    """Stress (n, k) and tangent (n, k, k) of perfectly plastic steel, from its trial strain."""
    moduli = steel.E * state.hooke
    stress = moduli * strain
    tangent = np.tile(np.diag(moduli), (len(strain), 1, 1))
    plastic = stress**2 @ state.mises > steel.fy**2
    if plastic.any():
        trial, rates = stress[plastic], moduli * state.mises
        flow = np.zeros(len(trial))
        for _ in range(30):  # Newton's method on fy/σ_Mises, which is nearly linear in the flow
            shrink = 1 / (1 + flow[:, None] * rates)
            squares = (trial * shrink) ** 2
            mises = np.sqrt(squares @ state.mises)
            if mises.max() < steel.fy * (1 + 1e-13):
                break
            flow += (mises / steel.fy - 1) * mises**2 / ((squares * shrink) @ (rates * state.mises))
        stress[plastic] = trial * shrink
        softened, normal = moduli * shrink, state.mises * trial * shrink
        relief = softened * normal / np.sqrt((softened * normal**2).sum(axis=1, keepdims=True))
        tangent[plastic] = (
            softened[:, None] * np.eye(len(moduli)) - relief[:, None] * relief[:, :, None]
        )
    return stress, tangent


class Layers:
    """A sum of layers, each with a `weight` and a map from the six strains to its own."""

    def __init__(
        self, steel: Steel, state: StressState, to_layers: Array, weight: Array, elastic: bool
    ):
        self.steel, self.state, self.weight, self.elastic = steel, state, weight, elastic
        self._to_layers, self._moduli = to_layers.reshape(-1, 6), steel.E * state.hooke
        weighted = weight[:, None, None] * to_layers
        self._sum_forces = weighted.reshape(-1, 6)
        self._sum_tangents = np.einsum("lia,ljb->lijab", weighted, to_layers).reshape(-1, 36)
        self._elastic = np.einsum("lia,i,lib->ab", weighted, self._moduli, to_layers)

    def respond(self, deformation: Array, history: Array | None = None) -> SectionResponse:
        """`history` is the plastic strain of each layer."""
        batch, spring = deformation.shape[:-1], self.steel.hardening
        if self.elastic:
            tangent = np.broadcast_to(self._elastic, (*batch, 6, 6))
            return SectionResponse(deformation @ self._elastic, tangent, np.empty((*batch, 0)))
        strain = self._strain(deformation)
        trial = strain if history is None else strain - history
        stress, moduli = von_mises(self.steel, self.state, trial.reshape(-1, len(self._moduli)))
        # As in a fibre, hardening is a soft elastic spring beside the plastic material.
        forces = (1 - spring) * stress.reshape(*batch, -1) @ self._sum_forces
        tangent = (moduli.reshape(*batch, -1) @ self._sum_tangents).reshape(*batch, 6, 6)
        floor = max(spring, TANGENT_FLOOR)
        return SectionResponse(
            forces + spring * deformation @ self._elastic,
            (1 - floor) * tangent + floor * self._elastic,
            strain - stress.reshape(strain.shape) / self._moduli,
        )

    def yielded(self, deformation: Array, history: Array) -> Array:
        """The share of the section that is at yield."""
        if self.elastic:
            return np.zeros(deformation.shape[:-1])
        stress = self._moduli * (self._strain(deformation) - history)
        at_yield = stress**2 @ self.state.mises > self.steel.fy**2 * (1 - 1e-7)
        return np.asarray(at_yield @ self.weight / self.weight.sum())

    def _strain(self, deformation: Array) -> Array:
        in_layers = deformation @ self._to_layers.T
        return in_layers.reshape(*deformation.shape[:-1], len(self.weight), -1)


def plate_section(steel: Steel, thickness: float, refine: int, elastic: bool) -> Layers:
    """Per mm of width. Simpson's points give both the elastic and the plastic moment exactly."""
    z = np.linspace(-thickness / 2, thickness / 2, 4 * refine + 1)
    weight = np.r_[1, np.tile([4, 2], 2 * refine)[:-1], 1] * thickness / (12 * refine)
    to_layers = np.array([np.hstack([PLANE_AXES, -level * PLANE_AXES]) for level in z])
    return Layers(steel, PLANE, to_layers, weight, elastic)


def rib_section(steel: Steel, flats: Flats, refine: int, elastic: bool) -> Layers:
    """A flat that stretches, bends and twists with the plate, but does not deflect sideways."""
    z = flats.height * gauss_points(6 * refine)
    to_layers = np.zeros((len(z), 2, 6))
    to_layers[:, 0, 0], to_layers[:, 0, 3] = 1, -z
    to_layers[:, 1, 5] = flats.thickness / 12**0.5  # gives the torsion constant h·t³/3
    return Layers(steel, BEAM, to_layers, np.full(len(z), flats.area / len(z)), elastic)
