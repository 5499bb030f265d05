"""A student's progress, the questions that they redo, and a teacher's view of the class."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.search import find_exercises
from exercises.courses.access import for_teaching_team
from exercises.courses.models import Member
from exercises.courses.team import groups_of
from exercises.gradebook.table import sorted_students
from exercises.gradebook.views.lookups import chosen_group
from exercises.practice.mastery import best_scores, mastery_by_topic
from exercises.practice.scores import MASTERED
from exercises.skills.class_skills import skills_of_class
from exercises.skills.learner import Learner, exercise_for
from hydraulics_site.ratelimits.rates import NUMBERS, limited
from hydraulics_site.web.language import page_language
from solver.text import listing

ATTEMPTS_PER_PAGE = 10
MOST_MISSED_SHOWN = 8


@limited(NUMBERS)
@require_safe
@never_cache
def progress(request: HttpRequest) -> HttpResponse:
    learner = Learner.of(request)
    skills = learner.skills.values()
    context = {
        "next_step": learner.next_step,
        "in_hand": [one for one in skills if one.level not in ("mastered", "unseen")],
        "mastered_skills": [one for one in skills if one.level == "mastered"],
        "unseen": [one for one in skills if one.level == "unseen"],
        "missed": learner.missed[:MOST_MISSED_SHOWN],
        "more_missed": len(learner.missed[MOST_MISSED_SHOWN:]),
        "topics": mastery_by_topic(learner.catalogue, best_scores(learner.results)),
        "mastered": MASTERED,
        "habits": learner.habits,
        "results": Paginator(learner.results, ATTEMPTS_PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "skills/progress.html", context)


@limited(NUMBERS)
@require_safe
@never_cache
def redo(request: HttpRequest) -> HttpResponse:
    """Draw new numbers for the exercise that the query names, or else for the one last missed."""
    slug = request.GET.get("exercise")
    missed = next((m for m in Learner.of(request).missed if slug in (None, m.exercise.slug)), None)
    if missed is None:
        messages.success(request, _("You have nothing to redo."))
        return redirect("progress")
    said = ngettext(
        "Redo question %(numbers)s with these new numbers. You may skip the others.",
        "Redo questions %(numbers)s with these new numbers. You may skip the others.",
        len(missed.numbers),
    )
    messages.info(request, said % {"numbers": listing(map(str, missed.numbers))(page_language())})
    return redirect("new-numbers", missed.exercise.slug)


@limited(NUMBERS)
@require_safe
@never_cache
def practise(request: HttpRequest, skill: str) -> HttpResponse:
    """Draw new numbers for an easy exercise on a skill."""
    if not (exercise := exercise_for(skill, find_exercises())):
        raise Http404
    return redirect("new-numbers", exercise.slug)


@for_teaching_team
@require_safe
def class_skills(request: HttpRequest, member: Member) -> HttpResponse:
    group = chosen_group(request, member)
    shown = sorted_students(member.course, group, member)
    context = {
        "member": member,
        "group": group,
        "groups": groups_of(member),
        "skills": skills_of_class(member.course, shown, timezone.now()),
    }
    return render(request, "skills/class.html", context)
