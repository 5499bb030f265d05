from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session


def end_sessions(user_id: int, *, spared: str = "") -> None:
    """Delete an account's sessions, but for the one with this key."""
    decode, owner = SessionStore().decode, str(user_id)
    others = Session.objects.exclude(pk=spared).values_list("pk", "session_data")
    theirs = [key for key, data in others.iterator() if decode(data).get(SESSION_KEY) == owner]
    Session.objects.filter(pk__in=theirs).delete()
