"""Linear buckling: the load factors λ at which K + λ·K_G turns singular."""

from functools import partial

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import eigh
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from ..arrays import Array
from ..errors import AnalysisError
from .banded import Banded

DENSE_UP_TO = 120  # unknowns
NOISE = 1e-9  # a scaled eigenvalue below this is rounding, or belongs to tension


def critical_factors(stiffness: Banded, geometric: Banded, count: int) -> tuple[Array, Array]:
    """Up to `count` of the lowest positive factors, ascending, and their modes as rows.

    Solving -K_G·φ = (1/λ)·K·φ for its largest eigenvalues needs no guess of λ, so the size
    of the reference load cannot make it skip a mode.
    """
    size = stiffness.band.shape[1]
    root = np.sqrt(stiffness.band[0])
    partners = sliding_window_view(np.pad(root, (0, len(geometric.band) - 1), "edge"), size)
    scale = float(np.abs(geometric.band / (root * partners)).max())  # the largest K_G over K
    if scale == 0:
        return np.empty(0), np.empty((0, size))
    softening = Banded(-geometric.band / scale)
    if size <= max(DENSE_UP_TO, 2 * count):
        wanted = (max(size - count, 0), size - 1)
        inverse, modes = eigh(softening.to_dense(), stiffness.to_dense(), subset_by_index=wanted)
    else:
        inverse, modes = _largest(softening, stiffness, count)
    order = np.argsort(-inverse)
    order = order[inverse[order] > NOISE]
    return 1 / (scale * inverse[order]), modes[:, order].T


def _largest(softening: Banded, stiffness: Banded, count: int) -> tuple[Array, Array]:
    try:
        return _lanczos(softening, stiffness, count, restarts=20)
    except ArpackError:
        pass
    # Slender members in tension have eigenvalues that dwarf the wanted ones. Loading the
    # structure most of the way to buckling stiffens them, and takes them out of the way.
    shift = 1e-12
    while (
        shift < 1 / NOISE and Banded(stiffness.band - 4 * shift * softening.band).positive_definite
    ):
        shift *= 2
    try:
        shifted = Banded(stiffness.band - shift * softening.band)
        inverse, modes = _lanczos(softening, shifted, count, restarts=500)
    except ArpackError as error:
        raise AnalysisError(f"The buckling modes did not converge: {error}") from None
    return inverse / (1 + shift * inverse), modes


def _lanczos(
    softening: Banded, stiffness: Banded, count: int, restarts: int
) -> tuple[Array, Array]:
    size = stiffness.band.shape[1]
    operator = partial(LinearOperator, (size, size), dtype=float)
    inverse, modes = eigsh(
        operator(softening.times),
        count,
        operator(stiffness.times),
        Minv=operator(stiffness.solve),
        which="LA",
        v0=np.random.default_rng(0).standard_normal(size),
        ncv=min(size, 4 * count + 12),
        maxiter=restarts,
        tol=1e-10,
    )
    return inverse, modes
