"""Keep the text typed in one field when another's button is pressed, with JavaScript off.

The session carries it across the redirect, for the latest variant only. With JavaScript on, the
fields are never replaced, and static/js/drafts.js keeps their text in the browser.
"""

from django.http import HttpRequest

from exercises.practice.links import Problem
from exercises.questions.posted import typed_answers
from exercises.questions.rules import Work

_SESSION_KEY = "drafts"


def keep_drafts(request: HttpRequest, problem: Problem, work: Work) -> None:
    checked = {key: entry.submission.text for key, entry in work.ledger.latest.items()}
    typed = typed_answers(request.POST, problem.exercise)
    unchecked = {key: text for key, text in typed.items() if text != checked.get(key, "")}
    request.session[_SESSION_KEY] = {problem.url(): unchecked}


def forget_drafts(request: HttpRequest) -> None:
    request.session.pop(_SESSION_KEY, None)


def drafts_for(request: HttpRequest, problem: Problem) -> dict[str, str]:
    return dict(request.session.get(_SESSION_KEY, {}).get(problem.url(), {}))
