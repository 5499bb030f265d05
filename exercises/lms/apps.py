from datetime import datetime, timedelta

from django.apps import AppConfig


class LmsConfig(AppConfig):
    name = "exercises.lms"

    def ready(self) -> None:
        from exercises.courses import archive as courses
        from exercises.lms import archive
        from exercises.lms.models import Launch, RegistrationLink, ToolKey
        from exercises.lms.passback import pass_back
        from exercises.lms.sync_jobs import sync_due
        from hydraulics_site.jobs.cleanup import delete_in_batches
        from hydraulics_site.jobs.registry import recurring

        def clear_expired(now: datetime) -> None:
            delete_in_batches(Launch.objects.filter(expires_at__lt=now))
            delete_in_batches(RegistrationLink.objects.filter(expires_at__lt=now))
            delete_in_batches(ToolKey.objects.filter(served_until__lt=now))

        courses.archive_changed.connect(archive.follow_archive)
        courses.ARCHIVE_EFFECTS.append(archive.effects_of_archiving)
        courses.DELETION_EFFECTS.append(archive.effects_of_deleting)
        recurring("lms-marks", timedelta(seconds=20), pass_back)
        recurring("lms-rosters", timedelta(seconds=10), sync_due)
        recurring("lms-launches", timedelta(minutes=10), clear_expired)
