from datetime import timedelta

from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.module_loading import autodiscover_modules


class SiteConfig(AppConfig):
    name = "hydraulics_site"

    def ready(self) -> None:
        from hydraulics_site.jobs.cleanup import clear_expired
        from hydraulics_site.jobs.registry import recurring
        from hydraulics_site.web.site_key import adopt_key_once_migrated

        post_migrate.connect(adopt_key_once_migrated, sender=self)
        recurring("clear-expired", timedelta(minutes=10), clear_expired)
        autodiscover_modules("personal_data")
