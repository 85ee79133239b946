"""Work on all cores."""

import os
import subprocess
import sys

import pytest

from dubas_kernel.commands.workers import on_all_cores


def test_results_come_in_order_and_progress_is_told(capsys):
    assert on_all_cores(pow, [(2, n) for n in range(25)], "Powers") == [2**n for n in range(25)]
    assert capsys.readouterr().err.splitlines() == ["Powers: 20 of 25", "Powers: 25 of 25"]


@pytest.mark.skipif(os.name == "nt", reason="a process there keeps its parent's number")
def test_no_worker_outlives_a_killed_command():
    code = "import time; from dubas_kernel.commands.workers import on_all_cores as run\n"
    code += "run(abs, [(1,)] * 4, 'Started'); run(time.sleep, [(100,)] * 4, 'Asleep')"
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE) as command:
        assert b"Started" in command.stderr.readline()
        command.kill()
        command.communicate(timeout=60)  # the pipe stays open while a worker lives
