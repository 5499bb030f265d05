"""Show the cause of a refused action as a message on the next page."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.forms import BaseForm
from django.http import HttpRequest

from exercises.courses.enrolment import Refused


@contextmanager
def telling_refusal(request: HttpRequest) -> Iterator[None]:
    """Catch `Refused` in the block, and show its cause as a warning on the next page."""
    try:
        yield
    except Refused as refusal:
        messages.warning(request, str(refusal))


def cleaned_value(form: BaseForm, field: str) -> Any:
    """Return a field's cleaned value, or raise `Refused` with the form's errors.

    For a form too small to have a page of its own.
    """
    if not form.is_valid():
        raise Refused(" ".join(str(error) for errors in form.errors.values() for error in errors))
    return form.cleaned_data[field]
