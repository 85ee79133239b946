"""Linear buckling: the load factors λ at which K + λ·K_G turns singular."""

import numpy as np
from scipy.linalg import eigh
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from ..arrays import Array
from ..errors import AnalysisError
from .banded import Banded

DENSE_UP_TO = 120  # unknowns


def critical_factors(stiffness: Banded, geometric: Banded, count: int) -> tuple[Array, Array]:
    """Up to `count` of the lowest positive factors, ascending, and their modes as rows.

    Solving -K_G·φ = (1/λ)·K·φ for its largest eigenvalues needs no guess of λ, so the size
    of the reference load cannot make it skip a mode.
    """
    size = stiffness.band.shape[1]
    scale = float(np.abs(geometric.band[0] / stiffness.band[0]).max())
    if scale == 0:
        return np.empty(0), np.empty((0, size))
    elastic, softening = stiffness.to_sparse(), -geometric.to_sparse() / scale
    if size <= max(DENSE_UP_TO, 2 * count):
        wanted = (max(size - count, 0), size - 1)
        inverse, modes = eigh(softening.toarray(), elastic.toarray(), subset_by_index=wanted)
    else:
        flexibility = LinearOperator((size, size), matvec=stiffness.solve, dtype=float)
        start = np.random.default_rng(0).standard_normal(size)
        vectors = min(size, 4 * count + 12)
        try:
            inverse, modes = eigsh(
                softening,
                count,
                elastic,
                Minv=flexibility,
                which="LA",
                tol=1e-10,
                v0=start,
                ncv=vectors,
            )
        except ArpackError as error:
            raise AnalysisError(f"The buckling modes did not converge: {error}") from None
    order = np.argsort(-inverse)
    order = order[inverse[order] > 1e-9]  # what is smaller is rounding, or belongs to tension
    return 1 / (scale * inverse[order]), modes[:, order].T
