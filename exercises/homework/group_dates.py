"""Give groups dates of their own, in the form of an assignment's rules."""

from datetime import datetime
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses.models import Group
from exercises.homework import assignments
from exercises.homework.fields import LocalTimeField
from exercises.homework.forms import settle_closing
from exercises.homework.models import Assignment, Extension


class GroupDatesForm(forms.Form):
    """One group's dates, which are stored as its extension."""

    opens_at = LocalTimeField(label=_("Opens"), required=False)
    due_at = LocalTimeField(label=_("Due"), required=False)
    closes_at = LocalTimeField(label=_("Closes"), required=False)

    def __init__(
        self, data: QueryDict | None, assignment: Assignment, group: Group, old: Extension | None
    ) -> None:
        self.assignment, self.group, self.old = assignment, group, old
        initial = {name: getattr(old, name, None) for name in self.base_fields}
        if initial["closes_at"] == initial["due_at"]:
            initial["closes_at"] = None
        prefix = f"group-{group.pk}"
        # A request that does not name the group leaves its dates alone.
        is_posted = data is not None and f"{prefix}-due_at" in data
        super().__init__(data if is_posted else None, initial=initial, prefix=prefix)

    @property
    def is_changed(self) -> bool:
        return self.is_bound and any(
            self.cleaned_data.get(name) != old for name, old in self.initial.items()
        )

    def clean(self) -> dict[str, Any]:
        data, usual = self.cleaned_data, self.assignment
        # Dates left as they were stay, even if the usual ones have overtaken them.
        if self.errors or not self.is_changed or not any(data.values()):
            return data
        data["due_at"] = due = data["due_at"] or usual.due_at
        opens = data["opens_at"]
        if opens and usual.opens_at and opens < usual.opens_at:
            self.add_error("opens_at", _("A group cannot start before the assignment opens."))
        elif usual.due_at and due < usual.due_at:
            self.add_error("due_at", _("A group cannot be due before the assignment is."))
        elif opens and due and due <= opens:
            self.add_error("due_at", _("It must be due after it opens."))
        else:
            settle_closing(self, due)
        return data

    def save(self, *, now: datetime) -> None:
        if not self.is_changed:
            return
        if any(self.cleaned_data.values()):
            assignments.extend(self.assignment, self.group, **self.cleaned_data, now=now)
        elif self.old:
            assignments.withdraw_extension(self.assignment, self.old.pk, now=now)


def group_forms(data: QueryDict | None, assignment: Assignment) -> list[GroupDatesForm]:
    """Make a form for each group. They check their dates against the assignment's, as it stands."""
    stored = {one.group_id: one for one in Extension.objects.filter(assignment=assignment.pk)}
    groups = assignment.course.groups.all()
    return [GroupDatesForm(data, assignment, one, stored.get(one.pk)) for one in groups]
