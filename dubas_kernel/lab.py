"""Giving a student a copy of the notebooks, and opening it in JupyterLab."""

import json
import os
import subprocess
import sys
from pathlib import Path

FIRST_CHAPTER = "00_start_here.ipynb"


def shipped_notebooks() -> list[Path]:
    """A wheel has them inside the package; a clone has them beside it."""
    package = Path(__file__).parent
    inside = package / "notebooks"
    return sorted((inside if inside.is_dir() else package.parent / "notebooks").glob("*.ipynb"))


def copy_notebooks(folder: Path) -> tuple[list[Path], list[Path]]:
    """Add the notebooks that `folder` lacks. Returns those, and the ones kept though different."""
    folder.mkdir(parents=True, exist_ok=True)
    copied, differing = [], []
    for source in shipped_notebooks():
        target = folder / source.name
        if not os.path.lexists(target):
            partial = folder / f".{source.name}.partial"  # an interruption leaves no half notebook
            partial.write_bytes(source.read_bytes())
            copied.append(partial.rename(target))
        elif _cells(target) != _cells(source):
            differing.append(target)
    return copied, differing


def _cells(notebook: Path) -> list[str] | None:
    """What was typed, without outputs: running a notebook is no edit."""
    try:
        return ["".join(cell["source"]) for cell in json.loads(notebook.read_bytes())["cells"]]
    except (OSError, ValueError, KeyError, TypeError):
        return None


def lab_command(folder: Path, browser: bool) -> list[str]:
    """JupyterLab on loopback, with its token left on."""
    command = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1"]
    command += [f"--ServerApp.root_dir={folder.resolve()}"]
    command += [f"--LabApp.default_url=/lab/tree/{FIRST_CHAPTER}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")  # as in a container; Jupyter would refuse to start
    return command if browser else [*command, "--no-browser"]


def open_lab(folder: Path, browser: bool) -> int:
    print("Starting JupyterLab. To stop it, press Ctrl+C here twice.", flush=True)
    return serve(lab_command(folder, browser))


def serve(command: list[str]) -> int:
    # This environment's kernel must win over a "python3" that the user has installed elsewhere.
    server = subprocess.Popen(command, env={**os.environ, "JUPYTER_PREFER_ENV_PATH": "1"})
    while True:
        try:
            return server.wait()
        except KeyboardInterrupt:
            continue  # the server gets the same Ctrl+C, and decides when to stop
