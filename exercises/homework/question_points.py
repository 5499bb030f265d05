"""An assignment's own points for each question of an exercise, and the questions it leaves out."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import isclose
from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from exercises.catalog.models import Version
from exercises.homework.assignments import set_points, shares_in
from exercises.homework.fields import PointsField
from exercises.homework.models import Item
from exercises.homework.number_formats import points_text

LEAST, MOST = 0.01, 1000


@transaction.atomic
def set_question_points(item: Item, points: Mapping[str, float]) -> None:
    """Give each question these points, and leave out the others. The item's are their sum."""
    item = Item.objects.select_for_update().get(pk=item.pk)
    total = sum(points.get(key, 0) for key, _share in item.shares)
    shares = [(key, points.get(key, 0) / total) for key, _share in item.shares]
    usual = dict(shares_in(item.version))
    item.has_own_shares = not all(isclose(share, usual[key]) for key, share in shares)
    item.shares = shares if item.has_own_shares else list(usual.items())
    item.save(update_fields=["shares", "has_own_shares"])
    set_points(item, round(total, 9))


def use_the_files_shares(item: Item) -> None:
    """Ask every question again, with the item's points shared as its file says."""
    set_question_points(item, {key: item.points * share for key, share in shares_in(item.version)})


def shares_after_regrade(item: Item, version: Version) -> list[tuple[str, float]]:
    """Return the item's shares in another version: the teacher's, if they have set some.

    A question that is new takes its share in the file, and the others make room in proportion.
    """
    usual, own = shares_in(version), dict(item.shares)
    kept = sum(own.get(key, 0) for key, _share in usual)
    if not (item.has_own_shares and kept):
        return usual
    room = 1 - sum(share for key, share in usual if key not in own)
    return [(key, own[key] * room / kept if key in own else share) for key, share in usual]


@dataclass(frozen=True)
class Row:
    asked: forms.BoundField
    points: forms.BoundField


class QuestionPointsForm(forms.Form):
    """A tick and points for each question. Once it is valid, `chosen` has the asked ones."""

    def __init__(self, item: Item, data: Any = None) -> None:
        super().__init__(data)
        self.item = item
        usual = dict(shares_in(item.version))
        self.chosen: dict[str, float] = {}
        self._before = {key: item.points * (share or usual[key]) for key, share in item.shares}
        for key, points in self._before.items():
            self.fields[f"asked-{key}"] = forms.BooleanField(
                label=_("Ask this question"), required=False, initial=key not in item.left_out
            )
            self.fields[f"points-{key}"] = PointsField(required=False, initial=points_text(points))

    @property
    def rows(self) -> list[Row]:
        return [Row(self[f"asked-{key}"], self[f"points-{key}"]) for key in self._before]

    def clean(self) -> None:
        asked = [key for key in self._before if self.cleaned_data.get(f"asked-{key}")]
        if not asked:
            raise forms.ValidationError(
                _("Ask at least one question, or remove the exercise from the assignment.")
            )
        if self.item.in_pool and self.item.voided.keys() >= set(asked):
            raise forms.ValidationError(
                _("In a pool, ask at least one question that is not voided.")
            )
        for key in asked:
            name = f"points-{key}"
            points = self.cleaned_data.get(name)
            # A third of 10 is shown as 3.33. Left alone, it stays a third.
            if self.data.get(name, "").strip() == self.fields[name].initial:
                self.chosen[key] = self._before[key]
            elif points is not None and LEAST <= points <= MOST:
                self.chosen[key] = points
            elif name not in self.errors:
                self.add_error(name, _("Give it from 0.01 to 1000 points, or untick it."))
        if not self.errors and round(sum(self.chosen.values()), 9) > MOST:
            raise forms.ValidationError(_("An exercise is worth at most 1000 points in all."))
