"""Check a draft, read what was found, publish it, and choose who may open it."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.authoring.checks import TIME_LIMIT, TooManyChecks, check_of, start_check
from exercises.authoring.forms import AUDIENCES, VisibilityForm
from exercises.authoring.models import Outcome
from exercises.authoring.publication import NotChecked, publish_draft
from exercises.catalog.models import Exercise, Visibility
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post
from solver.exercise.checks import VARIANTS


@require_safe_or_post
@for_teachers
def publish(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    exercise = draft.exercise
    if request.method == "POST":
        try:
            publish_draft(exercise, request.POST.get("check", ""), _chosen_visibility(request))
        except NotChecked:
            messages.warning(
                request, _("Nothing was published: the draft, as it is now, must pass the checks.")
            )
        else:
            messages.success(request, _("The exercise is published."))
        return redirect("publish", slug)

    check = check_of(draft, now=timezone.now())
    findings = check.findings.get(page_language(), {}) if check else {}
    context = {
        "exercise": exercise,
        "is_published": exercise.current is not None and exercise.current.source == draft.source,
        "link": request.build_absolute_uri(exercise.get_absolute_url()),
        "check": check,
        "findings": findings,
        "failures": [
            row | {"query": urlencode(row["data"])} for row in findings.get("failures", ())
        ],
        "total": VARIANTS,
        "seconds": round(TIME_LIMIT.total_seconds()),
        "audiences": AUDIENCES,
    }
    return render(request, "authoring/publish.html", context)


@require_POST
@for_teachers
def run_checks(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    try:
        start_check(own_draft_or_404(teacher, slug), now=timezone.now())
    except TooManyChecks:
        messages.warning(
            request, _("Other exercises of yours are being checked. Try again in a moment.")
        )
    return redirect("publish", slug)


@require_safe
@for_teachers
def progress(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    """Show a running check's progress to htmx, which polls until told to reload the page."""
    check = check_of(own_draft_or_404(teacher, slug), now=timezone.now())
    if check is None or check.outcome != Outcome.RUNNING:
        return HttpResponse(headers={"HX-Refresh": "true"})
    return render(request, "authoring/progress.html", {"check": check, "total": VARIANTS})


@require_POST
@for_teachers
def share(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    exercise = Exercise.objects.filter(pk=own_draft_or_404(teacher, slug).exercise_id)
    exercise.update(visibility=_chosen_visibility(request))
    messages.success(request, _("Your choice is saved."))
    return redirect("publish", slug)


def _chosen_visibility(request: HttpRequest) -> Visibility:
    form = VisibilityForm(request.POST)
    if not form.is_valid():
        raise BadRequest
    return Visibility(form.cleaned_data["visibility"])
