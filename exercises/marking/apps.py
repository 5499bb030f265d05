from django.apps import AppConfig


class MarkingConfig(AppConfig):
    name = "exercises.marking"

    def ready(self) -> None:
        from exercises.homework.course_copies import ITEM_COPIERS
        from exercises.marking.rubrics import copy_rubrics

        ITEM_COPIERS.append(copy_rubrics)
