from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.gradebook.forms import CommentField, ManualMarkForm, RefusableForm
from exercises.homework.fields import PointsField
from exercises.homework.number_formats import hundredths, points_text
from exercises.marking.models import RubricItem
from exercises.marking.rubrics import Choice


def share_text(share: float | None, worth: float) -> str:
    return "" if share is None else points_text(share * worth)


class ShareField(PointsField):
    """Points that may be negative, read as a share of the question's."""

    worth: float
    stored: float | None = None

    def __init__(self, label: Any) -> None:
        super().__init__(required=False)
        self.label = label
        del self.widget.attrs["inputmode"]  # a phone's keypad for decimals has no minus sign

    def show(self, worth: float, stored: float | None = None) -> None:
        self.worth, self.stored, self.initial = worth, stored, share_text(stored, worth)

    def clean(self, value: Any) -> float | None:
        points: float | None = super().clean(value)
        if points is None:
            return None
        if self.stored is not None and points == hundredths(self.stored * self.worth):
            return self.stored  # left as it was shown, which is rounded
        if abs(points) == hundredths(self.worth) and points:
            return 1 if points > 0 else -1
        if abs(points) > self.worth:
            raise forms.ValidationError(
                _("Give between −%(most)s and %(most)s points.") % {"most": points_text(self.worth)}
            )
        return points / self.worth


class RubricItemForm(RefusableForm):
    """A rubric's item, new or to be changed."""

    use_required_attribute = False  # the marking screen is sent with its new item empty

    terms = forms.CharField(required=False, widget=forms.HiddenInput)
    comment = CommentField(
        label=gettext_lazy("Comment for the student"),
        max_length=1000,
        widget=forms.Textarea({"rows": 2}),
        error_messages={"required": gettext_lazy("An item needs a comment.")},
    )
    points = ShareField(gettext_lazy("Points"))

    def __init__(
        self, *args: Any, worth: float, item: RubricItem | None = None, **options: Any
    ) -> None:
        options["prefix"] = f"item-{item.pk}" if item else "new"
        super().__init__(*args, **options)
        _share_field(self, "points").show(worth, item.share if item else None)
        self.fields["comment"].initial = item and item.comment

    @property
    def item(self) -> RubricItem | None:
        """The item as typed, unsaved. None if the form was allowed to stay empty, and did."""
        typed = self.cleaned_data
        return RubricItem(share=typed["points"], comment=typed["comment"]) if typed else None


class AssessmentForm(ManualMarkForm):
    """A mark by hand, with the rubric's items to tick."""

    seen = forms.IntegerField(widget=forms.HiddenInput)
    terms = forms.CharField(widget=forms.HiddenInput)
    answers = forms.IntegerField(widget=forms.HiddenInput)
    # Not a choice field: an item that was removed meanwhile is reported as a change of rubric.
    ticked = forms.Field(required=False, widget=forms.CheckboxSelectMultiple)
    adjustment = ShareField(gettext_lazy("Adjustment, + or −"))

    def __init__(
        self, *args: Any, out_of: float, items: Sequence[RubricItem], shown: Choice, **options: Any
    ) -> None:
        super().__init__(*args, out_of=out_of, **options)
        self.items = items
        _share_field(self, "adjustment").show(out_of, shown.adjustment)
        self.fields["points"].help_text = ""
        self.initial = {
            **self.initial,
            "points": share_text(shown.share, out_of),
            "comment": shown.remark,
            "ticked": [str(item.pk) for item in shown.ticked],
        }

    @property
    def ticked_items(self) -> tuple[RubricItem, ...]:
        return tuple(item for item in self.items if str(item.pk) in (self["ticked"].value() or ()))

    def choice(self, new_item: RubricItem | None) -> Choice | None:
        """Return what was ticked and typed, or add an error if it gives the points twice."""
        typed, ticked = self.cleaned_data, self.ticked_items
        shares = [one.share for one in (*ticked, new_item) if one] + [typed["adjustment"]]
        if typed["points"] is not None and any(share is not None for share in shares):
            self.add_error("points", _("Type the points or take them from the rubric, not both."))
            return None
        share = None if typed["points"] is None else typed["points"] / self.out_of
        return Choice(ticked, share, typed["adjustment"], typed["comment"])


def _share_field(form: forms.Form, name: str) -> ShareField:
    field = form.fields[name]
    assert isinstance(field, ShareField)
    return field
