import re

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString

from exercises.questions.component import VERDICT_NAMES
from exercises.questions.html_cache import question_html

_LETTERS = r"[^\W⁰¹²³⁴-⁹]+"  # the square in S_1² is no part of the subscript
_SUBSCRIPT = re.compile(rf"(?<=\w)_({_LETTERS}(?:,{_LETTERS})*)")

register = template.Library()

register.filter(question_html)


@register.filter
def subscripts(message: str) -> SafeString:
    """Give a message's symbols real subscripts.

    >>> subscripts("v_B / S_1² < 2")
    'v<sub>B</sub> / S<sub>1</sub>² &lt; 2'
    """
    return SafeString(_SUBSCRIPT.sub(r"<sub>\1</sub>", escape(message)))


@register.filter
def verdict_name(verdict: str) -> str:
    return str(VERDICT_NAMES[verdict])
