"""Bring the database up to this release."""

from django.core.management import call_command


def upgrade() -> None:
    call_command("migrate", interactive=False, verbosity=0)  # loads the bank too
