from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.catalog.templatetags.catalog import topic_name
from exercises.exams.composition import LENGTHS, Syllabus

_PICK_A_LENGTH = _("Pick one of the lengths.")


class SetUpForm(forms.Form):
    topics = forms.MultipleChoiceField(
        error_messages={
            "required": _("Tick at least one topic."),
            "invalid_choice": _("One of those topics has no exercise to give now. Pick again."),
        }
    )
    minutes = forms.TypedChoiceField(
        choices=[(length, length) for length in LENGTHS],
        coerce=int,
        error_messages={"required": _PICK_A_LENGTH, "invalid_choice": _PICK_A_LENGTH},
    )

    level = forms.TypedChoiceField(
        choices=[
            ("", _("Only exercises from the lessons")),
            (1, _("Introductory exercises")),
            (2, _("Introductory and intermediate exercises")),
            (3, _("All exercises, with advanced ones that go beyond the lessons")),
        ],
        coerce=int,
        required=False,
        empty_value=None,
        error_messages={"invalid_choice": _("Pick one of the levels.")},
    )
    us_units = forms.BooleanField(required=False)

    def __init__(self, topics: Sequence[str], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field = self.fields["topics"]
        assert isinstance(field, forms.MultipleChoiceField)
        field.choices = [(topic, topic_name(topic)) for topic in topics]

    @property
    def syllabus(self) -> Syllabus:
        chosen = self.cleaned_data
        return Syllabus(chosen["topics"], chosen["level"], chosen["us_units"])
