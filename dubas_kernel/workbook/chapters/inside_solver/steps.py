"""The checks of the student's functions. Each hands back a function that works."""

from typing import Any

import numpy as np

from ....arrays import Array
from ....sections import FibreSection, Residual, Steel, profile
from ....studies import inside_solver as study
from .checking import Function, Wrong, answered, call, checking, compare, formed, refuses


def _newtons_result(newton: Function, topic: str, structure: study.Structure, *given: Any) -> Array:
    tries: list[Array] = []

    def watched(x: Array) -> tuple[Array, Array]:
        tries.append(np.copy(x))
        return structure(x)

    try:
        end = call(newton, watched, *given)
    except RuntimeError:
        end = None
    if not tries:
        answered(end, "the array x")
        raise Wrong("✗ It never asks the `structure` that it is given. Call structure(x).")
    if end is None:
        raise Wrong(f"✗ It gives up, or returns nothing. Look again at {topic}.")
    if len(tries) == 1 and np.array_equal(end, given[0]):
        raise Wrong("✗ It returns `start`, which is in equilibrium but has not made the step.")
    return formed(end, given[0].shape, "the array x")


@checking(study.newton)
def check_newton(newton: Function) -> None:
    def spring(x: Array) -> tuple[Array, Array]:
        return np.array([x[1] - 2 * x[0]]), np.array([[2.0, -1.0]])

    def too_weak(x: Array) -> tuple[Array, Array]:  # carries 1 at most
        return np.array([x[1] - np.sin(x[0])]), np.array([[np.cos(x[0]), -1.0]])

    def on_path(v: float) -> Array:
        return np.array([v, study.resistance(v)])

    zero, (by_v, by_p) = np.zeros(2), np.eye(2)
    topic = "a linear spring: the right side is the unbalanced force and then the gap; add Δx"
    compare(_newtons_result(newton, topic, spring, zero, by_p, 1.0), [0.5, 1], topic)
    loop = (
        "the loop: ask structure(x) anew each time, keep the sign of its unbalanced load, "
        "and repeat up to 30 times until x no longer changes"
    )
    for start, normal, end, topic in (
        (0, by_p, 0.35, loop),
        (0.1, by_p, 0.3, "the gap: the step counts from `start`, and x itself is returned"),
        (0.3, by_v, 0.9, "the last row of the matrix: it is `normal`, so the load can change"),
        (0.3, np.array([0.8, 0.6]), 0.5, "an oblique `normal`: use all of its entries"),
    ):
        step = float(normal @ (on_path(end) - on_path(start)))
        yours = _newtons_result(newton, topic, study.truss, on_path(start), normal, step)
        compare(yours, on_path(end), topic)

    # The stockiest column of the later cells, over its peak.
    column, by_w = study.column(study.weak_fibres(), 2300, 2.3), np.eye(41)[7]
    x: Array = np.zeros(41)
    topic = (
        "a column with 41 unknowns and a load of a million N: begin at `start`, allow 30 "
        "iterations, and judge the change relative to x, as np.allclose does"
    )
    for _ in range(25):
        case = column, x, by_w, 0.46
        x = study.newton(*case)
        try:
            compare(_newtons_result(newton, topic, *case), x, topic)
        except np.linalg.LinAlgError:
            raise Wrong(f"✗ Its matrix turns singular. Look again at {topic}.") from None
    remark = "Where it finds no equilibrium, it must say so. Raise a RuntimeError after the loop."
    refuses(newton, remark, too_weak, zero, by_p, 1.5)


@checking(study.critical_load)
def check_critical_load(critical_load: Function) -> None:
    for EI, length, elements, topic in (
        (1.0, 1.0, 1, "the matrices: K has B, K_G has S, both need `weight`, and @ multiplies"),
        (7.0, 1.0, 1, "EI: it belongs to K alone"),
        (7.0, 2.0, 1, "the length: `weight`, S and B hold it already"),
        (1.0, 1.0, 8, "eight elements: take the lowest of all eigenvalues"),
    ):
        weight, S, B = study.mesh(length, elements)
        yours = formed(call(critical_load, EI, weight, S, B), (), "one number")
        matrix = np.linalg.solve(S.T * weight @ S, B.T * (weight * EI) @ B)
        lowest, *higher = loads = np.sort(np.linalg.eigvals(matrix).real)
        for values, remark in (
            (higher, "That is a higher eigenvalue. They come unsorted: take the lowest."),
            (1 / loads, "That is an eigenvalue 1/P. Swap the two matrices."),
            (-loads, "The sign is wrong. With compression positive, both matrices are positive."),
        ):
            if np.isclose(yours, values).any():
                raise Wrong(f"✗ {remark}")
        compare(yours, lowest, topic)


@checking(study.integrate)
def check_integrate(integrate: Function) -> None:
    names = "N = Σ σ·A", "M = −Σ σ·y·A", "EA = Σ E·A", "ES = −Σ E·A·y", "EI = Σ E·A·y²"
    wanted = "N, M, EA, ES, EI, each with one value for each section"
    for peak, size, steel, topic in (
        (0.0, 0.3, (), "in elastic sections, where the strain is ε − κ·y"),
        (0.0, 1.3, (), "after yield: limit σ to ±fy, and count only elastic fibres as stiff"),
        (0.5, 1.0, (), "with residual stress: add it before you test for yield"),
        (0.5, 1.0, (200_000, 355), "for another steel: use the arguments E and fy"),
    ):
        section = FibreSection(profile("HEA 200"), Steel(*steel[::-1]), "weak", Residual(peak))
        y, area, residual = section.fibres
        strain = size * section.steel.yield_strain * np.array([-0.7, -0.41, 0.23])
        curvature = size * section.yield_curvature * np.array([0.53, -1.5, 2.1])
        fibres = y, area, residual * section.steel.fy
        yours = answered(call(integrate, fibres, strain, curvature, *steel), wanted)
        if not isinstance(yours, tuple | list | np.ndarray) or len(yours) != 5:
            raise Wrong(f"✗ It must return five things: {wanted}.")
        right = section.integrate(strain, curvature)
        sums = right.N, right.M, *(right.tangent[:, i, j] for i, j in ((0, 0), (0, 1), (1, 1)))
        EA, EI = section.E * section.A, section.E * section.I
        scales = section.squash_load, section.plastic_moment(), EA, np.sqrt(EA * EI), EI
        for mine, theirs, scale, name in zip(yours, sums, scales, names, strict=True):
            mine = formed(mine, (3,), f"{name} with one value for each section")
            compare(mine, theirs, f"{name} {topic}", scale)


@checking(study.balance)
def check_balance(balance: Function) -> None:
    weight, _, B = study.mesh(2.0, 2)
    some, none = np.arange(1.0, 7), np.zeros(6)
    for P, push, N, M, topic in (
        (0.0, none[:4], some, none, "the sections' rows: they come last, and are −P − N"),
        (0.0, none[:4], none, some, "the moments: subtract Bᵀ·(weight·M) in the first rows"),
        (3.0, some[:4], none, none, "the load: it adds P·push to the first rows, −P to the last"),
    ):
        given = P, push, N, M, weight, B
        wanted = "one array: the nodes' rows, then the sections'"
        compare(formed(call(balance, *given), (10,), wanted), study.balance(*given), topic)


@checking(study.peak)
def check_peak(peak: Function) -> None:
    for top, topic in (
        (3.0, "the highest load: find its place with np.argmax"),
        (2.3, "the parabola's formula, with the highest load as P₁ and its neighbours P₀ and P₂"),
        (4.6, "a peak just before the path's end"),
    ):
        loads = 50 - 2 * (np.arange(7) - top) ** 2
        compare(formed(call(peak, loads), (), "one number"), 50, topic)
    remark = "A load that still rises has no peak. Raise a ValueError."
    refuses(peak, remark, np.arange(5.0) ** 0.5)
