"""The views behind an exam's buttons, which work with or without JavaScript."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from exercises.exams.models import Exam, Part
from exercises.exams.sitting import end_exam, save_form
from exercises.exams.views.access import with_exam, with_part
from exercises.exams.visibility import questions_in
from exercises.practice.links import Problem
from exercises.questions.component import aid_response
from exercises.questions.drafts import CLOSED, Form
from exercises.questions.posted import is_scripted, typed_answers
from hydraulics_site.ratelimits.rates import ANSWERS, limited
from hydraulics_site.server.arrival import arrival_of
from hydraulics_site.web.language import page_language


@limited(writes=ANSWERS)
@require_POST
@with_part
def keep(request: HttpRequest, part: Part, key: str = "") -> HttpResponse:
    """Save the text as it stands, and go where the button that was pressed leads."""
    part, form = _save(request, part, _problem_or_404(part, key))
    if is_scripted(request):
        return _with_news(request, HttpResponse(status=204), part, form)
    return redirect(_onward(part, request.POST.get("onward", ""), key))


@limited(writes=ANSWERS)
@require_POST
@with_part
def check(request: HttpRequest, part: Part, key: str) -> HttpResponse:
    """Save the text, and say how each answer is read."""
    problem = _problem_or_404(part, key)
    part, form = _save(request, part, problem)
    if not is_scripted(request):
        return redirect(_onward(part, "", key))
    context = {"questions": questions_in(part, problem, page_language())}
    return _with_news(request, render(request, "questions/update.html", context), part, form)


@limited(writes=ANSWERS)
@require_POST
@with_part
def aid(request: HttpRequest, part: Part, key: str) -> HttpResponse:
    return aid_response(request, _problem_or_404(part, key).variant, key)


@limited(writes=ANSWERS)
@require_POST
@with_exam
def hand_in(request: HttpRequest, exam: Exam) -> HttpResponse:
    return redirect(end_exam(exam, now=arrival_of(request)))


def _problem_or_404(part: Part, key: str) -> Problem:
    if part.problem is None or key not in ("", *part.problem.exercise.questions):
        raise Http404
    return part.problem


def _save(request: HttpRequest, part: Part, problem: Problem) -> tuple[Part, Form]:
    typed, now = typed_answers(request.POST, problem.exercise), arrival_of(request)
    form = Form.read(request.POST, typed, page_language(), now)
    return save_form(part, form, now=now), form


def _onward(part: Part, onward: str, key: str) -> str:
    if part.exam.ended_at or onward == "hand-in":
        return part.exam.get_absolute_url()
    others = {str(one.number): one.get_absolute_url() for one in part.exam.parts.all()}
    return others.get(onward) or part.url("part") + (f"#question-{key}" if key else "#questions")


def _with_news(
    request: HttpRequest, response: HttpResponse, part: Part, form: Form
) -> HttpResponse:
    """Tell the page's script of the end, of the time left, and of edits from elsewhere."""
    if part.exam.ended_at:
        return HttpResponse(status=CLOSED)
    if any(text != part.text(key) for key, text in form.typed.items()):
        response["Changed-Elsewhere"] = "true"
    response["Countdown"] = part.exam.seconds_left(arrival_of(request))
    return response
