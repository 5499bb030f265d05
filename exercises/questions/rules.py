"""The rules of answering: what a page allows, and what an answer spends."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Generic

import solver
from exercises.questions.ledger import Entry, Ledger, M, S
from exercises.questions.models import BaseHelp, BaseMarking, BaseSubmission
from solver.marking.questions import ChoiceQuestion


@dataclass(frozen=True)
class Rules:
    """All that differs between practice, the preview and homework. The defaults are practice's."""

    is_graded: bool = False  # points are at stake, so a right answer ends its question
    tries: int | None = None  # for each question
    limits_choices: bool = False  # a choice question has fewer tries than choices
    try_penalty: int = 0  # per cent, for each earlier try
    feedback_at_once: bool = True
    hints: bool = True
    highest_rung: str = "solution"  # of the help beyond the hints; "" for none
    help_cost: int = 0  # per cent, for each such rung
    judges_working: bool = True
    # These depend on the student, and on the moment.
    takes_answers: bool = True
    shows_marks: bool = True
    shuffle_seed: str = ""  # with none, choices keep the file's order
    withholds_models: bool = False  # of written questions, even in a correction
    left_out: frozenset[str] = frozenset()  # the questions that are not asked


@dataclass(slots=True)
class Try(Generic[S, M]):
    """A readable answer."""

    entry: Entry[S, M]
    is_spent: bool
    share: float  # what the penalty for earlier tries leaves of its credit
    help_share: float = 1.0  # what the help taken before it leaves of that


def tries_in(
    history: Iterable[Entry[S, M]], rules: Rules, rungs: Mapping[str, str] | None = None
) -> list[Try[S, M]]:
    """List one question's readable answers, with whether each spent a try, and its penalties.

    `rungs` has the time at which each rung of its help was shown.
    """
    tries: list[Try[S, M]] = []
    at_once = rules.feedback_at_once
    # Where verdicts are withheld, a try that is not spent would be one.
    forgives_imprecision, spent, seen = at_once, 0, set()
    for entry in history:
        if not entry.is_readable:
            continue
        text = entry.submission.text.strip()
        is_spent = entry.submission.is_sent_by_student and text not in seen
        is_spent &= entry.markings[0].verdict != "written"  # with no verdict, it gains nothing
        if is_spent and forgives_imprecision and entry.markings[0].verdict == "imprecise":
            is_spent = forgives_imprecision = False
        share = max(0.0, 1 - spent * rules.try_penalty / 100) if at_once else 1.0
        helped = _help_share(rungs or {}, entry.submission.submitted_at, rules)
        tries.append(Try(entry, is_spent, share, helped))
        spent += is_spent
        if not entry.submission.is_replaced:
            seen.add(text)
    return tries


def _help_share(rungs: Mapping[str, str], typed_at: datetime, rules: Rules) -> float:
    before = [kind for kind, time in rungs.items() if datetime.fromisoformat(time) < typed_at]
    return 0.0 if "solution" in before else max(0.0, 1 - len(before) * rules.help_cost / 100)


def reveal_hint(hints_shown: dict[str, int], key: str, number: int) -> None:
    """Count one more hint. A request names the one that it wants, so a double click shows one."""
    shown = hints_shown.get(key, 0)
    hints_shown[key] = shown + 1 if number > shown else shown


@dataclass(frozen=True)
class Work:
    """Where someone stands with a variant, under a page's rules."""

    variant: solver.Variant
    ledger: Ledger[BaseSubmission, BaseMarking] = field(default_factory=Ledger)
    hints_shown: Mapping[str, int] = field(default_factory=dict)  # how many, by question
    rules: Rules = field(default_factory=Rules)
    rungs_shown: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    step_answers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    working: str = ""

    @classmethod
    def of(
        cls,
        variant: solver.Variant,
        ledger: Ledger[BaseSubmission, BaseMarking],
        row: BaseHelp,
        rules: Rules,
    ) -> "Work":
        return cls(
            variant, ledger, row.hints_shown, rules, row.rungs_shown, row.step_answers, row.working
        )

    def tries_left(self, key: str) -> int | None:
        question, allowed = self.variant.exercise.questions[key], self.rules.tries
        # With no verdict to go by, trying every choice wins nothing.
        is_limited = self.rules.limits_choices and self.rules.feedback_at_once
        if is_limited and isinstance(question, ChoiceQuestion):
            fewer = max(len(question.choices) - 1, 1)
            allowed = min(allowed or fewer, fewer)
        if allowed is None or question.is_written:
            return None
        spent = sum(one.is_spent for one in tries_in(self.ledger.history(key), self.rules))
        return max(0, allowed - spent)

    def is_finished(self, key: str) -> bool:
        """Say whether a question is over: left out, out of tries, or known to be right."""
        if key in self.rules.left_out:
            return True
        if not (self.rules.is_graded and (entry := self.ledger.standing.get(key))):
            return False
        is_right = entry.markings[-1].verdict == "correct"
        return (is_right and self.rules.feedback_at_once) or self.tries_left(key) == 0
