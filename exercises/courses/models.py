import uuid
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from hydraulics_site.accounts.codes import in_fours, random_code
from hydraulics_site.accounts.models import User


def new_join_code() -> str:
    return random_code(8)


class Course(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = models.CharField(max_length=150)
    time_zone = models.CharField(max_length=64, default="UTC")
    scale = models.PositiveSmallIntegerField(default=20)  # marks are out of 20, or of 100
    join_code = models.CharField(max_length=8, unique=True, default=new_join_code)
    joining_open = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)
    archived_at = models.DateTimeField(null=True)  # while it is set, the course is read-only

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def shown_code(self) -> str:
        return in_fours(self.join_code)


class Grouping(models.IntegerChoices):
    """One of the two ways to divide a class, such as into tutorials and into labs."""

    FIRST = 1
    SECOND = 2


GROUPING_NAMES = {Grouping.FIRST: _("First grouping"), Grouping.SECOND: _("Second grouping")}
# The field of `Member` that holds a student's group in each grouping.
GROUP_FIELDS: dict[int, str] = {Grouping.FIRST: "group", Grouping.SECOND: "second_group"}


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(max_length=100)
    grouping = models.PositiveSmallIntegerField(choices=Grouping, default=Grouping.FIRST)

    class Meta:
        ordering = ("grouping", "name")
        constraints = (
            models.UniqueConstraint(fields=["course", "name"], name="one_group_per_name"),
        )

    def __str__(self) -> str:
        return self.name

    @property
    def grouping_name(self) -> str:
        return str(GROUPING_NAMES[Grouping(self.grouping)])

    @property
    def member_field(self) -> str:
        return GROUP_FIELDS[self.grouping]


class Role(models.TextChoices):
    TEACHER = "teacher"
    ASSISTANT = "assistant"
    STUDENT = "student"


class Member(models.Model):
    """A person in a course, under the name that the course knows them by."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role, default=Role.STUDENT)
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="members")
    second_group = models.ForeignKey(
        Group, models.SET_NULL, null=True, related_name="second_members"
    )
    assisted_groups = models.ManyToManyField(Group, related_name="assistants")
    first_name = models.CharField(max_length=150, blank=True)
    last_name = models.CharField(max_length=150, blank=True)
    email = models.CharField(max_length=254, blank=True)
    student_id = models.CharField(max_length=64, blank=True)
    # Someone who is removed loses their access and keeps their work, for when they are put back.
    active = models.BooleanField(default=True)
    # The name and number come from a class list or an LMS. Otherwise anyone may have typed them.
    listed = models.BooleanField(default=False)
    # This course created the account, which alone lets its teachers reset the password.
    made_account = models.BooleanField(default=False)
    extra_time = models.PositiveSmallIntegerField(default=0)  # per cent, in every timed test

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["course", "user"], name="one_member_per_user"),
        )

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.user.username

    @property
    def teaches(self) -> bool:
        return self.role == Role.TEACHER

    @property
    def assists(self) -> bool:
        return self.role == Role.ASSISTANT

    @property
    def studies(self) -> bool:
        return self.role == Role.STUDENT

    def take_role(self, role: Role) -> None:
        """Become a teacher or an assistant, who is in no group. The caller saves."""
        self.role, self.group, self.second_group = role, None, None

    @property
    def group_names(self) -> str:
        return ", ".join(group.name for group in (self.group, self.second_group) if group)

    @property
    def can_be_reset(self) -> bool:
        return resettable(self.course).filter(pk=self.pk).exists()

    @property
    def awaits_activation(self) -> bool:
        """Whether the account was made from a class list, and nobody has ever entered it."""
        user = self.user
        return self.made_account and not user.has_usable_password() and user.last_login is None


def able_teachers() -> models.QuerySet[Member]:
    """Return the course teachers whose account still may teach.

    That is a teacher of the site, or an LMS's instructor.
    """
    from_an_lms = User.objects.filter(lms_identities__isnull=False, demoted_at=None)
    has_rights = Q(user__is_teacher=True) | Q(user__is_superuser=True) | Q(user__in=from_an_lms)
    return Member.objects.filter(has_rights, role=Role.TEACHER, active=True, user__is_active=True)


def courses_without_teacher() -> models.QuerySet[Course]:
    return Course.objects.exclude(pk__in=able_teachers().values("course"))


def resettable(course: Course) -> models.QuerySet[Member]:
    """Return the members whose password the course's teachers may reset.

    The course made the account, which teaches or assists nowhere.
    """
    no_rights = {"user__is_teacher": False, "user__is_superuser": False, "user__is_staff": False}
    students = course.members.filter(made_account=True, active=True, **no_rights)
    return students.exclude(user__memberships__role__in=(Role.TEACHER, Role.ASSISTANT))


def may_reset(teacher: User, account: User) -> bool:
    """Tell whether the teacher may reset the account's password, by the rule of `resettable`.

    It is asked when a link is being sent or used. The link's maker must still teach.
    """
    taught = Course.objects.filter(pk__in=able_teachers().filter(user=teacher).values("course"))
    shared = taught.filter(members__user=account)
    return any(resettable(course).filter(user=account).exists() for course in shared)


class Upload(models.Model):
    """The cells of a class list, kept only between its preview and its import."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    course = models.ForeignKey(Course, models.CASCADE, related_name="uploads")
    sheets = models.JSONField()
    made_at = models.DateTimeField(auto_now_add=True)


class ColumnChoice(models.Model):
    """The columns that a teacher chose for a class list. It holds nothing of any student."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="column_choices")
    fields = models.JSONField()  # as in `roster.choices.Choice`
    side_by_side = models.BooleanField(default=False)
