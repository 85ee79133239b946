"""The field that checks an answer. Python tabulates the feedback, and the page looks it up."""

import html
import json
from collections.abc import Sequence

from ...workbook.exercise import Exercise

Table = Sequence[tuple[float, str]]

LIVE = '<a href="index.html#live">live version</a>'
NEEDS_PYTHON = f'<p class="note">This exercise needs Python: the {LIVE} checks your function.</p>'
NOTES = {
    "hand": "",
    "python": f'<p class="note">This exercise needs Python and the {LIVE}.</p>',
    "open": f'<p class="note">Unless you find a way by hand, this needs Python and the {LIVE}.</p>',
}


def answer_field(number: int, exercise: Exercise, table: Table) -> str:
    texts = list(dict.fromkeys(text for _, text in table))
    lookup = {
        "unit": exercise.unit,
        "texts": texts,
        "steps": [[start, texts.index(text)] for start, text in table[1:]],
    }
    data = html.escape(json.dumps(lookup, ensure_ascii=False, separators=(",", ":")))
    return f"""<form class="text answer" id="answer-{number}" data-feedback="{data}">
{NOTES[exercise.kind]}
<p class="entry"><label>Answer to exercise {number} ({html.escape(exercise.unit)})
<input autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done"></label>
<button disabled>Check</button></p>
<noscript><p class="note">The check needs JavaScript.</p></noscript>
<output aria-live="polite"></output>
</form>"""


def result_line(table: Table) -> str:
    """What the check in a worked solution would print."""
    correct = next(text for _, text in table if text.startswith("✓"))
    return f'<pre class="output">{html.escape(correct)}</pre>'
