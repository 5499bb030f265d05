from uuid import UUID

from django import template
from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.gradebook.table import excuses_in_force
from exercises.questions.component import VERDICT_NAMES

register = template.Library()


@register.filter
def verdict_name(verdict: str) -> str:
    return str(VERDICT_NAMES.get(verdict, verdict)) if verdict else _("No answer")


@register.simple_tag
def excused_from(student: Member) -> set[UUID]:
    """Return the ids of the assignments from which a student is excused."""
    theirs = excuses_in_force(student.course).filter(member=student)
    return set(theirs.values_list("assignment", flat=True))
