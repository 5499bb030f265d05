"""The forms of a timed test, for its teachers and invigilators."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.catalog.versions import title_in
from exercises.courses.models import Member
from exercises.homework.fields import LocalTimeField, PointsField
from exercises.homework.forms import (
    AssignmentForm,
    GroupOrStudentForm,
    settle_corrections,
    student_choices,
)
from exercises.homework.models import Assignment, Corrections, Feedback, Item, Paper
from exercises.homework.number_formats import points_text
from exercises.homework.timed.invigilation import Room, papers_under_way
from hydraulics_site.web.language import page_language

_OF_HOMEWORK = AssignmentForm.base_fields
_EVERYONE = "everyone"


def _room_code(help_text: Any) -> forms.CharField:
    return forms.CharField(label=_("Room code"), help_text=help_text, max_length=30, required=False)


def _check_order(form: forms.BaseForm) -> None:
    opens, due = form.cleaned_data.get("opens_at"), form.cleaned_data.get("due_at")
    if opens and due and due <= opens:
        form.add_error("due_at", _("A sitting must end after it starts."))


class TimedTestForm(forms.ModelForm[Assignment]):
    title = _OF_HOMEWORK["title"]
    instructions = _OF_HOMEWORK["instructions"]
    duration = forms.IntegerField(
        label=_("Duration, in minutes"),
        help_text=_("Each student’s clock starts when they begin."),
        min_value=1,
        max_value=1440,
    )
    opens_at = LocalTimeField(
        label=_("The sitting starts"),
        help_text=_("For everyone who is given no other under “Sittings”."),
    )
    due_at = LocalTimeField(
        label=_("The sitting ends"),
        help_text=_("Every clock stops then, apart from extra time and added minutes."),
    )
    room_code = _room_code(_("Optional. Students must type it to begin: give it out in the room."))
    offers_formulas = forms.BooleanField(label=_("Leave the formula sheet open"), required=False)
    corrections = forms.ChoiceField(
        label=_("Corrections come out"),
        widget=forms.RadioSelect,
        choices=[
            (Corrections.AT_CLOSING, _("with the marks, once the last sitting has ended")),
            (Corrections.AT_A_TIME, _("at the time below")),
            (Corrections.HELD, _("when I change this setting")),
        ],
    )
    corrections_at = LocalTimeField(
        label=_("Time of the corrections"),
        help_text=_("They never come out before the last sitting has ended."),
        required=False,
    )

    class Meta:
        model = Assignment
        fields = (
            "title", "instructions", "duration", "opens_at", "due_at", "room_code",
            "offers_formulas", "corrections", "corrections_at",
        )  # fmt: skip

    def clean(self) -> dict[str, Any]:
        data, test = self.cleaned_data, self.instance
        _check_order(self)
        settle_corrections(self)
        test.feedback, test.hints = Feedback.AFTER_CLOSING, False
        if "due_at" in data:
            test.closes_at = data["due_at"]
        return data


class SittingForm(GroupOrStudentForm):
    opens_at = LocalTimeField(label=_("The sitting starts"))
    due_at = LocalTimeField(label=_("The sitting ends"))
    room_code = _room_code(_("Left empty, it is that of the main sitting."))

    def __init__(self, test: Assignment, teacher: Member, *args: Any) -> None:
        super().__init__(teacher, *args)
        self.test = test

    def clean(self) -> dict[str, Any]:
        _check_order(self)
        whom, start = self.cleaned_data.get("whom"), self.cleaned_data.get("opens_at")
        is_for_one = isinstance(whom, Member) and start
        if is_for_one and self.test.papers.filter(member=whom, started_at__lt=start).exists():
            cause = _("This student has begun, and nobody begins twice. You can add minutes.")
            self.add_error("whom", cause)
        return self.cleaned_data


class PoolForm(forms.Form):
    items = forms.MultipleChoiceField(
        label=_("Exercises in the pool"),
        help_text=_("Everyone gets those that are not ticked. Tick none to have no pool."),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    size = forms.IntegerField(label=_("How many each student draws"), min_value=1)
    points = PointsField(min_value=0.01, max_value=1000, help_text=_("For each of them."))

    def __init__(self, test: Assignment, data: Any = None) -> None:
        self.offered = {str(item.pk): item for item in test.items.select_related("version")}
        pool = {key: item.points for key, item in self.offered.items() if item.in_pool}
        points = points_text(max(pool.values(), default=10))
        super().__init__(
            data, initial={"items": list(pool), "size": test.pool_size or 1, "points": points}
        )
        self.fields["items"].choices = [  # type: ignore[attr-defined]
            (key, title_in(item.version.source, page_language()))
            for key, item in self.offered.items()
        ]

    def clean_items(self) -> set[Item]:
        items = {self.offered[key] for key in self.cleaned_data["items"]}
        if not all(item.out_of for item in items):
            raise forms.ValidationError(
                _("An exercise whose questions are all voided cannot be in a pool.")
            )
        return items

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if not data.get("items"):
            data["size"] = 0
        elif data.get("size", 0) >= len(data["items"]):
            self.add_error("size", _("Tick more exercises than each student draws."))
        return data


class MinutesForm(forms.Form):
    whom = forms.ChoiceField(label=_("For"))
    minutes = forms.IntegerField(label=_("Minutes"), min_value=1, max_value=1440)

    def __init__(self, rooms: list[Room], *args: Any) -> None:
        super().__init__(*args)
        seats = [seat for room in rooms for seat in room.seats]
        self.papers = {f"student-{one.student.pk}": [one.paper] for one in seats if one.paper}
        self.papers[_EVERYONE] = papers_under_way(rooms)
        # Every student is offered, since the page stays open while they begin.
        self.fields["whom"].choices = [  # type: ignore[attr-defined]
            ("", _("Choose…")),
            (_EVERYONE, _("Everyone who is sitting it now")),
            *student_choices(seat.student for seat in seats),
        ]

    def clean_whom(self) -> list[Paper]:
        key = self.cleaned_data["whom"]
        if not self.papers.get(key):
            raise forms.ValidationError(
                _("Nobody is sitting the test now.")
                if key == _EVERYONE
                else _("This student has not begun. A teacher can give them another sitting.")
            )
        return self.papers[key]


class ExtraTimeForm(forms.Form):
    student = forms.ChoiceField(label=_("Student"))
    per_cent = forms.IntegerField(
        label=_("Extra time, per cent"),
        help_text=_("With 25, a test of 60 minutes lasts 75. Type 0 to withdraw it."),
        min_value=0,
        max_value=300,
    )

    def __init__(self, students: list[Member], *args: Any) -> None:
        super().__init__(*args)
        self.offered = {f"student-{one.pk}": one for one in students}
        self.fields["student"].choices = [("", _("Choose…")), *student_choices(students)]  # type: ignore[attr-defined]

    def clean_student(self) -> Member:
        return self.offered[self.cleaned_data["student"]]
