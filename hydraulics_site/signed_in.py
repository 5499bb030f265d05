"""Django's sessions and sign-in, with the two reads that begin every request composed once."""

from datetime import datetime
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from hydraulics_site.accounts.models import User
from hydraulics_site.db.prepared import prepared


@prepared
def _sessions(key: str, now: datetime) -> QuerySet[Session]:
    return Session.objects.filter(pk=key, expire_date__gt=now).defer("expire_date")


@prepared
def _active_users(user_id: int) -> QuerySet[User]:
    return User.objects.filter(pk=user_id, is_active=True)


class SessionStore(db.SessionStore):  # its name salts what is stored
    def __init__(self, session_key: str | None = None) -> None:
        # PostgreSQL refuses a NUL, which a cookie may hold.
        super().__init__(session_key if session_key and session_key.isalnum() else None)

    def load(self) -> dict[str, Any]:
        found = _sessions(self.session_key or "", timezone.now())
        data = self.decode(found[0].session_data) if found else super().load()
        if auth.BACKEND_SESSION_KEY in data:  # a session from release 0.2 or before names Django's
            data[auth.BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[0]
        return data


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        return next(iter(_active_users(user_id)), None)
