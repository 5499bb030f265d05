"""What a receipt lists. It says what was received, and nothing of what it is worth."""

from dataclasses import dataclass

from exercises.catalog.versions import parse
from exercises.homework.ledger import Entry, Ledger
from exercises.homework.models import Receipt
from solver.marking.questions import NumberQuestion


@dataclass(frozen=True)
class Line:
    number: int
    entry: Entry | None
    text: str
    is_late: bool


def lines_of(receipt: Receipt, language: str) -> list[tuple[str, list[Line]]]:
    """List a receipt's answers, by exercise.

    A question has two lines where an unreadable answer followed a readable one.
    """
    paper, until, exercises = receipt.paper, receipt.paper.on_time_until, []
    parts = {part.item_id: part for part in paper.parts.all()}
    for item in filter(paper.has, paper.assignment.items.select_related("version")):
        exercise = parse(item.version.source)
        ledger = Ledger.of(parts[item.pk]) if item.pk in parts else Ledger([])
        lines = []
        for number, (key, question) in enumerate(exercise.questions.items(), 1):
            if key in item.left_out:
                continue
            entries = [e for e in ledger.history(key) if e.submission.pk in receipt.submissions]
            for entry in entries:
                # The other kinds store a code, which their echo puts in words.
                echo = "" if isinstance(question, NumberQuestion) else entry.markings[0].echo
                is_late = until is not None and entry.submission.submitted_at > until
                lines.append(Line(number, entry, echo or entry.submission.text, is_late))
            if not entries:
                lines.append(Line(number, None, "", False))
        exercises.append((exercise.title(language), lines))
    return exercises
