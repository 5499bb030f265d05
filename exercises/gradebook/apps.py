from datetime import timedelta

from django.apps import AppConfig


class GradebookConfig(AppConfig):
    name = "exercises.gradebook"

    def ready(self) -> None:
        from exercises.gradebook.regrade_queue import run_waiting
        from hydraulics_site.jobs.registry import recurring

        recurring("regrade", timedelta(seconds=3), run_waiting)
