"""The lessons' pages. A student's answers go to the views of practice."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.models import Exercise
from exercises.explore.bench import bench_for
from exercises.learn.course import lesson_after, lesson_on, lessons
from exercises.learn.examples import finished_lessons, own_problem, stored_example
from exercises.learn.way_back import way_back, way_to_question
from exercises.practice.asking import ask_label
from exercises.practice.attempts import find_attempt, work_on
from exercises.practice.drafts import drafts_for
from exercises.practice.links import Problem
from exercises.questions.component import questions_of, with_ask_links
from exercises.questions.figures import statement_of
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.ratelimits.rates import NUMBERS, SLIDERS, limited
from hydraulics_site.web.language import page_language
from solver.lessons.lesson import Lesson
from solver.lessons.pages import first_steps, reading_of, study_of


@require_safe
@never_cache
def learn(request: HttpRequest) -> HttpResponse:
    finished = finished_lessons(owner_of(request))
    rows = [_named(one) | {"is_finished": one in finished} for one in lessons()]
    context = {
        "lessons": rows,
        "has_begun": bool(finished),
        "next": next((row for row in rows if not row["is_finished"]), None),
    }
    return render(request, "learn/index.html", context)


@require_safe
def explain_skill(request: HttpRequest, skill: str) -> HttpResponse:
    """Redirect to the paragraph that explains a skill, with the way back."""
    if (found := lesson_on(skill)) is None:
        raise Http404
    back = way_back(request) or way_to_question(request)
    query = {"back": back} if back else None
    return redirect(reverse("lesson", args=[found.slug], query=query, fragment=skill))


@limited(SLIDERS)
@require_safe
def lesson(request: HttpRequest, slug: str) -> HttpResponse:
    found, language = _lesson_or_404(slug), page_language()
    reading, back = reading_of(found, language), way_back(request)
    example = Problem.with_data(stored_example(found), {})
    ranks = range(len(reading.choices))
    guess = next((rank for rank in ranks if str(rank) == request.GET.get("guess")), None)
    kept = {"back": back, "guess": "" if guess is None else str(guess)}
    fixed = {name: value for name, value in kept.items() if value}
    context = statement_of(example.variant, language, example.url) | {
        "lesson": _named(found),
        "reading": reading,
        "back": back,
        "guess": guess,
        "bench": bench_for(study_of(found), request.GET, language),
        "fixed": fixed,
        "start_url": reverse("lesson", args=[slug], query=fixed, fragment="bench"),
        "update_url": reverse("lesson-update", args=[slug]),
    }
    return render(request, "learn/lesson.html", context)


@limited(SLIDERS)
@require_safe
def lesson_update(request: HttpRequest, slug: str) -> HttpResponse:
    shown = bench_for(study_of(_lesson_or_404(slug)), request.GET, page_language()).shown
    return render(request, "explore/update.html", {"shown": shown})


@limited(NUMBERS)
@require_safe
@never_cache
def your_turn(request: HttpRequest, slug: str) -> HttpResponse:
    """Show the example with other numbers and only its first steps done, then the exercises."""
    found, language, owner = _lesson_or_404(slug), page_language(), owner_of(request)
    problem, after = own_problem(owner, found), lesson_after(found)
    work = work_on(find_attempt(owner, problem), problem)
    questions = questions_of(work, language, problem.url, drafts=drafts_for(request, problem))
    listed = Exercise.objects.listed().in_bulk(found.spec.exercises, field_name="slug")
    context = statement_of(problem.variant, language, problem.url) | {
        "lesson": _named(found),
        "next": after and _named(after),
        "problem": problem,
        "first_steps": first_steps(found, problem.variant, language),
        "questions": with_ask_links(questions, problem.url, ask_label(request)),
        "judged_count": problem.version.judged_count,
        "right_count": sum(question.has_full_credit for question in questions),
        "remember_html": reading_of(found, language).remember_html,
        "exercises": [listed[one] for one in found.spec.exercises if one in listed],
    }
    return render(request, "learn/your_turn.html", context)


def _lesson_or_404(slug: str) -> Lesson:
    for one in lessons():
        if one.slug == slug:
            return one
    raise Http404


def _named(one: Lesson) -> dict[str, Any]:
    language = page_language()
    return {
        "slug": one.slug,
        "number": lessons().index(one) + 1,
        "count": len(lessons()),
        "title": one.title(language),
        "idea": one.spec.idea.text(language),
    }
