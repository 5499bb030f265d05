from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.models.signals import post_migrate


class AuthoringConfig(AppConfig):
    name = "exercises.authoring"

    def ready(self) -> None:
        post_migrate.connect(_forget_checks, sender=self)


def _forget_checks(using: str, **kwargs: Any) -> None:
    """Delete the finished publishing checks after a migration.

    What passed under one release may fail under the next. Running checks are another host's.
    """
    from exercises.authoring.models import Check, Outcome

    if Check._meta.db_table in connections[using].introspection.table_names():
        Check.objects.using(using).exclude(outcome=Outcome.RUNNING).delete()
