from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from hydraulics_site.environment import ASSETS, PACKAGE
from hydraulics_site.management import translation_files

PO = Path("locale", "fr", "LC_MESSAGES", "django.po")


def catalogues() -> dict[Path, list[Path]]:
    """Map each .po file to its sources. An app that has none of its own uses the site's."""
    apps = PACKAGE.parent / "exercises"
    found: dict[Path, list[Path]] = {PACKAGE / PO: list(PACKAGE.rglob("*.py"))}
    for root, pattern in ((apps, "*.py"), (ASSETS / "templates", "*.html")):
        for source in root.rglob(pattern):
            own = apps / source.relative_to(root).parts[0] / PO
            found.setdefault(own if own.exists() else PACKAGE / PO, []).append(source)
    return found


class Command(BaseCommand):
    help = "Update and compile the French translation, and list what it lacks."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--check", action="store_true", help="change no file")
        parser.add_argument("app", nargs="?", help="only this app's messages")

    def handle(self, *args: Any, **options: Any) -> None:
        problems, count = [], 0
        for po, sources in catalogues().items():
            if options["app"] in (None, po.parents[3].name):
                wanted = translation_files.messages_in(sources)
                if not options["check"]:
                    translation_files.update(po, wanted)
                problems += [
                    f"{po}: {problem}" for problem in translation_files.problems(po, wanted)
                ]
                count += len(wanted)
        if problems:
            raise CommandError("\n".join([*problems, "Edit that, then run `make translations`."]))
        self.stdout.write(f"{count} messages, all in French.")
