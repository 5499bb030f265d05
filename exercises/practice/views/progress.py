from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.catalog.search import find_exercises
from exercises.practice.habits import repeated_mistakes
from exercises.practice.mastery import best_scores, mastery_by_topic
from exercises.practice.scores import MASTERED, results_of
from exercises.practice.suggestion import suggest
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.ratelimits.rates import NUMBERS, limited
from hydraulics_site.web.language import page_language

ATTEMPTS_PER_PAGE = 20


@limited(NUMBERS)
@require_safe
@never_cache
def progress(request: HttpRequest) -> HttpResponse:
    course = find_exercises()
    results = results_of(owner_of(request))
    habits = repeated_mistakes(results, page_language())
    context = {
        "suggestion": suggest(course, results, habits),
        "topics": mastery_by_topic(course, best_scores(results)),
        "mastered": MASTERED,
        "habits": habits,
        "results": Paginator(results, ATTEMPTS_PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "practice/progress.html", context)
