"""Measuring, so that one run does not colour the next."""

import statistics
import timeit
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any


def seconds(action: Callable[[], object], repeat: int) -> float:
    return statistics.median(timeit.repeat(action, number=1, repeat=repeat))


def apart(function: Callable[..., Any], *arguments: Any) -> Any:
    """Call it in a new process, which has no cached solutions and no memory in use."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(function, *arguments).result()
