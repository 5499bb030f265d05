"""The blank Moody chart, from which a student reads a friction factor."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from exercises.catalog.svg import drawing_response
from exercises.questions.figures import stopped_response
from exercises.questions.plot_files import plot_file_from_worker
from hydraulics_site.heavy_work.pool import Stopped
from hydraulics_site.ratelimits.rates import PLOTS, limited
from solver.figures.plots.moody import blank_moody
from solver.text import LANGUAGES


@limited(PLOTS)
@require_safe
def moody(request: HttpRequest, language: str) -> HttpResponse:
    if language not in LANGUAGES:
        raise Http404
    try:
        content = plot_file_from_worker(blank_moody(language), "svg")
    except Stopped as stopped:
        return stopped_response(stopped, language)
    return drawing_response(content, "svg", public=True)
