"""The views behind a part's buttons, which work with or without JavaScript."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.catalog.versions import parse
from exercises.homework import hand_ins, submissions
from exercises.homework.deadlines import countdown
from exercises.homework.submissions import Closed, PartState
from exercises.homework.timed.lockdown import refusal_of_part
from exercises.homework.views.access import is_own
from exercises.homework.views.part_pages import part_state_or_404
from exercises.homework.views.unsent import keep_unsent
from exercises.homework.visibility import feedback_in, questions_in, scores_in
from exercises.questions.component import aid_response, steps_response
from exercises.questions.drafts import CLOSED, SIGNED_OUT, WORKING, Form
from exercises.questions.ladder import offered_rungs
from exercises.questions.pad import pad_response
from exercises.questions.posted import is_scripted, typed_answers, typed_working
from hydraulics_site.ratelimits.rates import homework_lane
from hydraulics_site.server.arrival import arrival_of
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import View


def with_form(view: Callable[..., HttpResponse]) -> View:
    """Call the view with the student's own `PartState`, and the `Form` that they sent."""

    @require_POST
    @wraps(view)
    def opened(request: HttpRequest, part_id: UUID, **parts: Any) -> HttpResponse:
        state = part_state_or_404(part_id, arrival_of(request))
        part = state.part
        exercise = parse(part.version.source)
        typed = typed_answers(request.POST, exercise)
        if (lines := typed_working(request.POST)) is not None:
            typed[WORKING] = lines
        form = Form.read(request.POST, typed, page_language(), state.now)
        if not request.user.is_authenticated:
            keep_unsent(request, part.pk, form.changed_since(form.loaded))
            if is_scripted(request):
                return HttpResponse(status=SIGNED_OUT)
            messages.warning(
                request,
                _(
                    "Your answer was not sent, because you were signed out. Sign in, and you will"
                    " find it in its field."
                ),
            )
            return redirect_to_login(part.get_absolute_url())
        if not is_own(request, part.paper) or parts.get("key") not in (None, *exercise.questions):
            raise Http404
        # Saving text gives nothing away, and another tab may have some.
        is_save = request.resolver_match and request.resolver_match.url_name == "homework-keep"
        if not is_save and (refusal := refusal_of_part(request, state)):
            return refusal
        try:
            return view(request, state, form, **parts)
        except Closed:
            if is_scripted(request):
                return HttpResponse(status=CLOSED)
            keep_unsent(request, part.pk, form.changed_since(form.loaded))
            return redirect(part)

    return opened


@homework_lane
@with_form
def check(request: HttpRequest, state: PartState, form: Form, key: str) -> HttpResponse:
    state = submissions.take_form(state, form, [key])
    return _with_news(_respond(request, state, key), state, form)


@homework_lane
@with_form
def keep(request: HttpRequest, state: PartState, form: Form, key: str = "") -> HttpResponse:
    """Save the text as it stands, and mark nothing."""
    state = submissions.take_form(state, form)
    if is_scripted(request):
        return _with_news(HttpResponse(status=204), state, form)
    part, paper, onward = state.part, state.paper, request.POST.get("onward", "")
    if onward.isascii() and onward.isdecimal():
        return redirect("open-item", paper.member.course_id, paper.assignment_id, onward)
    if onward:
        return redirect(paper.get_absolute_url() + "#hand-in")
    return redirect(part.get_absolute_url() + (f"#question-{key}" if key else "#questions"))


@homework_lane
@with_form
def discard(request: HttpRequest, state: PartState, form: Form, key: str) -> HttpResponse:
    """Drop a change to a submitted answer, and save the other fields."""
    state = submissions.discard_draft(submissions.take_form(state, form), key)
    hand_ins.note_if_as_handed_in(state.paper.pk)
    if request.POST.get("onward"):
        return redirect(state.paper)
    return redirect(f"{state.part.get_absolute_url()}#question-{key}")


@homework_lane
@with_form
def hint(request: HttpRequest, state: PartState, form: Form, key: str, number: int) -> HttpResponse:
    if not state.paper.assignment.hints:
        raise Http404
    state = submissions.take_form(state, form)
    return _respond(request, submissions.show_hint(state, key, number), key, hinted=key)


@homework_lane
@with_form
def rung(request: HttpRequest, state: PartState, form: Form, key: str, rung: str) -> HttpResponse:
    if rung not in offered_rungs(state.work, key):
        raise Http404
    state = submissions.take_form(state, form)
    return _respond(request, submissions.show_rung(state, key, rung), key, hinted=key)


@homework_lane
@with_form
def steps(request: HttpRequest, state: PartState, form: Form, key: str) -> HttpResponse:
    """Check the smaller questions of one question."""
    state = submissions.take_form(state, form)
    state = submissions.record_steps(state, key, request.POST, form.language)
    if is_scripted(request):
        return steps_response(state.work, key, state.part.url)
    return redirect(f"{state.part.get_absolute_url()}#steps-{key}")


@homework_lane
@with_form
def working(request: HttpRequest, state: PartState, form: Form) -> HttpResponse:
    """Save the form's text, and read the working pad's lines."""
    state = submissions.take_form(state, form)
    if is_scripted(request):
        return _with_news(pad_response(state.work, state.part.url), state, form)
    return redirect(f"{state.part.get_absolute_url()}#pad")


@homework_lane
@with_form
def aid(request: HttpRequest, state: PartState, form: Form, key: str) -> HttpResponse:
    if not state.standing.shows_questions:
        raise Closed
    return aid_response(request, state.problem.variant, key)


def _with_news(response: HttpResponse, state: PartState, form: Form) -> HttpResponse:
    """Add headers that tell the page's script of the countdown, and of edits from elsewhere."""
    if state.differs_from(form):
        response["Changed-Elsewhere"] = "true"
    if state.paper.member.studies:
        response["Countdown"] = countdown(state.standing.times, state.now)
    return response


def _respond(request: HttpRequest, state: PartState, key: str, hinted: str = "") -> HttpResponse:
    if not is_scripted(request):
        return redirect(f"{state.part.get_absolute_url()}#question-{key}")
    questions = (questions_in if hinted else feedback_in)(state, page_language())
    scores = scores_in(state, [question.field.key for question in questions])
    context = {"questions": questions, "scores": scores, "hinted": hinted}
    return HttpResponse(render_to_string("homework/update.html", context))
