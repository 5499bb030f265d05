from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from hydraulics_site import translations
from hydraulics_site.environment import ASSETS, PACKAGE

PO = PACKAGE / "locale" / "fr" / "LC_MESSAGES" / "django.po"


class Command(BaseCommand):
    help = "Update and compile the French translation, and list what it lacks."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--check", action="store_true", help="change no file")

    def handle(self, *args: Any, **options: Any) -> None:
        wanted = translations.messages_in(
            [
                *(ASSETS / "templates").rglob("*.html"),
                *PACKAGE.rglob("*.py"),
                *(PACKAGE.parent / "exercises").rglob("*.py"),
            ]
        )
        if not options["check"]:
            translations.update(PO, wanted)
        if problems := list(translations.problems(PO, wanted)):
            advice = f"Edit {PO}, then run `make translations`."
            raise CommandError("\n".join([*problems, advice]))
        self.stdout.write(f"{len(wanted)} messages, all in French.")
