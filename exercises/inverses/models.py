from django.db import models

from exercises.catalog.models import Version


class Search(models.Model):
    """What the search for a version's inverses found. A version is searched only once."""

    version = models.OneToOneField(Version, models.CASCADE, related_name="+")
    slugs = models.JSONField()  # of its inverses, the most telling first
