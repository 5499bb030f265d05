"""Secrets that people copy from a board or a slip of paper, and what is stored of any secret."""

import hashlib
import re
import secrets

_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is mistaken for another


def random_code(length: int) -> str:
    return "".join(secrets.choice(_LETTERS) for _ in range(length))


def in_fours(code: str) -> str:
    """Write a code in groups of four, for someone to copy.

    >>> in_fours("K7PQ2MXA")
    'K7PQ-2MXA'
    """
    return "-".join(code[start : start + 4] for start in range(0, len(code), 4))


def read_code(typed: str) -> str:
    """Read a typed code, whatever its case, spaces and dashes.

    >>> read_code(" k7pq - 2mxa")
    'K7PQ2MXA'
    """
    return re.sub("[^A-Z0-9]", "", typed.upper())


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
