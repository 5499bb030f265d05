from datetime import timedelta

from django.apps import AppConfig


class GradebookConfig(AppConfig):
    name = "exercises.gradebook"

    def ready(self) -> None:
        from exercises.courses.archive import DELETION_EFFECTS
        from exercises.courses.models import Course
        from exercises.gradebook.final import copies, offline, positions
        from exercises.gradebook.regrade_queue import run_waiting
        from exercises.homework.changes.preview import MORE_POSITIONS
        from exercises.homework.course_copies import copied
        from exercises.homework.models import Assignment
        from hydraulics_site.jobs.registry import recurring

        MORE_POSITIONS.append(positions.final_positions)
        copied.connect(copies.copy_weights, Course)
        copied.connect(copies.copy_placement, Assignment)
        DELETION_EFFECTS.append(offline.lost_with)
        recurring("regrade", timedelta(seconds=3), run_waiting)
