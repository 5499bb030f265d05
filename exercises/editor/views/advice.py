"""Apply a piece of the checks' advice to the draft."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.authoring.access import for_teachers, own_draft_or_404
from exercises.authoring.checks import TooManyChecks, check_of, start_check
from exercises.authoring.drafts import StaleDraft, save_draft
from exercises.authoring.models import Draft
from exercises.editor.edits import with_tolerances
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import TEACHERS, Busy
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.language import page_language
from solver.text import Refusal


@heavy_lane
@require_POST
@for_teachers
def take_advice(request: HttpRequest, teacher: User, slug: str) -> HttpResponse:
    draft = own_draft_or_404(teacher, slug)
    try:
        cure = _cure(draft, request.POST.get("check", ""), request.POST.get("advice", ""))
        save_draft(draft, TEACHERS.run(with_tolerances, draft.source, cure), draft.revision)
        messages.success(request, _("The tolerance is tightened in your draft."))
        start_check(draft, now=timezone.now())
    except StaleDraft:
        messages.warning(
            request, _("The draft has changed since this advice, so it was not applied.")
        )
    except (Busy, Refusal) as refusal:
        messages.warning(request, refusal.message(page_language()))
    except TooManyChecks:
        pass  # the page offers to run them
    return redirect("publish", slug)


def _cure(draft: Draft, check_id: str, rank: str) -> dict[str, str]:
    check = check_of(draft, now=timezone.now())
    advice = (
        check.findings.get("en", {}).get("advice", [])
        if check and str(check.pk) == check_id
        else []
    )
    cures = {str(n): one["cure"] for n, one in enumerate(advice) if one["cure"]}
    if rank not in cures:
        raise StaleDraft
    return dict(cures[rank])
