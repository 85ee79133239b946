"""Chromium without a network. Import the fixture `browser` into a test module to use it."""

import contextlib
import functools
import http.server
import shutil
import threading

import pytest

NAMES = ("chromium", "chromium-browser", "google-chrome")
EXECUTABLE = next(filter(None, map(shutil.which, NAMES)), None)
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
FLAGS.append("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
FLAGS += ["--disable-gpu", "--disable-software-rasterizer"]  # an emulated GPU only costs time
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True}
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
SCREENS = {"phone": PHONE, "laptop": LAPTOP}


@pytest.fixture(scope="module")
def browser():
    if EXECUTABLE is None:
        pytest.skip("browser tests: no Chromium or Chrome is on the PATH")
    api = pytest.importorskip("playwright.sync_api", reason="browser tests: install the dev extra")
    with api.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=EXECUTABLE, args=FLAGS)
        yield browser
        browser.close()


@contextlib.contextmanager
def tab(browser, address, **options):
    """A page that must throw no error, and ask only for files beside it that are there."""
    faults = []
    folder = address.split("#")[0].split("?")[0].rsplit("/", 1)[0] + "/"

    def asked(request):
        if not request.url.startswith((folder, "data:", "blob:")):
            faults.append(f"asks for {request.url}")

    def failed(request):
        if "ABORTED" not in request.failure:  # as by leaving the page
            faults.append(f"misses {request.url}")

    with browser.new_context(**options) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", asked)
        page.on("requestfailed", failed)
        page.on("response", lambda got: got.status >= 400 and faults.append(f"misses {got.url}"))
        page.goto(address)
        yield page
    assert not faults


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextlib.contextmanager
def hosted(folder):
    """The folder's address on a static host, under a sub-path and with a closing slash."""
    handler = functools.partial(QuietHandler, directory=folder.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        finally:
            server.shutdown()
