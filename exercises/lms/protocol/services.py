"""A platform's roster and gradebook: Names and Role Provisioning, Assignment and Grade Services."""

import json
import math
import re
import secrets
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Annotated, Any
from urllib.parse import urlencode, urljoin

from django.utils import timezone
from pydantic import AliasPath, BeforeValidator, Field, RootModel

from exercises.homework.models import Assignment
from exercises.lms.addresses import below
from exercises.lms.errors import Cause, Fault, one_line
from exercises.lms.models import CourseLink, Platform
from exercises.lms.protocol import keys, transport
from exercises.lms.protocol.messages import Person, Read, Url

ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
COLUMNS_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
READ_COLUMNS_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"

_ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
_COLUMNS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
_COLUMN_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
_SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"

_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"

HIGHEST_MAXIMUM = 100  # of a column, in a Moodle as it is installed
_LONGEST_LABEL = 100  # in Open edX
MOST_PAGES = 500
MOST_ENTRIES = 20_000
SECONDS_FOR_ALL_PAGES = 180
_TOKEN_MARGIN = timedelta(seconds=60)

_LINK = re.compile(r"<([^<>]*)>([^<]*)")
_IS_NEXT = re.compile(r';\s*rel\s*=\s*(next|"([^"]* )?next( [^"]*)?")\s*([;,]|$)', re.IGNORECASE)

_Label = Annotated[str, BeforeValidator(lambda value: one_line(str(value or ""), 255))]


class _Token(Read):
    access_token: str = Field(pattern=r"^[!-~]+$", max_length=10_000)
    expires_in: float = Field(3600, ge=0)


class _Roster(Read):
    context: str | None = Field(None, validation_alias=AliasPath("context", "id"))
    members: list[Person]


class LineItem(Read):
    id: Url
    resource: _Label = Field("", validation_alias="resourceId")
    activity: _Label = Field("", validation_alias="resourceLinkId")


@dataclass(frozen=True)
class Mark:
    """What a student's cell should hold. Without points, or a total, the cell is cleared."""

    points: float | None = None
    out_of: float = 0
    submitted_at: datetime | None = None
    is_new_submission: bool = False  # Canvas reads the time of no other, and counts an attempt


def roster(link: CourseLink) -> list[Person]:
    """Fetch an LMS course's whole roster, or raise `Fault`.

    From a part of it, the others would seem to have left.
    """
    people: list[Person] = []
    for page in _pages(link.platform, link.roster_url, ROSTER_SCOPE, _ROSTER_TYPE):
        listed = page.read(_Roster)
        if listed.context not in (None, link.context):
            raise Fault(Cause.UNREADABLE, "context")
        people += listed.members
        _check_count(len(people))
    return people


def columns(link: CourseLink) -> list[LineItem]:
    scope = COLUMNS_SCOPE if link.may_add_columns else READ_COLUMNS_SCOPE
    found: list[LineItem] = []
    for page in _pages(link.platform, link.columns_url, scope, _COLUMNS_TYPE):
        found += page.read(RootModel[list[LineItem]]).root
        _check_count(len(found))
    return found


def add_column(link: CourseLink, assignment: Assignment, resource_link: str) -> LineItem:
    """Add a column for an activity, or one that stands alone if the activity can have none."""

    def add(item: dict[str, Any]) -> LineItem:
        headers = {"Content-Type": _COLUMN_TYPE, "Accept": _COLUMN_TYPE}
        body = json.dumps(item)
        return _ask(link.platform, link.columns_url, COLUMNS_SCOPE, headers, body).read(LineItem)

    item = line_item(link.platform, assignment)
    try:
        return add(item | {"resourceLinkId": resource_link})
    except Fault as fault:
        # Canvas's answers for a link that is not an assignment, such as a module item.
        if fault.status not in (404, 412):
            raise
    return add(item)


def line_item(platform: Platform, assignment: Assignment) -> dict[str, Any]:
    total = round(assignment.out_of, 9) or assignment.course.scale
    return {
        "label": assignment.title[:_LONGEST_LABEL],
        "scoreMaximum": total if platform.is_canvas else whole_maximum(total),
        "resourceId": str(assignment.pk),
    }


def whole_maximum(total: float) -> int:
    """Return the column's maximum that Moodle and Open edX accept, and that weighs most alike.

    Each mark is sent with its own total, so it keeps its proportion.

    >>> [whole_maximum(total) for total in (0.5, 7.5, 20, 150)]
    [1, 8, 20, 100]
    """
    return min(math.ceil(total), HIGHEST_MAXIMUM)


def send_score(
    platform: Platform, column_url: str, subject: str, mark: Mark, *, stamp: datetime
) -> None:
    """Post one student's mark to a column of the LMS's gradebook."""
    score: dict[str, Any] = {"userId": subject, "timestamp": _instant(stamp)}
    if mark.points is None or not mark.out_of:
        score |= {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    else:
        score |= {"activityProgress": "Completed", "gradingProgress": "FullyGraded"}
        score |= {"scoreGiven": mark.points, "scoreMaximum": mark.out_of}
        if mark.submitted_at:
            score["submission"] = {"submittedAt": _instant(mark.submitted_at)}
    is_new = platform.is_canvas and mark.is_new_submission and "submission" in score
    if platform.is_canvas:
        score[_CANVAS_SUBMISSION] = {"new_submission": is_new}
    headers = {"Content-Type": _SCORE_TYPE}
    try:
        _ask(platform, below(column_url, "scores"), SCORE_SCOPE, headers, json.dumps(score))
    except Fault as fault:
        if not (is_new and fault.cause == Cause.NO_ATTEMPTS):
            raise
        # The mark matters more than its time.
        mark = replace(mark, is_new_submission=False)
        send_score(platform, column_url, subject, mark, stamp=stamp)


def next_page(links: str) -> str:
    """Return the next page's URL from a Link header, or an empty string.

    >>> next_page('<https://a.example/1>; rel="first", <https://a.example/B,2>; rel=next')
    'https://a.example/B,2'
    """
    return next((url for url, rest in _LINK.findall(links) if _IS_NEXT.search(rest)), "")


def _pages(platform: Platform, url: str, scope: str, media_type: str) -> Iterator[transport.Reply]:
    seen: set[str] = set()
    deadline = time.monotonic() + SECONDS_FOR_ALL_PAGES
    while True:
        seen.add(url)
        page = _ask(platform, url, scope, {"Accept": media_type})
        yield page
        if not (following := next_page(page.links)):
            return
        try:
            url = urljoin(url, following)
        except ValueError:
            raise Fault(Cause.UNREADABLE, "Link") from None
        if url in seen or len(seen) >= MOST_PAGES:
            raise Fault(Cause.TOO_LARGE)
        if time.monotonic() > deadline:
            raise Fault(Cause.SLOW)


def _ask(
    platform: Platform, url: str, scope: str, headers: dict[str, str], body: str | None = None
) -> transport.Reply:
    def call_with(token: str) -> transport.Reply:
        return transport.call(platform, url, headers | {"Authorization": f"Bearer {token}"}, body)

    if kept := platform.tokens.filter(scope=scope, expires_at__gt=timezone.now()).first():
        try:
            return call_with(kept.value)
        except Fault as fault:
            if fault.status != 401:  # which says that it was revoked
                raise
    return call_with(_new_token(platform, scope))


def _new_token(platform: Platform, scope: str) -> str:
    assertion = {
        "iss": platform.client_id,
        "sub": platform.client_id,
        "aud": platform.audience or platform.token_url,
        "jti": secrets.token_urlsafe(),
    }
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.sign(assertion),
        "scope": scope,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
    try:
        token = transport.call(platform, platform.token_url, headers, urlencode(form)).read(_Token)
    except Fault as fault:
        if fault.is_outage:
            raise
        raise Fault(Cause.NO_TOKEN, fault.detail) from fault
    expires_at = timezone.now() + timedelta(seconds=min(token.expires_in, 86400)) - _TOKEN_MARGIN
    kept = {"value": token.access_token, "expires_at": expires_at}
    platform.tokens.update_or_create(scope=scope, defaults=kept)
    return token.access_token


def _check_count(count: int) -> None:
    if count > MOST_ENTRIES:
        raise Fault(Cause.TOO_LARGE)


def _instant(time: datetime) -> str:
    return time.isoformat(timespec="milliseconds")
