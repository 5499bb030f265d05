from django.db import models


class SiteKey(models.Model):
    """The one secret key of all the site's processes. See `site_key`."""

    value = models.TextField()


class RequestCount(models.Model):
    """How many requests someone has been granted in one period. See `ratelimits.counters`."""

    key = models.CharField(primary_key=True, max_length=64)
    granted = models.PositiveIntegerField(default=0)
    expires_at = models.DateTimeField(db_index=True)


class SentForm(models.Model):
    """A form that is being carried out, or has been. See `web.send_once`."""

    key = models.CharField(primary_key=True, max_length=64)
    reply = models.TextField(blank=True)  # encrypted; empty while the view runs
    expires_at = models.DateTimeField(db_index=True)
