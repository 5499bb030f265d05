"""This site's signing key, and the platforms' public keys."""

import hashlib
import time
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Annotated, Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from jwt.algorithms import RSAAlgorithm
from pydantic import BaseModel, StringConstraints, ValidationError

from exercises.lms.errors import Cause, Fault
from exercises.lms.models import Platform, ToolKey
from exercises.lms.protocol import transport

ALGORITHM = "RS256"
KEYS_LAST = timedelta(hours=1)
OLD_KEY_SERVED_FOR = timedelta(days=30)
PAUSE_AFTER_A_MISS = timedelta(seconds=30)
_SIGNED_FOR = 300  # seconds

_Ascii = Annotated[str, StringConstraints(pattern=r"^[ -~]*$", max_length=2000)]


class _PublicKey(BaseModel):
    kty: _Ascii
    kid: _Ascii = ""
    n: _Ascii
    e: _Ascii


def sign(claims: dict[str, Any]) -> str:
    key, public = _load(_current().pem)
    now = int(time.time())
    # A little in the past, for a platform whose clock is behind.
    times = {"iat": now - 5, "exp": now + _SIGNED_FOR}
    return jwt.encode(claims | times, key, ALGORITHM, headers={"kid": public["kid"]})


def own_key_set(now: datetime) -> dict[str, Any]:
    """Return the public keys that a platform may trust: the one in use, then those it replaced."""
    served = [_current(), *ToolKey.objects.filter(served_until__gt=now).order_by("-pk")]
    return {"keys": [_load(key.pem)[1] for key in served]}


def own_public_pem() -> str:
    public = _load(_current().pem)[0].public_key()
    form = serialization.PublicFormat.SubjectPublicKeyInfo
    return public.public_bytes(serialization.Encoding.PEM, form).decode()


def rotate(now: datetime) -> None:
    """Sign with a new key from now on. The old one stays in the keyset for a while."""
    old, pem = _current(), _new_pem()
    with transaction.atomic():
        ToolKey.objects.filter(pk=old.pk).update(served_until=now + OLD_KEY_SERVED_FOR)
        ToolKey.objects.get_or_create(pk=old.pk + 1, defaults={"pem": pem})


def _current() -> ToolKey:
    stored = ToolKey.objects.last()
    return stored or ToolKey.objects.get_or_create(pk=1, defaults={"pem": _new_pem()})[0]


def _new_pem() -> str:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    return key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    ).decode()


@lru_cache(maxsize=8)
def _load(pem: str) -> tuple[rsa.RSAPrivateKey, dict[str, str]]:
    key = serialization.load_pem_private_key(pem.encode(), password=None)
    assert isinstance(key, rsa.RSAPrivateKey)
    numbers = RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
    name = hashlib.sha256(numbers["n"].encode()).hexdigest()[:32]
    public = {"kty": "RSA", "alg": ALGORITHM, "use": "sig", "kid": name}
    return key, public | {"n": numbers["n"], "e": numbers["e"]}


def platform_key(platform: Platform, name: object, now: datetime) -> jwt.PyJWK | None:
    """Find the platform's public key of this name, or None. Raises `Fault`.

    An unknown name fetches the keys again, since platforms rotate them.
    """
    known = _find(platform.keys, name)
    is_fresh = platform.keys_fetched_at and now < platform.keys_fetched_at + KEYS_LAST
    is_paused = platform.keys_missed_at and now < platform.keys_missed_at + PAUSE_AFTER_A_MISS
    if (known and is_fresh) or is_paused:
        return known
    row = Platform.objects.filter(pk=platform.pk)
    try:
        keys = fetch_keys(platform)
    except Fault:
        row.update(keys_missed_at=now)
        if known:
            return known
        raise
    found = _find(keys, name)
    row.update(keys=keys, keys_fetched_at=now, keys_missed_at=None if found else now)
    return found


def fetch_keys(platform: Platform) -> list[dict[str, str]]:
    try:
        reply = transport.call(platform, platform.keys_url, {"Accept": "application/json"})
    except Fault as fault:
        if fault.cause == Cause.GONE:
            raise Fault(Cause.NO_KEYS, fault.detail, fault.status) from fault
        raise
    published = reply.json()
    listed = published.get("keys") if isinstance(published, dict) else None
    keys = []
    for entry in listed[:100] if isinstance(listed, list) else []:
        with suppress(ValidationError):  # a key of another kind
            keys.append(_PublicKey.model_validate(entry).model_dump())
    if not keys:
        raise Fault(Cause.UNREADABLE, "JWKS")
    return keys


def _find(keys: list[dict[str, str]], name: object) -> jwt.PyJWK | None:
    for key in keys:
        if key["kid"] == name or (name is None and len(keys) == 1):
            with suppress(jwt.PyJWTError, ValueError):
                return jwt.PyJWK(key, ALGORITHM)
    return None
