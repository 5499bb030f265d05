"""Views that list an exercise's versions, show what each changed, and restore one."""

from dataclasses import dataclass

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.authoring import publication
from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.authoring.differences import Line, differences
from exercises.authoring.drafts import StaleDraft
from exercises.authoring.models import Draft
from exercises.catalog.models import Version
from hydraulics_site.accounts.models import User

VERSIONS_PER_PAGE = 20


@dataclass(frozen=True)
class Entry:
    number: int
    version: Version
    previous: Version | None

    @property
    def changes(self) -> list[list[Line]]:
        return differences(self.previous.source, self.version.source) if self.previous else []


@require_safe
@for_teachers
def history(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    exercise = draft.exercise
    versions = list(exercise.versions.order_by("pk"))
    entries = [
        Entry(number, version, versions[number - 2] if number > 1 else None)
        for number, version in enumerate(versions, start=1)
    ]
    context = {
        "exercise": exercise,
        "draft": draft,
        "changes": differences(exercise.current.source, draft.source) if exercise.current else [],
        "entries": Paginator(entries[::-1], VERSIONS_PER_PAGE).get_page(request.GET.get("page")),
        "replaced": [
            (one, differences(draft.source, one.source))
            for one in exercise.replaced_drafts.exclude(source=draft.source).order_by("-pk")
        ],
    }
    return render(request, "authoring/history.html", context)


@require_POST
@for_teachers
def restore_version(request: HttpRequest, teacher: User, slug: str, digest: str) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    version = get_object_or_404(draft.exercise.versions.all(), digest=digest)
    return _restore(request, draft, version.source)


@require_POST
@for_teachers
def restore_draft(request: HttpRequest, teacher: User, slug: str, number: int) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    replaced = get_object_or_404(draft.exercise.replaced_drafts.all(), pk=number)
    return _restore(request, draft, replaced.source)


def _restore(request: HttpRequest, draft: Draft, source: str) -> HttpResponse:
    try:
        if request.POST.get("revision") != str(draft.revision):
            raise StaleDraft
        publication.restore(draft, source, draft.revision)
    except StaleDraft:
        messages.warning(
            request, _("Nothing was restored: the draft has changed since that page was opened.")
        )
        return redirect("history", draft.exercise.slug)
    messages.success(request, _("The draft is restored. Students see only what you publish."))
    return redirect("publish", draft.exercise.slug)
