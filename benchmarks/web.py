"""The web edition: how long it takes to build, what it weighs, and how soon a slider answers."""

import shutil
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from playwright.sync_api import sync_playwright

from dubas_kernel.commands.site.build import write_site
from dubas_kernel.workbook import Table

PHONE = {"viewport": {"width": 390, "height": 844}, "device_scale_factor": 3, "is_mobile": True}
SCREEN_FRAME = 1000 / 60  # ms
# From each move of each slider to the first task after the frame that has painted it.
DRAG = """async (root) => {
    root.scrollIntoView()
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
    const times = []
    for (const input of root.querySelectorAll("input")) {
        root.querySelector("[data-preset=Reset]").click()
        for (let share = 0; share <= 1; share += 1 / 16) {
            await new Promise((done) => setTimeout(done, 40 + 17 * Math.random()))
            const start = performance.now()
            input.value = +input.min + share * (input.max - input.min)
            input.dispatchEvent(new Event("input"))
            await painted()
            times.push(performance.now() - start)
        }
    }
    return times
}"""


def measured(site: Path) -> Iterator[tuple[object, ...]]:
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        for path in sorted(site.glob("[0-9]*.html")):
            chapter, page = path.name[:2], browser.new_page(**PHONE)
            page.goto(path.as_uri())
            page.wait_for_function("!document.querySelector('.explorer:not(.ready)')")
            times = [ms for root in page.locator(".explorer").all() for ms in root.evaluate(DRAG)]
            size = sum(file.stat().st_size for file in site.glob(f"assets/frames-{chapter}-*"))
            yield chapter, size / 1e6, *np.percentile(times, [50, 95]) / SCREEN_FRAME
            page.close()


def tables() -> Iterator[Table]:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        write_site(Path(folder))
        title = f"The web edition, built in {(time.perf_counter() - start) / 60:.1f} minutes"
        columns = {"chapter": "", "frames, MB": ".1f", "median answer": ".1f", "95 %": ".1f"}
        yield Table(title, columns, list(measured(Path(folder))))
