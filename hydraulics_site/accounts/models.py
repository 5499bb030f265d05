from typing import Any, ClassVar

from django.contrib.auth import models as auth
from django.db import models


class UserManager(auth.UserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_superuser(self, *args: Any, **fields: Any) -> "User":
        fields["is_teacher"] = True
        return super().create_superuser(*args, **fields)


class User(auth.AbstractUser):
    """An account: a student's, unless it is made a teacher's.

    No form that a user fills in for themselves sets that.

    An administrator is a teacher with `is_superuser`.
    """

    is_teacher = models.BooleanField(default=False)
    # An administrator took their rights away, so no LMS may give any back. See `rights`.
    demoted_at = models.DateTimeField(null=True)
    erasure_asked_at = models.DateTimeField(null=True)
    # Of the last page that they read, where the site sends mail. See `language`.
    language = models.CharField(max_length=8, blank=True, default="", db_default="")

    objects: ClassVar[UserManager] = UserManager()

    @classmethod
    def normalize_username(cls, username: str) -> str:
        # In lower case, because phones capitalise the first letter of whatever is typed.
        return super().normalize_username(username or "").lower()

    @property
    def is_student(self) -> bool:
        return not (self.is_teacher or self.is_superuser or self.is_staff)


class Invitation(models.Model):
    """A link that makes one teacher. See `invitations`."""

    digest = models.CharField(max_length=64, unique=True)  # of its token, which is not stored
    sets_up = models.BooleanField(default=False)  # it makes the site's administrator
    note = models.CharField(max_length=100, blank=True)  # whom it is meant for
    expires_at = models.DateTimeField()
    accepted_by = models.ForeignKey(User, models.CASCADE, null=True)


class Issuer(models.TextChoices):
    OWNER = "owner"  # who forgot their password
    TEACHER = "teacher"
    ADMINISTRATOR = "administrator"


class PasswordLink(models.Model):
    """A link that sets an account's password, once. See `links`."""

    digest = models.CharField(max_length=64, unique=True)  # of its token, which is not stored
    user = models.ForeignKey(User, models.CASCADE, related_name="password_links")
    # Of the password and the e-mail address when it was made: changing either ends the link.
    seal = models.CharField(max_length=64)
    issuer = models.CharField(max_length=15, choices=Issuer)
    made_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    mailed = models.BooleanField(default=False)
    expires_at = models.DateTimeField(db_index=True)


class Delivery(models.TextChoices):
    QUEUED = "queued"
    SENT = "sent"
    FAILED = "failed"


class Outgoing(models.Model):
    """A mail in a queue. See `outbox`."""

    delivery = models.CharField(
        max_length=10, choices=Delivery, default=Delivery.QUEUED, db_index=True
    )
    fault = models.TextField(blank=True)  # of the last try
    failures = models.PositiveSmallIntegerField(default=0)
    retry_at = models.DateTimeField(null=True)

    class Meta:
        abstract = True


class Letter(Outgoing):
    """A mail that carries a `PasswordLink`, which is only made as it leaves. See `emails`."""

    user = models.ForeignKey(User, models.CASCADE, related_name="letters")
    issuer = models.CharField(max_length=15, choices=Issuer)
    made_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    address = models.CharField(max_length=254)
    subject = models.TextField()
    text = models.TextField()
    link_start = models.TextField()  # all of the link but its token
    made_at = models.DateTimeField()


class PasswordTry(models.Model):
    """A try at a password that is not known to have been right. See `throttle`."""

    # Keyed hashes: people type their password in the name field by mistake.
    account = models.CharField(max_length=64, db_index=True)
    address = models.CharField(max_length=64, db_index=True)
    made_at = models.DateTimeField(db_index=True)
