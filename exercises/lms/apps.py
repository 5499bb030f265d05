from datetime import datetime, timedelta

from django.apps import AppConfig


class LmsConfig(AppConfig):
    name = "exercises.lms"

    def ready(self) -> None:
        from exercises.lms.models import Launch
        from exercises.lms.passback import pass_back
        from exercises.lms.syncing import sync_due
        from hydraulics_site.clearing import delete_in_batches
        from hydraulics_site.jobs.registry import recurring

        def clear_launches(now: datetime) -> None:
            delete_in_batches(Launch.objects.filter(expires_at__lt=now))

        recurring("lms-marks", timedelta(seconds=20), pass_back)
        recurring("lms-rosters", timedelta(seconds=10), sync_due)
        recurring("lms-launches", timedelta(minutes=10), clear_launches)
