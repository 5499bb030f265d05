"""Text that came after the sign-in had expired. The session carries it through the next one."""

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
