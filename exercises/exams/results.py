"""The mark of a mock exam that has ended, and the skills to revise."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from exercises.exams.models import Part
from exercises.practice.links import Problem
from exercises.practice.models import Marking, Submission
from exercises.questions.ledger import Entry, Ledger
from exercises.questions.rules import Work
from solver.skills import SKILLS, skill_of_mistake, skills_of_question

OUT_OF = 20


@dataclass(frozen=True)
class Score:
    earned: float
    points: float

    @property
    def mark(self) -> float:
        return OUT_OF * self.earned / self.points


@dataclass(frozen=True)
class Revision:
    skill: str
    name: str
    missed: int  # questions that were answered without full credit
    blank: int


def score_of(parts: Iterable[Part]) -> Score | None:
    """Add up the parts that count. Return None if they are worth nothing."""
    marks = [mark for part in parts if not part.is_set_aside for mark in part.marks.values()]
    points = sum(mark["points"] for mark in marks)
    return Score(sum(mark["points"] * mark["credit"] for mark in marks), points) if points else None


def skills_to_revise(parts: Iterable[Part], language: str) -> list[Revision]:
    """List the skills behind the points lost: wrong answers first, since blanks say less.

    A recognised mistake names its own skill. Otherwise it is the question's main one.
    """
    counts: dict[str, Counter[bool]] = defaultdict(Counter)
    for part in parts:
        if part.is_set_aside or part.problem is None:
            continue
        for key, mark in part.marks.items():
            if mark["credit"] < 1:
                named = set(filter(None, map(skill_of_mistake, mark["mistakes"])))
                for skill in named or skills_of_question(part.problem.variant, key)[:1]:
                    counts[skill][bool(mark["verdict"])] += 1
    found = [
        Revision(key, skill.name(language), counts[key][True], counts[key][False])
        for key, skill in SKILLS.items()
        if key in counts
    ]
    return sorted(found, key=lambda one: (-one.missed, -one.blank))


def marked_work(part: Part, problem: Problem) -> Work:
    """Rebuild the answers as they were marked, whatever was done in practice since."""
    entries = []
    for key, draft in part.answers.items():
        mark = part.marks[key]
        submission = Submission(
            question=key, text=draft.text, language=draft.language, submitted_at=draft.saved_at
        )
        marking = Marking(verdict=mark["verdict"], credit=mark["credit"], mistakes=mark["mistakes"])
        entries.append(Entry(submission, [marking]))
    return Work(problem.variant, Ledger(list(entries)))
