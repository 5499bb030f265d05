from datetime import timedelta

from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "exercises.courses"

    def ready(self) -> None:
        from exercises.courses.models import may_reset
        from exercises.courses.roster_import import forget_uploads
        from exercises.courses.succession import follow_rights
        from hydraulics_site.accounts import links, rights
        from hydraulics_site.jobs.registry import recurring

        links.TEACHERS_RIGHTS.append(may_reset)
        rights.FOLLOWERS.append(follow_rights)
        recurring("forget-class-lists", timedelta(minutes=30), forget_uploads)
