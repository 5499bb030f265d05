"""Where a site keeps its files, and what it takes from the environment."""

import os
import re
import secrets
import tempfile
from contextlib import suppress
from importlib.util import find_spec
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside the package; a checkout has them beside it.
IS_CHECKOUT = not (PACKAGE / "templates").is_dir()
ASSETS = PACKAGE.parent if IS_CHECKOUT else PACKAGE

LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
_SMTP_PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}


def data_folder() -> Path:
    default = ASSETS / ".data" if IS_CHECKOUT else user_data_path("gradeline", appauthor=False)
    folder = Path(os.environ.get("GRADELINE_DATA") or default).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from error
    return folder


def secret_key(folder: Path) -> str:
    """Return the secret key from GRADELINE_SECRET_KEY, or else from the data folder.

    The file is generated at the first start, and readable by its owner alone. See `site_key`.
    """
    if given := os.environ.get("GRADELINE_SECRET_KEY"):
        return given
    path = folder / "secret-key"
    try:
        if not path.exists():
            _create_whole(path, secrets.token_urlsafe(50))
        key = path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise _unusable(folder, error) from error
    if not key:
        raise ImproperlyConfigured(f"{path} is empty. Delete it, and a new key will be generated.")
    return key


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "gradeline.sqlite3",
    }
    if url := os.environ.get("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError as error:
            raise ImproperlyConfigured(
                "DATABASE_URL cannot be read. Write it as postgres://user:password@host/name."
            ) from error
    if config["ENGINE"] == "django.db.backends.sqlite3":
        config["OPTIONS"] = {
            # A transaction takes the write lock at once, so that writers queue and do not fail.
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            # Every writer waits for a checkpoint, so the log may reach 20 MB before one.
            "init_command": (
                "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA wal_autocheckpoint=5000"
            ),
        }
    elif config["ENGINE"] == "django.db.backends.postgresql":
        if not (find_spec("psycopg") or find_spec("psycopg2")):
            raise ImproperlyConfigured(
                "DATABASE_URL names a PostgreSQL database, but its driver is not installed. "
                'Run: pip install "psycopg[binary]"'
            )
        # A server that has vanished is an error within seconds, and does not hold a thread.
        patience = {"connect_timeout": 5, "keepalives_idle": 10, "tcp_user_timeout": 15_000}
        config["OPTIONS"] = patience | config.get("OPTIONS", {})
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def allowed_hosts() -> list[str]:
    named = os.environ.get("GRADELINE_HOSTS", "").replace(",", " ").split()
    if host := urlsplit(site_url()).hostname:
        named.append(f"[{host}]" if ":" in host else host)
    return LOOPBACK_HOSTS + named


def site_url() -> str:
    """Return the address that users type (GRADELINE_URL), with no final slash, or else ""."""
    url = os.environ.get("GRADELINE_URL", "").strip().rstrip("/").lower()
    if url and not re.fullmatch(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?", url):
        raise ImproperlyConfigured(
            "GRADELINE_URL cannot be read. Write it as https://hydraulics.example, with no path."
        )
    return url


def proxies() -> list[IPv4Network | IPv6Network]:
    """Return the networks of the proxies that are trusted to give a client's address.

    HTTPS implies a proxy, by default this host.
    """
    default = "127.0.0.1 ::1" if site_url().startswith("https:") else ""
    named = (os.environ.get("GRADELINE_PROXIES") or default).replace(",", " ").split()
    try:
        return [ip_network(one, strict=False) for one in named]
    except ValueError as error:
        raise ImproperlyConfigured(
            f"GRADELINE_PROXIES cannot be read: {error}. Write it as 10.0.0.5, 10.1.0.0/16."
        ) from error


def number(name: str, default: int, *, least: int = 0) -> int:
    text = os.environ.get(name, "").strip()
    if text and not (text.isdecimal() and int(text) >= least):
        raise ImproperlyConfigured(f"{name} is {text!r}. Give a whole number, {least} or more.")
    return int(text) if text else default


class MailServer(NamedTuple):
    host: str = ""
    port: int = 0
    user: str = ""
    password: str = ""
    scheme: str = ""


def mail_server() -> MailServer:
    url = os.environ.get("GRADELINE_SMTP_URL", "").strip()
    if not url:
        return MailServer()
    with suppress(ValueError):
        parts = urlsplit(url)
        if parts.scheme in _SMTP_PORTS and parts.hostname:
            port = parts.port or _SMTP_PORTS[parts.scheme]
            user, password = unquote(parts.username or ""), unquote(parts.password or "")
            return MailServer(parts.hostname, port, user, password, parts.scheme)
    raise ImproperlyConfigured(
        "GRADELINE_SMTP_URL cannot be read. Write it as smtp://user:password@host:587 for "
        "STARTTLS, smtps:// for TLS, or smtp+plain:// for no encryption."
    )


def mail_sender() -> str:
    default = f"Gradeline <gradeline@{urlsplit(site_url()).hostname or 'localhost'}>"
    return os.environ.get("GRADELINE_MAIL_FROM") or default


def _create_whole(path: Path, text: str) -> None:
    """Create the file complete or not at all. Of two processes that race, the first wins."""
    with tempfile.NamedTemporaryFile("w", dir=path.parent, delete=False) as draft:
        draft.write(text)
    try:
        with suppress(FileExistsError):
            path.hardlink_to(draft.name)
    except OSError:  # a file system without hard links
        Path(draft.name).replace(path)
    finally:
        Path(draft.name).unlink(missing_ok=True)


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"Cannot keep the site's data in {folder}: {error.strerror}. "
        "Set GRADELINE_DATA to a folder that you can write to."
    )
