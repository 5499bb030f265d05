"""Why a call to a platform failed, kept as a code so that each reader has it in their language."""

from datetime import timedelta

from django.db import models
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

FIRST_WAIT = timedelta(minutes=1)
LONGEST_WAIT = timedelta(hours=6)
OWN_ERROR = "own_error"  # stored like a `Cause`, where the platform is not to blame


class Cause(models.TextChoices):
    UNREACHABLE = "unreachable", _("The LMS could not be reached.")
    SLOW = "slow", _("The LMS did not answer in time.")
    BUSY = "busy", _("The LMS is busy or under maintenance.")
    FAILED = "failed", _("The LMS met an error.")
    NO_TOKEN = "no_token", _("The LMS does not let this site in. Tell the site’s administrator.")
    REFUSED = "refused", _("The LMS refused.")
    FORBIDDEN = "forbidden", _("The LMS does not allow this.")
    UNPUBLISHED = "unpublished", _("The activity is not published in the LMS.")
    NO_ATTEMPTS = "no_attempts", _("The student has no attempt left in the LMS.")
    GONE = "gone", _("The LMS no longer has this column, this course or this student.")
    NO_KEYS = "no_keys", _("There is nothing at the keyset URL. Check that address.")
    REDIRECTED = "redirected", _("The LMS answered with a redirection, which is not followed.")
    FOREIGN = (
        "foreign",
        _("This address is not registered for the LMS. The site’s administrator can add it."),
    )
    TOO_LARGE = "too_large", _("The answer of the LMS is too long.")
    UNREADABLE = "unreadable", _("The answer of the LMS could not be read.")
    EMPTY = "empty", _("The LMS lists nobody in this course, so nobody was removed.")


# The refusals that last until someone acts in the LMS, and what a teacher can do about each.
REMEDIES: dict[str, StrOrPromise] = {
    Cause.REFUSED: _(
        "In the LMS, check that the activity is graded, that the course is open, and that these "
        "people are its students."
    ),
    Cause.FORBIDDEN: _(
        "Check that the activity still exists. If it does, ask the administrator of the LMS to "
        "give Gradeline the grade service and the class list service."
    ),
    Cause.UNPUBLISHED: _("Publish it there."),
    Cause.NO_ATTEMPTS: _("There, give the activity unlimited attempts."),
    Cause.GONE: _(
        "If the activity was deleted, stop sending to its column, add it again in the LMS, and "
        "open it once."
    ),
}


class Fault(Exception):
    def __init__(self, cause: Cause, detail: str = "", status: int = 0) -> None:
        self.cause, self.detail, self.status = cause, one_line(detail, 300), status
        super().__init__(cause.value, self.detail)

    def __str__(self) -> str:
        return describe(self.cause, self.detail)

    @property
    def is_outage(self) -> bool:
        """Whether the next call to this platform would fail too."""
        return self.cause in (Cause.UNREACHABLE, Cause.SLOW, Cause.BUSY, Cause.NO_TOKEN)

    @property
    def is_lasting(self) -> bool:
        """Whether the same call would be refused again, however long it waited."""
        return self.cause in REMEDIES


def describe(cause: str, detail: str) -> str:
    own = _("This site met an error. Its administrator can find it in the log.")
    words = own if cause == OWN_ERROR else Cause(cause).label
    return f"{words} ({detail})" if detail else str(words)


def wait_after(failures: int) -> timedelta:
    """Return how long to wait for the next try, after so many failures in a row.

    >>> [wait_after(n) // timedelta(minutes=1) for n in (1, 2, 3, 9, 10, 5000)]
    [1, 2, 4, 256, 360, 360]
    """
    return min(FIRST_WAIT * (1 << min(failures - 1, 20)), LONGEST_WAIT)


def one_line(text: str, length: int) -> str:
    r"""Cut a platform's text to one printable line of `length` at most, fit for either database.

    >>> one_line(" Ada\x00\nLovelace", 8)
    'Ada Love'
    """
    printable = "".join(letter if letter.isprintable() else " " for letter in text[: 10 * length])
    return " ".join(printable.split())[:length]
