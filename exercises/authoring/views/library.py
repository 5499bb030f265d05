"""The teacher's home page, and the views that copy, archive or delete an exercise."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.authoring.access import for_teachers, own_draft_or_404, readable_by, readable_or_404
from exercises.authoring.drafts import start_draft
from exercises.authoring.publication import delete_unless_in_use, is_in_use
from exercises.catalog.models import Exercise
from exercises.catalog.search import in_course_order
from exercises.catalog.versions import title_in
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post


@require_safe
@for_teachers
def library(request: HttpRequest, teacher: User) -> HttpResponse:
    readable = readable_by(teacher).select_related("owner").defer("search_text")
    own = readable.filter(owner=teacher).select_related("draft").order_by("-draft__saved_at")
    others = in_course_order(readable.exclude(owner=teacher).defer("current__source"))
    context = {
        "own": [exercise for exercise in own if not exercise.archived],
        "archived": [exercise for exercise in own if exercise.archived],
        "shared": [exercise for exercise in others if not exercise.built_in],
        "built_in": [exercise for exercise in others if exercise.built_in],
    }
    return render(request, "authoring/library.html", context)


@require_POST
@for_teachers
def copy(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    """Copy the teacher's own draft, or another's published version, into a new exercise."""
    original = readable_or_404(teacher, slug)
    published = None if original.owner == teacher else original.current
    source = (published or original.draft).source
    draft = start_draft(teacher, source, title_in(source, page_language()))
    messages.success(request, _("This is your own copy. The original stays as it is."))
    return redirect("edit", draft.exercise.slug)


@require_safe_or_post
@for_teachers
def remove(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    exercise = own_draft_or_404(teacher, slug).exercise
    if request.method != "POST":
        context = {"exercise": exercise, "is_in_use": is_in_use(exercise)}
        return render(request, "authoring/remove.html", context)
    if "archive" in request.POST:
        _set_archived(exercise, True)
        messages.success(request, _("The exercise is archived."))
    elif delete_unless_in_use(exercise):
        messages.success(request, _("The exercise is deleted."))
    else:
        _set_archived(exercise, True)
        messages.warning(request, _("The exercise is in use, so it is archived, not deleted."))
    return redirect("library")


@require_POST
@for_teachers
def unarchive(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    _set_archived(own_draft_or_404(teacher, slug).exercise, False)
    messages.success(request, _("The exercise is back among yours."))
    return redirect("library")


def _set_archived(exercise: Exercise, archived: bool) -> None:
    Exercise.objects.filter(pk=exercise.pk).update(archived=archived)
