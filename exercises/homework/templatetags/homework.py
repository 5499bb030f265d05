from datetime import datetime

from django import template
from django.utils import timezone

from exercises.homework.agenda import Row, still_due
from exercises.homework.models import Assignment
from exercises.homework.number_formats import mark_text, points_text
from hydraulics_site.accounts.models import User

register = template.Library()

register.filter("points", points_text)
register.filter("out_of", mark_text)


@register.filter
def open_until(assignment: Assignment) -> datetime:
    return assignment.last_instant(assignment.closes_at)


@register.simple_tag
def due_for(user: User) -> list[Row]:
    return still_due(user, timezone.now())
