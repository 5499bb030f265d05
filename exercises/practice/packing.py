"""From a posted form to the one string that stores an answer."""

from collections.abc import Callable, Mapping
from itertools import count, takewhile

from solver.exercise.set_up_question import SetUpQuestion
from solver.exercise.sketch_question import SketchQuestion
from solver.figures.sketch_drawing import LINES
from solver.marking import sketch_text
from solver.marking.questions import Question
from solver.marking.strikes import Strikes

# The inputs named "answer-KEY.PART", by part. Under "" is the whole string, as last known.
Parts = Mapping[str, str]


def _set_up(parts: Parts) -> str:
    """Terms of points that are no longer picked are dropped, as are reasons with no strike. Where
    the equation is not on the page, as while it loads, the strikes stay as they were."""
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


def packed(form: Mapping[str, object], name: str, question: Question) -> str | None:
    """None if the form does not have the question. Its parts come before the string that its
    script keeps under `name`, which is stale with JavaScript off."""
    if pack := _PACKERS.get(type(question)):
        prefix = f"{name}."
        if parts := {n.removeprefix(prefix): str(form[n]) for n in form if n.startswith(prefix)}:
            return pack(parts | {"": str(form.get(name, ""))})
    return str(form[name]) if name in form else None
