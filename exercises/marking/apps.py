from django.apps import AppConfig


class MarkingConfig(AppConfig):
    name = "exercises.marking"

    def ready(self) -> None:
        from exercises.homework.course_copies import copied
        from exercises.homework.models import Item
        from exercises.marking.rubrics import copy_rubrics

        copied.connect(copy_rubrics, Item)
