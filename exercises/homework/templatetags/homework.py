from datetime import datetime

from django import template
from django.utils import timezone

from exercises.homework.agenda import Row, still_due
from exercises.homework.models import Assignment
from exercises.homework.number_formats import by_question_text, mark_text, points_text
from exercises.homework.timetable import Timetable
from hydraulics_site.accounts.models import User

register = template.Library()

register.filter("points", points_text)
register.filter("out_of", mark_text)
register.filter("by_question", by_question_text)


@register.filter
def open_until(assignment: Assignment) -> datetime:
    if assignment.is_test:
        return Timetable(assignment).last_closing
    return assignment.last_instant(assignment.closes_at)


@register.filter
def first_opening(assignment: Assignment) -> datetime:
    return Timetable(assignment).first_opening if assignment.is_test else assignment.opens_at


@register.simple_tag
def due_for(user: User) -> list[Row]:
    return still_due(user, timezone.now())
