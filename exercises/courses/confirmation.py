"""Have a teacher confirm a write that would change marks, access or what is released.

Every view that writes rules, items, extensions, groups or members does so inside `confirming`. This
app knows nothing of marks: homework supplies the guard that looks at them.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from exercises.courses.models import Member

Guard = Callable[[HttpRequest, Member, UUID | None, bool], AbstractContextManager[object]]
GUARDS: list[Guard] = []


class Unconfirmed(Exception):
    """Raised when a write was undone for want of confirmation.

    `page` shows what it would do, and asks for it again.
    """

    def __init__(self, page: HttpResponse) -> None:
        self.page = page


@contextmanager
def confirming(
    request: HttpRequest,
    teacher: Member,
    assignment_id: UUID | None = None,
    *,
    previewed: bool = False,
) -> Iterator[None]:
    """Run the block in a transaction, and keep it if it affects no student or was confirmed.

    Otherwise the view ends there, with the preview. Name an assignment if no other is touched.
    A form that was `previewed` on a page of its own is not asked about again.
    """
    with ExitStack() as guards:
        for guard in GUARDS:
            guards.enter_context(guard(request, teacher, assignment_id, previewed))
        yield


class ConfirmationMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return error.page if isinstance(error, Unconfirmed) else None
