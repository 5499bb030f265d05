"""Carry out a form once, however often it is sent, and give every copy the first reply.

Django masks the CSRF token anew for each page, so two posts with the same token, address, fields,
files and session are one form sent twice. Only a post that has `ONCE_FIELD` is treated so, since a
program may use one token for all its requests.

A redirect is taken to mean that the form was carried out. A page is a refusal or a preview, which
may be asked for again, unless its view passes it through `carried_out`.
"""

import hashlib
import json
import logging
import time
import zlib
from base64 import b64decode, b64encode, urlsafe_b64encode
from dataclasses import dataclass
from datetime import timedelta
from typing import TypeVar

from cryptography.fernet import Fernet
from django.conf import settings
from django.db import Error, IntegrityError
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseRedirect
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from hydraulics_site.db.locks import short_transaction
from hydraulics_site.models import SentForm
from hydraulics_site.web.form_tags import ONCE_FIELD
from hydraulics_site.web.security import POLICY_ATTRIBUTES
from hydraulics_site.web.view_helpers import Handler

REMEMBERED = timedelta(days=1)
# A download leaves its page open, so a later press of its button asks for a new file.
DOWNLOAD_REMEMBERED = timedelta(seconds=30)
# After this, the process that took the first copy is thought dead. Proxies give up at a minute.
LONGEST_WAIT = timedelta(seconds=45)
_GLANCE_SECONDS = 0.05

# Answering is safe to repeat by its own rules, and must cost no query. The rest create nothing.
REPEATABLE_ROUTES = (
    "exercises/",
    "homework/<uuid:part_id>/",
    "courses/<uuid:course_id>/assignments/<uuid:assignment_id>/begin/",
    "teach/preview/",
    "language/",
    "accounts/sign-in/",
    "accounts/sign-out/",
)

_Response = TypeVar("_Response", bound=HttpResponseBase)

logger = logging.getLogger(__name__)


def carried_out(response: _Response) -> _Response:
    """Mark a page or a file that shows what its form has just created."""
    vars(response)["is_carried_out"] = True
    return response


@dataclass(frozen=True)
class _Form:
    """The identity of a posted form, which gives its row's key and its reply's cipher.

    A reply may hold links and cookies, so it is stored under a key that only the form gives.
    """

    contents: bytes  # a digest
    session: str

    @property
    def key(self) -> str:
        return self._derive(b"row").hex()

    @property
    def row(self) -> QuerySet[SentForm]:
        return SentForm.objects.filter(pk=self.key)

    @property
    def cipher(self) -> Fernet:
        return Fernet(urlsafe_b64encode(self._derive(b"cipher")))

    def _derive(self, use: bytes) -> bytes:
        return hashlib.sha256(use + self.contents + self.session.encode(errors="replace")).digest()


class ClaimMiddleware(MiddlewareMixin):
    """Middleware that lets only one copy of a posted form through to the view.

    It comes after the CSRF check and the rate limits.
    """

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        if not (form := _form_of(request)):
            return None
        if reply := _claim_or_wait(form):
            vars(request)["first_reply"] = reply
            return HttpResponse()  # for the middleware in between, which would change the reply
        vars(request)["claimed_form"] = form
        return None


def remember_replies(get_response: Handler) -> Handler:
    """Store a form's reply, or give it again. It surrounds the middleware that sets cookies."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if request.method != "POST":
            return response
        if form := vars(request).get("claimed_form"):
            try:
                _settle(form, response)
            except Error as error:  # the view's own reply says whether it was carried out
                logger.error("The reply to a form could not be stored: %r", error)
        elif response.status_code == 403 and (form := _form_of(request)):
            # A form that signs someone in ends its own CSRF token.
            sent = form.row.exclude(reply="").filter(expires_at__gt=timezone.now()).first()
            return _unpack(form, sent.reply) if sent else response
        reply: HttpResponseBase = vars(request).get("first_reply", response)
        return reply

    return middleware


def _form_of(request: HttpRequest) -> _Form | None:
    match = request.resolver_match
    if request.method != "POST" or not match or match.route.startswith(REPEATABLE_ROUTES):
        return None
    if not (ONCE_FIELD in request.POST and request.POST.get("csrfmiddlewaretoken")):
        return None
    files = []
    for field, uploads in request.FILES.lists():
        for upload in uploads:
            digest = hashlib.sha256()
            for chunk in upload.chunks():
                digest.update(chunk)
            upload.seek(0)
            files.append([field, upload.name, digest.hexdigest()])
    contents = json.dumps([request.get_full_path(), sorted(request.POST.lists()), files])
    session = request.COOKIES.get(settings.SESSION_COOKIE_NAME, "")
    return _Form(hashlib.sha256(contents.encode()).digest(), session)


def _claim_or_wait(form: _Form) -> HttpResponse | None:
    """Claim a form and return None, or wait for the reply to an earlier copy and return that.

    None means that this copy is to be carried out.
    """
    while True:
        now = timezone.now()
        try:
            with short_transaction():
                SentForm.objects.create(key=form.key, expires_at=now + LONGEST_WAIT)
            return None
        except IntegrityError:
            pass
        while sent := form.row.filter(expires_at__gt=timezone.now()).first():
            if sent.reply:
                return _unpack(form, sent.reply)
            time.sleep(_GLANCE_SECONDS)
        form.row.filter(expires_at__lte=timezone.now()).delete()


def _settle(form: _Form, response: HttpResponseBase) -> None:
    is_done = response.status_code in (302, 303) or vars(response).get("is_carried_out")
    if not (is_done and isinstance(response, HttpResponse)):
        form.row.delete()
        return
    forms = {form}
    if (cookie := response.cookies.get(settings.SESSION_COOKIE_NAME)) and cookie.value:
        forms.add(_Form(form.contents, cookie.value))  # as it will be sent once this reply is in
    lifetime = DOWNLOAD_REMEMBERED if "Content-Disposition" in response else REMEMBERED
    end = timezone.now() + lifetime
    rows = [SentForm(key=one.key, reply=_pack(one, response), expires_at=end) for one in forms]
    with short_transaction():
        SentForm.objects.bulk_create(
            rows,
            update_conflicts=True,
            update_fields=["reply", "expires_at"],
            unique_fields=["key"],
        )


def _pack(form: _Form, response: HttpResponse) -> str:
    parts = {
        "status": response.status_code,
        "headers": dict(response.headers),
        "cookies": [cookie.OutputString() for cookie in response.cookies.values()],
        "policy": {name: getattr(response, name, ()) for name in POLICY_ATTRIBUTES},
        "content": b64encode(response.content).decode(),
    }
    return form.cipher.encrypt(zlib.compress(json.dumps(parts).encode())).decode()


def _unpack(form: _Form, stored: str) -> HttpResponse:
    parts = json.loads(zlib.decompress(form.cipher.decrypt(stored)))
    shared = {name: parts[name] for name in ("status", "headers")}
    if location := parts["headers"].get("Location"):
        response: HttpResponse = HttpResponseRedirect(location, **shared)
    else:
        response = HttpResponse(b64decode(parts["content"]), **shared)
    for cookie in parts["cookies"]:
        response.cookies.load(cookie)
    vars(response).update(parts["policy"])
    return response
