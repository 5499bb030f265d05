import signal
import threading
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from hydraulics_site.jobs import registry, worker


class Command(BaseCommand):
    help = "Do the background work, where the site is not served by `gradeline serve`."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--once", action="store_true", help="run what is due, then end")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["once"]:
            outcomes = registry.run_due(timezone.now())
            if failures := [f"{name}: {cause}" for name, cause in outcomes.items() if cause]:
                raise CommandError("\n".join(failures))
            return
        stop = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stop.set())
        worker.work(stop)
