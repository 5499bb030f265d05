from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


class CatalogConfig(AppConfig):
    name = "exercises.catalog"

    def ready(self) -> None:
        post_migrate.connect(_load_bank_once_migrated, sender=self)


def _load_bank_once_migrated(using: str, **kwargs: Any) -> None:
    from exercises.catalog.bank import load_bank
    from exercises.catalog.listing import refresh_listings

    executor = MigrationExecutor(connections[using])
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        load_bank()
        refresh_listings()
