"""A teacher's forms. Times are read in the current time zone, which is the course's."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.authoring.access import readable_by
from exercises.catalog.models import Exercise
from exercises.catalog.search import in_course_order
from exercises.courses import team
from exercises.courses.models import Group, Member
from exercises.courses.people import alphabetical
from exercises.homework.fields import LocalTimeField, PointsField
from exercises.homework.models import Assignment, Corrections, Feedback
from exercises.questions.ladder import TITLES
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language

_ITEM_POINTS = {"min_value": 0.01, "max_value": 1000}


def _per_cent(label: Any, help_text: Any) -> forms.IntegerField:
    return forms.IntegerField(
        label=label, help_text=help_text, min_value=0, max_value=100, required=False
    )


class AssignmentForm(forms.ModelForm[Assignment]):
    title = forms.CharField(label=_("Title"), max_length=150)
    instructions = forms.CharField(
        label=_("Instructions"),
        help_text=_("Optional."),
        widget=forms.Textarea(attrs={"rows": 3}),
        max_length=5000,
        required=False,
    )
    opens_at = LocalTimeField(label=_("Opens"))
    due_at = LocalTimeField(label=_("Due"))
    closes_at = LocalTimeField(
        label=_("Closes"),
        help_text=_("Work is taken until then, as late. Leave it empty to take no late work."),
        required=False,
    )
    late_penalty = _per_cent(
        _("Late penalty, per cent"), _("Taken only from points gained after the due time.")
    )
    feedback = forms.ChoiceField(
        label=_("Students learn what is right"),
        widget=forms.RadioSelect,
        choices=[
            (Feedback.AT_ONCE, _("at once: their best answer counts")),
            (Feedback.AFTER_CLOSING, _("after closing: their last answer counts")),
        ],
    )
    tries = forms.IntegerField(
        label=_("Tries per question"),
        help_text=_("Leave it empty for no limit."),
        min_value=1,
        max_value=100,
        required=False,
    )
    choices_get_every_try = forms.BooleanField(
        label=_("Give a choice question all these tries"),
        help_text=_(
            "Otherwise, with feedback at once, it has fewer tries than choices, so that it cannot"
            " be won by trying each."
        ),
        required=False,
    )
    try_penalty = _per_cent(
        _("Penalty per try, per cent"),
        _("With 10, a right answer at the third try earns eight tenths of its points."),
    )
    hints = forms.BooleanField(label=_("Offer the exercises’ hints"), required=False)
    highest_rung = forms.ChoiceField(
        label=_("Further help, up to"),
        help_text=_(
            "It is derived from each question’s steps, and given one rung at a time. After its"
            " solution, a question earns nothing more."
        ),
        choices=[("", _("None")), *TITLES.items()],
        required=False,
    )
    help_cost = _per_cent(
        _("Cost of each rung, per cent"),
        _("With 10, an answer given after the law and the formula earns eight tenths."),
    )
    judges_working = forms.BooleanField(
        label=_("Judge the lines of the working pad"),
        help_text=_("Students can then test any value there, without spending a try."),
        required=False,
    )
    corrections = forms.ChoiceField(
        label=_("Corrections come out"),
        widget=forms.RadioSelect,
        choices=[
            (Corrections.AT_CLOSING, _("once it has closed for everyone, extensions included")),
            (Corrections.AT_A_TIME, _("at the time below")),
            (Corrections.HELD, _("when I change this setting")),
        ],
    )
    corrections_at = LocalTimeField(
        label=_("Time of the corrections"),
        help_text=_("No student sees one before their own closing time."),
        required=False,
    )

    class Meta:
        model = Assignment
        fields = (
            "title", "instructions", "opens_at", "due_at", "closes_at", "late_penalty", "feedback",
            "tries", "choices_get_every_try", "try_penalty",
            "hints", "highest_rung", "help_cost", "judges_working",
            "corrections", "corrections_at",
        )  # fmt: skip

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # So that moving the due time moves the closing time with it.
        if self.initial.get("closes_at") == self.initial.get("due_at"):
            self.initial["closes_at"] = None

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        for name in ("late_penalty", "try_penalty", "help_cost"):
            if name in data:
                data[name] = data[name] or 0
        opens, due = data.get("opens_at"), data.get("due_at")
        if opens and due and due <= opens:
            self.add_error("due_at", _("It must be due after it opens."))
        closes = settle_closing(self, due)
        if data.get("late_penalty") and closes and closes == due:
            self.add_error(
                "closes_at", _("With a late penalty, give a closing time after the due time.")
            )
        if data.get("try_penalty") and data.get("feedback") == Feedback.AFTER_CLOSING:
            self.add_error(
                "try_penalty",
                _(
                    "A penalty per try needs feedback at once: students must know that a try"
                    " failed."
                ),
            )
        self._check_corrections(closes)
        self._check_help()
        return data

    def _check_help(self) -> None:
        data = self.cleaned_data
        tells = {
            "highest_rung": data.get("highest_rung") in ("steps", "solution"),
            "judges_working": data.get("judges_working"),
        }
        for name in (
            filter(tells.get, tells) if data.get("feedback") == Feedback.AFTER_CLOSING else ()
        ):
            self.add_error(
                name, _("This tells students what is right, so it needs feedback at once.")
            )

    def _check_corrections(self, closes: datetime | None) -> None:
        time = settle_corrections(self)
        if time and closes and time < closes:
            self.add_error("corrections_at", _("Corrections cannot come out before it closes."))


def settle_corrections(form: forms.BaseForm) -> datetime | None:
    """Return a form's time of the corrections, which is needed or dropped as its choice says."""
    data = form.cleaned_data
    if data.get("corrections") != Corrections.AT_A_TIME:
        data["corrections_at"] = None
    elif not (data.get("corrections_at") or "corrections_at" in form.errors):
        form.add_error("corrections_at", _("Give the time at which corrections come out."))
    return data.get("corrections_at")


def settle_closing(form: forms.BaseForm, due: datetime | None) -> datetime | None:
    """Check a form's closing time against `due`, which it is if left empty, and return it."""
    if "closes_at" not in form.cleaned_data:
        return None
    closes: datetime | None = form.cleaned_data.pop("closes_at") or due
    if closes and due and closes < due:
        form.add_error("closes_at", _("It cannot close before it is due."))
    elif closes:
        form.cleaned_data["closes_at"] = closes
    return closes


class ItemForm(forms.Form):
    exercise = forms.ChoiceField(label=_("Exercise"))
    points = PointsField(initial=10, **_ITEM_POINTS)

    def __init__(self, teacher: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        usable = readable_by(teacher).filter(current__isnull=False, archived=False)
        found = in_course_order(usable.defer("search_text", "current__source"))
        self.offered = {exercise.slug: exercise for exercise in found}
        shelves = (
            (_("Your exercises"), [one for one in found if one.owner_id == teacher.pk]),
            (
                _("From other teachers"),
                [one for one in found if one.owner_id != teacher.pk and not one.built_in],
            ),
            (_("Built-in exercises"), [one for one in found if one.built_in]),
        )
        self.fields["exercise"].choices = [  # type: ignore[attr-defined]
            ("", _("Choose…")),
            *(
                (name, [(one.slug, one.title[page_language()]) for one in shelf])
                for name, shelf in shelves
                if shelf
            ),
        ]

    def clean_exercise(self) -> Exercise:
        return self.offered[self.cleaned_data["exercise"]]


class PointsForm(forms.Form):
    points = PointsField(**_ITEM_POINTS)


def student_choices(students: Iterable[Member]) -> list[tuple[str, str]]:
    ordered = sorted(students, key=alphabetical)
    return [(f"student-{one.pk}", f"{one} ({one.user.username})") for one in ordered]


class GroupOrStudentForm(forms.Form):
    """A form that is for one of the groups or students whom a teacher or an assistant reaches."""

    whom = forms.ChoiceField(label=_("For"))

    def __init__(self, giver: Member, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        students = list(team.students_of(giver).select_related("user"))
        groups = {f"group-{group.pk}": group for group in team.groups_of(giver)}
        self.offered: dict[str, Group | Member] = {f"student-{one.pk}": one for one in students}
        self.offered |= groups
        shelves = (
            (_("Groups"), [(key, group.name) for key, group in groups.items()]),
            (_("Students"), student_choices(students)),
        )
        self.fields["whom"].choices = [("", _("Choose…")), *(one for one in shelves if one[1])]  # type: ignore[attr-defined]

    def clean_whom(self) -> Group | Member:
        return self.offered[self.cleaned_data["whom"]]


class ExtensionForm(GroupOrStudentForm):
    due_at = LocalTimeField(label=_("Due"))
    closes_at = LocalTimeField(
        label=_("Closes"),
        help_text=_("Left empty, it is this due time, or the usual closing time if that is later."),
        required=False,
    )

    def __init__(self, assignment: Assignment, giver: Member, *args: Any, **kwargs: Any) -> None:
        super().__init__(giver, *args, **kwargs)
        self.assignment = assignment

    def clean(self) -> dict[str, Any]:
        due = self.cleaned_data.get("due_at")
        whom = self.cleaned_data.get("whom")
        own = self.assignment.extensions.filter(group=whom) if isinstance(whom, Group) else None
        if due and due < self.assignment.due_at:
            self.add_error("due_at", _("An extension cannot be due before the assignment is."))
        elif due and own and own.filter(opens_at__gte=due).exists():
            self.add_error("due_at", _("It must be due after it opens."))
        else:
            settle_closing(self, due)
        return self.cleaned_data


class CopyForm(forms.Form):
    name = forms.CharField(label=_("Name of the new course"), max_length=150)
    weeks = forms.IntegerField(
        label=_("Move every date later by this many weeks"),
        help_text=_("52 keeps the same weekdays next year."),
        initial=52,
        min_value=0,
        max_value=520,
    )


class DuplicateForm(forms.Form):
    count = forms.IntegerField(label=_("Number of copies"), initial=1, min_value=1, max_value=30)
    weeks = forms.IntegerField(
        label=_("Weeks from one to the next"),
        help_text=_("1 repeats it every week. 0 keeps the same dates."),
        initial=1,
        min_value=0,
        max_value=52,
    )
    keeps_groups = forms.BooleanField(
        label=_("Copy the groups’ own dates"), initial=True, required=False
    )
    publishes = forms.BooleanField(
        label=_("Publish the copies"),
        help_text=_("Each opens on its own date, and pauses practice if this one does."),
        required=False,
    )
