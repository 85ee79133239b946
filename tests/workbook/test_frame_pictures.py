"""Any frame, and any result of it, can be drawn, explored and printed."""

import pytest
from models import ELASTIC, STRONG, bar, gable, rolled, storeys

import dubas_kernel as dk
from dubas_kernel.workbook import draw, explore


def awkward():
    """A hinged strut of another section, a moment, a constant load and a guided support."""
    frame = bar(STRONG, (4000, 0), "fixed")
    frame.node("C", 0, -3000)
    frame.node("D", 6000, 0)
    frame.member("B", "C", ELASTIC, hinges="both")
    frame.member("D", "B", STRONG)
    frame.support("C", "pinned")
    frame.support("D", "rotation")
    frame.load("B", moment=5e6)
    frame.load("D", y=-20e3)
    frame.line_load("A", "D", y=-4, constant=True)
    return frame


FRAMES = {
    "gable": gable(),
    "column": dk.systems.column(STRONG, 5000),
    "storeys": storeys(4, 2, rolled("HEB 200"), rolled("IPE 300")),
    "awkward": awkward(),
}


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize(
    "analysis", [dk.first_order, dk.second_order, dk.buckling, dk.plastic_hinges, dk.limit_load]
)
def test_every_result_opens_and_follows_its_sliders(name, analysis):
    result = analysis(FRAMES[name])
    assert draw(result).png().startswith(b"\x89PNG")
    assert "factor" in repr(result)
    explorer = explore(result)
    for key, control in explorer.view.controls.items():
        pictures = set()
        for value in (control.positions()[i] for i in (0, 2, -1)):
            explorer.sliders[key].value = value
            pictures.add(bytes(explorer.image.value))
        assert len(pictures) == 3 and not explorer.message.value


def test_the_model_shows_its_loads_and_names():
    labels = {text.get_text() for text in draw(awkward()).figure.axes[0].texts}
    assert {"A", "B", "C", "D", "20", "5", "4", "6 m", "3 m"} <= labels
    assert "HEA 200, strong" in repr(awkward()) and "constant" in repr(awkward())


def test_a_mechanism_can_be_drawn_to_find_its_fault():
    assert draw(bar(STRONG, (4000, 0), "y")).png().startswith(b"\x89PNG")


def test_what_cannot_be_shown_is_explained():
    with pytest.raises(dk.ModelError, match="limit_load"):
        explore(gable())
    with pytest.raises(dk.ModelError, match="whole load path"):
        explore(dk.limit_load(gable()).limit)
    with pytest.raises(dk.ModelError, match="no members"):
        draw(dk.Frame())
