"""Offer to ask a teacher about a practice question, to those who have one."""

from collections.abc import Callable

from django.http import HttpRequest
from django.utils.translation import gettext as _

# Each says whether an account, by its id, has a teacher to write to. Conversations adds one.
HAS_A_TEACHER: list[Callable[[int], bool]] = []


def ask_label(request: HttpRequest) -> str:
    """Return the words of the link beside each question, or "" for no link."""
    user_id = request.user.pk
    is_offered = user_id is not None and any(has(user_id) for has in HAS_A_TEACHER)
    return _("Ask your teacher") if is_offered else ""
