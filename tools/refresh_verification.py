"""Rewrite the tables of docs/verification.md from `dubas verify`."""

import subprocess
import sys
from pathlib import Path

PAGE = Path(__file__).parents[1] / "docs" / "verification.md"
HEADING = "## The numbers\n"

if __name__ == "__main__":
    command = [sys.executable, "-X", "utf8", "-m", "dubas_kernel.cli", "verify", "--markdown"]
    tables = subprocess.check_output(command, encoding="utf-8")
    text = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    PAGE.write_text(f"{text}{HEADING}\n{tables}", encoding="utf-8")
