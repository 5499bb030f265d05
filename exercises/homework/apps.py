from datetime import timedelta

from django.apps import AppConfig


class HomeworkConfig(AppConfig):
    name = "exercises.homework"

    def ready(self) -> None:
        from exercises.courses.archive import ARCHIVE_EFFECTS
        from exercises.courses.confirmation import GUARDS
        from exercises.homework.agenda import under_way
        from exercises.homework.changes.preview import guard
        from exercises.homework.exposure import is_homework, renew_pauses
        from exercises.homework.hand_ins import follow_due_times, mark_closed
        from exercises.homework.models import Paper
        from exercises.homework.warm_up import warm
        from exercises.practice.pauses import HELD_DATA
        from hydraulics_site.jobs.registry import recurring
        from hydraulics_site.server import warm_up

        warm_up.warm.connect(warm)
        ARCHIVE_EFFECTS.append(under_way)
        GUARDS.append(guard)
        HELD_DATA.append(is_homework)
        papers = Paper.objects.all()
        recurring(
            "mark-at-closing", timedelta(seconds=30), lambda now: mark_closed(papers, now=now)
        )
        recurring("follow-due-times", timedelta(minutes=10), lambda _: follow_due_times(papers))
        recurring("renew-pauses", timedelta(minutes=10), renew_pauses)
