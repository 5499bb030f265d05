"""The paper that a marker last had open. Students get their marks and comments with homework."""

from typing import Any

from exercises.marking.models import OpenPaper
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports


def describe(user: User) -> list[dict[str, Any]]:
    rows = OpenPaper.objects.filter(marker__user=user).order_by("pk")
    return [
        {"assignment": title, "question": question, "opened_at": at}
        for title, question, at in rows.values_list(
            "item__assignment__title", "question", "opened_at"
        )
    ]


exports.register("marking", describe)
