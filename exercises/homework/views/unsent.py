"""Keep in the session the text posted after a sign-in expired, through the next sign-in."""

from collections.abc import Mapping
from uuid import UUID

from django.http import HttpRequest

_SESSION_KEY = "unsent"


def keep_unsent(request: HttpRequest, part_id: UUID, texts: Mapping[str, str]) -> None:
    request.session[_SESSION_KEY] = {str(part_id): dict(texts)}


def take_unsent(request: HttpRequest, part_id: UUID) -> dict[str, str]:
    if str(part_id) not in request.session.get(_SESSION_KEY, {}):
        return {}
    return dict(request.session.pop(_SESSION_KEY)[str(part_id)])
