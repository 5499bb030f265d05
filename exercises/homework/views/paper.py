"""A student's page for one assignment, or a teacher's trial of it: files, hand-in and receipts."""

from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.catalog.versions import title_in
from exercises.courses.models import Member
from exercises.homework import attachments, closing, opening
from exercises.homework.agenda import Row
from exercises.homework.answering import Closed
from exercises.homework.explaining import rules_of
from exercises.homework.models import Assignment, Attachment, Item, Paper, Part, Receipt
from exercises.homework.receipts import lines_of
from exercises.homework.timetable import Timetable, extensions_to
from exercises.homework.views import setting
from exercises.homework.views.access import (
    is_own,
    require_reader,
    teaching_assignment,
    with_assignment,
)
from hydraulics_site.arrival import arrival_of
from hydraulics_site.language import page_language
from hydraulics_site.security import IMAGE_POLICY
from hydraulics_site.viewing import first_or_404


@dataclass(frozen=True)
class Listed:
    item: Item
    title: str
    part: Part | None

    @property
    def answered(self) -> int:
        return sum(bool(one["verdict"]) for one in self.part.results.values()) if self.part else 0

    @property
    def unsubmitted(self) -> int:
        return sum(bool(one[0].strip()) for one in self.part.drafts.values()) if self.part else 0


@require_safe
@with_assignment
def assignment(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    return (setting.manage if member.teaches else _overview)(request, member, assignment)


def _overview(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    now, items = timezone.now(), opening.items_in(assignment.pk)
    paper = opening.stored_paper(member, assignment)
    standing = Timetable(assignment, extensions_to(assignment.pk)).standing_of(member, now, paper)
    if paper and (standing.stage == "closed" or paper.due_at != standing.times.due_at):
        closing.bring_up_to_date(assignment.papers.filter(member=member), now=now)
        paper.refresh_from_db()
    parts = {part.item_id: part for part in paper.parts.all()} if paper else {}
    context = {
        "member": member,
        "assignment": assignment,
        "standing": standing,
        "row": Row(assignment, member, paper, standing, sum(item.out_of for item in items)),
        "rules": rules_of(assignment),
        "listed": [
            Listed(item, title_in(item.version.source, page_language()), parts.get(item.pk))
            for item in items
        ],
        "files": paper and paper.attachments.filter(withdrawn_at=None).defer("content"),
        "receipts": paper and paper.receipts.all(),
        "manual": paper and standing.shows_marks and paper.manual_marks.filter(item=None).last(),
        "megabytes": attachments.MEGABYTES,
    }
    return render(request, "homework/overview.html", context)


trial = require_safe(teaching_assignment(_overview))


@require_POST
@teaching_assignment
def change_trial(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    paper = opening.paper_of(member, assignment)
    if "end" in request.POST:
        closing.end_trial(paper.pk, now=timezone.now())
    else:
        paper.delete()
    return redirect(paper)


@require_safe
@with_assignment
def open_item(
    request: HttpRequest, member: Member, assignment: Assignment, item_id: int
) -> HttpResponse:
    if timezone.now() < assignment.opens_at and not member.teaches:
        raise Http404
    item = first_or_404(one for one in opening.items_in(assignment.pk) if one.pk == item_id)
    return redirect(opening.part_of(opening.paper_of(member, assignment), item))


@require_POST
@with_assignment
def hand_in(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    """A file that was chosen and not yet attached comes with it."""
    paper, now = opening.paper_of(member, assignment), arrival_of(request)
    if not _attach_files(request, paper, now):
        messages.warning(request, _("The assignment was not handed in."))
        return redirect(paper)
    try:
        return redirect(closing.hand_in(paper.pk, now=now))
    except Closed:
        messages.warning(
            request,
            _(
                "The assignment is not open. What you saved before it closed is marked as it"
                " stands."
            ),
        )
        return redirect(paper)


@require_POST
@with_assignment
def attach(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    paper = opening.paper_of(member, assignment)
    if not request.FILES:
        messages.warning(request, _("Choose a photo or a PDF first."))
    _attach_files(request, paper, arrival_of(request))
    return redirect(paper)


def _attach_files(request: HttpRequest, paper: Paper, now: datetime) -> bool:
    """Whether every one was taken."""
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
    # A PDF may hold scripts, and few browsers show HEIC.
    is_shown = file.media_type in ("image/jpeg", "image/png", "image/webp")
    response["Content-Disposition"] = content_disposition_header(not is_shown, file.name) or ""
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


@require_safe
@never_cache
@login_required
def receipt(request: HttpRequest, receipt_id: UUID) -> HttpResponse:
    found = Receipt.objects.select_related("paper__member__course", "paper__assignment")
    receipt = get_object_or_404(found, pk=receipt_id)
    paper: Paper = receipt.paper
    require_reader(request, paper)
    context = {
        "receipt": receipt,
        "paper": paper,
        "assignment": paper.assignment,
        "back": paper.get_absolute_url() if is_own(request, paper) else "",
        "exercises": lines_of(receipt, page_language()),
        "files": paper.attachments.filter(pk__in=receipt.attachments).defer("content"),
    }
    with timezone.override(paper.member.course.zone):
        return render(request, "homework/receipt.html", context)
