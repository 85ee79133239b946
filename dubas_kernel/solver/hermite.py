"""The cubics that join two points with given values and slopes."""

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..arrays import Array

# Columns: the cubics for value and slope at the start, then at the end.
_COEFFICIENTS = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1.0]])


def hermite(share: Array, size: Array | float, order: int = 0) -> Array:
    """(..., 4): their derivative of this `order`, at a `share` of an element of this `size`."""
    values = np.moveaxis(polyval(share, polyder(_COEFFICIENTS, order)), 0, -1)
    return np.asarray(values * np.asarray(size)[..., None] ** (np.array([0.0, 1, 0, 1]) - order))
