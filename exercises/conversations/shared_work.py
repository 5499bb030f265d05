"""The work that a conversation is about: all of it for the team, and its question for a student."""

from dataclasses import dataclass
from datetime import datetime

from exercises.conversations.models import Conversation
from exercises.conversations.visibility import standing_with
from exercises.gradebook.review import ReviewedPart, ReviewedQuestion, review_of
from exercises.homework.drafts import texts_of
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.ledger import problem_of
from exercises.homework.models import Attachment, Paper, Part
from exercises.homework.submissions import PartState
from exercises.homework.timetable import Standing
from exercises.homework.visibility import Score, scores_in
from exercises.practice.attempts import work_on
from exercises.practice.links import Problem
from exercises.practice.models import Attempt
from exercises.questions.pad import Row, pad_of
from exercises.questions.rules import Work
from solver import ImpossibleData, InvalidExercise, Mark
from solver.presentation import pages
from solver.presentation.field import Field


@dataclass(frozen=True)
class OwnQuestion:
    """What a student is reminded of. It holds no right answer, and no withheld mark."""

    field: Field
    text: str  # their answer, where it was typed
    url: str
    score: Score | None = None


@dataclass(frozen=True)
class SharedHomework:
    files: list[Attachment]
    part: ReviewedPart
    question: ReviewedQuestion | None  # none once it is no longer asked
    standing: Standing  # the student's
    is_marked_whole: bool  # a mark for the whole paper replaces the questions' points


@dataclass(frozen=True)
class PractisedQuestion:
    number: int
    field: Field
    right_html: str
    answers: list[tuple[str, str]]  # each text and its verdict, oldest first
    mark: Mark | None  # of the last


@dataclass(frozen=True)
class SharedPractice:
    questions: list[PractisedQuestion]
    question: PractisedQuestion
    working: list[Row]
    has_read_correction: bool


def problem_behind(conversation: Conversation) -> Problem | None:
    """Return the student's problem, or None if it is gone or can no longer be solved."""
    try:
        if part := conversation.part:
            return problem_of(part)
        attempt = conversation.attempt
        return Problem.with_data(attempt.version, attempt.data) if attempt else None
    except (ImpossibleData, InvalidExercise):
        return None


def own_homework_question(part: Part, key: str, language: str, now: datetime) -> OwnQuestion | None:
    """Return a question of a part, or None while its student may not see it."""
    bring_up_to_date(Paper.objects.filter(pk=part.paper_id), now=now)
    state = PartState.read(part.pk, now)
    state.standing = standing_with(state.part, state.paper.member, now)
    if not state.standing.shows_questions or key in state.part.item.left_out:
        return None
    text = texts_of(state.part, state.ledger).get(key, "")
    score = next(iter(scores_in(state, [key])), None)
    url = f"{part.get_absolute_url()}#question-{key}"
    fields = pages.fields(state.problem.variant, language, [key])
    return next((OwnQuestion(one, _typed(one, text), url, score) for one in fields), None)


def own_practice_question(
    attempt: Attempt | None, problem: Problem, key: str, language: str
) -> OwnQuestion | None:
    last = work_on(attempt, problem).ledger.latest.get(key)
    text, url = last.submission.text if last else "", f"{problem.url()}#question-{key}"
    fields = pages.fields(problem.variant, language, [key])
    return next((OwnQuestion(one, _typed(one, text), url) for one in fields), None)


def shared_homework(part: Part, key: str, language: str, now: datetime) -> SharedHomework:
    assignment, student = part.paper.assignment, part.paper.member
    bring_up_to_date(Paper.objects.filter(pk=part.paper_id), now=now)
    review = review_of(assignment, student, language, now, only=part.item)
    [reviewed] = review.parts
    return SharedHomework(
        list(part.paper.attachments.filter(withdrawn_at=None).defer("content")),
        reviewed,
        next((one for one in reviewed.questions if one.field.key == key), None),
        standing_with(part, student, now),
        is_marked_whole=any(one.points is not None for one in review.manual_marks[-1:]),
    )


def shared_practice(attempt: Attempt, problem: Problem, key: str, language: str) -> SharedPractice:
    """Gather one attempt, and nothing else of the student's practice."""
    work = work_on(attempt, problem)
    marks = work.ledger.latest_marks(work.variant, language)
    questions = {
        field.key: PractisedQuestion(
            number,
            field,
            pages.right_answer(work.variant, field.key, language),
            _answers(work, field, language),
            marks.get(field.key),
        )
        for number, field in enumerate(pages.fields(work.variant, language), start=1)
    }
    lines = [Row(row.line, "") for row in pad_of(work, language, problem.url).rows]
    has_read = attempt.correction_opened_at is not None
    return SharedPractice(list(questions.values()), questions[key], lines, has_read)


def _answers(work: Work, field: Field, language: str) -> list[tuple[str, str]]:
    return [
        (
            _typed(field, entry.submission.text)
            or work.variant.mark({field.key: entry.answer}, language)[field.key].echo,
            entry.markings[-1].verdict,
        )
        for entry in work.ledger.history(field.key)
    ]


def _typed(field: Field, text: str) -> str:
    """Return the text if people can read it. A choice or a sketch is stored as a code."""
    return text if field.kind in ("number", "formula", "written") else ""
