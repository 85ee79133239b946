"""What a reader does to an explorer to answer a question. The web edition stores those frames."""

from collections.abc import Mapping, Sequence
from typing import Any

# A button's label (a preset, "Reset" or "Keep"), or controls that are dragged one after the other.
Step = str | Mapping[str, Any]
# From Reset on: by the number of a prediction question, or by a move's words in the teaching guide.
Moves = Mapping[int | str, Sequence[Step]]
