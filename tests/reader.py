"""A page as its reader sees it."""

import html
import re

# What makes sense only in a notebook.
NOTEBOOK_TALK = re.compile(
    r"Run all|Shift \+ Enter|place of None|Not answered yet|own copies|your copies|while you wait"
    r"|\b(a|the|this|that|each|one|next|later) cells?\b|\b[Rr]un (it|them) again|toolbar"
)


def words(page):
    body = re.sub(r"<(style|svg|head)\b.*?</\1>", "", page, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", body)).split())


def notebook_talk(page):
    text = words(page)
    return [text[max(0, at.start() - 40) : at.end() + 40] for at in NOTEBOOK_TALK.finditer(text)]
