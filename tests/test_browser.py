"""JupyterLab and the presenting mode in a real browser. The tests of each share one server."""

import contextlib
import html
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import nbformat
import pytest
from jupyterlab.commands import get_app_dir

from dubas_kernel.workbook.chapters import EXPLORERS, zimmermann

BROWSER = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
if os.name == "nt":
    pytest.skip("browser tests: servers are stopped by process group", allow_module_level=True)
if BROWSER is None:
    pytest.skip("browser tests: no Chromium or Chrome is on the PATH", allow_module_level=True)
playwright = pytest.importorskip(
    "playwright.sync_api", reason="browser tests: install the dev extra"
)
RECORD_LOADS = """picture => {
    window.loads = []
    const note = () => loads.push(Number(picture.textContent.match(/Load ([0-9.]+) kN/)[1]))
    new MutationObserver(note).observe(picture, {childList: true, subtree: true})
}"""
OWN_SLIDERS = """
import dubas_kernel as dk
from dubas_kernel.workbook import explore

def make_frame(span=8000):
    frame = dk.Frame()
    frame.node("A", 0, 0)
    frame.node("B", span, 0)
    frame.member("A", "B", dk.ElasticSection(E=210_000, A=5380, I=(12_000 - span) * 1e4))
    frame.support("A", "pinned")
    frame.support("B", "y")
    frame.line_load("A", "B", y=-10)
    return frame

explore(make_frame, span=(4000, 12000))
"""


@contextlib.contextmanager
def served(folder, *arguments):
    log = folder / "server.log"
    private = {
        f"JUPYTER{name}_DIR": str(folder / name)
        for name in ("LAB_WORKSPACES", "LAB_SETTINGS", "_CONFIG")
    }
    command = [sys.executable, "-m", "dubas_kernel.cli", *arguments, "--no-browser"]
    with log.open("w") as file:
        server = subprocess.Popen(
            command,
            stdout=file,
            stderr=file,
            stdin=subprocess.DEVNULL,
            cwd=folder,
            env=os.environ | private,
            start_new_session=True,
        )
    try:
        address = re.compile(r"http://127\.0\.0\.1:\d+/\S*token=\w{20,}")
        wait_for(lambda: address.search(log.read_text()), log.read_text)
        yield address.search(log.read_text())[0]
    finally:
        os.killpg(server.pid, signal.SIGTERM)
        server.wait(30)


def wait_for(condition, explain=str):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline, explain()
        time.sleep(0.2)


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        flags.append("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")  # no network
        browser = driver.chromium.launch(executable_path=BROWSER, args=flags)
        yield browser
        browser.close()


@contextlib.contextmanager
def opened(browser, address):
    with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
        page.set_default_timeout(90_000)
        failed = []
        page.on("requestfailed", lambda request: failed.append(request))  # such as to the internet
        page.goto(address)
        yield page
        assert not [request.url for request in failed if "NOT_RESOLVED" in request.failure]


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def curves(markup):
    return re.findall(r' d="([^"]*)"', markup)


def wait_for_picture(page, explorer):
    """The page must come to show the curves and the headline of this explorer, once."""
    picture, expected = page.locator(".dubas-picture"), explorer.overlay.value
    assert curves(expected)
    wait_for(lambda: curves(picture.inner_html()) == curves(expected))
    assert explorer.view.title.get_text() in html.unescape(picture.inner_html())
    assert picture.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)")


def drag_fast_and_compare(page):
    """Afterwards the one picture must be that of the value on the slider."""
    handle, readout = page.locator(".noUi-handle").nth(1), page.locator(".widget-readout").nth(1)
    handle.hover()
    before, box = readout.inner_text(), handle.bounding_box()
    page.mouse.down()
    for offset in (70, -20, 45):
        page.mouse.move(box["x"] + offset, box["y"], steps=12)
    page.mouse.up()
    assert readout.inner_text() != before
    wait_for_picture(page, zimmermann.explore_bar(eccentricity=float(readout.inner_text())))


def run_all(notebook):
    page = notebook.page
    page.get_by_text("| Idle").wait_for()
    notebook.get_by_role("toolbar").get_by_text("Run all", exact=True).click()
    if not Path(
        get_app_dir(), "schemas/@jupyterlab/apputils-extension/sessionDialogs.json"
    ).exists():
        press(page, "Confirm Kernel Restart")  # an older JupyterLab always asks


class TestLab:
    @pytest.fixture(scope="class")
    @staticmethod
    def lab(tmp_path_factory, browser):
        folder = tmp_path_factory.mktemp("lab")
        own = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(OWN_SLIDERS)])
        own.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        (folder / "my-workbook").mkdir()
        nbformat.write(own, folder / "my-workbook" / "own.ipynb")
        with served(folder, "lab") as address, opened(browser, address) as page:
            page.get_by_text("| Idle").wait_for()
            yield page

    @staticmethod
    def open(page, name):
        page.locator(".jp-DirListing-item", has_text=name).dblclick()
        page.locator(".lm-DockPanel-tabBar .lm-mod-current", has_text=name).wait_for()
        return page.get_by_role("tabpanel", name=name)

    def test_the_first_screen_is_chapter_00_without_a_pop_up(self, lab):
        lab.get_by_role("heading", name="00 · Start here").wait_for()
        assert lab.get_by_text("Run all", exact=True).first.is_visible()
        assert not lab.locator(".Toastify__toast, .jp-Dialog").count()

    def test_run_all_keeps_the_reader_at_the_top_and_sliders_work(self, lab):
        chapter = self.open(lab, "04_zimmermann_bar")
        chapter.locator("mjx-container").first.wait_for(state="attached")
        run_all(chapter)
        chapter.get_by_text("[*]:").first.wait_for(state="attached")
        wait_for(lambda: not chapter.get_by_text("[*]:").count())
        selected = chapter.locator(".jp-Cell.jp-mod-active")  # which JupyterLab scrolls to
        heading = selected.get_by_role("heading", name="04 · The Zimmermann bar")
        playwright.expect(heading).to_be_in_viewport()

        lab.set_viewport_size({"width": 1366, "height": 9000})  # so that every cell is rendered
        lab.locator(".dubas-picture svg").wait_for()
        wait_for(lambda: chapter.get_by_text("Not answered yet").count() == 5)
        pictures = chapter.locator(".jp-OutputArea img").count()
        drag_fast_and_compare(lab)
        assert chapter.locator(".jp-OutputArea img").count() == pictures
        assert chapter.locator("mjx-container").count() > 50
        assert not lab.locator("mjx-merror").count()
        lab.set_viewport_size({"width": 1366, "height": 768})

    def test_own_sliders_show_a_bad_settings_error_in_place_of_the_picture(self, lab):
        own = self.open(lab, "own.ipynb")
        run_all(own)
        picture, readout = own.locator(".dubas-picture"), own.locator(".widget-readout").first

        def set_span(span):
            readout.fill(str(span))
            readout.press("Enter")

        def shows_the_moment_of(span):
            moment = 10 * span**2 / 8e6  # q l² / 8, in kNm
            picture.get_by_text(re.compile(rf"largest moment {moment:g}(\.0)? kNm")).wait_for()

        shows_the_moment_of(8000)
        set_span(12_000)  # leaves the section no stiffness
        picture.get_by_text("I = 0").wait_for()
        assert "kNm" not in picture.text_content()
        set_span(10_000)
        shows_the_moment_of(10_000)
        assert "I = 0" not in own.locator(".jp-OutputArea").text_content()


class TestPresenting:
    @pytest.fixture(scope="class")
    @staticmethod
    def folder(tmp_path_factory):
        return tmp_path_factory.mktemp("hall")

    @pytest.fixture(scope="class")
    @staticmethod
    def page(folder, browser):
        pytest.importorskip("voila", reason="browser tests: install the present extra")
        with served(folder, "present", "04") as address, opened(browser, address) as page:
            yield page

    @pytest.fixture
    @staticmethod
    def hall(page):
        """Chapter 04 at its defaults."""
        press(page, "Reset")
        wait_for_picture(page, zimmermann.explore_bar())
        return page

    def test_a_fast_drag_ends_on_the_right_picture(self, hall):
        drag_fast_and_compare(hall)
        assert "import" not in hall.locator("body").inner_text()

    def test_the_menu_leads_to_another_chapter_and_back(self, hall):
        press(hall, "Single curvature")
        press(hall, "All chapters")
        playwright.expect(hall.locator(".deck-chapters button")).to_have_count(
            len(EXPLORERS), timeout=90_000
        )
        press(hall, "00 · Start here")
        hall.get_by_role("heading", name="00 · Start here").wait_for()
        hall.locator(".dubas-picture").get_by_text("Euler load").first.wait_for()
        press(hall, "All chapters")
        press(hall, "04 · The Zimmermann bar")
        hall.get_by_role("heading", name="04 · The Zimmermann bar").wait_for()
        wait_for_picture(hall, single_curvature(zimmermann.explore_bar()))

    def test_answers_are_revealed_one_at_a_time(self, hall):
        items = hall.locator(".deck-questions ol > li")
        answers = items.locator("details > p")
        assert items.count() == answers.count() > 1 and not answers.locator("visible=true").count()
        for item in items.all():
            item.get_by_text("Answer", exact=True).click()
            assert item.locator("details > p").is_visible()
            assert answers.locator("visible=true").count() == 1
            assert hall.locator(".deck-questions").evaluate("e => e.scrollHeight <= e.clientHeight")
        item.get_by_text("Answer", exact=True).click()
        assert items.locator("math").first.bounding_box()["width"] > 0

    @pytest.mark.parametrize(("width", "height"), [(1920, 1080), (1366, 768)])
    def test_everything_fits_and_fills_the_screen(self, hall, width, height):
        hall.set_viewport_size({"width": width, "height": height})
        parts = (".deck-explorer", ".dubas-picture img", ".dubas-picture svg", ".deck-questions")
        left, image, overlay, right = (hall.locator(part).bounding_box() for part in parts)
        assert overlay == pytest.approx(image, abs=0.5)
        assert image["width"] > 0.7 * width and image["height"] > 0.6 * height
        assert image["y"] + image["height"] <= height and left["x"] + left["width"] <= right["x"]
        assert right["x"] + right["width"] == pytest.approx(width, abs=1)
        assert hall.evaluate("document.documentElement.scrollHeight") <= height
        press(hall, "Hide questions")
        wait_for(lambda: hall.locator(parts[1]).bounding_box()["width"] > 0.95 * width)
        press(hall, "Show questions")
        hall.locator(".deck-questions").wait_for()

    def test_play_runs_the_load_from_zero_to_collapse(self, hall):
        hall.locator(".dubas-picture").evaluate(RECORD_LOADS)
        press(hall, "Play")
        wait_for(lambda: hall.evaluate("loads.length"))
        wait_for_picture(hall, zimmermann.explore_bar())
        hall.get_by_role("button", name="Play", exact=True).wait_for()
        loads = hall.evaluate("loads")
        assert loads == sorted(loads) and loads[0] < loads[-1] / 2 and len(set(loads)) > 2

    def test_keep_leaves_the_curve_in_the_next_case(self, hall):
        press(hall, "Keep")
        press(hall, "Single curvature")
        hall.get_by_text("Kept A: End ratio").wait_for()
        explorer = zimmermann.explore_bar()
        explorer.keep()
        wait_for_picture(hall, single_curvature(explorer))
        alone = single_curvature(zimmermann.explore_bar())
        assert len(curves(explorer.overlay.value)) > len(curves(alone.overlay.value))

    def test_save_writes_where_the_command_was_started(self, hall, folder):
        press(hall, "Save")
        hall.get_by_text("Saved as").wait_for()
        [saved] = folder.glob("*.png")
        assert saved.read_bytes().startswith(b"\x89PNG")


def single_curvature(explorer):
    explorer.buttons["Single curvature"].click()
    return explorer
