"""The exercises of chapter 10."""

from collections.abc import Callable

from scipy.optimize import brentq

from .... import formulas
from ....analysis import buckling
from ....plates import Plate
from ....sections import Steel
from ....studies.plate_buckling import solved, thickness_to_carry
from ...exercise import Problem, exercise, require, steps

ELASTIC = r"$E$ = 210 000 MPa and $\nu$ = 0.3"
GRADES = (235, 275, 355)


def _force(plate: Plate, rule: Callable[[float], float]) -> float:
    """In kN, by a rule that gives the share of the squash load from λ̄_p."""
    return rule(formulas.plate_slenderness(plate)) * plate.steel.fy * plate.area / 1e3


def _critical(slenderness: float) -> float:
    return min(slenderness**-2, 1)


@exercise(
    "MPa",
    "σ_cr = k·π²·E/(12·(1 − ν²))·(t/b)², with the number of half waves that gives the lowest k.",
    length=steps(600, 2400, 100),
    width=steps(600, 1200, 100),
    thickness=(8, 10, 12, 14),
)
def check_1(length: float = 2400, width: float = 800, thickness: float = 10) -> Problem:
    plate = Plate(length, width, thickness)
    critical, reference = buckling(plate).factor, plate.reference_stress
    require(critical < 235, "a plate that buckles before it yields")
    slips = {
        "That is σ_E. Multiply by k.": reference,
        "The factor 1 − ν² is missing.": 0.91 * critical,
    }
    single = formulas.plate_coefficient(length / width, 1) * reference
    if plate.half_waves > 1:
        slips["That is one half wave. More of them give a lower k."] = single
    if critical > 4.08 * reference:
        slips["That is k = 4, which needs a whole number of square buckles."] = 4 * reference
    return Problem(
        f"A flange plate is {length:g} mm long, {width:g} mm wide and {thickness:g} mm thick. It "
        "is simply supported on all four edges, and compressed along its length. What is its "
        f"critical stress in MPa? Take {ELASTIC}.",
        critical,
        slips,
    )


@exercise(
    "kN",
    "Find λ̄p = √(fy/σ_cr), then ρ, then ρ·b·t·fy.",
    width=steps(500, 1400, 50),
    thickness=(6, 8, 10, 12, 14, 15),
    fy=GRADES,
)
def check_2(width: float = 800, thickness: float = 10, fy: float = 235) -> Problem:
    plate = Plate(width, width, thickness, Steel(fy))
    require(1 < formulas.plate_slenderness(plate) < 3, "a slender plate of usual proportions")
    return Problem(
        f"A long plate is {width:g} mm wide and {thickness:g} mm thick, with simply supported "
        "edges. What compressive force in kN does it carry by Winter's formula? "
        f"Take $f_y$ = {fy:g} MPa, {ELASTIC}.",
        _force(plate, formulas.winter),
        {
            "That is von Kármán, for a perfect plate.": _force(plate, formulas.von_karman),
            "That is the critical load, not the load at collapse.": _force(plate, _critical),
        },
    )


@exercise(
    "a ratio",
    "Solve both plates, and compare factor times area.",
    0.02,
    kind="python",
    width=steps(400, 900, 50),
    thickness=(10, 12, 14, 15),
    times=(1.25, 1.5, 1.75, 2, 2.25, 2.5, 3),
)
def check_3(width: float = 800, thickness: float = 10, times: float = 2) -> Problem:
    wide = round(times * width, -1)
    require(width / thickness >= 35 and wide / thickness <= 170, "plates of usual slenderness")
    narrow_stress, wide_stress = (solved(Plate(b, b, thickness)).factor for b in (width, wide))
    stresses = wide_stress / narrow_stress
    return Problem(
        "Von Kármán says that a slender plate carries no more if it is made wider. Test that on "
        f"two square plates `dk.Plate` in S235, both {thickness:g} mm thick, each with a bow of "
        "$b/200$ in one half wave. By what factor does the *force* at collapse rise from a width "
        f"of {width:g} mm to one of {wide:g} mm?",
        stresses * wide / width,
        {"That is the ratio of the stresses. Compare the forces.": stresses},
    )


@exercise(
    "kN",
    "Each wall is a long plate with k = 4 and a ρ of its own. Add up ρ·b·t·fy over all four.",
    wide=steps(500, 900, 50),
    narrow=steps(200, 400, 50),
    thickness=(6, 8, 10, 12),
    fy=GRADES,
)
def check_4(
    wide: float = 600, narrow: float = 200, thickness: float = 8, fy: float = 355
) -> Problem:
    walls = [Plate(b, b, thickness, Steel(fy)) for b in (wide, narrow)] * 2
    slender, stocky = (formulas.plate_slenderness(wall) for wall in walls[:2])
    require(0.9 < slender < 2.5 and wide <= 3 * narrow, "a box of usual proportions")

    def total(rule: Callable[[float], float]) -> float:
        return sum(_force(wall, rule) for wall in walls)

    right = total(formulas.winter)
    slips = {
        "That is von Kármán, for perfect plates.": total(formulas.von_karman),
        "Each wall has a ρ of its own.": total(lambda _: formulas.winter(slender)),
        "That is for two walls. The box has four.": right / 2,
    }
    unbounded = total(lambda slenderness: (slenderness - 0.22) / slenderness**2)
    if stocky < 0.673 and unbounded > 1.02 * right:
        slips["A stocky wall is fully effective: ρ cannot exceed 1."] = unbounded
    return Problem(
        f"A welded box column is too short to buckle as a bar. Two of its walls are {wide:g} mm "
        f"wide, the other two {narrow:g} mm, and all are {thickness:g} mm thick. Treat each as a "
        "long, simply supported plate of that width. What centric force in kN does the column "
        f"carry by Winter's formula? Take $f_y$ = {fy:g} MPa, {ELASTIC}.",
        right,
        slips,
    )


@exercise(
    "mm",
    "Get a first thickness from a formula. Then solve both shapes of bow, and adjust.",
    0.02,
    kind="open",
    width=steps(600, 1600, 100),
    share=steps(0.5, 2.5, 0.25),  # of the squash load of a plate with b/t = 200
    fy=GRADES,
)
def check_5(width: float = 1200, share: float = 1, fy: float = 235) -> Problem:
    force = 50 * round(share * fy * width**2 / 200 / 50e3)

    def by_rule(rule: Callable[[float], float]) -> float:
        def excess(thickness: float) -> float:
            return _force(Plate(width, width, thickness, Steel(fy)), rule) - force

        return float(brentq(excess, width / 500, width / 10))

    guess = by_rule(formulas.winter)
    require(50 < width / guess < 150, "a slender plate of usual proportions")
    one, two = (thickness_to_carry(1e3 * force, width, fy, waves, guess) for waves in (1, 2))
    right = max(one, two)
    slips = {
        "That plate carries the force with one half wave, but not with two.": one,
        "That is von Kármán's thickness, for a perfect plate.": by_rule(formulas.von_karman),
        "That plate has the force as its critical load. Size it for collapse.": by_rule(_critical),
    }
    return Problem(
        f"A square panel of a flange is {width:g} mm wide, in steel with $f_y$ = {fy:g} MPa. Its "
        "edges are simply supported and stay straight, as in a `dk.Plate`. Its bow is "
        f"{width / 200:g} mm deep, and may have one or two half waves along the load. There are "
        f"no welding stresses. How thick must it be, in mm, to reach a design force of {force} kN "
        "before it collapses? Find the least thickness to within 2 %, not rounded to a stock size.",
        right,
        {remark: slip for remark, slip in slips.items() if abs(slip / right - 1) > 0.035},
    )
