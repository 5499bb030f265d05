"""A student's page for one assignment, or a teacher's trial of it, its hand-in and receipts."""

from dataclasses import dataclass
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.catalog.versions import title_in
from exercises.courses.models import Member
from exercises.homework import attachments, draws, hand_ins
from exercises.homework.agenda import Row
from exercises.homework.changes.notices import notices_among
from exercises.homework.deadlines import deadlines_of
from exercises.homework.explanations import rules_of
from exercises.homework.models import Assignment, Item, Paper, Part, Receipt
from exercises.homework.receipts import lines_of
from exercises.homework.submissions import Closed
from exercises.homework.timed.briefing import briefing_of
from exercises.homework.timetable import Timetable, extensions_to
from exercises.homework.unsent_changes import unsent_changes_in
from exercises.homework.views import teacher_pages
from exercises.homework.views.access import (
    is_own,
    require_reader,
    team_assignment,
    with_assignment,
)
from exercises.homework.views.files import attach_uploads
from hydraulics_site.ratelimits.rates import homework_lane
from hydraulics_site.server.arrival import arrival_of
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import first_or_404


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
        drafts, left_out = self.part.drafts if self.part else {}, self.item.left_out
        return sum(bool(one[0].strip()) for key, one in drafts.items() if key not in left_out)


@homework_lane
@require_safe
@with_assignment
def assignment(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    return (_overview if member.studies else teacher_pages.manage)(request, member, assignment)


def _overview(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    now, every_item = timezone.now(), draws.items_in(assignment.pk)
    paper = draws.stored_paper(member, assignment)
    if assignment.pool_size and not member.studies:  # a trial draws at once
        paper = draws.paper_of(member, assignment)
    timetable = Timetable(assignment, extensions_to(assignment.pk))
    # A blank paper spares a test's timetable the reading of the whole class's.
    standing = timetable.standing_of(member, now, paper or Paper())
    items = draws.items_of(paper, every_item) if standing.shows_questions else []
    if paper and (standing.stage == "closed" or paper.due_at != standing.times.due_at):
        hand_ins.bring_up_to_date(assignment.papers.filter(member=member), now=now)
        paper.refresh_from_db()
    parts = {part.item_id: part for part in paper.parts.all()} if paper else {}
    context = {
        "member": member,
        "assignment": assignment,
        "standing": standing,
        "row": Row(assignment, member, paper, standing, assignment.total_of(every_item)),
        "paper": paper,
        "rules": rules_of(assignment),
        "listed": [
            Listed(item, title_in(item.version.source, page_language()), parts.get(item.pk))
            for item in items
        ],
        "deadlines": deadlines_of(assignment, member, standing, now),
        "unsent_changes": [
            change
            for item in items
            if standing.takes_answers and item.pk in parts
            for change in unsent_changes_in(parts[item.pk], page_language())
        ],
        "notices": list(notices_among(assignment.notices.all(), member, now)),
        "files": paper and paper.attachments.filter(withdrawn_at=None).defer("content"),
        "receipts": paper and paper.receipts.all(),
        "manual": paper and standing.shows_marks and paper.manual_marks.filter(item=None).last(),
        "megabytes": attachments.MEGABYTES,
    }
    if assignment.is_test and standing.stage == "upcoming":
        context["briefing"] = briefing_of(timetable, member, now)
    return render(request, "homework/overview.html", context)


trial = require_safe(team_assignment(_overview))


@require_POST
@team_assignment
def change_trial(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    paper = draws.paper_of(member, assignment)
    if "end" in request.POST:
        hand_ins.end_trial(paper.pk, now=timezone.now())
    else:
        paper.delete()
    return redirect(paper)


@homework_lane
@require_safe
@with_assignment
def open_item(
    request: HttpRequest, member: Member, assignment: Assignment, item_id: int
) -> HttpResponse:
    timetable = Timetable(assignment, extensions_to(assignment.pk))
    paper = draws.stored_paper(member, assignment)
    if not timetable.standing_of(member, timezone.now(), paper).shows_questions:
        if assignment.is_test:
            return redirect(assignment)
        raise Http404
    items = draws.items_of(paper, draws.items_in(assignment.pk))
    item = first_or_404(one for one in items if one.pk == item_id)
    theirs = {"paper__member": member, "item": item}
    if member.course.archived_at and not Part.objects.filter(**theirs).exists():
        messages.warning(request, _("This course is archived, so no exercise can be begun."))
        return redirect(assignment)
    return redirect(draws.part_of(paper or draws.paper_of(member, assignment), item))


@homework_lane
@require_POST
@with_assignment
def hand_in(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    """Hand in the paper, first attaching any file that was chosen and not yet attached."""
    paper, now = draws.paper_of(member, assignment), arrival_of(request)
    if not attach_uploads(request, paper, now):
        messages.warning(request, _("The assignment was not handed in."))
        return redirect(paper)
    try:
        return redirect(hand_ins.hand_in(paper.pk, now=now))
    except Closed:
        messages.warning(
            request,
            _(
                "The assignment is not open. What you saved before it closed is marked as it"
                " stands."
            ),
        )
        return redirect(paper)


@homework_lane
@require_safe
@never_cache
@login_required
def receipt(request: HttpRequest, receipt_id: UUID) -> HttpResponse:
    found = Receipt.objects.select_related("paper__member__course", "paper__assignment")
    receipt = get_object_or_404(found, pk=receipt_id)
    paper: Paper = receipt.paper
    require_reader(request, paper)
    standing = Timetable(paper.assignment).standing_of(paper.member, timezone.now(), paper)
    # Its titles and answers would tell a later sitting what to expect.
    is_withheld = (
        paper.assignment.is_test and is_own(request, paper) and not standing.shows_questions
    )
    context = {
        "is_withheld": is_withheld,
        "receipt": receipt,
        "paper": paper,
        "assignment": paper.assignment,
        "back": paper.get_absolute_url() if is_own(request, paper) else "",
        "exercises": [] if is_withheld else lines_of(receipt, page_language()),
        "files": paper.attachments.filter(pk__in=receipt.attachments).defer("content"),
    }
    with timezone.override(paper.member.course.zone):
        return render(request, "homework/receipt.html", context)
