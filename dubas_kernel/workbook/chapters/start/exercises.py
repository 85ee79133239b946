"""The exercises of chapter 00."""

from .... import formulas, systems
from ....frames import limit_load
from ....sections import FibreSection, Residual, Steel, profile
from ...exercise import Problem, exercise, require, steps

COLUMNS = tuple(f"HEA {size}" for size in range(140, 301, 20))


def _section(name: str, axis: str = "weak", residual: float = 0.5) -> FibreSection:
    return FibreSection(profile(name), Steel(), axis, Residual(residual))


@exercise(
    "kN", "Use π²·E·I/l² with N and mm, and divide by 1000.", name=COLUMNS, length=steps(3, 10, 0.2)
)
def check_1(name: str = "HEA 200", length: float = 6) -> Problem:
    sections = _section(name), _section(name, "strong")
    weak, strong = (formulas.euler_load(section, 1000 * length) / 1e3 for section in sections)
    require(0.25 < 1e3 * weak / sections[0].squash_load < 1, "a bar that buckles elastically")
    I_weak, I_strong = (section.I / 1e6 for section in sections)
    return Problem(
        f"Find the Euler load in kN of a pinned {name} that is {length:g} m long and free to "
        "buckle in any direction. Take $E$ = 210 000 MPa, "
        rf"$I_{{strong}}$ = {I_strong:.4g}·10⁶ mm⁴ and $I_{{weak}}$ = {I_weak:.4g}·10⁶ mm⁴.",
        weak,
        {"That is the strong axis. A free column buckles about its weak one.": strong},
    )


@exercise(
    "kN",
    "Call dk.limit_load on dk.systems.column(section, length), with the length in mm.",
    kind="python",
    name=COLUMNS,
    length=steps(3, 10, 0.2),
)
def check_2(name: str = "HEA 200", length: float = 6) -> Problem:
    euler = formulas.euler_load(_section(name), 1000 * length) / 1e3
    require(0.25 < 1e3 * euler / _section(name).squash_load < 4, "a column of usual slenderness")
    real, unstressed = (
        limit_load(systems.column(_section(name, residual=peak), 1000 * length)).factor
        for peak in (0.5, 0)
    )
    return Problem(
        f"Find the limit load in kN of a pinned {name} in S235 that is {length:g} m long, about "
        "its weak axis. It has a bow of $l/1000$ and the residual stresses `dk.Residual(0.5)`.",
        real,
        {
            "That is the Euler load. The real column carries less.": euler,
            "That column has no residual stresses. Give its section dk.Residual(0.5).": unstressed,
        },
    )
