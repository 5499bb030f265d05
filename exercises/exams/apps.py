from datetime import timedelta

from django.apps import AppConfig


class ExamsConfig(AppConfig):
    name = "exercises.exams"

    def ready(self) -> None:
        from exercises.exams.personal_data import adopt_exams, clear_old_exams
        from exercises.exams.sitting import catch_up
        from exercises.exams.visibility import reserve_numbers
        from exercises.practice.reservations import RESERVATIONS
        from hydraulics_site.accounts.visitors import visitor_became_user
        from hydraulics_site.jobs.registry import recurring

        RESERVATIONS.append(reserve_numbers)
        visitor_became_user.connect(adopt_exams)
        recurring("end-mock-exams", timedelta(seconds=30), catch_up)
        recurring("clear-old-exams", timedelta(hours=1), clear_old_exams)
