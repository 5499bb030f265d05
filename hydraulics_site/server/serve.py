"""`gradeline serve`: bring the database up to date, then serve, and do the background work."""

import socket
import threading
from contextlib import suppress

from django.conf import settings
from django.core.management import CommandError
from django.db import connections
from django.urls import reverse
from django.utils import timezone

from hydraulics_site.accounts.invitations import offer_setup
from hydraulics_site.db.upgrades import upgrade
from hydraulics_site.environment import LOOPBACK_HOSTS
from hydraulics_site.jobs.worker import work
from hydraulics_site.server import processes

EVERY_INTERFACE = ("0.0.0.0", "::")


def serve(host: str, port: int, workers: int = 1) -> int:
    with _listen(host, port) as listener:
        upgrade()
        token = offer_setup(now=timezone.now())
        connections.close_all()
        names, stop = host_names(host), threading.Event()
        background = threading.Thread(target=work, args=[stop], daemon=True)

        def ready() -> None:
            background.start()
            _announce(host, listener.getsockname()[1], token)

        processes.exit_on_sigterm()
        try:
            with suppress(KeyboardInterrupt):
                if workers == 1:
                    processes.serve_here(listener, names, ready)
                else:
                    processes.supervise(listener, names, workers, ready)
        finally:
            stop.set()
            if background.is_alive():
                background.join(processes.PARTING_SECONDS)
    return 0


def host_names(host: str) -> list[str]:
    """List the host names that a browser uses for a server that listens on this address.

    >>> host_names("::1")
    ['[::1]']
    """
    literal = f"[{host}]" if ":" in host else host
    return [socket.gethostname().lower(), literal] if host in EVERY_INTERFACE else [literal]


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another with --host or --port."
        ) from error
    # Its connections inherit this. Without it, a reply's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _announce(host: str, port: int, setup_token: str | None) -> None:
    names = host_names(host)
    address = f"http://{names[0]}:{port}"
    print(f"Data folder: {settings.DATA_FOLDER}")
    if host in EVERY_INTERFACE and not set(settings.ALLOWED_HOSTS) - {*LOOPBACK_HOSTS, *names}:
        print("To answer to other names or addresses, list them in GRADELINE_HOSTS.")
    if setup_token:
        print("This site has no administrator yet. To become it, open this one-time link:")
        print(f"  {settings.SITE_URL or address}{reverse('join', args=[setup_token])}")
    public = f", for {settings.SITE_URL}/" if settings.SITE_URL else ""
    print(f"Gradeline is at {address}/ (Ctrl+C stops it){public}", flush=True)
