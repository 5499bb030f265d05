from functools import lru_cache
from typing import Any, ClassVar, Self

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.db import models
from django.urls import reverse

from exercises.catalog.permanent import Permanent
from hydraulics_site.accounts.models import User


class Visibility(models.TextChoices):
    PRIVATE = "private"
    TEACHERS = "teachers"
    PUBLIC = "public"


class ExerciseQuerySet(models.QuerySet["Exercise"]):
    def listed(self) -> Self:
        return self.filter(archived=False, current__isnull=False, visibility=Visibility.PUBLIC)


class Exercise(models.Model):
    """An exercise in the catalogue: what stays the same from one version to the next."""

    slug = models.SlugField(max_length=100, unique=True)
    built_in = models.BooleanField(default=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True)
    visibility = models.CharField(max_length=10, choices=Visibility, default=Visibility.PUBLIC)
    # Out of the catalogue. Its links and attempts still open.
    archived = models.BooleanField(default=False)
    current = models.ForeignKey("Version", models.SET_NULL, null=True, related_name="+")
    # Of an inverse problem: the exercise that it comes from, whose visibility and pauses it has.
    origin = models.ForeignKey("self", models.CASCADE, null=True, related_name="inverses")

    # Copied from the current version, so that lists parse no file. Texts are keyed by language.
    title = models.JSONField(default=dict)
    summary = models.JSONField(default=dict)
    topic = models.CharField(max_length=100)
    level = models.PositiveSmallIntegerField(default=1)
    is_drill = models.BooleanField(default=False)
    # Its thumbnail is an author's picture, which the dark theme must not invert.
    shows_a_photo = models.BooleanField(default=False)
    search_text = models.TextField()
    edition = models.CharField(max_length=12, default="")  # of the code that copied these

    objects: ClassVar[ExerciseQuerySet] = ExerciseQuerySet.as_manager()  # type: ignore[assignment]

    def __str__(self) -> str:
        return self.slug

    def get_absolute_url(self) -> str:
        return reverse("exercise", args=[self.slug])

    @property
    def original_id(self) -> int:
        """Its own id, or that of the exercise of which it is an inverse."""
        return self.origin_id or self.pk

    def opens_to(self, user: User | AnonymousUser) -> bool:
        """Tell whether this user may open the exercise.

        Being archived hides an exercise from lists, and closes it to nobody.
        """
        if self.origin:
            return self.origin.opens_to(user)
        if self.visibility == Visibility.PUBLIC:
            return True
        if not isinstance(user, User):
            return False
        is_shared = self.visibility == Visibility.TEACHERS
        return user.pk == self.owner_id or (is_shared and user.is_teacher)


class Version(Permanent):
    """An exercise file as it was published."""

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="versions")
    # Of the source. It names the version in links, which therefore work on any site that has it.
    digest = models.CharField(max_length=12)
    source = models.TextField()
    question_count = models.PositiveSmallIntegerField()
    written_count = models.PositiveSmallIntegerField(default=0)  # among those questions
    published_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["exercise", "digest"], name="one_version_per_source"),
        )

    def __str__(self) -> str:
        return f"{self.exercise} {self.digest}"

    @property
    def judged_count(self) -> int:
        """The number of questions that the site marks by itself."""
        return self.question_count - self.written_count

    def refresh_from_db(
        self, using: Any = None, fields: Any = None, from_queryset: Any = None
    ) -> None:
        """Reload fields, taking a deferred source from the process's cache.

        Each process reads it once, so that busy queries can leave it out.
        """
        if fields == ["source"]:
            self.source = _source(self.pk, self.digest)
        else:
            super().refresh_from_db(using, fields, from_queryset)


@lru_cache(maxsize=128)
def _source(version_id: int, digest: str) -> str:
    """Read a version's source, and cache it.

    The digest is in the cache's key: after a restore, the id alone could name another version.
    """
    return Version.objects.values_list("source", flat=True).get(pk=version_id)


class Image(Permanent):
    """A statement's picture. Its name is made from its content, so a version's never changes."""

    name = models.CharField(primary_key=True, max_length=50)
    content = models.BinaryField()
