from datetime import datetime

from django import template
from django.utils import timezone

from exercises.homework.agenda import Row, still_due
from exercises.homework.wording import moment_text, points_text
from hydraulics_site.accounts.models import User

register = template.Library()

register.filter("points", points_text)
register.filter("moment", moment_text)


@register.filter
def exact_moment(time: datetime) -> str:
    return moment_text(time, seconds=True)


@register.simple_tag
def due_for(user: User) -> list[Row]:
    return still_due(user, timezone.now())
