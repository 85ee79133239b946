"""Seeded random frames: equilibrium, and results that do not depend on how they were entered."""

import cmath

import numpy as np
import pytest
from models import rolled, storeys
from pytest import approx

import dubas_kernel as dk
from dubas_kernel.frames.mesh import Mesh

SECTIONS = [rolled(name) for name in ("HEA 160", "HEB 200", "IPE 240", "IPE 300")]
seeded = pytest.mark.parametrize("seed", range(8))


def random_frame(seed, turn=0.0, shuffle=False, scale=1.0):
    """A crooked grid. `shuffle` enters it in another order, and some members backwards."""
    chance, order = np.random.default_rng(seed), np.random.default_rng(seed + 99)
    floors, bays = chance.integers(1, 3, size=2)
    nodes = {
        f"{i}/{j}": complex(6000 * j, 3500 * i) + complex(*chance.uniform(-600, 600, 2))
        for i in range(floors + 1)
        for j in range(bays + 1)
    }
    members = []
    for i, j in np.ndindex(floors, bays + 1):
        here = f"{i + 1}/{j}"
        members.append((f"{i}/{j}", here, chance.integers(4), None, chance.uniform(-4, 4), 0j))
        if j:
            hinge, load = [None, "start"][chance.random() < 0.3], complex(1, -chance.uniform(5, 25))
            members.append((f"{i + 1}/{j - 1}", here, chance.integers(4), hinge, 0, load))
    forces = {name: complex(chance.uniform(0, 1e4), -chance.uniform(0, 2e5)) for name in nodes}

    frame, spin = dk.Frame(), cmath.exp(1j * turn)
    for name in order.permutation(list(nodes)).tolist() if shuffle else nodes:
        place, force = spin * nodes[name], scale * spin * forces[name]
        frame.node(name, place.real, place.imag)
        frame.load(name, force.real, force.imag, moment=scale * 100 * forces[name].real)
        if name.startswith("0/"):
            frame.support(name, "fixed")
    for k in order.permutation(len(members)) if shuffle else range(len(members)):
        start, end, section, hinge, bow, load = members[k]
        if shuffle and order.random() < 0.5:
            start, end, hinge, bow = end, start, hinge and "end", -bow
        frame.member(start, end, SECTIONS[section], hinge, bow)
        frame.line_load(start, end, (scale * spin * load).real, (scale * spin * load).imag)
    return frame


def unbalance(state, deformed):
    """What is left of all loads and reactions, as shares of the total load and its moment."""
    frame, actions = state.frame, []

    def place(node):
        return complex(*frame.nodes[node]) + deformed * complex(*state.displacement(node)[:2])

    for node, x, y, moment, _ in frame.loads:
        actions.append((place(node), state.factor * complex(x, y), state.factor * moment))
    for member, x, y, _ in frame.line_loads:
        line = state.along(*member, (np.arange(400) + 0.5) / 400)
        centre = (line.x + 1j * line.y + deformed * (line.ux + 1j * line.uy)).mean()
        actions.append((centre, state.factor * complex(x, y) * 800 * line.s[0], 0))
    for node in frame.supports:
        x, y, moment = state.reaction(node)
        actions.append((place(node), complex(x, y), moment))
    where, force, moment = np.array(actions).T
    total = np.abs(force).sum()
    return abs(force.sum()) / total, abs(
        ((where.conj() * force).imag + moment).sum()
    ) / total / 6000


@seeded
def test_loads_and_reactions_balance(seed):
    frame = random_frame(seed)
    assert unbalance(dk.first_order(frame), deformed=False) == approx((0, 0), abs=1e-9)
    assert unbalance(dk.plastic_hinges(frame).limit, deformed=False) == approx((0, 0), abs=1e-5)
    assert unbalance(dk.second_order(frame), deformed=True) == approx((0, 0), abs=1e-5)
    assert unbalance(dk.limit_load(frame).limit, deformed=True) == approx((0, 0), abs=1e-4)


def factors(frame):
    analyses = (dk.buckling, dk.plastic_hinges, dk.limit_load, lambda f: dk.plastic_hinges(f, True))
    return np.array([analysis(frame).factor for analysis in analyses])


@seeded
def test_rotation_renumbering_and_reference_load_change_nothing(seed):
    plain = random_frame(seed)
    turn, scale = 0.9 * seed + 0.5, 10.0 ** (3 * seed - 10)
    expected = factors(plain)
    assert factors(random_frame(seed, turn=turn)) == approx(expected, rel=1e-3)
    assert factors(random_frame(seed, shuffle=True)) == approx(expected, rel=1e-3)
    assert scale * factors(random_frame(seed, scale=scale)) == approx(expected, rel=1e-3)

    ux, uy, rotation = dk.second_order(plain).displacement("1/1")
    moved = cmath.exp(1j * turn) * complex(ux, uy)
    other = dk.second_order(random_frame(seed, turn, True, scale), 1 / scale)
    assert other.displacement("1/1") == approx((moved.real, moved.imag, rotation), rel=1e-6)


@seeded
def test_defaults_are_converged_and_no_moment_is_beyond_the_plastic_limit(seed):
    frame = random_frame(seed)
    assert dk.limit_load(frame).factor == approx(dk.limit_load(frame, refine=2).factor, rel=5e-3)
    collapse = dk.plastic_hinges(frame).limit
    for key, member in frame.members.items():
        line = collapse.along(*key, np.linspace(0, 1, 21))
        axial = np.minimum(0.995 * np.abs(line.N), member.section.squash_load)
        assert all(0.995 * abs(line.M) <= [member.section.plastic_moment(N) for N in axial])


def test_band_does_not_grow_with_storeys_or_with_disorder():
    def width(count, shuffled):
        order = np.random.default_rng(0).permutation(4 * count + 4) if shuffled else None
        return Mesh(storeys(count, 3, *SECTIONS[:2], order)).assembler.width

    assert max(width(10, True), width(80, False), width(80, True)) < 1.5 * width(10, False)
