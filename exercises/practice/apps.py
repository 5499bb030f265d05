from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "exercises.practice"

    def ready(self) -> None:
        from exercises.practice.adoption import adopt_attempts
        from hydraulics_site.accounts.visitors import visitor_became_user

        visitor_became_user.connect(adopt_attempts)
