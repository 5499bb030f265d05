from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.conversations.models import Purpose
from exercises.courses.models import Member
from exercises.gradebook.forms import CommentField, ManualMarkForm


def _message(**options: Any) -> CommentField:
    return CommentField(max_length=4000, widget=forms.Textarea({"rows": 5}), **options)


class AskForm(forms.Form):
    """A student's message. It asks for a course or a purpose only where there is a choice."""

    course = forms.ChoiceField(label=gettext_lazy("Send it to the teachers of"))
    purpose = forms.ChoiceField(
        label=gettext_lazy("What is it about?"),
        choices=[
            (Purpose.HELP.value, gettext_lazy("I need help")),
            (Purpose.CONTEST.value, gettext_lazy("I contest the mark")),
        ],
        initial=Purpose.HELP.value,
        widget=forms.RadioSelect,
        required=False,
    )
    text = _message(label=gettext_lazy("Your message"))

    def __init__(
        self, *args: Any, places: Sequence[Member], may_contest: bool = False, **options: Any
    ) -> None:
        super().__init__(*args, **options)
        self.places = {str(place.course_id): place for place in places}
        course: Any = self.fields["course"]
        course.choices = [(key, place.course.name) for key, place in self.places.items()]
        if len(places) == 1:
            del self.fields["course"]
        if not may_contest:
            del self.fields["purpose"]

    @property
    def student(self) -> Member:
        return self.places[self.cleaned_data.get("course") or next(iter(self.places))]

    @property
    def chosen_purpose(self) -> str:
        return self.cleaned_data.get("purpose") or Purpose.HELP


class ReplyForm(ManualMarkForm):
    """The team's reply, with new points where the question is worth some."""

    text = _message(label=gettext_lazy("Your reply"), required=False)
    read_up_to = forms.IntegerField(widget=forms.HiddenInput, min_value=0, max_value=2**63 - 1)

    field_order = ("text", "points")

    def __init__(self, *args: Any, out_of: float, **options: Any) -> None:
        super().__init__(*args, out_of=out_of, **options)
        del self.fields["comment"]
        self.fields["points"].help_text = _("Leave it empty to keep the mark as it is.")
        if not out_of:
            self.fields["points"].widget = forms.HiddenInput()

    def clean(self) -> None:
        if self.errors:
            return
        is_empty = not self.cleaned_data["text"] and self.cleaned_data["points"] is None
        if "close" in self.data and not is_empty:
            self.add_error("text", _("To close without a reply, empty the form. Or press Send."))
        elif is_empty and "close" not in self.data:
            is_marked = self.out_of > 0
            said = _("Write a reply, or give new points.") if is_marked else _("Write a reply.")
            self.add_error("text", said)


class MailChoicesForm(forms.Form):
    reminders = forms.BooleanField(
        label=gettext_lazy("Remind me the day before unfinished work is due, or a test begins"),
        required=False,
    )
    marks = forms.BooleanField(label=gettext_lazy("Tell me when marks are out"), required=False)
