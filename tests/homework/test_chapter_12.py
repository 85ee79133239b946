import math

from scipy.optimize import brentq
from sheets import read, solves

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import own_frame as chapter


def built(places, members, supports):
    """Places in m; each member is (start, end, profile) and perhaps its hinges."""
    frame = dk.Frame()
    for node, (x, y) in places.items():
        frame.node(node, 1000 * x, 1000 * y)
    for start, end, name, *hinges in members:
        section = dk.FibreSection(dk.profile(name), residual=dk.Residual(0.3))
        frame.member(start, end, section, *hinges)
    for node, held in supports.items():
        frame.support(node, held)
    return frame


def gable_sizes(question):
    words = ("spans # m", "eaves are # m", "ridge is # m", "# kN of wind")
    return [read(question, each) for each in words]


def test_propped_cantilever():
    def student(question):
        return (6 + 4 * math.sqrt(2)) * read(question, "$M_p$ = #") / read(question, "is # m") ** 2

    solves(chapter.check_1, student)


def test_buckling_length_beside_a_leaning_column():
    def student(question):
        own, other = read(question, "B carries # kN and C carries #")
        mu = brentq(lambda mu: math.tan(mu) / mu - 1 - own / other, 0.01, math.pi / 2 - 1e-9)
        return math.pi / mu

    solves(chapter.check_2, student)


def test_limit_load_beside_a_leaning_column():
    def student(question):
        name, h, width = read(question, "columns of @ are # m high and stand # m")
        frame = built(
            {"A": (0, 0), "B": (0, h), "C": (width, h), "D": (width, 0)},
            [("A", "B", name), ("B", "C", name, "both"), ("D", "C", name)],
            {"A": "fixed", "D": "pinned"},
        )
        for node in "BC":
            frame.load(node, y=-1e3 * read(question, f"{node} carries #"))
        frame.lean(1 / read(question, "leans by 1/#"))
        return dk.limit_load(frame).factor

    solves(chapter.check_3, student)


def test_reaction():
    def student(question):
        span, height, rise, wind = gable_sizes(question)
        left, right = read(question, "carries # kN/m and the right one #")
        return math.hypot(span / 2, rise) * (left + 3 * right) / 4 + wind * height / span

    solves(chapter.check_4, student)


def test_growing_wind():
    def student(question):
        bay, height = read(question, "bays of # m and is # m")
        columns, beams = read(question, "columns are @ with fixed feet, its beams are @")
        places = {node: (i % 3 * bay, i // 3 * height) for i, node in enumerate("ABCDEF")}
        members = [(*ends, columns) for ends in ("AD", "BE", "CF")]
        members += [(*ends, beams) for ends in ("DE", "EF")]
        frame = built(places, members, dict.fromkeys("ABC", "fixed"))
        for ends in ("DE", "EF"):
            frame.line_load(*ends, y=-read(question, "carry # kN/m"), constant=True)
        frame.load("D", x=10e3)
        frame.lean(1 / read(question, "leans by 1/#"))
        return 10 * dk.limit_load(frame).factor

    solves(chapter.check_5, student)


def test_lightest_gable():
    def student(question):
        span, h, rise, wind = gable_sizes(question)
        places = [(0, 0), (0, h), (span / 2, h + rise), (span, h), (span, 0)]
        for name in (name for name in dk.profile_names() if name.startswith("IPE")):
            if dk.profile(name).h < 200:
                continue
            members = [(i, i + 1, name) for i in range(4)]
            frame = built(dict(enumerate(places)), members, {0: "pinned", 4: "pinned"})
            for eave in (1, 3):
                frame.line_load(eave, 2, y=-read(question, "carry # kN/m"))
            frame.load(1, x=1e3 * wind)
            frame.lean(1 / read(question, "leans by 1/#"))
            if dk.limit_load(frame, drop=0).factor >= 1:
                length = sum(map(math.dist, places, places[1:]))
                return length * dk.profile(name).area * read(question, "at # kg/m³") / 1e6
        return None

    solves(chapter.check_6, student)
