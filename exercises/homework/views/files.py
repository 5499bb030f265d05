"""Attach, read and withdraw the photos and PDFs of a paper."""

from datetime import datetime
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.courses.models import Member
from exercises.homework import attachments, draws
from exercises.homework.models import Assignment, Attachment, Paper
from exercises.homework.submissions import Closed
from exercises.homework.views.access import (
    is_own,
    require_reader,
    with_assignment,
)
from hydraulics_site.ratelimits.rates import homework_lane
from hydraulics_site.server.arrival import arrival_of
from hydraulics_site.web.security import IMAGE_POLICY


@homework_lane
@require_POST
@with_assignment
def attach(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    paper = draws.paper_of(member, assignment)
    if not request.FILES:
        messages.warning(request, _("Choose a photo or a PDF first."))
    attach_uploads(request, paper, arrival_of(request))
    return redirect(paper)


def attach_uploads(request: HttpRequest, paper: Paper, now: datetime) -> bool:
    """Attach the uploaded files, and say whether every one was taken."""
    for file in request.FILES.getlist("files"):
        try:
            name = attachments.attach(paper.pk, file, now=now).name
            messages.success(request, _("“%(name)s” is attached.") % {"name": name})
        except attachments.Refused as refusal:
            messages.warning(request, str(refusal))
            return False
        except Closed:
            messages.warning(request, _("The assignment is not open, so its files cannot change."))
            return False
    return True


def _attachment_or_404(request: HttpRequest, attachment_id: UUID) -> Attachment:
    found = Attachment.objects.select_related("paper__member", "paper__assignment")
    attachment = get_object_or_404(found.defer("content"), pk=attachment_id)
    require_reader(request, attachment.paper)
    return attachment


@require_safe
@never_cache
@login_required
def attachment(request: HttpRequest, attachment_id: UUID) -> HttpResponse:
    file = _attachment_or_404(request, attachment_id)
    response = HttpResponse(bytes(file.content), content_type=file.media_type)
    name = file.neutral_name if "unnamed" in request.GET else file.name
    response["Content-Disposition"] = content_disposition_header(not file.is_shown, name) or ""
    response["Content-Security-Policy"] = IMAGE_POLICY
    return response


@require_POST
@login_required
def withdraw_attachment(request: HttpRequest, attachment_id: UUID) -> HttpResponse:
    file = _attachment_or_404(request, attachment_id)
    if not is_own(request, file.paper):
        raise Http404
    try:
        attachments.withdraw(file, now=arrival_of(request))
        messages.success(request, _("“%(name)s” is removed.") % {"name": file.name})
    except Closed:
        messages.warning(request, _("The assignment is not open, so its files cannot change."))
    return redirect(file.paper)
