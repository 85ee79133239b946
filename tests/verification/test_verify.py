import math
from pathlib import Path

import pytest

from dubas_kernel import cli, verification
from dubas_kernel.verification import GROUPS, Check

PAGE = (Path(__file__).parents[2] / "docs" / "verification.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("title", GROUPS)
def test_every_check_holds_and_stands_on_the_verification_page(title):
    checks = list(GROUPS[title]())
    assert checks and [check for check in checks if check.result == "FAILED"] == []
    assert all(f"| {check.name} | {check.reference:g} |" in PAGE for check in checks)


@pytest.mark.parametrize(
    ("ours", "reason", "status"),
    [(101, "", 0), (103, "", 1), (103, "why", 0), (110, "why", 1), (math.nan, "why", 1)],
)
def test_exit_status(monkeypatch, capsys, ours, reason, status):
    monkeypatch.setattr(
        verification, "GROUPS", {"one": lambda: [Check("x", 100, ours, 0.02, reason, 0.05)]}
    )
    assert cli.main(["verify"]) == status
    assert ("FAILED" in capsys.readouterr().out) == bool(status)
