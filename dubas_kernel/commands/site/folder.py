"""Replacing a site in its folder. Only files that an earlier build wrote are touched."""

import errno
import hashlib
import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

RECORD = ".dubas-site.json"  # for each file written, the fingerprints that it may have


def check_free(folder: Path, names: Iterable[str]) -> None:
    record = _record(folder)
    for name in names:
        if os.path.lexists(folder / name) and not _is_ours(folder, name, record):
            reason = f"{name} was not written by this command, or has been edited. Move it away"
            raise FileExistsError(errno.EEXIST, reason)


def publish(folder: Path, files: Mapping[str, bytes]) -> None:
    """Whenever this stops, each page in the folder is whole and has all that it needs.

    Assets are named by their content, so they go in first and harm no old page.
    """
    check_free(folder, files)
    old = _record(folder)
    new = {name: [_fingerprint(content)] for name, content in files.items()}
    both = {name: old.get(name, []) + new.get(name, []) for name in old | new}
    order = sorted(files, key=lambda name: (name.endswith(".html"), name in old, name))
    steps = [(RECORD, _as_json(both)), *((name, files[name]) for name in order)]
    with tempfile.TemporaryDirectory(dir=folder, prefix=".dubas-site-") as staging:
        for i, (_, content) in enumerate([*steps, (RECORD, _as_json(new))]):
            Path(staging, str(i)).write_bytes(content)
        for i, (name, _) in enumerate(steps):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            Path(staging, str(i)).replace(folder / name)
        for name in sorted(old.keys() - new.keys(), key=lambda name: not name.endswith(".html")):
            if _is_ours(folder, name, old):
                (folder / name).unlink()
        Path(staging, str(len(steps))).replace(folder / RECORD)


def _is_ours(folder: Path, name: str, record: Mapping[str, list[str]]) -> bool:
    path = folder / name
    inside = path.resolve().is_relative_to(folder.resolve()) and not path.is_symlink()
    return inside and path.is_file() and _fingerprint(path.read_bytes()) in record.get(name, [])


def _record(folder: Path) -> dict[str, list[str]]:
    try:
        record = json.loads((folder / RECORD).read_bytes())
        return {name: list(prints) for name, prints in record.items()}
    except FileNotFoundError:
        return {}
    except (ValueError, TypeError, AttributeError):
        reason = f"its list of files, {RECORD}, is damaged. Choose a new one"
        raise OSError(errno.EINVAL, reason) from None


def _fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _as_json(record: Mapping[str, list[str]]) -> bytes:
    return json.dumps(record, indent=1, sort_keys=True).encode()
