"""Keep the text typed in one field when another's button is pressed, with JavaScript off.

The session carries it across the redirect, for the latest variant only. With JavaScript on, the
fields are never replaced, and static/js/drafts.js keeps their text in the browser.
"""

from django.http import HttpRequest
from django.utils import timezone

from exercises.practice.attempts import save_working
from exercises.practice.links import Problem
from exercises.questions.pad import checksum
from exercises.questions.posted import typed_answers, typed_working
from exercises.questions.rules import Work
from hydraulics_site.accounts.visitors import owner_for_writing

_SESSION_KEY = "drafts"


def keep_drafts(request: HttpRequest, problem: Problem, work: Work) -> None:
    checked = {key: entry.submission.text for key, entry in work.ledger.latest.items()}
    typed = typed_answers(request.POST, problem.exercise)
    unchecked = {key: text for key, text in typed.items() if text != checked.get(key, "")}
    request.session[_SESSION_KEY] = {problem.url(): unchecked}


def keep_working(request: HttpRequest, problem: Problem) -> None:
    """Save the pad if this page has changed it. An old tab must not put its old text back."""
    text = typed_working(request.POST)
    if text is not None and str(checksum(text)) != request.POST.get("working-loaded"):
        save_working(owner_for_writing(request), problem, text, now=timezone.now())


def forget_drafts(request: HttpRequest) -> None:
    request.session.pop(_SESSION_KEY, None)


def drafts_for(request: HttpRequest, problem: Problem) -> dict[str, str]:
    return dict(request.session.get(_SESSION_KEY, {}).get(problem.url(), {}))
