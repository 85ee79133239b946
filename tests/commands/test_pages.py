"""Formulas, pages that stand alone, and the handout."""

import html
import re
import unicodedata

import pytest
from reader import notebook_talk, words
from ziamath.zmath import loadedfonts

from dubas_kernel.cli import main
from dubas_kernel.commands.handout import markdown_to_html
from dubas_kernel.commands.lab import shipped_notebooks
from dubas_kernel.commands.pages import standalone_page
from dubas_kernel.commands.pages.cells import outputs, prose, read_cells
from dubas_kernel.commands.pages.markdown import CODE_OR_MATH


def spoken(page):
    return re.search(r"<math.*?</math>", page, re.S)[0]


def glyphs(page):
    return re.findall(r'<use href="#(.*?)"', page)


@pytest.mark.parametrize("notebook", shipped_notebooks(), ids=lambda path: path.name[:2])
def test_every_symbol_of_every_formula_is_known_and_drawn(notebook):
    texts = [cell["source"] for cell in read_cells(notebook) if cell["cell_type"] == "markdown"]
    formulas = {at[0] for text in texts for at in CODE_OR_MATH.finditer(text) if not at[1]}
    assert formulas
    for formula in formulas:
        page = markdown_to_html(formula)
        symbols = "".join(words(spoken(page)).split())
        symbols = [symbol for symbol in symbols if unicodedata.category(symbol) != "Cf"]
        assert "\\" not in symbols, formula
        assert all(map(loadedfonts["default"].glyphindex, symbols)), formula
        assert len(glyphs(page)) >= len(symbols), formula
        assert sorted(set(glyphs(page))) == sorted(re.findall(r'<path id="(.*?)"', page)), formula


@pytest.mark.parametrize(
    ("latex", "raised"),
    [("w'''", "′′′"), ("w''''", "′′′′"), ("w_1'''", "′′′"), ("w''^2", "′′2"), ("w''^{10}", "′′10")],
)
def test_several_primes_are_one_superscript(latex, raised):
    math = html.unescape(spoken(markdown_to_html(f"${latex}$")))
    assert len(re.findall("<m(sub)?sup>", math)) == 1
    assert re.sub(r"<.*?>|\s", "", math).endswith(raised)


def test_a_power_is_raised_and_smaller_and_an_index_is_lowered():
    places = re.findall(r"translate\(\S+ (\S+)\)scale\((\S+?)\)", markdown_to_html("$x_1^2$"))
    (base, full), (lower, _), (upper, small) = sorted(
        ((float(y), float(scale)) for y, scale in places), key=lambda at: (-at[1], -at[0])
    )
    assert upper < base == 0 < lower and 0.6 < small / full < 0.8


def test_a_sign_stands_nearer_to_its_number_than_a_subtraction():
    def gap(latex):
        *_, minus, one = re.findall(r"translate\((\S+) ", markdown_to_html(latex))
        return float(one) - float(minus)

    assert gap("$a = -1$") == pytest.approx(gap("$-1$"), abs=0.2)
    assert gap("$a = -1$") < gap("$a - 1$") - 10


@pytest.mark.parametrize(
    ("latex", "pieces"),
    [("a + b = c", 3), ("(a + b)^2 = -c", 2), (r"\frac{a + b}{c}", 1), (r"a \tag{12}", 2)],
)
def test_a_formula_breaks_only_between_its_outer_terms(latex, pieces):
    assert markdown_to_html(f"$${latex}$$").count("viewBox") == pieces


def test_a_broken_formula_is_named():
    with pytest.raises(ValueError, match=r"\$a\^1\^2\$"):
        markdown_to_html("So $a^1^2$.")


def test_dollars_in_code_are_no_formula():
    assert words(markdown_to_html(r"`$a$`, \$5 or \$6" + "\n```python\n'$b$ <i>'\n```")) == (
        "$a$, $5 or $6 '$b$ <i>'"
    )


def test_a_sheet_is_small_stands_alone_and_keeps_its_title_as_text():
    question = r"Find $N_{cr} = \pi^2 EI/l^2$ and $\bar\lambda$ for $f_y$ = 235 MPa." + "\n\n"
    page = standalone_page("</title><script>", question * 5, "p { color: red }")
    assert "<title>&lt;/title&gt;&lt;script&gt;</title>" in page and "p { color: red }" in page
    assert not re.search(r'<script|<link|src=|url\(|href="[^#]', page)
    assert len(page) < 50_000


@pytest.mark.parametrize(("web", "seen"), [(True, "A. Drag it. C."), (False, "A. C.")])
def test_each_edition_gets_its_own_sentences(web, seen):
    source = (
        "A.<!-- notebook --> Run\nit.<!-- /notebook --> <!-- web: Drag it. --> C."
        " Press *Run all*; it takes a minute."
    )
    assert prose({"source": source}, web).split() == seen.split()


@pytest.mark.parametrize("solutions", [False, True])
def test_handout_is_whole_and_self_contained(tmp_path, solutions):
    assert main(["handout", str(tmp_path)] + ["--solutions"] * solutions) == 0
    pages = [path.read_text(encoding="utf-8") for path in sorted(tmp_path.glob("[01]*.html"))]
    assert len(pages) == len(shipped_notebooks())
    for page in pages:
        assert "<math" in page and "data:image/png" in page
        assert ("Worked solution" in page) == ("What you should see" in page) == solutions
        assert not re.search(r"\$|\\[a-z]{3}|<script|<link|\.ipynb\"|#live", page)
        assert all((tmp_path / name).exists() for name in re.findall(r'href="(\w+\.html)"', page))
    assert not [talk for page in pages for talk in notebook_talk(page)]


def test_a_computed_table_gets_subscripts_but_a_function_keeps_its_name():
    table = {"data": {"text/html": "<table><th>γ_cr, N_yK by limit_load</th></table>"}}
    (shown,) = outputs({"cell_type": "code", "source": "", "outputs": [table]}, str)
    assert "γ<sub>cr</sub>, N<sub>yK</sub> by limit_load" in shown
