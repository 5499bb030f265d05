"""Rewrite an exercise's file so that a result is given and a datum is asked.

None of the author's sentences is kept, since they may no longer be true: the site writes others.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import asdict
from functools import reduce
from io import StringIO
from operator import getitem
from typing import Any

from ruamel.yaml import YAML

from solver.exercise.case_loader import merged
from solver.exercise.data import CONVENTIONS, Parameter, round_as_shown
from solver.exercise.fluid import KNOWN_BY_NAME, PROPERTIES
from solver.exercise.model import Exercise
from solver.exercise.notation import as_plain_words
from solver.exercise.variant import Variant
from solver.exercise.variation import Range, round_range
from solver.formulas.tree import Number, names_in
from solver.hydraulics.quantities import Quantity, measure
from solver.inverse.swaps import Result, first_case, words_in
from solver.prose.quantities import WORDINGS
from solver.prose.questions import wording_of
from solver.prose.sizes import in_lower_case
from solver.quantities.units import Unit, coherent_unit
from solver.text import Text

Data = dict[str, Any]

_TITLE = Text("{title} (the other way round)", "{title} (problème inverse)")
_SUMMARY = Text("Given: {result}. To find: {datum}.", "On donne : {result}. On cherche : {datum}.")
_FIND = Text("Find [[{name}]] ({label}).", "Calculez [[{name}]] ({label}).")
_MARGIN = 0.1  # around a list's ends, so that a list of close values still leaves room


def inverse_source(
    exercise: Exercise, result: Result, datum: Parameter, samples: Sequence[Variant]
) -> str:
    """Write an inverse's file. `samples` are draws of the exercise, in which `datum` varies."""
    original, case = exercise.document.data, first_case(exercise)[0]
    samples = sorted(samples, key=lambda one: measure(one.flows[case], result.quantity))
    # Not the nominal data, whose answer is printed in the exercise itself.
    middle = samples[len(samples) // 2]
    installation = _installation(exercise, datum)
    conventions = original["conventions"] | _computed_conventions(exercise)
    _give(installation, result)
    question = _ask(installation, exercise, datum)
    used = words_in([installation, conventions]) | {*CONVENTIONS, *KNOWN_BY_NAME}
    kept = [name for name in original.get("parameters") or {} if name in used - {datum.name}]
    parameters = {name: _parameter(exercise, name, kept, samples, middle) for name in kept}
    given = [result.unit.from_si(measure(one.flows[case], result.quantity)) for one in samples]
    parameters[result.name] = _given(exercise, result, given)
    known = {*parameters, *CONVENTIONS, datum.name}
    _drop_dimensions(installation, set(exercise.dimensions) - known)
    labels = {"result": in_lower_case(result.label), "datum": in_lower_case(datum.label)}
    return _written(
        {
            "format": "1",
            "slug": exercise.slug,  # as a copy does, so that as homework it pauses the original
            "title": asdict(_TITLE.fill(title=exercise.title)),
            "summary": asdict(_SUMMARY.fill(**labels)),
            "topic": exercise.topic,
            "level": str(max(exercise.level, 2)),
            "conventions": conventions,
            "parameters": parameters,
            "constraints": list(_constraints(exercise, datum, known, samples)),
            "installation": installation,
            "questions": {datum.name: question},
        }
    )


def _number(value: float) -> str:
    return f"{value:.12g}"


def _installation(exercise: Exercise, datum: Parameter) -> Data:
    """Return the first case alone, with the datum named and the author's own steps written out."""
    data, case = deepcopy(exercise.document.data), first_case(exercise)[0]
    for *parents, key in datum.written_at:
        reduce(getitem, parents, data)[key] = datum.name
    changes = (data["cases"][case].get("changes") or {}) if case else {}
    installation: Data = merged(data["installation"], changes)
    # With no rule to choose by, the solver refuses data that have two answers.
    for key in ("choose", "control_volumes"):
        installation.pop(key, None)
    if installation.get("cavitation") == "note":  # a flow that breaks fixes no datum
        del installation["cavitation"]
    for node in installation["nodes"].values():
        node.pop("inflow", None)  # it only tells how the level will move
    steps = {one.get("name"): one for one in data.get("steps") or ()} | {
        key: one for key, one in data["questions"].items() if one and "formula" in one
    }
    for step in reversed(exercise.preliminaries):
        if step.name not in CONVENTIONS and (formula := steps.get(step.name, {}).get("formula")):
            installation = _replaced(installation, step.name, formula)
    return installation


def _replaced(data: Any, name: str, formula: str) -> Any:
    if isinstance(data, dict):
        return {key: _replaced(item, name, formula) for key, item in data.items()}
    if isinstance(data, list):
        return [_replaced(item, name, formula) for item in data]
    if data == name:
        return formula
    return data and re.sub(rf"\b{re.escape(name)}\b", lambda _: f"({formula})", data)


def _computed_conventions(exercise: Exercise) -> Data:
    """Give outright the fluid's properties that the author's own formulas work out."""
    data, values = exercise.document.data, exercise.variant().values
    own = {*data["questions"], *(one.get("name") for one in data.get("steps") or ())}
    # With no formula left to use them, these data are taken as the fluid's.
    own -= {PROPERTIES[name].gives for name in KNOWN_BY_NAME if name in exercise.parameters}
    found = {}
    for step in exercise.preliminaries:
        if step.name in CONVENTIONS and step.name in own:
            unit = coherent_unit(step.dimension, exercise.system)
            number = round_as_shown(unit.from_si(values[step.name]), 3)
            found[step.name] = f"{_number(number)} {unit.text}"
    return found


def _give(installation: Data, result: Result) -> None:
    kind, (place, *others) = result.quantity.kind, result.quantity.names
    if kind == "unknown":
        # The file may seek μ where the solver seeks ν.
        for name in {place, *(one.name for one in PROPERTIES.values() if one.gives == place)}:
            installation["unknowns"].pop(name, None)
    elif kind in ("flow", "speed"):
        installation["pipes"][place][kind] = result.name
    else:
        kind = "gauge" if kind in ("pressure", "pressure_drop") else kind
        installation["readings"] = [
            *(installation.get("readings") or ()),
            {"kind": kind, "at": place, "value": result.name},
            *({"kind": "pressure", "at": other, "value": "0"} for other in others),
        ]


def _ask(installation: Data, exercise: Exercise, datum: Parameter) -> Data:
    """Make the datum an unknown of the installation, and return the question that asks for it."""
    name, spec = datum.name, (exercise.document.data.get("parameters") or {}).get(datum.name, {})
    question = {"unit": datum.unit.text, "symbol": spec.get("symbol")}
    givens = [
        (pipe, kind)
        for pipe, sizes in installation["pipes"].items()
        for kind in ("flow", "speed")
        if sizes.get(kind) == name
    ]
    if givens:
        pipe, kind = givens[0]
        del installation["pipes"][pipe][kind]
        question["find"] = f"{kind}({pipe})"
    else:
        installation["unknowns"] = (installation.get("unknowns") or {}) | {name: datum.unit.text}
        question["reference"] = datum.reference
        what = wording_of(first_case(exercise)[1], Quantity("unknown", (name,))).what
        if what == WORDINGS["unknown"].what.fill(name=name):  # the site has no word for it
            label = in_lower_case(datum.label)
            label = Text(as_plain_words(label.en), as_plain_words(label.fr))
            question["text"] = asdict(_FIND.fill(name=name, label=label))
    if not installation.get("unknowns"):
        installation.pop("unknowns", None)
    return {key: value for key, value in question.items() if value}


def _drop_dimensions(installation: Data, gone: set[str]) -> None:
    if drawn := installation.pop("dimensions", None):
        installation["dimensions"] = [one for one in drawn if not words_in(one) & gone]


def _middle_range(numbers: Sequence[float]) -> Range:
    """Return a round range over the middle of some numbers."""
    ordered = sorted(numbers)
    low, high = ordered[len(ordered) // 5], ordered[-1 - len(ordered) // 5]
    centre = (low + high) / 2
    span = round_range(centre, max((high - low) / 2, abs(centre) / 20))
    return span._replace(step=round_as_shown(span.step / 10))


def _drawn_in(span: Range) -> Data:
    return {"range": [_number(span.low), _number(span.high)], "step": _number(span.step)}


def _parameter(
    exercise: Exercise, name: str, kept: Sequence[str], samples: Sequence[Variant], middle: Variant
) -> Data:
    """Return a datum that stays. If its draw hung on one that does not, it gets a plain range."""
    parameter, spec = exercise.parameters[name], dict(exercise.document.data["parameters"][name])
    needs = names_in(parameter.follows, *parameter.bounds or ())
    if set(needs) - {*kept, *CONVENTIONS}:
        span = _middle_range([one.numbers[name] for one in samples])
        spec.pop("draw", None)
        spec |= _drawn_in(span._replace(step=parameter.step or span.step))
    return spec | {"value": parameter.stored(middle.numbers[name])}


def _given(exercise: Exercise, result: Result, numbers: Sequence[float]) -> Data:
    value = _number(round_as_shown(numbers[len(numbers) // 2], 3))
    spec = {"label": asdict(result.label), "value": f"{value} {result.unit.text}".strip()}
    if result.quantity.kind == "unknown" and (symbol := exercise.symbols.get(result.name)):
        spec["symbol"] = asdict(symbol)
    return spec | _drawn_in(_middle_range(numbers))


def _size(number: float, unit: Unit) -> str:
    return _number(round_as_shown(number, 3)) + f"[{unit.text}]" * bool(unit.text)


def _between(exercise: Exercise, parameter: Parameter) -> str:
    """Write the test that a datum lies within the range that its author gave it."""
    assert parameter.bounds
    texts = exercise.document.data["parameters"][parameter.name]["range"]
    low, high = (
        _size(parameter.unit.from_si(end.value), parameter.unit)
        if isinstance(end, Number)
        else text
        for end, text in zip(parameter.bounds, texts, strict=True)
    )
    return f"{low} <= {parameter.name} <= {high}"


def _constraints(
    exercise: Exercise, datum: Parameter, known: set[str], samples: Sequence[Variant]
) -> Iterator[Data]:
    """Yield the tests that keep draws among the installations that the author had in mind."""
    written = exercise.document.data.get("constraints") or ()
    for spec, constraint in zip(written, exercise.constraints, strict=True):
        if known.issuperset(constraint.names):
            yield spec
    is_bounded = False
    for name, parameter in exercise.parameters.items():
        needs = {name, *names_in(*parameter.bounds or ())}
        if parameter.bounds and datum.name in needs and needs <= known:
            is_bounded |= name == datum.name
            yield {"that": _between(exercise, parameter)}
    if not is_bounded:
        numbers = [one.numbers[datum.name] for one in samples]
        low, high = min(numbers), max(numbers)
        margin = _MARGIN * (high - low)
        ends = (_size(end, datum.unit) for end in (low - min(margin, abs(low) / 10), high + margin))
        yield {"that": f" <= {datum.name} <= ".join(ends)}


def _unquoted(data: Any) -> Any:
    """Turn into numbers the texts that YAML would write back unchanged, to spare their quotes."""
    if isinstance(data, dict):
        return {_unquoted(key): _unquoted(item) for key, item in data.items() if item != []}
    if isinstance(data, list):
        return [_unquoted(item) for item in data]
    for kind in (int, float):
        with suppress(TypeError, ValueError):
            if re.fullmatch(r"-?[\d.]+", data) and str(kind(data)) == data:
                return kind(data)
    return data


def _written(data: Data) -> str:
    yaml, text = YAML(), StringIO()
    yaml.default_flow_style, yaml.width = None, 10_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(_unquoted(data), text)
    return text.getvalue()
