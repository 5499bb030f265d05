"""Web processes: uvicorn on a socket that they share, and their replacement when one dies."""

import asyncio
import gc
import logging
import multiprocessing
import signal
import socket
import sys
import threading
import time
from _thread import interrupt_main
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess

import uvicorn
from django.conf import settings
from django.core.wsgi import get_wsgi_application

RESTART_SECONDS = 0.5  # a process that cannot start is not tried in a tight loop
PARTING_SECONDS = 20
OPEN_FILES = 8192

logger = logging.getLogger(__name__)


def serve_here(listener: socket.socket, names: list[str], ready: Callable[[], object]) -> None:
    """Serve until SIGTERM or Ctrl+C, then answer the requests that have come in."""
    application = get_wsgi_application()
    from hydraulics_site.server.lanes import IDLE_SECONDS, Lanes  # once Django has started
    from hydraulics_site.server.warm_up import keep_warm

    keep_warm()
    gc.freeze()  # the libraries and the routes stay, so no collection need look at them again
    _allow_more_connections()
    settings.ALLOWED_HOSTS += names
    # A thread that draws gives way sooner to one that is back from the database.
    sys.setswitchinterval(0.001)
    config = uvicorn.Config(
        Lanes(application),
        lifespan="off",
        ws="none",
        log_config=None,
        access_log=False,  # one-time links carry their token in the path
        proxy_headers=False,  # a middleware judges them, under any server
        server_header=False,
        timeout_keep_alive=IDLE_SECONDS,
        timeout_graceful_shutdown=PARTING_SECONDS - 2,
    )
    ready()
    # On Windows, the default loop cannot share a socket among processes.
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(uvicorn.Server(config).serve([listener]))


def _allow_more_connections() -> None:
    """Raise this process's limit on open files.

    Each connection takes one, and a process is often allowed only 1,024 unless it asks.
    """
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(hard, OPEN_FILES)), hard))


def supervise(
    listener: socket.socket, names: list[str], count: int, ready: Callable[[], object]
) -> None:
    context = multiprocessing.get_context("spawn")  # as on Windows; forks and threads mix badly
    news, reporter = context.Pipe(duplex=False)

    def start() -> BaseProcess:
        process = context.Process(target=_serve_for_parent, args=(listener, names, reporter))
        process.start()
        return process

    processes: list[BaseProcess] = []
    try:
        processes.extend(start() for _ in range(count))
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
                    time.sleep(RESTART_SECONDS)
                    processes[place] = start()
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


def _serve_for_parent(listener: socket.socket, names: list[str], reporter: Connection) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            interrupt_main(signal.SIGTERM)  # an orphan would keep the port

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl+C too, and ends this one
    exit_on_sigterm()
    threading.Thread(target=follow_parent, daemon=True).start()
    serve_here(listener, names, lambda: reporter.send_bytes(b"ready"))
