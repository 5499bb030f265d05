from datetime import timedelta

from django.apps import AppConfig


class ConversationsConfig(AppConfig):
    name = "exercises.conversations"

    def ready(self) -> None:
        from exercises.conversations.mail_queue import queue_and_send
        from exercises.conversations.writing import has_a_teacher
        from exercises.practice.asking import HAS_A_TEACHER
        from hydraulics_site.jobs.registry import recurring

        HAS_A_TEACHER.append(has_a_teacher)
        recurring("course-mail", timedelta(minutes=2), queue_and_send)
