from datetime import timedelta

from django.apps import AppConfig


class HomeworkConfig(AppConfig):
    name = "exercises.homework"

    def ready(self) -> None:
        from exercises.homework.closing import follow_due_times, mark_closed
        from exercises.homework.exposure import renew_pauses
        from exercises.homework.models import Paper
        from exercises.homework.warming import warm
        from hydraulics_site import warming
        from hydraulics_site.jobs.registry import recurring

        warming.warm.connect(warm)
        papers = Paper.objects.all()
        recurring(
            "mark-at-closing", timedelta(seconds=30), lambda now: mark_closed(papers, now=now)
        )
        recurring("follow-due-times", timedelta(minutes=10), lambda _: follow_due_times(papers))
        recurring("renew-pauses", timedelta(minutes=10), renew_pauses)
