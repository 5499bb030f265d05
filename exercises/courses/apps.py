from datetime import timedelta

from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "exercises.courses"

    def ready(self) -> None:
        from exercises.courses.importing import forget_uploads
        from exercises.courses.models import may_reset
        from hydraulics_site.accounts import links
        from hydraulics_site.jobs.registry import recurring

        links.TEACHERS_RIGHTS.append(may_reset)
        recurring("forget-class-lists", timedelta(minutes=30), forget_uploads)
