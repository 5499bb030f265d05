"""The pages that import and export exercises, and the JSON Schema's address."""

from collections.abc import Sequence
from pathlib import PurePosixPath

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_safe

from exercises.authoring.access import for_teachers, readable_or_404
from exercises.catalog.models import Exercise
from exercises.transfer import limits
from exercises.transfer.errors import Fault, Refused
from exercises.transfer.file_export import export, sources_of, with_unpublished_work
from exercises.transfer.file_import import import_files
from exercises.transfer.forms import ExportForm
from exercises.transfer.json_schema import json_schema
from exercises.transfer.moodle_export import export_to_moodle
from exercises.transfer.zip_files import File
from hydraulics_site.accounts.models import User
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post
from solver.text import LANGUAGES

MOST_NAMED = 10  # of the files left out


@heavy_lane
@require_safe_or_post
@for_teachers
def import_exercises(request: HttpRequest, teacher: User) -> HttpResponse:
    if request.method != "POST":
        return _import_page(request)
    try:
        imported = import_files(teacher, _uploads(request))
    except Refused as refused:
        return _import_page(request, refused.faults)
    count = len(imported.drafts)
    done = ngettext(
        "%(count)d exercise was imported, as a private draft.",
        "%(count)d exercises were imported, as private drafts.",
        count,
    )
    messages.success(request, done % {"count": count})
    if left_out := imported.left_out:
        names = ", ".join(left_out[:MOST_NAMED]) + ("…" if left_out[MOST_NAMED:] else "")
        note = _("Left out, as neither an exercise nor the image of one: %(names)s")
        messages.info(request, note % {"names": names})
    return redirect("library")


@require_safe
@for_teachers
def export_options(request: HttpRequest, teacher: User) -> HttpResponse:
    if not (exercises := _ticked(request, teacher)):
        return redirect("library")
    form = ExportForm(request.GET, exercises=len(exercises))
    return _export_page(request, teacher, exercises, form)


@heavy_lane
@require_safe
@for_teachers
def export_exercises(request: HttpRequest, teacher: User) -> HttpResponse:
    if not (exercises := _ticked(request, teacher)):
        return redirect("library")
    form = ExportForm(request.GET, exercises=len(exercises))
    if not form.is_valid():
        return _export_page(request, teacher, exercises, form)
    options = form.cleaned_data
    try:
        sources = sources_of(teacher, exercises, drafts=options["source"] == "draft")
        if options["format"] == "moodle":
            variants, language = options["variants"], options["language"]
            name, content = export_to_moodle(teacher, sources, variants, language)
        else:
            name, content = export(sources)
    except Refused as refused:
        if "format" in request.GET:  # it came from the page of options
            return _export_page(request, teacher, exercises, form, refused.faults)
        messages.error(request, refused.faults[0].cause)
        return redirect("library")
    return HttpResponse(
        content,
        content_type=f"application/{name.rpartition('.')[2]}",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    """Serve the exercise file's JSON Schema.

    Editors send no cookie and no language, so the address names the language.
    """
    language = next((one for one in LANGUAGES if one == request.GET.get("language")), "en")
    return JsonResponse(
        json_schema(language),
        json_dumps_params={"indent": 1},
        headers={"Access-Control-Allow-Origin": "*"},
    )


def _ticked(request: HttpRequest, teacher: User) -> list[Exercise]:
    """Return the exercises to export, or else none, and leave a message that says why."""
    slugs = sorted(set(request.GET.getlist("slug")))
    if not 1 <= len(slugs) <= limits.MAX_EXERCISES:
        advice = _("Choose from 1 to %(most)d exercises to export.")
        messages.error(request, advice % {"most": limits.MAX_EXERCISES})
        return []
    return [readable_or_404(teacher, slug) for slug in slugs]


def _export_page(
    request: HttpRequest,
    teacher: User,
    exercises: Sequence[Exercise],
    form: ExportForm,
    faults: Sequence[Fault] = (),
) -> HttpResponse:
    context = {
        "exercises": exercises,
        "unpublished": with_unpublished_work(teacher, exercises),
        "form": form,
        "faults": faults,
    }
    status = 400 if faults or form.errors else 200
    return render(request, "transfer/export.html", context, status=status)


def _uploads(request: HttpRequest) -> list[File]:
    uploads = request.FILES.getlist("files")
    if not uploads:
        raise Refused(Fault(_("Choose at least one file.")))
    if sum(upload.size or 0 for upload in uploads) > limits.MAX_UPLOAD:
        raise Refused(Fault(_too_large()))
    return [File(PurePosixPath(upload.name or ""), upload.read()) for upload in uploads]


def _too_large() -> str:
    cause = _("These files come to over %(most)d MB. Import them in several goes.")
    return cause % {"most": limits.MAX_UPLOAD // limits.MEGABYTE}


def _import_page(request: HttpRequest, faults: Sequence[Fault] = ()) -> HttpResponse:
    schema_url = reverse("schema", query={"language": page_language()})
    context = {
        "faults": faults,
        "too_large": _too_large(),
        "most_bytes": limits.MAX_UPLOAD,
        "most_chosen": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
        "most_megabytes": limits.MAX_UPLOAD // limits.MEGABYTE,
        "most_exercises": limits.MAX_EXERCISES,
        "schema_url": request.build_absolute_uri(schema_url),
    }
    return render(request, "transfer/import.html", context, status=400 if faults else 200)
