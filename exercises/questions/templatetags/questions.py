import re

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString

import solver
from exercises.questions.component import VERDICT_NAMES
from exercises.questions.html_cache import question_html
from hydraulics_site.web.language import page_language
from solver.skills import SKILLS, skill_of_mistake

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


@register.filter
def skill_name(skill: str) -> str:
    return SKILLS[skill].name(page_language())


@register.filter
def skills_to_revise(mark: solver.Mark, question_skills: tuple[str, ...]) -> list[str]:
    """Name the skills behind a mark's mistakes. One that has none takes the question's main one."""
    main = question_skills[0] if question_skills else ""
    skills = (skill_of_mistake(mistake) or main for mistake in mark.mistakes)
    return list(dict.fromkeys(filter(None, skills)))
