"""A student's homework, for the download of their data. What is withheld from them stays so."""

from collections.abc import Iterator
from typing import Any

from django.utils import timezone

from exercises.homework.changes.notices import notices_among
from exercises.homework.models import Attachment, Notice, Paper, Part
from exercises.homework.timetable import Timetable
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports


def describe(user: User) -> list[dict[str, Any]]:
    papers = Paper.objects.filter(member__user=user).select_related("assignment__course", "member")
    return [_paper(paper) for paper in papers.order_by("assignment__due_at")]


def files(user: User) -> Iterator[tuple[str, bytes]]:
    theirs = Attachment.objects.filter(paper__member__user=user).defer("content")
    for file in theirs.select_related("paper__assignment"):
        yield f"{file.paper.assignment.title}/{file.name}", bytes(file.content)


def _paper(paper: Paper) -> dict[str, Any]:
    standing = Timetable(paper.assignment).standing_of(paper.member, timezone.now(), paper)
    shows_marks = standing.shows_marks and paper.assignment.published
    described = {
        "course": paper.assignment.course.name,
        "assignment": paper.assignment.title,
        "due_at": standing.times.due_at,
        "receipts": list(paper.receipts.values("id", "issued_at")),
        "exercises": [_part(part, shows_marks) for part in paper.parts.order_by("item__rank")],
    }
    if paper.started_at and not standing.shows_questions:
        described["exercises"] = []
    if paper.started_at:
        clock = ("started_at", "added_minutes", "seen_at")
        described |= {name: getattr(paper, name) for name in clock}
    if shows_marks:
        manual = paper.manual_marks.values("question", "points", "comment", "by", "made_at")
        described |= {"points": paper.points, "marks_by_hand": list(manual)}
    return described


def _part(part: Part, shows_marks: bool) -> dict[str, Any]:
    answers = []
    for one in part.submissions.prefetch_related("markings"):
        answer: dict[str, Any] = {
            "question": one.question,
            "text": one.text,
            "at": one.submitted_at,
        }
        if shows_marks:
            answer["markings"] = [
                {"verdict": m.verdict, "credit": m.credit, "message": m.message, "at": m.marked_at}
                for m in one.markings.all()
            ]
        answers.append(answer)
    return {
        "exercise": part.version.exercise.slug,
        "data": part.data,
        "answers": answers,
        **part.help_and_working,
        "not_submitted": {key: draft[0] for key, draft in part.drafts.items()},
    }


def describe_notices(user: User) -> list[dict[str, Any]]:
    return [
        {
            "course": member.course.name,
            "assignment": shown.notice.title,
            "by": shown.notice.by,
            "at": shown.notice.made_at,
            "changes": [line._asdict() for line in shown.lines],
        }
        for member in user.memberships.select_related("course").order_by("pk")
        for shown in notices_among(Notice.objects.all(), member, timezone.now())
    ]


exports.register("homework", describe, files)
exports.register("notices", describe_notices)
