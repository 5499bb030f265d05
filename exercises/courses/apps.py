from datetime import timedelta

from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "exercises.courses"

    def ready(self) -> None:
        from exercises.courses.importing import forget_uploads
        from hydraulics_site.jobs.registry import recurring

        recurring("forget-class-lists", timedelta(minutes=30), forget_uploads)
