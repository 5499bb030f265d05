"""Answer for a retired version: one that an earlier release could read, and this one cannot."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse


def render_retired(request: HttpRequest, version: Version) -> HttpResponse:
    return render(request, "practice/retired.html", {"version": version}, status=410)


def if_retired(request: HttpRequest, version: Version) -> HttpResponse | None:
    try:
        parse(version.source)
    except solver.InvalidExercise:
        return render_retired(request, version)
    return None
