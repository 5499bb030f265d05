"""The forms of a class list: its file, its columns, and the teacher's decisions on its rows."""

import re
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.roster.columns import FIELDS, Layout, guess_layout
from exercises.courses.roster.files import read_sheets
from exercises.courses.roster.sheets import MAX_BYTES, Sheet, Unreadable
from exercises.courses.roster_import import Decisions
from hydraulics_site.web.language import page_language

_LABELS = {
    "first_name": _("First name"),
    "last_name": _("Last name"),
    "full_name": _("Full name, first name first"),
    "reversed_name": _("Full name, last name first"),
    "email": _("E-mail address"),
    "student_id": _("Student number"),
    "group": _("Group"),
}


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("Class list"),
        help_text=_("A CSV or xlsx file, from Excel, Moodle or your registrar."),
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
    )

    def clean_file(self) -> list[Sheet]:
        try:
            return read_sheets(self.cleaned_data["file"].read(MAX_BYTES + 1))
        except Unreadable as refusal:
            raise forms.ValidationError(refusal.message(page_language())) from None


class ColumnsForm(forms.Form):
    """The form that chooses a class list's header line and columns.

    It is filled in with the guessed layout, until the teacher sends another.
    """

    header = forms.IntegerField(
        label=_("Line of the header"), help_text=_("0 if there is none."), min_value=0
    )

    def __init__(self, sheet: Sheet, query: QueryDict) -> None:
        guess = guess_layout(sheet)
        data: Any = query if "header" in query else {"header": guess.header} | guess.columns
        super().__init__(data)
        named = (row for row in sheet.rows if str(row.line) == str(data["header"]))
        titles = next(named, sheet.rows[0]).cells + [""] * sheet.width
        columns = [(i, f"{i + 1}. {titles[i][:40]}") for i in range(sheet.width)]
        for name in FIELDS:
            self.fields[name] = forms.TypedChoiceField(
                label=_LABELS[name],
                choices=[("", "—"), *columns],
                coerce=int,
                empty_value=None,
                required=False,
            )

    def clean(self) -> None:
        if self.errors:
            return
        if not self.layout.has_names:
            raise forms.ValidationError(_("Choose the columns that hold the names."))
        if len(set(self.layout.columns.values())) < len(self.layout.columns):
            raise forms.ValidationError(_("A column is chosen twice."))

    @property
    def layout(self) -> Layout:
        chosen = self.cleaned_data
        return Layout(chosen["header"], {f: chosen[f] for f in FIELDS if chosen[f] is not None})


def numbers(texts: list[str]) -> list[int]:
    return [int(text) for text in texts if re.fullmatch("[0-9]{1,18}", text)]


def read_decisions(posted: QueryDict) -> Decisions:
    lines = numbers([name.removeprefix("line-") for name in posted if name.startswith("line-")])
    return Decisions(
        by_line={line: posted.get(f"line-{line}", "") for line in lines},
        otherwise=posted.get("otherwise", ""),
        newest_seen=max(numbers(posted.getlist("newest")), default=0),
        left_out=set(numbers(posted.getlist("leave"))),
    )
