from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

MOST_EXERCISES = 12
MOST_COPIES = 40
MOST_VARIANTS = 120  # exercises times copies
LAST_SERIES = 99_999
USUAL_LINES = 4
MOST_LINES = 15  # with a long question, they still fit on a page


class PrintForm(forms.Form):
    kind = forms.ChoiceField(
        label=gettext_lazy("Kind of paper"),
        choices=[
            ("sheet", gettext_lazy("A tutorial sheet, with the exercises’ own numbers")),
            ("test", gettext_lazy("A test in numbered versions, each with other numbers")),
        ],
    )
    copies = forms.IntegerField(
        label=gettext_lazy("Number of versions"), min_value=1, max_value=MOST_COPIES
    )
    series = forms.IntegerField(
        label=gettext_lazy("Series"),
        help_text=gettext_lazy("Another series gives other numbers."),
        min_value=1,
        max_value=LAST_SERIES,
    )
    lines = forms.IntegerField(
        label=gettext_lazy("Lines for the working"),
        help_text=gettext_lazy("Under each question that asks for a number or a formula."),
        min_value=0,
        max_value=MOST_LINES,
    )
    two_sided = forms.BooleanField(
        label=gettext_lazy("Two-sided: start each version on a new sheet"),
        required=False,
        widget=forms.CheckboxInput({"value": "on"}),  # with none, paper.js takes it for edited
    )
    heading = forms.CharField(label=gettext_lazy("Paper’s heading"), max_length=150, required=False)
    part = forms.MultipleChoiceField(
        label=gettext_lazy("Parts to print"),
        choices=[
            ("questions", gettext_lazy("Question papers")),
            ("key", gettext_lazy("Answer key")),
            ("corrections", gettext_lazy("Worked corrections")),
        ],
        error_messages={"required": gettext_lazy("Tick at least one part.")},
    )

    def __init__(self, query: QueryDict, *, exercises: int) -> None:
        data = query.copy()
        data.setdefault("lines", str(USUAL_LINES))
        super().__init__(data)
        self.most_copies = min(MOST_COPIES, MOST_VARIANTS // exercises)

    def clean_copies(self) -> int:
        copies: int = self.cleaned_data["copies"]
        if copies > self.most_copies:
            cause = _("With this many exercises, print at most %(most)d versions of one series.")
            raise forms.ValidationError(cause % {"most": self.most_copies})
        return copies
