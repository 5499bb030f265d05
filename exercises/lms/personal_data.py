"""Export a user's LMS accounts, and say what erasing their account does to them."""

from collections.abc import Iterator

from django.db.models import F
from django.utils.translation import gettext as _

from exercises.lms.models import Seat
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports


def describe(user: User) -> list[dict[str, object]]:
    return [
        {
            "issuer": identity.issuer,
            "subject": identity.subject,
            "courses": [_course(seat) for seat in identity.seats.order_by("pk")],
        }
        for identity in user.lms_identities.order_by("pk")
    ]


def _course(seat: Seat) -> dict[str, object]:
    sent = seat.scores.exclude(out_of=None).order_by("pk")  # so none that was withheld
    names = {"assignment": F("column__assignment__title"), "sent_at": F("stamped_at")}
    return {
        "platform": seat.link.platform.name,
        "title": seat.link.title,
        "role": seat.role,
        "has_left": seat.has_left,
        "last_launch": seat.launched_at,
        "marks_sent": list(sent.values("points", "out_of", **names)),
    }


def settle(user: User, heir: User) -> Iterator[str]:
    """Describe what erasing the account means for its LMS. The cascade does the deleting."""
    if user.lms_identities.exists():
        yield _(
            "Its LMS keeps the marks that it was sent, and can make a new, empty account for this "
            "person. Courses stay tied to it."
        )


exports.register("lms", describe)
erasure.register(settle)
