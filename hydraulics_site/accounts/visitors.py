"""Identify the owner of work: an account, or a visitor known only by their session."""

from dataclasses import dataclass
from uuid import UUID, uuid4

from django.db.models import Q
from django.dispatch import Signal
from django.http import HttpRequest

from hydraulics_site.accounts.models import User

_SESSION_KEY = "visitor"

# Sent with `visitor` and `user`, when a visitor signs in and asks to keep what they did.
visitor_became_user = Signal()


@dataclass(frozen=True)
class Owner:
    user: User | None = None
    visitor: UUID | None = None

    @property
    def rows(self) -> Q:
        """A filter for this owner's rows, in a model with `user` and `visitor` fields."""
        if self.user:
            return Q(user=self.user)
        return Q(visitor=self.visitor) if self.visitor else Q(pk__in=[])


def owner_of(request: HttpRequest) -> Owner:
    """Return the account or the visitor that makes this request.

    Writes nothing: a visitor who has done nothing yet owns nothing.
    """
    if request.user.is_authenticated:
        return Owner(user=request.user)
    return Owner(visitor=visitor_of(request))


def owner_for_writing(request: HttpRequest) -> Owner:
    if not request.user.is_authenticated and _SESSION_KEY not in request.session:
        request.session[_SESSION_KEY] = str(uuid4())
    return owner_of(request)


def visitor_of(request: HttpRequest) -> UUID | None:
    stored = request.session.get(_SESSION_KEY)
    return UUID(stored) if stored else None


def end_visit(request: HttpRequest, user: User, *, keep_work: bool) -> None:
    if keep_work and (visitor := visitor_of(request)):
        visitor_became_user.send(User, visitor=visitor, user=user)
    request.session.pop(_SESSION_KEY, None)
