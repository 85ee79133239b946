"""Work on all cores, with progress."""

import os
import sys
import threading
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from joblib import Parallel, delayed

Result = TypeVar("Result")


def on_all_cores(
    work: Callable[..., Result], jobs: Sequence[tuple[Any, ...]], doing: str
) -> list[Result]:
    """`work(*job)` for each job, in their order."""
    results: list[Result] = []
    _report(doing, 0, len(jobs))
    start = partial(_follow, os.getpid())
    run = Parallel(n_jobs=-1, return_as="generator", batch_size=1, initializer=start)
    for result in run(delayed(work)(*job) for job in jobs):
        results.append(result)
        _report(doing, len(results), len(jobs))
    return results


def _follow(parent: int) -> None:
    """A command that is killed cannot stop its workers, so they watch for that themselves."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    if os.name == "posix":  # on Windows, an orphan keeps its parent's number
        threading.Thread(target=watch, daemon=True).start()


def _report(doing: str, done: int, total: int) -> None:
    """A terminal gets one line that counts up, and a log a line now and then."""
    line = f"{doing}: {done} of {total}"
    if sys.stderr.isatty():
        print(f"\r{line}", end="\n" * (done == total), file=sys.stderr, flush=True)
    elif done and (done == total or done % 20 == 0):
        print(line, file=sys.stderr, flush=True)
