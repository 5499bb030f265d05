"""The views of a timed test: beginning it, its clock, its sittings and pool, and invigilating."""

from datetime import timedelta

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses import team
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.courses.people import alphabetical
from exercises.homework import assignments, draws
from exercises.homework.deadlines import countdown
from exercises.homework.models import Assignment
from exercises.homework.submissions import Closed
from exercises.homework.timed import clocks, forms
from exercises.homework.timed.invigilation import rooms_of
from exercises.homework.timed.pools import set_pool
from exercises.homework.timetable import Timetable
from exercises.homework.views.access import (
    of_a_test,
    teaching_assignment,
    team_assignment,
    with_assignment,
)
from exercises.questions.posted import is_scripted
from hydraulics_site.ratelimits.rates import ROOM_CODES, homework_lane, limited
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@limited(writes=ROOM_CODES)
@require_POST
@with_assignment
@of_a_test
def begin(request: HttpRequest, member: Member, test: Assignment) -> HttpResponse:
    if not member.studies:
        raise Http404
    try:
        # Not from the request's arrival: a wait in the queue costs the student nothing.
        clocks.begin(member, test, request.POST.get("code", ""), now=timezone.now())
    except clocks.WrongCode:
        messages.warning(request, _("That is not the room code. Your clock has not started."))
    except Closed:
        messages.warning(request, _("Your sitting is not under way, so you cannot begin."))
    return redirect(test)


@homework_lane
@require_POST
@with_assignment
@of_a_test
def clock(request: HttpRequest, member: Member, test: Assignment) -> HttpResponse:
    """Tell a page how long is left, and note that its student is connected."""
    paper, now = draws.stored_paper(member, test), timezone.now()
    if not (paper and paper.started_at):
        raise Http404
    if paper.handed_in_at:
        return HttpResponse(status=204, headers={"Countdown": "0 0"})
    if now <= paper.due_at:
        clocks.note_presence(paper, now)
    times = Timetable(test, []).times_of(member, paper)
    return HttpResponse(status=204, headers={"Countdown": countdown(times, timezone.now())})


def edit_rules(request: HttpRequest, member: Member, old: Assignment | None = None) -> HttpResponse:
    """Make a test, or change one. The views of homework's rules lead here."""
    if old:
        test = Assignment.objects.get(pk=old.pk)
    else:
        start = timezone.localtime().replace(minute=0, second=0, microsecond=0) + timedelta(hours=1)
        end = start + timedelta(minutes=75)
        test = Assignment(course=member.course, duration=60, opens_at=start, due_at=end)
    form = forms.TimedTestForm(posted_data(request), instance=test)
    if form.is_valid():
        with confirming(request, member, test.pk):
            assignments.save_rules(test)
            clocks.follow_rules(test, now=timezone.now())
        messages.success(request, _("The test is saved."))
        return redirect(test)
    context = {"member": member, "assignment": old, "form": form, "has_errors": bool(form.errors)}
    return render(request, "homework/rules.html", context)


@require_safe_or_post
@teaching_assignment
@of_a_test
def sittings(request: HttpRequest, member: Member, test: Assignment) -> HttpResponse:
    form, now = forms.SittingForm(test, member, posted_data(request)), timezone.now()
    if form.is_valid():
        data = form.cleaned_data
        with confirming(request, member, test.pk):
            assignments.extend(test, closes_at=data["due_at"], **data, now=now)
            clocks.follow_rules(test, now=now)
        messages.success(request, _("The sitting is saved."))
        return redirect(request.path)
    others = test.extensions.select_related("member__user", "group").order_by("opens_at", "pk")
    context = {"member": member, "assignment": test, "form": form, "sittings": others}
    return render(request, "homework/timed/sittings.html", context)


@require_POST
@teaching_assignment
@of_a_test
def withdraw_sitting(
    request: HttpRequest, member: Member, test: Assignment, number: int
) -> HttpResponse:
    with confirming(request, member, test.pk):
        assignments.withdraw_extension(test, number, now=timezone.now())
        clocks.follow_rules(test, now=timezone.now())
    messages.success(request, _("The sitting is withdrawn."))
    return redirect("sittings", member.course_id, test.pk)


@require_safe_or_post
@teaching_assignment
@of_a_test
def pool(request: HttpRequest, member: Member, test: Assignment) -> HttpResponse:
    form = forms.PoolForm(test, posted_data(request))
    if form.is_valid():
        try:
            with confirming(request, member, test.pk):
                set_pool(test, **form.cleaned_data)
        except assignments.HasWork:
            form.add_error(None, _("Students have begun this test, so its pool cannot change."))
        else:
            messages.success(request, _("The pool is saved."))
            return redirect(test)
    context = {"member": member, "assignment": test, "form": form}
    return render(request, "homework/timed/pool.html", context)


@require_safe_or_post
@team_assignment
@of_a_test
def invigilate(request: HttpRequest, member: Member, test: Assignment) -> HttpResponse:
    now = timezone.now()
    rooms = rooms_of(test, team.students_of(member).select_related("user", "group"), now)
    form = forms.MinutesForm(rooms, posted_data(request))
    if form.is_valid():
        data = form.cleaned_data
        with confirming(request, member, test.pk):
            clocks.add_minutes(test, data["whom"], data["minutes"], now=now)
        messages.success(request, _("The minutes are added."))
        return redirect(request.path)
    context = {"member": member, "assignment": test, "rooms": rooms, "form": form, "now": now}
    page = "rooms" if is_scripted(request) else "invigilate"
    return render(request, f"homework/timed/{page}.html", context)


@require_safe_or_post
@for_course_teachers
def extra_time(request: HttpRequest, member: Member) -> HttpResponse:
    students = sorted(team.students_of(member).select_related("user"), key=alphabetical)
    form = forms.ExtraTimeForm(students, posted_data(request))
    if form.is_valid():
        with confirming(request, member):
            clocks.set_extra_time(**form.cleaned_data, now=timezone.now())
        messages.success(request, _("The extra time is saved."))
        return redirect(request.path)
    granted = [student for student in students if student.extra_time]
    context = {"member": member, "form": form, "granted": granted}
    return render(request, "homework/timed/extra_time.html", context)
