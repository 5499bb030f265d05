"""The `gradeline` command. Each subcommand imports what it needs: `solve` loads no Django."""

import argparse
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from hydraulics_site.management.output import protect_output

Command = Callable[[argparse.Namespace], int]

MOST_VARIANTS = 1000


def main(arguments: Sequence[str] | None = None) -> int:
    protect_output()
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    if arguments[:1] == ["manage"]:  # its options are Django's, --help included
        manage(["gradeline manage", *arguments[1:]])
        return 0
    options = _parser().parse_args(arguments)
    exit_code: int = options.run(options)
    return exit_code


def manage(argv: list[str]) -> None:
    from django.core.management import execute_from_command_line

    _choose_settings()
    execute_from_command_line(argv)


def _choose_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hydraulics_site.settings")


def _on_the_site(command: Command) -> Command:
    """Wrap a command to start Django first, and to print errors that its operator can mend."""

    def run(options: argparse.Namespace) -> int:
        import django
        from django.core.exceptions import ImproperlyConfigured
        from django.core.management import CommandError
        from django.db import Error, connection

        _choose_settings()
        try:
            django.setup()
            return command(options)
        except (ImproperlyConfigured, CommandError) as error:
            print(error, file=sys.stderr)
        except Error as error:
            name = connection.settings_dict["NAME"]
            print(f"Cannot use the database {name}: {error}", file=sys.stderr)
        return 1

    return run


@_on_the_site
def _serve(options: argparse.Namespace) -> int:
    from hydraulics_site.server.serve import serve

    return serve(options.host, options.port, options.workers)


@_on_the_site
def _demo(options: argparse.Namespace) -> int:
    from exercises.demo.sample_course import print_demo
    from hydraulics_site.db.upgrades import upgrade

    upgrade()
    return print_demo()


@_on_the_site
def _backup(options: argparse.Namespace) -> int:
    from hydraulics_site.backups.save import back_up

    print(f"Saved {back_up(options.file)} rows in {options.file}")
    return 0


@_on_the_site
def _restore(options: argparse.Namespace) -> int:
    from hydraulics_site.backups.restore import restore

    print(f"Restored {restore(options.file, force=options.force)} rows from {options.file}")
    return 0


def _roster(options: argparse.Namespace) -> int:
    from exercises.courses.roster.command import roster

    return roster(options.file)


def _solve(options: argparse.Namespace) -> int:
    from solver.presentation.commands import solve

    return solve(options.file, options.seed, dict(options.given), options.json)


def _check(options: argparse.Namespace) -> int:
    from solver.presentation.commands import check

    return check(options.files)


def _export(options: argparse.Namespace) -> int:
    from solver.presentation.commands import export_moodle

    return export_moodle(options.file, options.variants, options.language, options.series)


def _assignment(text: str) -> tuple[str, str]:
    with suppress(UnicodeError):  # UTF-8 that an ASCII locale could not read
        text = text.encode("ascii", "surrogateescape").decode()
    name, _, value = (part.strip() for part in text.partition("="))
    if not name or not value:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE, such as d=40mm")
    return name, value


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port: give a number up to 65535")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 60:  # Windows waits on 63 handles at most
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 1 to 60")
    return int(text)


def _variants(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= MOST_VARIANTS:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 1 to {MOST_VARIANTS}")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gradeline", description="Exercises on Bernoulli's equation, marked and corrected."
    )
    parser.add_argument("--version", action="version", version=version("gradeline"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="migrate, load the built-in exercises and serve")
    serve.add_argument("--host", default="127.0.0.1", help="address to listen on (%(default)s)")
    serve.add_argument("--port", type=_port, default=8000, help="0 takes a free one (%(default)s)")
    serve.add_argument(
        "--workers", type=_count, default=1, metavar="N", help="web processes (%(default)s)"
    )
    serve.set_defaults(run=_serve)

    solve = commands.add_parser("solve", help="print the answers of an exercise file")
    solve.add_argument("file", type=Path, metavar="FILE")
    solve.add_argument("--seed", type=int, metavar="N", help="draw the data from this seed")
    solve.add_argument(
        "--set",
        dest="given",
        type=_assignment,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="replace one of the data, as in d=40mm; may be repeated",
    )
    solve.add_argument("--json", action="store_true", help="print JSON")
    solve.set_defaults(run=_solve)

    check = commands.add_parser("check", help="run the publishing checks on exercise files")
    check.add_argument("files", type=Path, nargs="+", metavar="FILE")
    check.set_defaults(run=_check)

    export = commands.add_parser("export", help="print variants of an exercise as Moodle XML")
    export.add_argument("file", type=Path, metavar="FILE")
    export.add_argument("--format", choices=["moodle"], default="moodle")
    export.add_argument(
        "--variants", type=_variants, default=10, metavar="N", help="how many (%(default)s)"
    )
    export.add_argument("--language", choices=["en", "fr"], help="by default, the terminal's")
    export.add_argument(
        "--series", type=int, default=1, metavar="N", help="another gives other data (%(default)s)"
    )
    export.set_defaults(run=_export)

    roster = commands.add_parser("roster", help="show how a class list is read, as lines of JSON")
    roster.add_argument("file", type=Path, metavar="FILE")
    roster.set_defaults(run=_roster)

    demo = commands.add_parser("demo", help="make a sample course, and print its passwords")
    demo.set_defaults(run=_demo)

    backup = commands.add_parser("backup", help="save the whole site in one file, while it serves")
    backup.add_argument("file", type=Path, metavar="FILE")
    backup.set_defaults(run=_backup)

    restore = commands.add_parser("restore", help="make this site what a backup holds")
    restore.add_argument("file", type=Path, metavar="FILE")
    restore.add_argument("--force", action="store_true", help="replace a site that is in use")
    restore.set_defaults(run=_restore)

    commands.add_parser("manage", help="run a Django command, as manage.py does in a checkout")
    return parser
