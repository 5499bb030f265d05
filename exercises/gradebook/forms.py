from copy import copy
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.homework.fields import PointsField
from exercises.homework.number_formats import hundredths, points_text


class CommentField(forms.CharField):
    """Text whose lines end in one way, so that a comment sent back unchanged is the same."""

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")


class RefusableForm(forms.Form):
    """A form whose hidden fields say what its page showed, which may have changed since."""

    def refuse(self, reason: str, **now_seen: object) -> None:
        """Show why the form was not saved, and update its hidden fields so that it can be."""
        self.add_error(None, reason)
        data: Any = copy(self.data)
        for name, value in now_seen.items():
            data[self.add_prefix(name)] = value
        self.data = data


class ManualMarkForm(RefusableForm):
    seen = forms.IntegerField(required=False, widget=forms.HiddenInput)  # see `mark_by_hand`
    points = PointsField(
        required=False, help_text=gettext_lazy("Leave it empty to keep the automatic mark.")
    )
    comment = CommentField(
        label=gettext_lazy("Comment for the student"),
        required=False,
        max_length=4000,
        widget=forms.Textarea({"rows": 3}),
    )

    def __init__(self, *args: Any, out_of: float, **options: Any) -> None:
        super().__init__(*args, **options)
        self.out_of = out_of
        self.fields["points"].label = _("Points, out of %(most)s") % {"most": points_text(out_of)}

    def clean_points(self) -> float | None:
        points: float | None = self.cleaned_data["points"]
        if points is None:
            return None
        if not self.out_of:
            raise forms.ValidationError(_("This is worth no points, so it takes only a comment."))
        if points == hundredths(self.out_of):  # full marks as they are shown, such as 3.33
            return self.out_of
        if not 0 <= points <= self.out_of:
            raise forms.ValidationError(
                _("Give between 0 and %(most)s points.") % {"most": points_text(self.out_of)}
            )
        return points
