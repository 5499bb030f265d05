"""A question's HTML. Until it is touched, a whole class sees the same but for its addresses."""

import html
import secrets
from dataclasses import replace
from functools import lru_cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from exercises.practice.questions import Question
from hydraulics_site.language import page_language

# They stand for the addresses, and no author's text can hold them.
_CHECK, _HINT = secrets.token_hex(), secrets.token_hex()


def question_html(question: Question) -> SafeString:
    # A reasoning question draws the student's own variant.
    if question.text or question.mark or question.field.presenter:
        return _rendered(question)
    anyones = replace(question, check_url=_CHECK, hint_url=question.hint_url and _HINT)
    text = _untouched(anyones, page_language()).replace(_CHECK, html.escape(question.check_url))
    return SafeString(text.replace(_HINT, html.escape(question.hint_url)))


@lru_cache(maxsize=256)
def _untouched(question: Question, language: str) -> SafeString:
    return _rendered(question)


def _rendered(question: Question) -> SafeString:
    return render_to_string("questions/question.html", {"question": question})
