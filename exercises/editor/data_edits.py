"""Edits that bear on the data: naming plain values, changing a unit, and varying them."""

import re
from collections.abc import Iterable
from contextlib import suppress

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.draft_data import Data, get, list_at, put, text_at
from exercises.editor.languages import words
from exercises.editor.stale_marks import texts_of
from solver.exercise.data import step_in
from solver.exercise.scope import written_quantity
from solver.exercise.stale_texts import mentions
from solver.exercise.variation import propose_ranges
from solver.quantities.units import Unit
from solver.reading.quantity import read_literally
from solver.text import LANGUAGES, Refusal, Text

_NUMBER = r"[-−+]?[\d.,]+(?:e-?\d+)?"
_NOTHING_TO_VARY = Text(
    "Nothing more can be varied with sound draws. Set ranges by hand in the Data tab.",
    "Plus rien ne peut varier en donnant des tirages corrects. Réglez les plages dans l’onglet"
    " Données.",
)


def pin(data: Data, exercise: solver.Exercise, names: Iterable[str], languages: list[str]) -> None:
    """Make parameters of these plain values, whose names then no longer depend on their order."""
    for name in names:
        parameter = exercise.parameters[name]
        value = text_at(data, parameter.written_at[0])
        put(
            data, ("parameters", name), {"value": value, "label": words(parameter.label, languages)}
        )
        for where in parameter.written_at:
            put(data, where, name)


def vary(binder: Binder, exercise: solver.Exercise) -> None:
    """Give ranges to the fixed data. One that a text spells out stays, or the text would lie."""
    data = binder.data
    prose = " ".join(text_at(one, (key,)) for one in texts_of(binder).values() for key in LANGUAGES)
    spelt_out = {
        name
        for name, one in exercise.parameters.items()
        if mentions(prose, one.stored(one.nominal)) or mentions(prose, one.written(one.nominal).en)
    }
    if not (ranges := propose_ranges(exercise, spelt_out)):
        raise Refusal(_NOTHING_TO_VARY)
    pin(
        data,
        exercise,
        [one for one in ranges if exercise.parameters[one].written_at],
        binder.languages,
    )
    for name, (low, high, step) in ranges.items():
        put(data, ("parameters", name, "range"), [f"{low:.12g}", f"{high:.12g}"])
        put(data, ("parameters", name, "step"), f"{step:.12g}")


def _unit_of(value: str) -> Unit | None:
    with suppress(Refusal):
        return written_quantity(value)[1]
    return None


def follow_the_unit(parameter: Data, value: str) -> None:
    """Keep what a parameter draws, as its value is about to be written in another unit.

    While the new unit is half typed, the numbers carry the old one.
    """
    old, new = _unit_of(text_at(parameter, ("value",))), _unit_of(value)
    if old and new and old.text == new.text:
        return
    keys = [(key, n) for key in ("range", "among") for n in range(len(list_at(parameter, (key,))))]
    for path in (*keys, ("step",)):
        text = text_at(parameter, path)
        is_bare = bool(re.fullmatch(_NUMBER, text))
        if is_bare and old and old.text:
            text = f"{text} {old.text}"
        own = _unit_of(text) if re.fullmatch(rf"{_NUMBER} *[^-+*\d]*[23]?[/.\w]*", text) else None
        if new and own and own.dimension == new.dimension and (old or not is_bare):
            with suppress(Refusal):
                text = f"{_converted(text, own, new, is_a_step=path == ('step',)):.6g}"
        if get(parameter, path):
            put(parameter, path, text)


def _converted(text: str, own: Unit, new: Unit, *, is_a_step: bool) -> float:
    if is_a_step:
        return step_in(text, own) * own.factor / new.factor
    return new.from_si(read_literally(text, own, "en").value)
