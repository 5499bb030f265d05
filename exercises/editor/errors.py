"""Show each of the solver's errors beside the field that it is about."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from exercises.editor.bound_forms import Binder, Control
from exercises.editor.draft_data import get
from exercises.editor.tabs import SOURCE
from solver.exercise.document import Problem
from solver.text import Text

_EMPTY = Text("Fill this in.", "Remplissez ce champ.")
_LINE = Text("Line {line}", "Ligne {line}")
_QUOTED = Text("“{label}”", "« {label} »")
_KEY_LIST = re.compile(r"(?:friction \([^)]*\), )?\w+(?:, \w+)+(?: o[ru] \w+)?")
_MISSING = re.compile(r"\w+ (is missing|needs at least \d items)")


@dataclass(frozen=True)
class Notice:
    tab: str
    target: str  # a control's id
    line: int
    where: str
    cause: str


def warning_notices(problems: Iterable[Problem], binder: Binder) -> list[Notice]:
    """Return a notice for each warning, and add it to those of its control."""
    found = []
    for problem in problems:
        if control := _nearest(problem, binder):
            control.warnings.append(cause := problem.cause.capitalised()(binder.language))
            found.append(
                Notice(_tab_of(control, binder), control.id, problem.line, _where(control), cause)
            )
    return found


def _tab_of(control: Control, binder: Binder) -> str:
    return next(name for name, form in binder.tabs.items() if control in form.walk())


def notices(problems: Iterable[Problem], binder: Binder | None, language: str) -> list[Notice]:
    """Return a notice for each problem, and add its cause to the errors of its control."""
    found = []
    for problem in problems:
        cause = problem.cause(language)
        control = _nearest(problem, binder) if binder else None
        if binder is None or control is None:
            where = _LINE.fill(line=problem.line)(language)
            found.append(Notice(SOURCE, SOURCE, problem.line, where, cause))
            continue
        is_empty = not (control.entry.children or get(binder.data, control.path))
        if is_empty and _MISSING.fullmatch(problem.cause.en):
            cause = _EMPTY(language)
        cause = _with_labels(cause, control, language)
        control.errors.append(cause)
        tab = _tab_of(control, binder)
        found.append(Notice(tab, control.id, problem.line, _where(control), cause))
    return found


def _nearest(problem: Problem, binder: Binder) -> Control | None:
    location = problem.location
    if location[:3] == ("cases", binder.case, "changes"):
        location = ("installation", *location[3:])
    holders = [
        control
        for control in binder.controls()
        if control.path and not control.is_key and location[: len(control.path)] == control.path
    ]
    # A list that is spread over several fields, such as a range, has no control of its own.
    parts = [c for c in binder.controls() if c.path[:-1] == location and len(c.entry.path) > 1]
    nearest = max(
        holders,
        key=lambda c: (len(c.path), c.widget != "card", (c.language,) == location[-1:]),
        default=None,
    )
    return parts[0] if parts and (nearest is None or nearest.path != location) else nearest


def _with_labels(cause: str, control: Control, language: str) -> str:
    """Replace the file's keys, as the solver lists them, with the labels that the teacher sees."""
    labels = {str(one.entry.path[0]): one.label for one in control.children[::-1] if one.entry.path}

    def relabelled(found: re.Match[str]) -> str:
        keys = re.split(r", | o[ru] ", re.sub(r" \(.*\)", "", found[0]))
        if not all(key in labels for key in keys):
            return found[0]
        return ", ".join(_QUOTED.fill(label=labels[key])(language) for key in keys)

    return _KEY_LIST.sub(relabelled, cause)


def _where(control: Control) -> str:
    labels, holder = [control.label], control.parent
    while holder:
        if holder.widget == "card":
            labels.append(holder.label)
        holder = holder.parent
    return " › ".join(reversed(labels))
