"""Add notes beside the fields: the values that are drawn, the wording that the site gives."""

import math
from contextlib import suppress

import solver
from exercises.editor.bound_forms import TEXTS, Binder, Control
from exercises.editor.draft_data import get, mapping_at
from solver.exercise.data import SHOWN_DIGITS, Parameter
from solver.exercise.fluid import is_used
from solver.exercise.notation import Notation
from solver.exercise.stale_texts import causes_of
from solver.hydraulics.sizes import Impossible
from solver.quantities.formatter import with_unit, write_number
from solver.text import EMPTY, Text, join, listing

_DRAWN = Text("Students draw: {values}", "Les étudiants tirent : {values}")
_HOW_MANY = Text("({count} values)", "({count} valeurs)")
_ONE_VARIANT = Text(
    "Every student has the same numbers.", "Tous les étudiants ont les mêmes valeurs."
)
_VARIANTS = Text(
    "The data give {count} variants, less the draws that are refused.",
    "Les données donnent {count} variantes, moins les tirages refusés.",
)
_AT_LEAST = Text("at least {count}", "au moins {count}")
_WRITTEN_FOR_YOU = Text(
    "Left empty, it is written for you from the installation, and follows every change.",
    "Laissé vide, il est écrit pour vous d’après l’installation, et suit chaque modification.",
)
_UNQUOTED = Text(
    "The answers need {names}, which this statement leaves to the data table.",
    "Les réponses demandent {names}, que cet énoncé laisse au tableau des données.",
)
_TAKE_OVER = Text("Take over the wording", "Reprendre la rédaction")
_STILL_RIGHT = Text("It is still right", "Il est toujours juste")


def values_drawn(parameter: Parameter) -> Text:
    with suppress(Impossible):  # the checks will say why
        if parameter.is_drawn and (choices := parameter.choices()):
            numbers = [write_number(one, SHOWN_DIGITS) for one in choices.numbers]
            count = _HOW_MANY.fill(count=choices.total) if choices.total > len(numbers) else EMPTY
            shown = [*numbers[:3], Text.same("…"), numbers[-1]] if count else numbers
            listed = Text("; ".join(one.en for one in shown), " ; ".join(one.fr for one in shown))
            return join([_DRAWN.fill(values=with_unit(listed, parameter.unit)), count])
    return EMPTY


def variants(exercise: solver.Exercise) -> Text:
    """Say how many variants the data give."""
    with suppress(Impossible):
        ranged = [one.choices() for one in exercise.parameters.values() if one.follows is None]
        count = write_number(min(math.prod(one.total for one in ranged if one), 10**12), 13)
        if not exercise.is_random:
            return _ONE_VARIANT
        return _VARIANTS.fill(count=count if all(ranged) else _AT_LEAST.fill(count=count))
    return EMPTY


def add_remarks(binder: Binder, exercise: solver.Exercise | None) -> None:
    language = binder.language
    for control in binder.controls():
        path = control.path
        if control.widget in TEXTS and causes_of(mapping_at(binder.data, path), control.language):
            control.is_stale = True
            control.buttons.append(("confirm", _STILL_RIGHT(language)))
        if not exercise:
            continue
        if path[::2] == ("parameters", "value") and path[1] in exercise.parameters:
            control.note = values_drawn(exercise.parameters[str(path[1])])(language)
        elif path == ("statement",) and control.value and exercise.cases:
            control.note = _unquoted(exercise, control)(language)
        elif words := own_words(binder, exercise, control):
            control.placeholder = Notation(exercise.variant(), control.language).plain(words)
            if control.language == binder.languages[-1]:
                control.help = _WRITTEN_FOR_YOU(language)
                control.buttons.append(("take_over", _TAKE_OVER(language)))


def own_words(binder: Binder, exercise: solver.Exercise, control: Control) -> Text:
    """Return the words that the site gives a text which is left empty, if it gives any."""
    if control.widget not in TEXTS or get(binder.data, control.path):
        return EMPTY
    if control.path[::2] == ("questions", "text") and len(control.path) == 3:
        return exercise.questions[str(control.path[1])].text
    return exercise.statement if control.path == ("statement",) else EMPTY


def _unquoted(exercise: solver.Exercise, statement: Control) -> Text:
    """Name the data that the answers need and no text quotes."""
    texts = [
        statement.value,
        *(one.text(statement.language) for one in exercise.questions.values()),
    ]
    steps = exercise.variant().scheme.program.steps.values()
    used = {name for step in steps for name in step.uses}
    needed = [
        name for name, one in exercise.parameters.items() if name in used and not one.is_convention
    ]
    missing = [name for name in needed if not is_used(name, texts)]
    return _UNQUOTED.fill(names=listing(missing)) if missing else EMPTY
