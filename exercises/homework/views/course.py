"""A course's home page, and its copy."""

from itertools import islice

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.courses.access import for_members
from exercises.courses.models import Member
from exercises.homework.agenda import rows_for
from exercises.homework.changes.notices import notices_among
from exercises.homework.models import Notice

LATEST_NOTICES = 5  # an assignment's own page has all of its own


@require_safe
@for_members
def course(request: HttpRequest, member: Member) -> HttpResponse:
    now = timezone.now()
    if not member.studies:
        assignments = member.course.assignments.prefetch_related("items")
        context = {"member": member, "assignments": assignments, "now": now}
        return render(request, "homework/assignments.html", context)
    rows = rows_for([member], now)
    shelves = (
        (_("To do"), [row for row in rows if row.is_to_do]),
        (
            _("Coming"),
            [row for row in rows if row.standing.stage == "upcoming" and not row.is_to_do],
        ),
        (_("Closed"), [row for row in reversed(rows) if row.standing.stage == "closed"]),
    )
    context = {
        "member": member,
        "shelves": [shelf for shelf in shelves if shelf[1]],
        "notices": list(islice(notices_among(Notice.objects.all(), member, now), LATEST_NOTICES)),
    }
    return render(request, "homework/agenda.html", context)
