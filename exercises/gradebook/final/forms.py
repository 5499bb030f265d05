"""The forms of the weights, of a column of work on paper, and of its marks."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

from django import forms
from django.db.models import Max
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.list_forms import ColumnsForm, UploadForm
from exercises.courses.models import Course, Member
from exercises.courses.roster.columns import Layout
from exercises.courses.roster.sheets import Sheet
from exercises.gradebook.final.offline import NO_MARK, Given, given_in, read_mark
from exercises.gradebook.final.offline_import import guess_mark_column
from exercises.gradebook.final.weights import Place, placements_of, usual_category
from exercises.gradebook.models import Category, OfflineWork
from exercises.homework.forms import PointsField
from exercises.homework.models import Assignment
from exercises.homework.number_formats import hundredths, points_text

BLANK_ROWS = 3
MOST_CATEGORIES = 20
_TAKES = [
    (Category.Takes.NOTHING, _("Only what I place in it")),
    (Category.Takes.HOMEWORK, _("Homework")),
    (Category.Takes.TESTS, _("Timed tests")),
    (Category.Takes.BOTH, _("Homework and timed tests")),
]
_NOT_COUNTED = "none"


class CategoryForm(forms.Form):
    name = forms.CharField(label=_("Category"), max_length=60, required=False)
    weight = PointsField(required=False, min_value=0, max_value=1000)
    drops = forms.IntegerField(
        label=_("Lowest marks dropped"), min_value=0, max_value=100, required=False
    )
    takes = forms.ChoiceField(label=_("Takes"), choices=_TAKES, required=False)
    remove = forms.BooleanField(label=_("Remove"), required=False)

    def __init__(self, data: QueryDict | None, category: Category, prefix: str) -> None:
        initial = {"name": category.name, "drops": category.drops, "takes": category.takes}
        if category.pk:
            initial["weight"] = points_text(category.weight)
        super().__init__(data, initial=initial, prefix=prefix)
        self.category = category
        self.fields["weight"].label = _("Weight")
        if not category.pk:
            del self.fields["remove"]

    def clean(self) -> None:
        if self.errors or not self.is_kept:
            return
        if not self.cleaned_data["name"]:
            self.add_error("name", _("Give this category a name."))
        if self.cleaned_data["weight"] is None:
            self.add_error("weight", _("Give a weight, such as 40 or 1.5."))

    @property
    def is_kept(self) -> bool:
        typed = self.cleaned_data
        is_blank = not (self.category.pk or typed["name"] or typed["weight"] is not None)
        return not (is_blank or typed.get("remove"))

    def filled(self) -> Category:
        typed, category = self.cleaned_data, self.category
        category.name, category.weight = typed["name"], hundredths(typed["weight"])
        category.drops, category.takes = typed["drops"] or 0, typed["takes"]
        return category


class WeightsForm(forms.Form):
    """A row for each category and a few blank ones, and a field to place each assignment."""

    def __init__(self, data: QueryDict | None, course: Course) -> None:
        super().__init__(data)
        self.stored = list(course.categories.all())
        self.rows = [CategoryForm(data, one, f"category-{one.pk}") for one in self.stored]
        offered = [] if self.stored else [Category.Takes.HOMEWORK, Category.Takes.TESTS]
        for number in range(min(BLANK_ROWS, MOST_CATEGORIES - len(self.stored))):
            blank = Category(takes=offered[number] if number < len(offered) else "")
            self.rows.append(CategoryForm(data, blank, f"new-{number}"))
        self.assignments = list(course.assignments.all()) if self.stored else []
        placed = placements_of(self.assignments)
        for one in self.assignments:
            usual = usual_category(one, self.stored) or _("not counted")
            self.fields[f"place-{one.pk}"] = forms.ChoiceField(
                label=one.title,
                choices=[
                    ("", _("As others of its kind: %(name)s") % {"name": usual}),
                    *((category.pk, category.name) for category in self.stored),
                    (_NOT_COUNTED, _("Not counted")),
                ],
                initial=placed.get(one.pk, "") or (_NOT_COUNTED if one.pk in placed else ""),
                required=False,
            )

    def clean(self) -> None:
        if any(row.errors for row in self.rows):
            raise forms.ValidationError(_("Nothing was saved. See the messages below."))
        self.categories = kept = [row.filled() for row in self.rows if row.is_kept]
        if len({one.name.casefold() for one in kept}) < len(kept):
            raise forms.ValidationError(_("Two categories have the same name."))
        if kept and not any(one.weight for one in kept):
            raise forms.ValidationError(_("At least one category needs a weight above 0."))
        for kind, refusal in (
            (Category.Takes.HOMEWORK, _("Only one category can take the homework.")),
            (Category.Takes.TESTS, _("Only one category can take the timed tests.")),
        ):
            if sum(one.takes in (kind, Category.Takes.BOTH) for one in kept) > 1:
                raise forms.ValidationError(refusal)

    @property
    def places(self) -> dict[Assignment, Place]:
        """Where each assignment goes, but for those that were made since the page was shown."""
        named: dict[str, Place] = {str(one.pk): one for one in self.stored}
        named |= {"": "usual", _NOT_COUNTED: None}
        return {
            one: named[self.cleaned_data[name]]
            for one in self.assignments
            if (name := f"place-{one.pk}") in self.data
        }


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
