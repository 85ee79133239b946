"""The small solver that chapter 13 builds, and its runs on the two-bar truss.

The functions from `truss` to `peak` stand in the notebook too, without annotations; a test holds
the two alike. They use NumPy alone, and none of the kernel.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .hea200 import hea200

Structure = Callable[[Array], tuple[Array, Array]]
Fibres = tuple[Array, Array, Array]  # y, area, and residual stress in MPa


def truss(x: Array) -> tuple[Array, Array]:
    v, p = x
    return np.array([p - v * (1 - v) * (2 - v)]), np.array([[2 - 6 * v + 3 * v**2, -1]])


def newton(structure: Structure, start: Array, normal: Array, step: float) -> Array:
    x = start
    for _ in range(30):
        unbalanced, stiffness = structure(x)
        gap = step - normal @ (x - start)
        change = np.linalg.solve(np.vstack([stiffness, normal]), np.append(unbalanced, gap))
        x = x + change
        if np.allclose(x, x - change):
            return x
    raise RuntimeError("Newton's method has found no equilibrium.")


def follow(
    structure: Structure, normal: Array, step: float, done: Callable[[Array], bool], arc: bool
) -> Array:
    path = np.zeros((1, len(normal)))
    while len(path) < 500 and not done(path):
        path = np.vstack([path, newton(structure, path[-1], normal, step)])
        if arc:
            normal = (path[-1] - path[-2]) / np.linalg.norm(path[-1] - path[-2])
    return path


def mesh(length: float, elements: int) -> tuple[Array, Array, Array]:
    a, t = length / elements, 0.5 + np.sqrt(0.15) * np.array([-1, 0, 1])  # Gauss points
    first = np.c_[6 * (t**2 - t) / a, 1 - 4 * t + 3 * t**2, 6 * (t - t**2) / a, 3 * t**2 - 2 * t]
    second = np.c_[(12 * t - 6) / a, 6 * t - 4, (6 - 12 * t) / a, 6 * t - 2] / a
    both = np.zeros((2, 3 * elements, 2 * elements + 2))
    for e in range(elements):
        both[:, 3 * e : 3 * e + 3, 2 * e : 2 * e + 4] = first, second
    S, B = np.delete(both, [0, -2], axis=2)  # the pins hold w at both ends
    return np.tile([5, 8, 5], elements) * a / 18, S, B


def critical_load(EI: float, weight: Array, S: Array, B: Array) -> float:
    elastic = B.T * (weight * EI) @ B
    geometric = S.T * weight @ S
    return float(np.linalg.eigvals(np.linalg.solve(geometric, elastic)).real.min())


def integrate(
    fibres: Fibres, strain: Array, curvature: Array, E: float = 210_000, fy: float = 235
) -> tuple[Array, ...]:
    y, area, residual = fibres
    trial = residual + E * (strain[:, None] - curvature[:, None] * y)
    force = area * np.clip(trial, -fy, fy)
    core = E * area * (np.abs(trial) < fy)
    return force.sum(axis=1), -force @ y, core.sum(axis=1), -core @ y, core @ y**2


def balance(P: float, push: Array, N: Array, M: Array, weight: Array, B: Array) -> Array:
    return np.append(P * push - B.T @ (weight * M), -P - N)


def column(fibres: Fibres, length: float, bow: float, elements: int = 8) -> Structure:
    weight, S, B = mesh(length, elements)
    geometric = S.T * weight @ S
    z = np.linspace(0, np.pi, elements + 1)
    u0 = np.delete(bow * np.c_[np.sin(z), np.cos(z) * np.pi / length], [0, -2])

    def structure(x: Array) -> tuple[Array, Array]:
        u, strain, P = x[: len(u0)], x[len(u0) : -1], x[-1]
        N, M, EA, ES, EI = integrate(fibres, strain, B @ u)
        push = geometric @ (u0 + u)
        bending = np.c_[B.T * (weight * EI) @ B - P * geometric, B.T * (weight * ES), -push]
        axial = np.c_[ES[:, None] * B, np.diag(EA), np.ones(len(N))]
        return balance(P, push, N, M, weight, B), np.vstack([bending, axial])

    return structure


def deflect(structure: Structure, step: float, elements: int = 8) -> Array:
    middle = elements - 1  # the place in x of w at mid-height, for an even number of elements
    normal = np.eye(5 * elements + 1)[middle]
    path = follow(structure, normal, step, lambda xs: xs[-1, -1] < 0.95 * xs[:, -1].max(), False)
    return path[:, [middle, -1]].T


def peak(loads: Array) -> float:
    top = np.argmax(loads)
    if top == len(loads) - 1:
        raise ValueError("The load is still rising: take more steps.")
    before, best, after = loads[top - 1 : top + 2]
    return float(best + (after - before) ** 2 / (8 * (2 * best - before - after)))


# The first step's normal in the plane of v and p. The spring yields by 2·p.
METHODS = {
    "load": (0, 1),
    "deflection": (1, 0),
    "soft jack": (1, 2),
    "arc length": (1, 0),
}


class Step(NamedTuple):
    normal: Array
    tries: Array  # (v, p) at the start, and after each iteration
    converged: bool


@lru_cache(maxsize=256)
def truss_steps(method: str, step: float) -> tuple[Step, ...]:
    """Every iteration until the truss has turned over, or Newton's method gives up."""
    steps = [_watched(np.zeros(2), np.array(METHODS[method]), step)]
    while (last := steps[-1]).converged and 0 < last.tries[-1, 0] < 1.99:
        chord = last.tries[-1] - last.tries[0]
        normal = chord / np.linalg.norm(chord) if method == "arc length" else last.normal
        steps.append(_watched(last.tries[-1], normal, step))
    return tuple(steps)


def _watched(start: Array, normal: Array, step: float) -> Step:
    tries: list[Array] = []

    def recording(x: Array) -> tuple[Array, Array]:
        tries.append(x)
        return truss(x)

    with suppress(RuntimeError):
        end = newton(recording, start, normal, step)
        return Step(normal, np.array([*tries, end]), True)
    return Step(normal, np.array(tries), False)


def resistance(v: Array | float) -> Array:
    """The p that the truss carries at the deflection v."""
    return np.asarray(v * (1 - v) * (2 - v))


def weak_fibres() -> Fibres:
    section = hea200("weak")
    y, area, residual = section.fibres
    return y.copy(), area.copy(), residual * section.steel.fy
