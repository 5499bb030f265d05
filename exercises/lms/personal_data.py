"""A user's LMS accounts in their download. Erasing needs nothing more than the cascade."""

from django.db.models import F

from exercises.lms.models import Seat
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports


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


exports.register("lms", describe)
