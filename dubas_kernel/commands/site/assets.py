"""Files named by their content, so that old pages stay whole while a new site is written."""

import hashlib
from pathlib import PurePosixPath


def asset(files: dict[str, bytes], name: str, content: bytes) -> str:
    """Add `content` to `files`, and return its path: `book.js` gives `assets/book.HASH.js`."""
    plain = PurePosixPath(name)
    digest = hashlib.sha256(content).hexdigest()[:12]
    path = f"assets/{plain.with_suffix(f'.{digest}{plain.suffix}')}"
    files[path] = content
    return path
