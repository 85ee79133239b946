"""Failure loads to hold a design formula against: computed series, or real tests from a file."""

from .numerical import SERIES, numerical_series
from .specimens import Specimen, statistics
from .tests_file import TEMPLATE, read_tests, write_template

__all__ = [
    "SERIES",
    "TEMPLATE",
    "Specimen",
    "numerical_series",
    "read_tests",
    "statistics",
    "write_template",
]
