"""The home page: the catalogue, or what a search finds."""

from itertools import groupby
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from exercises.catalog.search import find_exercises
from exercises.catalog.terms import terms_of
from exercises.search.results import search
from hydraulics_site.web.language import page_language
from solver.presentation.topics import LEVELS, TOPICS

LONGEST_SEARCH = 200


@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    words = request.GET.get("q", "")[:LONGEST_SEARCH]
    topic = next((key for key in TOPICS if key == request.GET.get("topic")), "")
    level = next((key for key in LEVELS if str(key) == request.GET.get("level")), None)
    context: dict[str, Any] = {
        "words": words,
        "topic": topic,
        "level": level,
        "topics": list(TOPICS),
        "levels": list(LEVELS),
    }
    if terms := terms_of(words):
        results = search(terms, page_language(), topic, level)
        context |= {"results": results, "count": len(results.exercises)}
    else:
        found = find_exercises(topic, level)
        problems = (one for one in found if not one.is_drill)
        context |= {
            "count": len(found),
            "drills": [one for one in found if one.is_drill],
            "shelves": [(key, list(shelf)) for key, shelf in groupby(problems, lambda e: e.topic)],
        }
    return render(request, "catalog/catalogue.html", context)
