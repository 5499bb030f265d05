"""`gradeline serve`: bring the database up to date, then serve with waitress."""

import signal
import socket
import sys
import threading

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import DatabaseError, connections
from django.urls import reverse
from django.utils import timezone
from waitress.server import create_server

from hydraulics_site.environment import LOOPBACK_HOSTS

EVERY_INTERFACE = ("0.0.0.0", "::")
THREADS = 8
LARGEST_REQUEST = 32 * 2**20  # a phone's photograph, or a zip of exercises with their images


def serve(host: str, port: int) -> int:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        return _fail(
            f"Cannot listen on {host}, port {port}: {error}. Choose another with --host or --port."
        )

    with listener:
        try:
            application = get_wsgi_application()
            call_command("migrate", interactive=False, verbosity=0)  # loads the bank too
            call_command("clearsessions")
            setup_path = _setup_path()
        except ImproperlyConfigured as error:
            return _fail(str(error))
        except DatabaseError as error:
            return _fail(
                f"Cannot use the database {settings.DATABASES['default']['NAME']}: {error}"
            )
        connections.close_all()

        names = host_names(host)
        settings.ALLOWED_HOSTS += names
        server = create_server(
            application,
            sockets=[listener],
            threads=THREADS,
            ident="Gradeline",
            max_request_body_size=LARGEST_REQUEST,
        )
        # On SystemExit waitress lets the requests under way finish, as it does on Ctrl+C.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        print(f"Data folder: {settings.DATA_FOLDER}")
        if host in EVERY_INTERFACE and not set(settings.ALLOWED_HOSTS) - {*LOOPBACK_HOSTS, *names}:
            print("To answer to other names or addresses, list them in GRADELINE_HOSTS.")
        address = f"http://{names[0]}:{listener.getsockname()[1]}"
        if setup_path:
            print("This site has no administrator yet. To become it, open this one-time link:")
            print(f"  {address}{setup_path}")
        print(f"Gradeline is at {address}/ (Ctrl+C stops it)", flush=True)
        from hydraulics_site.jobs.worker import work

        threading.Thread(target=work, args=[threading.Event()], daemon=True).start()
        server.run()
    return 0


def host_names(host: str) -> list[str]:
    """What a browser calls a server that listens on this address.

    >>> host_names("::1")
    ['[::1]']
    """
    literal = f"[{host}]" if ":" in host else host
    return [socket.gethostname().lower(), literal] if host in EVERY_INTERFACE else [literal]


def _setup_path() -> str | None:
    from hydraulics_site.accounts.invitations import offer_setup  # once Django has started

    token = offer_setup(now=timezone.now())
    return token and reverse("join", args=[token])


def _fail(message: str) -> int:
    print(message, file=sys.stderr)
    return 1
