"""The page that lists an exercise's inverses, and a teacher's copy of one."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

import solver
from exercises.authoring.access import for_teachers, readable_by
from exercises.authoring.drafts import start_draft
from exercises.catalog.models import Version
from exercises.catalog.versions import title_in, version_or_404
from exercises.inverses.storage import inverses_of
from exercises.practice.retired import render_retired
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import Busy
from hydraulics_site.ratelimits.rates import NUMBERS, limited
from hydraulics_site.web.language import page_language


@limited(NUMBERS)
@require_safe
@never_cache
def inverses(request: HttpRequest, slug: str) -> HttpResponse:
    version = version_or_404(slug)
    exercise = version.exercise
    if exercise.origin_id or not exercise.opens_to(request.user):
        raise Http404
    context: dict[str, object] = {"exercise": exercise}
    try:
        context["inverses"] = inverses_of(version)
    except solver.InvalidExercise:
        return render_retired(request, version)
    except Busy as busy:
        context["busy"] = busy.message(page_language())
        return render(request, "inverses/list.html", context, status=busy.status)
    return render(request, "inverses/list.html", context)


@require_POST
@for_teachers
def save_inverse(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    """Copy an inverse into a new draft, for a teacher who could copy the exercise itself."""
    versions = Version.objects.filter(exercise__origin__in=readable_by(teacher))
    source = get_object_or_404(versions, exercise__slug=slug).source
    draft = start_draft(teacher, source, title_in(source, page_language()))
    messages.success(request, _("This is your own draft of the inverse problem."))
    return redirect("edit", draft.exercise.slug)
