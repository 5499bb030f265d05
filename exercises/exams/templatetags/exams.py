"""A student's mock exams, for the home page and Progress."""

from typing import Any

from django import template
from django.utils import timezone

from exercises.exams.models import Exam
from exercises.exams.results import score_of
from hydraulics_site.accounts.visitors import owner_of

register = template.Library()

LATEST_SHOWN = 5


@register.inclusion_tag("exams/running.html", takes_context=True)
def running_exam(context: dict[str, Any]) -> dict[str, Any]:
    """Link back to the exam that is under way, if there is one."""
    now = timezone.now()
    exam = Exam.objects.filter(owner_of(context["request"]).rows, ended_at=None).first()
    return {"exam": exam, "minutes": exam and -(-exam.seconds_left(now) // 60)}


@register.inclusion_tag("exams/latest.html", takes_context=True)
def latest_exams(context: dict[str, Any]) -> dict[str, Any]:
    """List the marks of the last exams that have ended."""
    ended = Exam.objects.filter(owner_of(context["request"]).rows).exclude(ended_at=None)
    latest = ended.order_by("-started_at").prefetch_related("parts")[:LATEST_SHOWN]
    return {"past": [(exam, score_of(exam.parts.all())) for exam in latest]}
