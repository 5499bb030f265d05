"""The signed answer that puts assignments in an LMS course."""

import secrets
from collections.abc import Iterable
from typing import Any

from exercises.homework.models import Assignment
from exercises.lms.models import Platform
from exercises.lms.protocol import keys
from exercises.lms.protocol.messages import ASSIGNMENT_PARAMETER, CORE, DEEP_LINKING, Message
from exercises.lms.protocol.services import line_item


def reply_to(
    platform: Platform, message: Message, chosen: Iterable[Assignment], launch_url: str
) -> str:
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_urlsafe(),
        CORE + "message_type": "LtiDeepLinkingResponse",
        CORE + "version": message.version,
        CORE + "deployment_id": message.deployment,
        DEEP_LINKING + "content_items": [_item(platform, one, launch_url) for one in chosen],
    }
    if message.opaque is not None:
        claims[DEEP_LINKING + "data"] = message.opaque
    return keys.sign(claims)


def _item(platform: Platform, assignment: Assignment, launch_url: str) -> dict[str, Any]:
    # No dates: the LMS would lock out a student who has an extension here.
    return {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": launch_url,
        "custom": {ASSIGNMENT_PARAMETER: str(assignment.pk)},
        "lineItem": line_item(platform, assignment),
        "window": {"targetName": "_blank"},
    }
