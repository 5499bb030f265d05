"""What a platform says in a launch and in a roster, read into plain values."""

import re
from contextlib import suppress
from typing import Annotated, Any, Literal
from uuid import UUID

from pydantic import (
    AliasPath,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
)

from exercises.courses.models import Role
from exercises.lms.addresses import LONGEST_URL
from exercises.lms.errors import one_line

CORE = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_SETTINGS = DEEP_LINKING + "deep_linking_settings"
_COURSE_ROLES = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_VARIABLE = re.compile(r"\$\{?[A-Za-z]\w*(\.\w+)+\}?")

ASSIGNMENT_PARAMETER = "gradeline_assignment"


def _text(length: int) -> BeforeValidator:
    def read(value: object) -> str:
        # A platform that has no value for `$Person.sourcedId` and its like sends that name.
        is_given = isinstance(value, str | int) and not _VARIABLE.fullmatch(str(value).strip())
        return one_line(str(value), length) if is_given else ""

    return BeforeValidator(read)


def uuid_or_none(value: object) -> UUID | None:
    with suppress(ValueError):
        return UUID(str(value))
    return None


# An identifier is refused where a name is mended: two that differ must never become one.
Identifier = Annotated[str, StringConstraints(pattern=r"^[^\x00-\x1f]+$", max_length=255)]
Url = Annotated[
    str,
    StringConstraints(pattern=r"^[!-~]*$", max_length=LONGEST_URL),
    BeforeValidator(lambda value: value or ""),
]
Words = Annotated[list[Annotated[str, _text(255)]], BeforeValidator(lambda value: value or [])]
Name = Annotated[str, _text(150)]


def _claim(*path: str, **options: Any) -> Any:
    return Field(validation_alias=AliasPath(*path), **options)


class Read(BaseModel):
    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)


class Person(Read):
    """A user of the LMS, as a roster lists them."""

    subject: Identifier = _claim("user_id")
    roles: Words
    name: Name = ""
    given_name: Name = ""
    family_name: Name = ""
    email: Annotated[str, _text(254)] = ""
    student_id: Annotated[str, _text(64)] = _claim("lis_person_sourcedid", default="")
    status: Name = ""

    @property
    def role(self) -> Role | None:
        """The person's role in the course. Roles in the institution or system count for nothing."""
        if self.status.lower() in ("inactive", "deleted") or self.is_test_user:
            return None
        if self._holds("Instructor"):
            return Role.TEACHER
        # Before the sub-roles: Open edX lists students who moderate a forum as assistants too.
        if self._holds("Learner"):
            return Role.STUDENT
        if self._holds_a_sub_role("Instructor"):
            return Role.TEACHER
        return Role.STUDENT if self._holds_a_sub_role("Learner") else None

    @property
    def is_assistant(self) -> bool:
        """Whether this instructor is a teaching assistant, and no other kind of instructor.

        Canvas gives its assistants the main role as well.
        """
        prefix = f"{_COURSE_ROLES}/Instructor#"
        kinds = [held.removeprefix(prefix) for held in self.roles if held.startswith(prefix)]
        only_assists = all(kind.startswith("TeachingAssistant") for kind in kinds)
        return self.role == Role.TEACHER and bool(kinds) and only_assists

    @property
    def is_test_user(self) -> bool:
        """Whether this is the made-up student of a teacher's preview, such as Canvas has."""
        return _TEST_USER in self.roles

    def _holds(self, role: str) -> bool:
        return role in self.roles or f"{_COURSE_ROLES}#{role}" in self.roles

    def _holds_a_sub_role(self, role: str) -> bool:
        return any(held.startswith(f"{_COURSE_ROLES}/{role}#") for held in self.roles)

    @property
    def details(self) -> dict[str, str]:
        """The fields of `Member` that the platform shares."""
        details = {
            "first_name": self.given_name,
            "last_name": self.family_name,
            "email": self.email,
            "student_id": self.student_id,
        }
        return {field: value for field, value in details.items() if value}


class Message(Person):
    """A launch: who comes, from which course, and for what."""

    subject: Identifier = _claim("sub")
    roles: Words = _claim(CORE + "roles")
    student_id: Annotated[str, _text(64)] = _claim(CORE + "lis", "person_sourcedid", default="")

    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = _claim(CORE + "message_type")
    version: Literal["1.3.0"] = _claim(CORE + "version")
    deployment: Identifier = _claim(CORE + "deployment_id")
    context: Identifier = _claim(CORE + "context", "id")
    course_title: Name = _claim(CORE + "context", "title", default="")
    resource: Identifier | None = _claim(CORE + "resource_link", "id", default=None)
    named: Annotated[UUID | None, BeforeValidator(uuid_or_none)] = _claim(
        CORE + "custom", ASSIGNMENT_PARAMETER, default=None
    )

    roster_url: Url = _claim(_ROSTER, "context_memberships_url", default="")
    columns_url: Url = _claim(_GRADES, "lineitems", default="")
    column_url: Url = _claim(_GRADES, "lineitem", default="")
    scopes: Words = _claim(_GRADES, "scope", default=[])

    # Canvas puts a whole token in this address, which is then longer than any other.
    return_url: str = _claim(_SETTINGS, "deep_link_return_url", default="", max_length=10_000)
    accepted_types: Words = _claim(_SETTINGS, "accept_types", default=[])
    accepts_several: bool | None = _claim(_SETTINGS, "accept_multiple", default=None)
    opaque: Any = _claim(_SETTINGS, "data", default=None)

    @property
    def is_deep_linking(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"
