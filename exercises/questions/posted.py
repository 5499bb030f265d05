"""Read the answers in a posted form, each as the one string that stores it."""

from collections.abc import Callable, Mapping
from itertools import count, takewhile

from django.http import HttpRequest

from exercises.questions.models import BaseHelp, BaseSubmission
from solver.exercise.definition import Definition
from solver.marking.questions import Question
from solver.questions.set_up.question import SetUpQuestion
from solver.questions.set_up.strikes import Strikes
from solver.questions.sketch import text as sketch_text
from solver.questions.sketch.question import SketchQuestion
from solver.questions.sketch.svg import LINES
from solver.questions.written.question import as_kept

INPUT_PREFIX = "answer-"
_READING_PREFIX = "reading-"  # of the buttons that offer the readings of a doubtful text

# The inputs named "answer-KEY.PART", by part. Under "" is the whole string, as last known.
Parts = Mapping[str, str]


def is_scripted(request: HttpRequest) -> bool:
    """Tell whether a script sent the form, and so wants a fragment in place of a page."""
    return "HX-Request" in request.headers


def typed_answers(form: Mapping[str, object], exercise: Definition) -> dict[str, str]:
    """Return the text of each question's field, or the reading of it that was chosen."""
    texts = {
        key: form.get(_READING_PREFIX + key) or _packed(form, INPUT_PREFIX + key, question)
        for key, question in exercise.questions.items()
    }
    return {
        key: _storable_answer(exercise.questions[key], str(text))
        for key, text in texts.items()
        if text is not None
    }


def _storable_answer(question: Question, text: str) -> str:
    return storable(as_kept(text), None) if question.is_written else storable(text)


def typed_working(form: Mapping[str, object]) -> str | None:
    """Return the text of the working pad, or None if the form has no pad."""
    if "working" not in form:
        return None
    return storable(str(form["working"]).replace("\r\n", "\n"), BaseHelp.LONGEST_WORKING)


def step_input_name(key: str, step: str) -> str:
    return f"step-{key}-{step}"


def filled_in(typed: Mapping[str, str]) -> dict[str, str]:
    return {key: text for key, text in typed.items() if text.strip()}


def storable(text: str, longest: int | None = BaseSubmission.LONGEST) -> str:
    """Cut typed text to the longest that is stored, and replace NULs, which a database refuses."""
    return text[:longest].replace("\0", "\N{REPLACEMENT CHARACTER}")


def _set_up(parts: Parts) -> str:
    """Pack a set-up question's inputs into the string that stores its answer.

    Terms of points that are no longer picked are dropped, as are reasons with no strike. Where the
    equation is not on the page, as while it loads, the strikes stay as they were.
    """
    if "first" not in parts:  # its lists are disabled, as in a question that is locked
        return parts[""]
    picked = Strikes(parts["first"], parts.get("second", ""))
    before, reasons = Strikes.read(parts.get("", "")).reasons, {}
    for term in picked.terms:
        if f"strike.{term}" in parts:
            reasons[term] = parts.get(f"why.{term}", "")
        elif f"why.{term}" not in parts and term in before:
            reasons[term] = before[term]
    return Strikes(picked.first, picked.second, reasons).text


def _sketch(parts: Parts) -> str:
    stations = takewhile(lambda at: f"{LINES[0]}.{at}" in parts, count())
    return sketch_text.pack(parts.get(f"{line}.{at}", "") for at in stations for line in LINES)


_PACKERS: dict[type[Question], Callable[[Parts], str]] = {
    SetUpQuestion: _set_up,
    SketchQuestion: _sketch,
}


def _packed(form: Mapping[str, object], name: str, question: Question) -> str | None:
    """Return a question's answer as one string, or None if the form does not have the question.

    Its parts come before the string that its script keeps under `name`, which is stale with
    JavaScript off.
    """
    if pack := _PACKERS.get(type(question)):
        prefix = f"{name}."
        if parts := {n.removeprefix(prefix): str(form[n]) for n in form if n.startswith(prefix)}:
            return pack(parts | {"": str(form.get(name, ""))})
    return str(form[name]) if name in form else None
