"""The editor's page, and the one request that it makes to change a draft.

The page holds its own copy of the file and sends it with each change. A tab that may no longer
save therefore goes on working, and loses nothing.
"""

from typing import Annotated

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from pydantic import BaseModel, Field, ValidationError

from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.authoring.drafts import StaleDraft, save_draft, start_draft
from exercises.authoring.models import Draft
from exercises.authoring.publication import restore
from exercises.catalog import images
from exercises.editor.edits import Edit, Outcome, apply_edits
from exercises.editor.forms import forms_of
from exercises.editor.parsed_drafts import last_sound, remember_if_sound
from exercises.editor.preview import Preview
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import TEACHERS, Busy
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.language import page_language
from hydraulics_site.web.send_once import carried_out
from solver.exercise.document import MAX_BYTES
from solver.text import Refusal


class Change(BaseModel):
    source: str
    revision: Annotated[int, Field(ge=0, lt=2**31)]
    edits: Annotated[list[Edit], Field(max_length=200)] = []
    tab: str = ""
    unsaved: bool = False  # `source` already differs from that revision
    as_copy: bool = False


@heavy_lane
@require_safe
@for_teachers
def edit(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    remember_if_sound(draft)
    forms = forms_of(Outcome(draft.source), request.GET.get("tab", ""), last_sound(draft))
    context = {
        "slug": slug,
        "forms": forms,
        "pane": Preview.of(request, draft, {}).pane(),
        "state": {"source": draft.source, "revision": draft.revision, "tab": forms.tab},
        "largest_source": MAX_BYTES,
        "largest_image": images.MAX_BYTES,
    }
    return render(request, "editor/edit.html", context)


@heavy_lane
@require_POST
@for_teachers
def save(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    try:
        return _save(request, teacher, own_draft_or_404(teacher, slug))
    except Busy as busy:
        return _refusal(busy.message(page_language()), status=503)
    except Refusal as refusal:
        return _refusal(refusal.message(page_language()))


def _save(request: HttpRequest, teacher: User, draft: Draft) -> HttpResponse:
    """Apply the posted change, save it, and reply in JSON.

    Raises `Refusal`, before the draft is changed.
    """
    try:
        change = Change.model_validate_json(request.POST.get("change", ""))
    except ValidationError:
        return _refusal(_("The change could not be read."))
    if upload := request.FILES.get("image"):
        stored = images.store_image(upload.read(images.MAX_BYTES + 1))
        control = request.POST.get("image_for", "text-image")
        change.edits.append(Edit(id=control, value=stored.name))
    outcome = TEACHERS.run(apply_edits, change.source, change.edits, page_language())
    if len(outcome.source) > MAX_BYTES or "\0" in outcome.source:
        return _refusal(_("The file is over 200 kB. Shorten it."))
    if change.as_copy:
        copy = start_draft(teacher, outcome.source, draft.exercise.slug.rpartition("-")[0])
        url = reverse("edit", args=[copy.exercise.slug])
        return carried_out(JsonResponse({"state": "copied", "url": url}))
    forms = forms_of(outcome, change.tab, last_sound(draft))
    state = _store(draft, change, outcome)
    if state == "updated":
        forms = forms_of(outcome, change.tab, last_sound(draft))
    return JsonResponse(
        {
            "state": state,
            "source": outcome.source,
            "revision": draft.revision,
            "focus": outcome.focus,
            "tab": forms.tab,
            "title": forms.title,
            "forms": forms.html,
            "notices": forms.notices_html,
        }
    )


def _refusal(message: str, status: int = 422) -> HttpResponse:
    return JsonResponse({"state": "refused", "message": message}, status=status)


def _store(draft: Draft, change: Change, outcome: Outcome) -> str:
    if outcome.source == draft.source:  # as when a reply was lost, and the change is sent again
        return "saved"
    if outcome.source == change.source and not change.unsaved:
        outcome.source = draft.source  # this tab has nothing to lose, so it catches up
        return "updated"
    try:
        # Where this tab overrules another, the other's work goes to the history.
        (restore if change.unsaved else save_draft)(draft, outcome.source, change.revision)
    except StaleDraft:
        draft.refresh_from_db()
        return "conflict"
    remember_if_sound(draft)
    return "saved"
