"""Export a user's practice attempts. Every verdict here was shown to them when it was given."""

from exercises.practice.models import Attempt, Submission
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports


def describe(user: User) -> list[dict[str, object]]:
    attempts = (
        Attempt.objects.filter(user=user)
        .order_by("started_at")
        .select_related("version__exercise")
        .defer("version__source", "version__exercise__search_text")
        .prefetch_related("submissions__markings")
    )
    return [
        {
            "exercise": attempt.version.exercise.slug,
            "version": attempt.version.digest,
            "data": attempt.data,
            "started_at": attempt.started_at,
            **attempt.help_and_working,
            "correction_opened_at": attempt.correction_opened_at,
            "answers": [_answer(submission) for submission in attempt.submissions.all()],
        }
        for attempt in attempts
    ]


def _answer(submission: Submission) -> dict[str, object]:
    return {
        "question": submission.question,
        "text": submission.text,
        "language": submission.language,
        "submitted_at": submission.submitted_at,
        "markings": [
            {
                name: getattr(marking, name)
                for name in ("verdict", "credit", "mistakes", "marked_at")
            }
            for marking in submission.markings.all()
        ],
    }


exports.register("practice", describe)
