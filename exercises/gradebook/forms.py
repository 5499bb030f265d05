from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.homework.forms import PointsField
from exercises.homework.number_formats import hundredths, points_text


class ManualMarkForm(forms.Form):
    points = PointsField(
        required=False, help_text=gettext_lazy("Leave it empty to keep the automatic mark.")
    )
    comment = forms.CharField(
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
