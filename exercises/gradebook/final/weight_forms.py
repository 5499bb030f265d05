"""The form of a course's categories, and of where each assignment counts."""

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.models import Course
from exercises.gradebook.final.weights import Place, placements_of, usual_category
from exercises.gradebook.models import Category
from exercises.homework.fields import PointsField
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
