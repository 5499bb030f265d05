from django.db import models


class Job(models.Model):
    """The state of a recurring job: when it runs next, and who is running it."""

    name = models.CharField(primary_key=True, max_length=100)
    due_at = models.DateTimeField()
    holder = models.UUIDField(null=True)
    # Its worker keeps putting this off. Once it has passed, the worker is taken for dead.
    leased_until = models.DateTimeField(null=True)
    failure = models.TextField(blank=True)  # of the last run
