"""The forms of a class list: its file or text, its columns, and the decisions on its rows."""

import re
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.roster.columns import FIELDS, Layout
from exercises.courses.roster.files import read_sheets
from exercises.courses.roster.sheets import MAX_BYTES, Sheet, Unreadable
from exercises.courses.roster.side_by_side import tables_in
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
    "second_group": _("Second group"),
}


class UploadForm(forms.Form):
    """The form that takes a class list, as a file or as pasted text, and reads its `sheets`."""

    file = forms.FileField(
        label=_("Class list"),
        help_text=_("A CSV file or a workbook (xlsx, xls, ods), from your LMS or your registrar."),
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.lst,.xlsx,.xls,.ods"}),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        help_text=_("Lines copied from a spreadsheet, or the recipients of a mail."),
        required=False,
        strip=False,  # a first cell may be empty
        widget=forms.Textarea({"rows": 6, "spellcheck": "false"}),
    )

    def clean(self) -> None:
        if self.errors:
            return
        file, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if not file and not text.strip():
            raise forms.ValidationError(_("Choose a file, or paste a list."))
        if file and text.strip():
            raise forms.ValidationError(_("Give a file or a pasted list, not both."))
        try:
            self.sheets = read_sheets(file.read(MAX_BYTES + 1) if file else text.encode())
        except Unreadable as refusal:
            self.add_error("file" if file else "text", refusal.message(page_language()))


class ColumnsForm(forms.Form):
    """The form that chooses a class list's header line and columns.

    It is filled in with the layout that is offered, until the teacher sends another.
    """

    header = forms.IntegerField(
        label=_("Line of the header"), help_text=_("0 if there is none."), min_value=0
    )

    def __init__(self, sheet: Sheet, offered: Layout, query: QueryDict) -> None:
        initial = {"header": offered.header, "side_by_side": offered.side_by_side}
        data: Any = query if "header" in query else initial | offered.columns
        super().__init__(data)
        self.sheet = sheet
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
        self.fields["side_by_side"] = forms.BooleanField(
            label=_("Also read the tables to the right"), required=False
        )

    def clean(self) -> None:
        if self.errors:
            return
        if not self.layout.has_names:
            raise forms.ValidationError(_("Choose the columns that hold the names."))
        if len(set(self.layout.columns.values())) < len(self.layout.columns):
            raise forms.ValidationError(_("A column is chosen twice."))
        if len(tables_in(self.sheet, self.layout)) == 1:
            self.cleaned_data["side_by_side"] = False

    @property
    def has_tables_beside(self) -> bool:
        return self.is_valid() and len(tables_in(self.sheet, self.layout)) > 1

    @property
    def layout(self) -> Layout:
        chosen = self.cleaned_data
        columns = {field: chosen[field] for field in FIELDS if chosen[field] is not None}
        return Layout(chosen["header"], columns, chosen["side_by_side"])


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
