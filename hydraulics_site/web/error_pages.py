"""Pages for a request that was not carried out. They need no database, and give back its form."""

import errno
import logging
import sys
from typing import Any

from django.contrib.sessions.exceptions import SessionInterrupted
from django.core.exceptions import BadRequest, DisallowedHost, SuspiciousOperation
from django.db import InterfaceError, InternalError, OperationalError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.http.multipartparser import MultiPartParserError
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import escape_leading_slashes

from hydraulics_site.web.form_tags import ONCE_FIELD

ANSWER_PREFIX = "answer-"
RETRY_SECONDS = 10
_REFUSED = "The database or the disk refused a request: %r"

logger = logging.getLogger(__name__)


class OutageMiddleware(MiddlewareMixin):
    """Middleware that answers 503 when a view meets a database or disk outage.

    It logs one line for each such request, in place of a traceback.
    """

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not _is_outage(error):
            return None
        logger.error(_REFUSED, error)
        return unavailable(request)


class OutageFilter(logging.Filter):
    """A log filter that cuts an outage's traceback to the one line that `OutageMiddleware` logs.

    It is for an outage that a middleware meets, as in reading the session.
    """

    def filter(self, record: logging.LogRecord) -> bool:
        if record.exc_info and _is_outage(error := record.exc_info[1]):
            record.msg, record.args, record.exc_info = _REFUSED, (error,), None
        return True


def unavailable(request: HttpRequest) -> HttpResponse:
    response = fault_page(request, "503.html", 503)
    response["Retry-After"] = RETRY_SECONDS
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    if _is_outage(sys.exception()):  # met by a middleware
        return unavailable(request)
    return fault_page(request, "500.html", 500)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, SessionInterrupted):  # Django's word for any session left unsaved
        return unavailable(request)
    context = {"unknown_host": isinstance(exception, DisallowedHost)}
    return HttpResponse(render_to_string("400.html", context), status=400)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return fault_page(request, "403_csrf.html", 403, only_answers=True)


def fault_page(
    request: HttpRequest, template: str, status: int, *, only_answers: bool = False, **more: object
) -> HttpResponse:
    context = _unsent_form(request, only_answers) | more
    # With no request: its context processors would look for the user.
    response = HttpResponse(render_to_string(template, context), status=status)
    add_never_cache_headers(response)
    return response


def _unsent_form(request: HttpRequest, only_answers: bool) -> dict[str, Any]:
    # A fresh token for another site's form would complete the forgery in one click.
    if request.method != "POST" or not _is_from_this_site(request):
        return {}
    posted, has_files = _posted(request)
    fields = [
        (name, value)
        for name, values in posted.lists()
        for value in values
        if name not in ("csrfmiddlewaretoken", ONCE_FIELD)
    ]
    answers = _answers_in(fields)
    others = [(name, value) for name, value in fields if not name.startswith(ANSWER_PREFIX)]
    has_password = any("password" in name for name, _ in others)
    form = {"was_posted": True, "answers": answers, "has_files": has_files}
    if has_password or not (answers or (fields and not has_files and not only_answers)):
        return form
    action = escape_leading_slashes(request.get_full_path())
    return form | {"fields": fields, "action": action, "csrf_token": get_token(request)}


def _answers_in(fields: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """List the answers among posted fields, as (question key, text) pairs.

    One that is posted in parts, as KEY.PART, has no text that a student knows, and gets "".
    """
    texts: dict[str, str] = {}
    for name, value in fields:
        if name.startswith(ANSWER_PREFIX) and value.strip():
            key, _, part = name.removeprefix(ANSWER_PREFIX).partition(".")
            texts[key] = "" if part else texts.get(key, value)
    return list(texts.items())


def _posted(request: HttpRequest) -> tuple[QueryDict, bool]:
    try:
        return request.POST, bool(request.FILES)
    except (OSError, BadRequest, SuspiciousOperation, MultiPartParserError):
        return QueryDict(), False


def _is_from_this_site(request: HttpRequest) -> bool:
    if site := request.headers.get("Sec-Fetch-Site"):
        return site == "same-origin"
    origin = request.headers.get("Origin")
    return origin is None or origin.partition("://")[2] == request.headers.get("Host")


def _is_outage(error: BaseException | None) -> bool:
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    # PostgreSQL's refusal to write on a standby is an InternalError.
    return isinstance(error, OperationalError | InterfaceError | InternalError)
