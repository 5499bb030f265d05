from datetime import datetime, timedelta

from django.apps import AppConfig


class HomeworkConfig(AppConfig):
    name = "exercises.homework"

    def ready(self) -> None:
        from exercises.homework.closing import bring_up_to_date
        from exercises.homework.exposure import renew_pauses
        from exercises.homework.models import Paper
        from hydraulics_site.jobs.registry import recurring

        def mark_at_closing(now: datetime) -> None:
            bring_up_to_date(Paper.objects.all(), now=now)

        recurring("mark-at-closing", timedelta(seconds=30), mark_at_closing)
        recurring("renew-pauses", timedelta(minutes=10), renew_pauses)
