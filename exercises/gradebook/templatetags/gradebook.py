from django import template
from django.utils.translation import gettext as _

from exercises.questions.component import VERDICT_NAMES

register = template.Library()


@register.filter
def verdict_name(verdict: str) -> str:
    return str(VERDICT_NAMES.get(verdict, verdict)) if verdict else _("No answer")
