"""Web processes: waitress on a socket that they share, and their replacement when one dies."""

import logging
import multiprocessing
import signal
import socket
import sys
import threading
import time
from _thread import interrupt_main
from collections.abc import Callable
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any

import django
from django.conf import settings
from django.core.signals import request_started
from waitress.server import create_server

from hydraulics_site import cores, heap, polling, threads_only
from hydraulics_site.channels import Channel
from hydraulics_site.handler import Handler
from hydraulics_site.liveness import trust_a_quiet_connection
from hydraulics_site.sharing import ABSENT, Share

LARGEST_REQUEST = 32 * 2**20  # a phone's photograph, or a zip of exercises with their images
MOST_CONNECTIONS = 500 if sys.platform == "win32" else 900  # under the usual limits on open files
IDLE_SECONDS = 30
RESTART_SECONDS = 0.5  # a process that cannot start is not tried in a tight loop
PARTING_SECONDS = 20

logger = logging.getLogger(__name__)


def serve_here(
    listener: socket.socket,
    names: list[str],
    ready: Callable[[], object],
    share: Share | None = None,
) -> None:
    """Until SystemExit or Ctrl+C, on which waitress lets the requests under way finish."""
    heap.share_among_threads()
    django.setup(set_prefix=False)
    threads_only.declare()
    from hydraulics_site.limits.lanes import Lanes  # once Django has started
    from hydraulics_site.warming import keep_warm

    application = Handler()
    keep_warm()
    heap.settle()
    settings.ALLOWED_HOSTS += names
    # A thread that draws gives way sooner to one that is back from the database.
    sys.setswitchinterval(0.001)
    server: Any = create_server(
        application,
        sockets=[listener],
        _dispatcher=Lanes(),  # type: ignore[arg-type]
        ident="Gradeline",
        max_request_body_size=LARGEST_REQUEST,
        connection_limit=MOST_CONNECTIONS,
        asyncore_use_poll=True,
        channel_timeout=IDLE_SECONDS,
        cleanup_interval=IDLE_SECONDS // 3,
        clear_untrusted_proxy_headers=False,  # `proxy` judges them, under any server
    )
    server.channel_class = Channel
    if share:
        share.keep(server)
    if sys.platform != "win32":
        polling.take_over(server)
        request_started.connect(trust_a_quiet_connection)
    ready()
    server.run()


def supervise(
    listener: socket.socket, names: list[str], count: int, ready: Callable[[], object]
) -> None:
    context = multiprocessing.get_context("spawn")  # as on Windows; forks and threads mix badly
    news, reporter = context.Pipe(duplex=False)
    counts: Any = context.RawArray("i", [ABSENT] * count)

    def start(place: int) -> BaseProcess:
        arguments = (listener, names, reporter, Share(counts, place))
        process = context.Process(target=_serve_for_parent, args=arguments)
        process.start()
        return process

    processes: list[BaseProcess] = []
    try:
        processes.extend(map(start, range(count)))
        for _ in range(count):
            if news not in wait([news, *(process.sentinel for process in processes)]):
                sys.exit("A web process ended as it started.")
            news.recv_bytes()
        ready()
        while True:
            wait([process.sentinel for process in processes], timeout=1)
            while news.poll():
                news.recv_bytes()
            for place, process in enumerate(processes):
                if not process.is_alive():
                    logger.error("A web process ended with %s. It is replaced.", process.exitcode)
                    counts[place] = ABSENT
                    time.sleep(RESTART_SECONDS)
                    processes[place] = start(place)
    finally:
        for process in processes:
            process.terminate()
        for process in processes:
            process.join(PARTING_SECONDS)
            process.kill()


def exit_on_sigterm() -> None:
    def leave(*details: object) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second would cut the parting short
        sys.exit()

    signal.signal(signal.SIGTERM, leave)


def _serve_for_parent(
    listener: socket.socket, names: list[str], reporter: Connection, share: Share
) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            interrupt_main(signal.SIGTERM)  # an orphan would keep the port

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl+C too, and ends this one
    exit_on_sigterm()
    cores.take_one(share.place, len(share.counts))
    threading.Thread(target=follow_parent, daemon=True).start()
    serve_here(listener, names, lambda: reporter.send_bytes(b"ready"), share)
