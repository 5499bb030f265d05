"""The forms of a column of work on paper: its settings, and its marks, typed or imported."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

from django import forms
from django.db.models import Max
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.list_forms import ColumnsForm, UploadForm
from exercises.courses.models import Member
from exercises.courses.roster.columns import Layout
from exercises.courses.roster.sheets import Sheet
from exercises.gradebook.final.offline import NO_MARK, Given, given_in, read_mark
from exercises.gradebook.final.offline_import import guess_mark_column
from exercises.gradebook.models import OfflineWork
from exercises.homework.fields import PointsField
from exercises.homework.number_formats import hundredths, points_text


class OfflineWorkForm(forms.ModelForm[OfflineWork]):
    out_of = PointsField(min_value=0.01, max_value=1000)

    class Meta:
        model = OfflineWork
        fields = ("title", "out_of", "category", "is_released")
        labels: ClassVar = {
            "title": _("Title"),
            "category": _("Category"),
            "is_released": _("Released: students see their mark, and it counts"),
        }

    def __init__(self, data: QueryDict | None, work: OfflineWork) -> None:
        super().__init__(data, instance=work, initial={"out_of": points_text(work.out_of)})
        self.fields["out_of"].label = _("Out of")
        category = self.fields["category"]
        assert isinstance(category, forms.ModelChoiceField)
        category.queryset = work.course.categories.all()
        category.empty_label = None if category.required else _("not counted")

    def clean_out_of(self) -> float:
        out_of = hundredths(self.cleaned_data["out_of"])
        marks = self.instance.marks.aggregate(highest=Max("points"))
        if (highest := marks["highest"] or 0) > out_of:
            cause = _("A student has %(points)s points. Change that mark first.")
            raise forms.ValidationError(cause % {"points": points_text(highest)})
        return out_of


class OfflineMarksForm(forms.Form):
    """A field for each student's mark, beside what it held when the page was shown.

    Only what was typed over is saved, so two people can fill in one column at once.
    """

    def __init__(
        self, data: QueryDict | None, work: OfflineWork, students: Sequence[Member], by: Member
    ) -> None:
        super().__init__(data and data.copy())
        self.work, self.students, self.by = work, students, by
        self.stored = given_in([work])
        self.changes: dict[Member, Given] = {}
        for student in students:
            text = self._stored(student).text
            widget = forms.TextInput({"autocomplete": "off", "size": 6})
            self.fields[f"mark-{student.pk}"] = forms.CharField(
                label=str(student), required=False, initial=text, widget=widget
            )
            self.fields[f"seen-{student.pk}"] = forms.CharField(
                required=False, initial=text, widget=forms.HiddenInput
            )

    def rows(self) -> Iterator[tuple[Member, forms.BoundField, forms.BoundField]]:
        return ((one, self[f"mark-{one.pk}"], self[f"seen-{one.pk}"]) for one in self.students)

    def clean(self) -> None:
        for student in self.students:
            typed, seen = (self.cleaned_data.get(f"{n}-{student.pk}") for n in ("mark", "seen"))
            if typed is not None and typed != seen:
                try:
                    self._take(student, typed, seen or "")
                except forms.ValidationError as refusal:
                    self.add_error(f"mark-{student.pk}", refusal)

    def _stored(self, student: Member) -> Given:
        return self.stored.get((self.work.pk, student.pk), NO_MARK)

    def _take(self, student: Member, typed: str, seen: str) -> None:
        given, stored = read_mark(typed, self.work.out_of), self._stored(student)
        if given.same_as(stored):
            return
        if given.is_excused != stored.is_excused and not self.by.teaches:
            raise forms.ValidationError(_("Only a teacher can excuse a student, or undo that."))
        if seen.replace(",", ".") != stored.text.replace(",", "."):
            self.data[f"seen-{student.pk}"] = stored.text  # type: ignore[index]
            cause = _("Someone has changed this to “%(text)s” meanwhile. Save again to replace it.")
            raise forms.ValidationError(cause % {"text": stored.text})
        self.changes[student] = given


class MarksUploadForm(UploadForm):
    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        file, text = self.fields["file"], self.fields["text"]
        file.label, file.help_text = (
            _("Spreadsheet"),
            _("A CSV file or a workbook (xlsx, xls, ods)."),
        )
        text.label, text.help_text = _("Or paste its lines"), ""


class MarkColumnsForm(ColumnsForm):
    """The form that chooses a spreadsheet's header, its students' columns, and its marks'."""

    def __init__(self, sheet: Sheet, offered: Layout, query: QueryDict, work: OfflineWork) -> None:
        super().__init__(sheet, offered, query)
        if "header" not in query:
            self.data = {**self.data, "mark": guess_mark_column(sheet, offered, work)}
        choices = self.fields["email"].choices  # type: ignore[attr-defined]
        mark = forms.TypedChoiceField(
            label=_("Mark"), choices=choices, coerce=int, empty_value=None, required=False
        )
        naming = {name: field for name, field in self.fields.items() if _names_students(name)}
        self.fields = {"header": self.fields["header"], "mark": mark, **naming}

    def clean(self) -> None:
        if self.errors:
            return
        columns, mark = list(self.layout.columns.values()), self.cleaned_data["mark"]
        if not columns:
            raise forms.ValidationError(_("Choose the columns of names, numbers or addresses."))
        if mark is None:
            raise forms.ValidationError(_("Choose the column that holds the marks."))
        if len({*columns, mark}) <= len(columns):
            raise forms.ValidationError(_("A column is chosen twice."))

    @property
    def layout(self) -> Layout:
        chosen: Mapping[str, Any] = self.cleaned_data
        columns = {name: at for name, at in chosen.items() if _names_students(name)}
        return Layout(
            chosen["header"], {name: at for name, at in columns.items() if at is not None}
        )


def _names_students(field: str) -> bool:
    return field.endswith("_name") or field in ("email", "student_id")
