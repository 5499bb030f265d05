import re
import uuid

from django.conf import settings
from django.db import models

from exercises.courses.models import Course, Group, Member, Role
from exercises.homework.models import Assignment, Paper
from exercises.lms.addresses import LONGEST_URL, origin_of
from exercises.lms.errors import REMEDIES, Cause, describe

ANY_DEPLOYMENT = "*"
_CANVAS_ISSUER = re.compile(r"https://([a-z0-9-]+\.)+instructure\.com/?")


class ToolKey(models.Model):
    """A key with which this site signs what it tells platforms. The last one is in use."""

    pem = models.TextField()
    served_until = models.DateTimeField(null=True)  # set when the next one replaces it


class RegistrationLink(models.Model):
    """An address with which one LMS can register itself. Only its secret's digest is kept."""

    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()


class Platform(models.Model):
    """An LMS, as an administrator registered it."""

    name = models.CharField(max_length=100)
    issuer = models.CharField(max_length=255)
    client_id = models.CharField(max_length=255)
    deployments = models.TextField()  # one a line
    login_url = models.CharField(max_length=LONGEST_URL)
    token_url = models.CharField(max_length=LONGEST_URL)
    keys_url = models.CharField(max_length=LONGEST_URL)
    other_origins = models.TextField(blank=True)  # one a line
    audience = models.CharField(max_length=255, blank=True)
    makes_teachers = models.BooleanField(default=False)
    enabled = models.BooleanField(default=True)

    keys = models.JSONField(default=list)  # its public keys, as last fetched
    keys_fetched_at = models.DateTimeField(null=True)
    keys_missed_at = models.DateTimeField(null=True)  # when a fetch last failed to find a key

    class Meta:
        ordering = ("name", "pk")
        constraints = (
            models.UniqueConstraint(name="one_platform_per_client", fields=["issuer", "client_id"]),
        )

    def __str__(self) -> str:
        return self.name

    @property
    def origins(self) -> list[str]:
        """The platform's origins: those that may frame this site, and the only ones it calls."""
        urls = (self.issuer, self.login_url, self.token_url, self.keys_url)
        return sorted({origin_of(url) for url in (*urls, *self.other_origins.split())} - {""})

    @property
    def is_canvas(self) -> bool:
        return bool(_CANVAS_ISSUER.fullmatch(self.issuer))

    def has_deployment(self, deployment: str) -> bool:
        return bool({deployment, ANY_DEPLOYMENT} & set(self.deployments.splitlines()))


class AccessToken(models.Model):
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="tokens")
    scope = models.CharField(max_length=100)
    value = models.TextField()
    expires_at = models.DateTimeField()

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_token_per_scope", fields=["platform", "scope"]),
        )


class Launch(models.Model):
    """One arrival from a platform. See `handshake`. Of its secrets, only digests are kept."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)  # also its OpenID `state`
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="launches")
    nonce = models.CharField(max_length=64)
    browser = models.CharField(max_length=64)
    frame = models.CharField(max_length=64, blank=True, db_index=True)  # that opened this tab
    is_answered = models.BooleanField(default=False)
    ticket = models.CharField(max_length=64, blank=True)
    is_admitted = models.BooleanField(default=False)
    message = models.TextField(blank=True)  # a `Message`, once its signature is checked
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    reply = models.TextField(blank=True)  # the signed answer to a deep linking request
    is_finished = models.BooleanField(default=False)
    led_to = models.CharField(max_length=255, blank=True)  # the page that it opened
    expires_at = models.DateTimeField(db_index=True)


class Identity(models.Model):
    """The tie between an LMS user and an account here.

    It outlives the platform's registration, which may be made again.
    """

    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="lms_identities"
    )

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_account_per_subject", fields=["issuer", "subject"]),
            models.UniqueConstraint(name="one_subject_per_account", fields=["issuer", "user"]),
        )


class Fallible(models.Model):
    """A base for rows that remember why their last call to the platform failed."""

    cause = models.CharField(max_length=20, choices=Cause, blank=True)
    detail = models.CharField(max_length=300, blank=True)

    class Meta:
        abstract = True

    @property
    def fault(self) -> str:
        return self.cause and describe(self.cause, self.detail)

    @property
    def remedy(self) -> str:
        return str(REMEDIES.get(self.cause, ""))


class Retried(Fallible):
    """A base for rows that the worker retries: when each is due, and how often it has failed."""

    due_at = models.DateTimeField(null=True, db_index=True)  # null: there is nothing to do
    failures = models.PositiveIntegerField(default=0)  # in a row

    class Meta:
        abstract = True


class CourseLink(Retried):
    """A course of the LMS, tied to one here. Its work is to read the roster and the columns."""

    platform = models.ForeignKey(Platform, models.PROTECT, related_name="links")
    deployment = models.CharField(max_length=255)
    context = models.CharField(max_length=255)
    title = models.CharField(max_length=150, blank=True)
    course = models.ForeignKey(Course, models.CASCADE, related_name="lms_links")
    roster_url = models.CharField(max_length=LONGEST_URL, blank=True)
    columns_url = models.CharField(max_length=LONGEST_URL, blank=True)
    may_add_columns = models.BooleanField(default=False)
    launched_on = models.DateField()
    synced_at = models.DateTimeField(null=True)
    awaited = models.PositiveIntegerField(default=0)  # students who may have an account already
    # Off in links made before there were assistants, where the LMS's go on as teachers.
    maps_assistants = models.BooleanField(default=False)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(
                name="one_course_per_context", fields=["platform", "deployment", "context"]
            ),
        )

    @property
    def siblings(self) -> "models.QuerySet[CourseLink]":
        """This tie and the others of its LMS course, which has one for each registration."""
        return self.course.lms_links.filter(
            platform__issuer=self.platform.issuer, context=self.context
        )


class Seat(models.Model):
    """A member's place in an LMS course, as that course last reported it."""

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="seats")
    identity = models.ForeignKey(Identity, models.CASCADE, related_name="seats")
    member = models.ForeignKey(Member, models.CASCADE, related_name="lms_seats")
    role = models.CharField(max_length=10, choices=Role)
    teaches_by_launch = models.BooleanField(default=False)  # which a class list does not undo
    # Work between these two was a trial. The first is null for someone who came as a teacher.
    studied_until = models.DateTimeField(null=True)
    taught_until = models.DateTimeField(null=True)
    former_group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")
    former_second_group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")
    launched_at = models.DateTimeField(null=True)
    has_left = models.BooleanField(default=False)
    # The LMS made the member inactive, and so may undo it. It may not undo what a teacher did.
    removed_member = models.BooleanField(default=False)

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_seat_per_member", fields=["link", "member"]),
        )


class Activity(Fallible):
    """A resource link of the LMS, and the assignment that it opens.

    Its fault is a lasting refusal to give it a column.
    """

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="activities")
    resource = models.CharField(max_length=255)
    named = models.UUIDField(null=True)  # by its launches: in a copy, the original assignment
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="lms_activities")

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_assignment_per_link", fields=["link", "resource"]),
        )


class Column(models.Model):
    """A line item: where an assignment's marks go in the LMS's gradebook."""

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="lms_columns")
    url = models.CharField(max_length=LONGEST_URL)
    listed_as = models.CharField(max_length=255, blank=True)  # its resource ID, as last known
    out_of = models.FloatField(default=0)  # the assignment's total, copied for queries to compare
    is_stopped = models.BooleanField(default=False)

    class Meta:
        constraints = (models.UniqueConstraint(name="one_column_per_url", fields=["link", "url"]),)


class Score(Retried):
    """The mark that an LMS column holds for a paper. With `due_at`, it is queued for sending.

    With a cause and no `due_at`, it was refused, and waits for someone to act.
    """

    column = models.ForeignKey(Column, models.CASCADE, related_name="scores", db_index=False)
    paper = models.ForeignKey(Paper, models.CASCADE, related_name="lms_scores")
    seat = models.ForeignKey(Seat, models.CASCADE, related_name="scores")
    points = models.FloatField(null=True)
    out_of = models.FloatField(null=True)  # null: what the LMS holds is not known
    is_late = models.BooleanField(null=True)  # null: the LMS was told of no submission
    stamped_at = models.DateTimeField(null=True)  # the timestamp of the last try

    class Meta:
        constraints = (
            models.UniqueConstraint(name="one_score_per_paper", fields=["column", "paper"]),
        )
