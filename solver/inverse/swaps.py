"""List the results that could be given in an exercise, and the data that could then be asked."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from solver.exercise.data import CONVENTIONS, Parameter
from solver.exercise.model import Exercise
from solver.exercise.variant import Variant
from solver.formulas.tree import Symbol, names_in
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Channel, Installation, Point, Section, formulas_of
from solver.hydraulics.quantities import Quantity, plain_kind
from solver.marking.questions import NumberQuestion
from solver.prose.questions import name_in_statement
from solver.quantities import dimensions as dims
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import Text

# What a designer chooses or a meter reads, most telling first. The fluid and the angles stay.
_ASKED = (dims.FLOW, dims.SPEED, dims.PRESSURE, dims.LENGTH, dims.AREA, dims.POWER, dims.NONE)
_READ = {"pressure": "p", "absolute_pressure": "p", "jet_range": "x", "jet_height": "h"}
_FLOW, _SPEED = Text("Flow rate", "Débit"), Text("Speed", "Vitesse")
_PRESSURE = Text("Gauge pressure at {name}", "Pression relative en {name}")


@dataclass(frozen=True)
class Result:
    """A result of an exercise, with the name, the label and the unit that it has as a datum."""

    quantity: Quantity
    name: str
    label: Text
    unit: Unit


def first_case(exercise: Exercise) -> tuple[str, Installation]:
    name, case = next(iter(exercise.cases.items()))
    return name, case.installation


def words_in(data: Any) -> set[str]:
    """Return every name that the values of some plain data could refer to."""
    if isinstance(data, Mapping):
        data = list(data.values())
    if isinstance(data, list):
        return {word for item in data for word in words_in(item)}
    return set(re.findall(r"\w+", data or ""))


def results_to_give(nominal: Variant, exercise: Exercise) -> list[Result]:
    """List the results that an installation can take as a given: unknowns, flows, then readings."""
    case, installation = first_case(exercise)
    steps = nominal.scheme.program.steps
    asked = {
        quantity: question
        for key, question in exercise.questions.items()
        if isinstance(question, NumberQuestion)
        for where, quantity in steps[key].quantities
        if where == case
    }
    units = {quantity: question.unit for quantity, question in asked.items()}
    found = [*_unknowns(installation, units), *_flows(exercise, units), *_readings(exercise, units)]
    found += _driving_pressure(exercise, nominal.flows[case])
    return list({result.name: result for result in reversed(found)}.values())[::-1]


def _label(installation: Installation, quantity: Quantity) -> Text:
    what = name_in_statement(installation, quantity)
    return Text(what.en, re.sub("^(?:les? |la |l’)", "", what.fr)).capitalised()


def _free(name: str, exercise: Exercise) -> str:
    taken = {*exercise.dimensions, *first_case(exercise)[1].unknowns}
    while name in taken:
        name += "0" if "_" in name else "_0"
    return name


def _unknowns(installation: Installation, units: Mapping[Quantity, Unit]) -> Iterator[Result]:
    for name in installation.unknowns:
        quantity = Quantity("unknown", (name,))
        unit = units.get(quantity, installation.units[name])
        if unit.dimension == installation.units[name].dimension:
            powers = (
                Quantity("hydraulic_power", (key,))
                for key, machine in installation.machines.items()
                if machine.power == Symbol(name)
            )
            yield Result(quantity, name, _label(installation, next(powers, quantity)), unit)


def _flows(exercise: Exercise, units: Mapping[Quantity, Unit]) -> Iterator[Result]:
    installation = first_case(exercise)[1]
    pipes = installation.pipes.values()
    if any(pipe.flow or pipe.speed for pipe in pipes):
        return
    usual = parse_unit("L/s" if exercise.system == "SI" else "gpm")
    unit = next((unit for unit in units.values() if unit.dimension == dims.FLOW), usual)
    is_branched = any(len(meeting) > 2 for meeting in installation.pipes_at.values())
    pipe = next(iter(pipes))
    if pipe.free_stream or not (pipe.bore.is_stated or installation.is_open):
        quantity, unit = Quantity("speed", (pipe.name,)), coherent_unit(dims.SPEED, exercise.system)
        yield Result(quantity, _free("v", exercise), _SPEED, unit)
    else:
        quantity = Quantity("flow", (pipe.name,))
        label = _label(installation, quantity) if is_branched else _FLOW
        yield Result(quantity, _free("Q", exercise), label, unit)


def _readings(exercise: Exercise, units: Mapping[Quantity, Unit]) -> Iterator[Result]:
    installation = first_case(exercise)[1]
    pressure = parse_unit("kPa" if exercise.system == "SI" else "psi")
    for quantity, unit in units.items():
        kind, place = plain_kind(quantity.kind), quantity.names[0]
        if any(one.places == (place,) and one.gives_a_pressure for one in installation.readings):
            continue  # it is a datum already
        if kind == quantity.kind and kind in _READ:
            name = _free(f"{_READ[kind]}_{place.strip('_')}", exercise)
            yield Result(quantity, name, _label(installation, quantity), unit)
        elif kind in ("pressure_head", "npsh"):
            quantity, name = Quantity("pressure", (place,)), _free(f"p_{place}", exercise)
            yield Result(quantity, name, _PRESSURE.fill(name=place), pressure)


def _driving_pressure(exercise: Exercise, flow: Flow) -> Iterator[Result]:
    """Where no pressure is known, yield that of one end, with the other at the atmosphere's."""
    installation = flow.installation
    cuts = [name for name, one in installation.places.items() if isinstance(one, Point | Section)]
    if not installation.floating or installation.readings or len(cuts) < 2:
        return
    # The higher is given, since a deep vacuum would cavitate.
    high, low = sorted((cuts[0], cuts[-1]), key=flow.pressure, reverse=True)
    if not (high.startswith("_") or low.startswith("_")):
        unit = parse_unit("Pa" if exercise.system == "SI" else "psi")
        name = _free(f"p_{high}", exercise)
        yield Result(Quantity("pressure_drop", (high, low)), name, _PRESSURE.fill(name=high), unit)


def data_to_ask(exercise: Exercise) -> list[Parameter]:
    """List the data of the installation that could be asked, the most telling first."""
    installation = first_case(exercise)[1]
    pipes, nodes = installation.pipes.values(), installation.nodes.values()
    used = names_in(*formulas_of((installation.nodes, installation.pipes, installation.readings)))
    bores = names_in(*formulas_of(tuple(pipe.bore for pipe in pipes)))
    # A depth has two roots. A roughness, a place along a pipe or a maker's curve is not designed.
    kept = {*CONVENTIONS, *names_in(*(one.depth for one in nodes if isinstance(one, Channel)))}
    kept.update(names_in(*(pipe.roughness for pipe in pipes)))
    for machine in installation.machines.values():
        kept.update(names_in(*formulas_of((machine.curve, machine.points, machine.table))))
    kept.update(names_in(*(one.follows for one in exercise.parameters.values())))
    found = [
        one
        for name, one in exercise.parameters.items()
        if name in used and name not in kept and one.unit.dimension in _ASKED
        if not (one.is_convention or one.follows) and one.nominal
    ]
    return sorted(found, key=lambda one: (one.name not in bores, _ASKED.index(one.unit.dimension)))
