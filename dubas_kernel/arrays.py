"""Names for the array types used throughout."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Points = NDArray[np.complexfloating[Any, Any]]  # x + iy
Indices = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]


def read_only(values: Any) -> Array:
    """A copy that cannot be written to, for handing out as part of a result."""
    copy = np.array(values, dtype=float)
    copy.flags.writeable = False
    return copy


def crest(values: Array) -> float:
    """The largest size, with the sign of the first value near it, so that ties go one way."""
    largest = np.abs(values).max()
    return float(largest * np.sign(values[np.abs(values) > 0.999 * largest][0]))
