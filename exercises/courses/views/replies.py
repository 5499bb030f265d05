from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.forms import BaseForm
from django.http import HttpRequest

from exercises.courses.enrolment import Refused


@contextmanager
def telling_refusal(request: HttpRequest) -> Iterator[None]:
    """Leave the block at a refusal, whose cause the next page shows."""
    try:
        yield
    except Refused as refusal:
        messages.warning(request, str(refusal))


def cleaned(form: BaseForm, field: str) -> Any:
    """For a form too small to have a page of its own. Raises `Refused` with its errors."""
    if not form.is_valid():
        raise Refused(" ".join(str(error) for errors in form.errors.values() for error in errors))
    return form.cleaned_data[field]
