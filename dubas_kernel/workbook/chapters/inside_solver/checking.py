"""Running a student's function, which may do anything, and putting what happened into words."""

import dis
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from itertools import count
from traceback import extract_tb
from types import FrameType
from typing import Any

import numpy as np

from ....arrays import Array

Function = Callable[..., Any]
PATIENCE = 100_000  # lines of the student's code in one call


class Wrong(BaseException):
    """Its text is the feedback. It is no Exception, so that the student's `except` lets it pass."""


def checking(stand_in: Function) -> Callable[[Function], Callable[[Function], Function]]:
    """Makes a check that hands back the student's function if it passes, and else `stand_in`."""

    def decorate(examine: Function) -> Callable[[Function], Function]:
        def check(function: Function) -> Function:
            try:
                if not hasattr(function, "__code__"):
                    raise Wrong("✗ Hand over the function itself: its name, without brackets.")
                examine(function)
            except Wrong as fault:
                said = str(fault)
            except Exception as error:
                said = f"✗ Your function {_stops(function, error)}"
            else:
                print("✓ Correct. The cells below use your function when you run them again.")
                return function
            print(f"{said}\nMeanwhile the workbook's own `{stand_in.__name__}` stands in.")
            return stand_in

        return check

    return decorate


def _stops(function: Function, error: Exception) -> str:
    frames = extract_tb(error.__traceback__)
    lines = [frame.line for frame in frames if frame.filename == function.__code__.co_filename]
    where = f"\n  in the line: {lines[-1]}" if lines and lines[-1] else ""
    return f"stops with {type(error).__name__}: {error}{where}"


@contextmanager
def _impatient(function: Function) -> Iterator[None]:
    """Ends an endless loop. It counts lines, since a clock would fail a slow computer."""
    lines, before = count(), sys.gettrace()

    def watch(frame: FrameType, event: str, value: Any) -> Any:
        if frame.f_code.co_filename != function.__code__.co_filename:
            return None
        if next(lines) > PATIENCE:
            raise Wrong("✗ It never stops. Give its loop an end, such as `for _ in range(30)`.")
        return watch

    sys.settrace(watch)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        sys.settrace(before)


def call(function: Function, *given: Any) -> Any:
    copies = deepcopy(given)
    try:
        with _impatient(function):
            return function(*copies)
    finally:  # a changed array is the likelier cause of any error, so it is named first
        for before, after in zip(given, copies, strict=True):
            if isinstance(before, np.ndarray | tuple) and not np.array_equal(before, after):
                raise Wrong("✗ It changes an array it was given. Write a = a + b, not a += b.")


def answered(answer: Any, wanted: str) -> Any:
    if answer is None:
        raise Wrong(f"Not answered yet. Let the function return {wanted}.")
    return answer


def formed(answer: Any, shape: tuple[int, ...], wanted: str) -> Array:
    """Strict, since the later cells must be able to go on with whatever passes."""
    kinds = (np.ndarray,) if shape else (int, float, np.number, np.ndarray)
    if not isinstance(answered(answer, wanted), kinds):
        got = f"a {type(answer).__name__}, not {'a NumPy array' if shape else 'a real number'}"
    elif np.shape(answer) != shape:
        got = f"the shape {np.shape(answer)}, not {shape}"
    elif np.iscomplexobj(answer):
        got = "a complex number; keep the `.real` part"
    else:
        return np.asarray(answer, dtype=float)
    raise Wrong(f"✗ The result has the wrong form: {got}. Return {wanted}.")


def compare(yours: Array, right: Any, topic: str, scale: Any = None) -> None:
    scale = np.abs(right).max() if scale is None else scale
    if not np.all(np.abs(yours - right) <= 1e-5 * scale):
        cleared = (np.where(np.abs(xs) < 1e-12 * scale, 0, xs).ravel() for xs in (yours, right))
        shown = [", ".join(f"{x:.6g}" for x in xs[:10]) for xs in cleared]
        raise Wrong(f"✗ Look again at {topic}.\n  yours: {shown[0]}\n  right: {shown[1]}")


def refuses(function: Function, remark: str, *given: Any) -> None:
    """It must reach a `raise`, and not just stumble over the input."""
    try:
        call(function, *given)
    except Exception as error:
        last: Any = error.__traceback__
        while last.tb_next:
            last = last.tb_next
        if last.tb_frame.f_code.co_code[last.tb_lasti] == dis.opmap["RAISE_VARARGS"]:
            return
        remark += f" At present it {_stops(function, error)}"
    raise Wrong(f"✗ {remark}")
