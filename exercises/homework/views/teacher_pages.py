"""A teacher's views for setting an assignment: its rules, its exercises, publishing it."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.catalog.versions import title_in
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.homework import assignments
from exercises.homework.explanations import rules_of
from exercises.homework.exposure import MOST_AFTER_CLOSING, earlier_uses, originals_of, pause_end
from exercises.homework.forms import AssignmentForm, ItemForm, PointsForm
from exercises.homework.group_dates import group_forms
from exercises.homework.models import Assignment
from exercises.homework.views import timed
from exercises.homework.views.access import teaching_assignment
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@require_safe_or_post
@for_course_teachers
def new(request: HttpRequest, member: Member) -> HttpResponse:
    if request.GET.get("kind") == "test":
        return timed.edit_rules(request, member)
    now = timezone.localtime().replace(second=0, microsecond=0)
    due = (now + timedelta(weeks=1)).replace(hour=23, minute=59)
    initial = {"opens_at": now, "due_at": due, "closes_at": due, "tries": 3}
    blank = Assignment(course=member.course)
    return _edit(
        request, member, AssignmentForm(posted_data(request), instance=blank, initial=initial)
    )


@require_safe_or_post
@teaching_assignment
def rules(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    if assignment.is_test:
        return timed.edit_rules(request, member, assignment)
    form = AssignmentForm(posted_data(request), instance=Assignment.objects.get(pk=assignment.pk))
    return _edit(request, member, form, assignment)


def _edit(
    request: HttpRequest, member: Member, form: AssignmentForm, old: Assignment | None = None
) -> HttpResponse:
    is_valid = form.is_valid()  # first, since it sets the dates that the groups' are checked with
    groups = group_forms(posted_data(request), form.instance)
    has_errors = any(one.errors for one in (form, *groups))
    if is_valid and not has_errors:
        with confirming(request, member, form.instance.pk):
            assignments.save_rules(form.instance)
            for group in groups:
                group.save(now=timezone.now())
        messages.success(request, _("The assignment is saved."))
        return redirect(form.instance)
    context: dict[str, object] = {
        "member": member,
        "assignment": old,
        "form": form,
        "has_errors": has_errors,
    }
    context |= {"groups": groups, "shows_groups": any(one.old or one.errors for one in groups)}
    return render(request, "homework/rules.html", context)


def manage(
    request: HttpRequest, member: Member, assignment: Assignment, form: ItemForm | None = None
) -> HttpResponse:
    items = list(assignment.items.select_related("version__exercise"))
    originals = {one.pk: one for item in items for one in originals_of(item.version)}
    language = page_language()
    context = {
        "member": member,
        "assignment": assignment,
        "rules": rules_of(assignment),
        "items": [(item, title_in(item.version.source, language)) for item in items],
        "originals": [(one, one.title[language]) for one in originals.values()],
        "earlier_uses": earlier_uses(assignment, items),
        "pause_end": pause_end(assignment),
        "pauses": assignment.pauses_by_default,
        "most_days": MOST_AFTER_CLOSING.days,
        "form": form or ItemForm(member.user),
    }
    template = "homework/manage.html" if member.teaches else "homework/outline.html"
    return render(request, template, context)


@require_POST
@teaching_assignment
def add_item(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    form = ItemForm(member.user, request.POST)
    if form.is_valid():
        exercise = form.cleaned_data["exercise"]
        if assignment.items.filter(version__exercise=exercise).exists():
            form.add_error("exercise", _("This exercise is already in the assignment."))
        else:
            originals_of(exercise.current)  # slow the first time, so not while students wait
            with confirming(request, member, assignment.pk):
                assignments.add_item(assignment, exercise.current, form.cleaned_data["points"])
            return redirect(assignment.get_absolute_url() + "#exercises")
    return manage(request, member, assignment, form)


@require_POST
@teaching_assignment
def change_item(
    request: HttpRequest, member: Member, assignment: Assignment, item_id: int
) -> HttpResponse:
    item = get_object_or_404(assignment.items, pk=item_id)
    form = PointsForm(request.POST)
    if "up" in request.POST:
        with confirming(request, member, assignment.pk):
            assignments.move_up(item)
    elif "remove" in request.POST and item.in_pool:
        messages.warning(request, _("Take this exercise out of the pool first."))
    elif "remove" in request.POST:
        try:
            with confirming(request, member, assignment.pk):
                assignments.remove_item(item)
        except assignments.HasWork:
            cause = _(
                "Students have worked on this exercise, so it stays. You can void its questions"
                " from the results."
            )
            messages.warning(request, cause)
    elif form.is_valid():
        with confirming(request, member, assignment.pk):
            assignments.set_points(item, form.cleaned_data["points"])
        messages.success(request, _("The points are saved."))
    else:
        cause = _("“%(text)s” is not a number of points from 0.01 to 1000. Nothing has changed.")
        messages.warning(request, cause % {"text": request.POST.get("points", "")[:40]})
    return redirect(assignment)


@require_POST
@teaching_assignment
def publish(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    wanted = "hide" not in request.POST
    if wanted and not assignment.items.exists():
        messages.warning(request, _("Add an exercise before you publish."))
    else:
        # An unticked box is not sent, so the form says that it had one. Hiding lifts no pause.
        was_asked = wanted and "pause-offered" in request.POST
        pauses = "pause" in request.POST or (assignment.pauses_by_default and not was_asked)
        with confirming(request, member, assignment.pk):
            assignments.publish(assignment, wanted, pauses_practice=pauses)
        done = _("Students can see the assignment.") if wanted else _("The assignment is hidden.")
        messages.success(request, done)
        if was_asked and not pauses:
            lifted = _("The pause is off: students can solve this assignment in practice.")
            messages.warning(request, lifted)
    return redirect(assignment)


@require_safe_or_post
@teaching_assignment
def delete(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    if request.method != "POST":
        return render(request, "homework/delete.html", {"member": member, "assignment": assignment})
    try:
        with confirming(request, member, assignment.pk):
            assignments.delete(assignment)
    except assignments.HasWork:
        cause = _("Students have worked on this assignment, so it stays. You can hide it.")
        messages.warning(request, cause)
        return redirect(assignment)
    messages.success(request, _("The assignment is deleted."))
    return redirect("course", member.course_id)
