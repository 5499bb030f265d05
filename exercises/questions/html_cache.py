"""Render a question as HTML, with a cache for untouched questions.

Until one is touched, a whole class sees the same HTML but for its addresses.
"""

import html
import secrets
from dataclasses import replace
from functools import lru_cache
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from exercises.questions.component import Question
from hydraulics_site.web.language import page_language

# They stand for the addresses, and no author's text can hold them.
_BLANKS = {
    name: secrets.token_hex() for name in ("check_url", "help_url", "discard_url", "ask_url")
}


def question_html(question: Question) -> SafeString:
    # A reasoning question draws the student's own variant.
    if question.text or question.mark or question.rungs or question.field.presenter:
        return _rendered(question)
    urls = {name: url for name in _BLANKS if (url := getattr(question, name))}
    blanks: dict[str, Any] = {name: _BLANKS[name] for name in urls}
    text: str = _untouched(replace(question, **blanks), page_language())
    for name, url in urls.items():
        text = text.replace(_BLANKS[name], html.escape(url))
    return SafeString(text)


@lru_cache(maxsize=256)
def _untouched(question: Question, language: str) -> SafeString:
    return _rendered(question)


def _rendered(question: Question) -> SafeString:
    return render_to_string("questions/question.html", {"question": question})
