from datetime import timedelta

from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "hydraulics_site.accounts"

    def ready(self) -> None:
        from hydraulics_site.accounts import emails
        from hydraulics_site.jobs.registry import recurring

        recurring("send-password-links", timedelta(seconds=5), emails.send_queued)
        recurring("forget-password-links", timedelta(hours=1), emails.forget_old)
