from datetime import timedelta

from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "exercises.practice"

    def ready(self) -> None:
        from exercises.practice.adoption import adopt_attempts
        from exercises.practice.cleanup import clear_old_visits
        from hydraulics_site.accounts.visitors import visitor_became_user
        from hydraulics_site.jobs.registry import recurring

        visitor_became_user.connect(adopt_attempts)
        recurring("clear-old-visits", timedelta(hours=1), clear_old_visits)
