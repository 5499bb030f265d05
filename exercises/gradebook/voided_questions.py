"""Taking a question out of an assignment's total, and putting it back."""

from dataclasses import dataclass
from datetime import datetime

from django.db import transaction

from exercises.courses.models import Member
from exercises.gradebook.regrades import locked_item
from exercises.homework.models import Item
from exercises.homework.papers import rescore_all
from exercises.practice.links import Problem
from solver.presentation import pages
from solver.presentation.field import Field


@dataclass(frozen=True)
class Voidable:
    field: Field
    worth: float  # when it is not voided
    voided_by: str
    voided_at: datetime | None
    total_after: float  # the assignment's, once this question is voided, or restored


def voidables(item: Item, language: str) -> list[Voidable]:
    total, shares = item.assignment.out_of, dict(item.shares)
    found = []
    for field in pages.fields(Problem.with_data(item.version, {}).variant, language):
        worth = item.points * shares[field.key]
        moved = 0 if item.in_pool else worth
        if note := item.voided.get(field.key):
            at = datetime.fromisoformat(note["at"])
            found.append(Voidable(field, worth, note["by"], at, total + moved))
        else:
            found.append(Voidable(field, worth, "", None, max(total - moved, 0)))
    return found


@transaction.atomic
def set_voided(item: Item, key: str, voided: bool, *, by: Member, now: datetime) -> None:
    item = locked_item(item)
    if key not in item.worth or voided == (key in item.voided):
        return
    if voided:
        item.voided[key] = {"by": str(by), "at": now.isoformat()}
    else:
        del item.voided[key]
    item.save(update_fields=["voided"])
    rescore_all(item.assignment)
