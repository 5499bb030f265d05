from typing import Any

from django.apps import AppConfig


class SearchConfig(AppConfig):
    name = "exercises.search"

    def ready(self) -> None:
        from hydraulics_site.server import warm_up

        warm_up.warm.connect(_index_the_lessons)


def _index_the_lessons(**kwargs: Any) -> None:
    from exercises.search.course_index import lesson_index

    lesson_index()
