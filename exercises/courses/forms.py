from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.courses import people
from exercises.courses.models import GROUPING_NAMES, Course, Group, Grouping, Member, Role
from exercises.courses.roster.sheets import DAMAGE, plain_words, tidy
from exercises.courses.team import group_ids_of
from hydraulics_site.accounts.forms import SearchForm
from hydraulics_site.accounts.models import User


class LineField(forms.CharField):
    """One line of text, tidied as a class list's cells are."""

    def to_python(self, value: Any) -> str:
        text = tidy(super().to_python(value) or "")
        if DAMAGE in text:
            raise forms.ValidationError(_("This has a character that cannot be read."))
        return text


@cache
def _time_zones() -> list[tuple[str, str]]:
    # Not Etc/GMT+1 and the like, whose sign is the opposite of what people expect.
    places = (zone for zone in available_timezones() if "/" in zone and not zone.startswith("Etc/"))
    return [(zone, zone.replace("_", " ")) for zone in ["UTC", *sorted(places)]]


class CourseForm(forms.Form):
    name = LineField(label=_("Name of the course"), max_length=150)
    time_zone = forms.ChoiceField(
        label=_("Time zone"), help_text=_("Deadlines are set and shown in this zone.")
    )
    scale = forms.TypedChoiceField(
        label=_("Grading scale"),
        choices=[(20, _("Out of 20")), (100, _("Per cent"))],
        coerce=int,
        initial=20,
        widget=forms.RadioSelect,
    )

    def __init__(self, data: QueryDict | None, course: Course | None = None) -> None:
        super().__init__(data, initial=forms.model_to_dict(course) if course else None)
        zones = dict(_time_zones())
        field = self.fields["time_zone"]
        assert isinstance(field, forms.ChoiceField)
        if course:
            field.choices = list(({course.time_zone: course.time_zone} | zones).items())
            field.help_text = _(
                "Deadlines that are already set keep their instant, and are shown in the new zone."
            )
        else:
            field.choices = [("", ""), *zones.items()]


class DeletionForm(forms.Form):
    name = LineField(
        label=_("To confirm, type the name of the course"),
        widget=forms.TextInput({"autocomplete": "off"}),
    )

    def __init__(self, course: Course, data: QueryDict | None) -> None:
        super().__init__(data)
        self.course = course

    def clean_name(self) -> None:
        if plain_words(self.cleaned_data["name"]) != plain_words(self.course.name):
            raise forms.ValidationError(_("This is not the name of the course."))


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Course code"),
        max_length=300,
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters"}),
    )

    def clean_code(self) -> str:
        """Return the course code, typed alone or at the end of a pasted link."""
        return str(self.cleaned_data["code"]).rstrip("/").rpartition("/")[2]


class NameForm(forms.Form):
    first_name = LineField(
        label=_("First name"),
        max_length=150,
        widget=forms.TextInput({"autocomplete": "given-name"}),
    )
    last_name = LineField(
        label=_("Last name"),
        max_length=150,
        widget=forms.TextInput({"autocomplete": "family-name"}),
    )
    student_id = LineField(
        label=_("Student number"), help_text=_("If you have one."), max_length=64, required=False
    )


class PersonForm(forms.Form):
    first_name = LineField(label=_("First name"), max_length=150, required=False)
    last_name = LineField(label=_("Last name"), max_length=150)
    email = forms.EmailField(label=_("E-mail address"), max_length=254, required=False)
    student_id = LineField(label=_("Student number"), max_length=64, required=False)

    def __init__(
        self, course: Course, data: QueryDict | None, person: Member | None = None
    ) -> None:
        super().__init__(data, initial=forms.model_to_dict(person) if person else None)
        if person and not person.studies:
            del self.fields["student_id"]
            return
        first, second = (course.groups.filter(grouping=one) for one in Grouping)
        self.fields["group"] = _group_field(first, _("No group"))
        if second.exists():
            self.fields["second_group"] = _group_field(second, _("No group"), _("Second group"))


def _group_field(groups: QuerySet[Group], none: Any, label: Any = None) -> forms.Field:
    return forms.ModelChoiceField(
        groups, label=label or _("Group"), empty_label=none, required=False
    )


class GroupNameForm(forms.Form):
    name = LineField(label=_("Name of the group"), max_length=100)


class NewGroupForm(GroupNameForm):
    grouping = forms.TypedChoiceField(
        label=_("Grouping"),
        choices=GROUPING_NAMES,
        coerce=int,
        required=False,
    )

    def clean_grouping(self) -> int:
        return self.cleaned_data["grouping"] or Grouping.FIRST


class MoveForm(forms.Form):
    """The group to move students to. Its value is cleaned to a group or None, and a grouping."""

    group = forms.ChoiceField(required=False, widget=forms.Select({"aria-label": _("Group")}))

    def __init__(self, course: Course, data: QueryDict | None = None) -> None:
        super().__init__(data, auto_id=False)
        groups = list(course.groups.all())
        self.offered: dict[str, tuple[Group | None, int]] = {
            "": (None, Grouping.FIRST),
            "no-second": (None, Grouping.SECOND),
            **{str(group.pk): (group, group.grouping) for group in groups},
        }
        first = [("", _("No group")), *_choices(groups, Grouping.FIRST)]
        second = _choices(groups, Grouping.SECOND)
        both = [
            (GROUPING_NAMES[Grouping.FIRST], first),
            (GROUPING_NAMES[Grouping.SECOND], [("no-second", _("No second group")), *second]),
        ]
        field = self.fields["group"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = both if second else first

    def clean_group(self) -> tuple[Group | None, int]:
        return self.offered[self.cleaned_data["group"]]


def _choices(groups: list[Group], grouping: int) -> list[tuple[str, Any]]:
    return [(str(group.pk), group.name) for group in groups if group.grouping == grouping]


class AssistedGroupsForm(forms.Form):
    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        groups = course.groups.all()
        self.fields["groups"] = forms.ModelMultipleChoiceField(
            groups,
            label=_("Groups"),
            help_text=_("The assistant sees the students of these groups, and no others.")
            if groups
            else _("This course has no group yet, so an assistant sees no student."),
            required=False,
            widget=forms.CheckboxSelectMultiple,
        )


class NewAssistantForm(AssistedGroupsForm):
    user = forms.TypedChoiceField(
        label=_("Person"),
        help_text=_(
            "Someone who is not listed needs no invitation: they first join with the course’s code."
        ),
        coerce=lambda key: User.objects.get(pk=key),
    )

    def __init__(self, teacher: Member, *args: Any) -> None:
        course = teacher.course
        super().__init__(course, *args)
        members = course.members.select_related("user").exclude(role=Role.ASSISTANT, active=True)
        # An assistant's account is beyond the reach of a teacher's activation link.
        known = [
            (member.user_id, f"{member} ({member.user.username})")
            for member in sorted(members.filter(user__is_active=True), key=people.alphabetical)
            if member != teacher and not member.awaits_activation
        ]
        teachers = User.objects.filter(is_teacher=True, is_active=True).order_by("username")
        others = [(user.pk, user.username) for user in teachers.exclude(memberships__course=course)]
        shelves = ((_("People of this course"), known), (_("Teachers of this site"), others))
        field = self.fields["user"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [("", ""), *(shelf for shelf in shelves if shelf[1])]


class CoTeacherForm(forms.Form):
    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        teachers = User.objects.filter(is_teacher=True, is_active=True).order_by("username")
        self.others = teachers.exclude(pk__in=people.teachers_of(course).values("user"))
        self.fields["teacher"] = forms.ModelChoiceField(
            self.others, label=_("A teacher of this site"), empty_label=""
        )


class FilterForm(SearchForm):
    def __init__(self, course: Course, *args: Any) -> None:
        super().__init__(*args)
        self.fields["group"] = _group_field(course.groups.all(), _("All groups"))

    def narrow(self, students: list[Member]) -> list[Member]:
        if not self.is_valid():
            return []
        group, words = self.cleaned_data["group"], plain_words(self.cleaned_data["q"])

        def is_found(student: Member) -> bool:
            known = f"{student} {student.email} {student.student_id} {student.user.username}"
            text = " ".join(plain_words(known))
            return all(word in text for word in words)

        in_group = [s for s in students if group is None or group.pk in group_ids_of(s)]
        return [student for student in in_group if not words or is_found(student)]


class GroupChoiceForm(forms.Form):
    def __init__(self, course: Course, *args: Any, none: Any) -> None:
        super().__init__(*args)
        self.fields["group"] = _group_field(course.groups.all(), none)
