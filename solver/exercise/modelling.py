"""Checks that an installation says what its teacher means.

Both routes solve a wrong model alike, so only these can tell. They stop publishing or the loading
of a new file, and never the opening of a stored version.
"""

import math
from collections.abc import Iterator, Mapping

from solver.derivation.steps import Step
from solver.exercise.definition import Definition
from solver.exercise.document import Location
from solver.exercise.fluid import KNOWN_BY_NAME, PROPERTIES
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.formulas.evaluation import Values
from solver.formulas.tree import ONE, ZERO, Expr, names_in
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Machine,
    Outlet,
    Part,
    Pipe,
    Point,
    Reservoir,
    Section,
)
from solver.marking.questions import Scheme
from solver.reading.quantity import WATER_DENSITY
from solver.text import Text

Finding = tuple[Location, Text]

_NARROW_FROM = 0.1  # of the fastest speed: neglecting it then moves that speed by 0.5 %
_NOTABLE_HEIGHT = 0.01  # of the largest head

_NO_SIZE = Text(
    "{key} depends on the section of pipe {name}: give its diameter",
    "{key} dépend de la section de la conduite {name} : donnez son diamètre",
)
_EXIT = Text(
    "an exit loses the velocity head in a reservoir, but the liquid still has that head at {name},"
    " so it would count twice: remove this exit, or give a nozzle’s own loss as Cv or as another"
    " kind of fitting",
    "une sortie perd la hauteur cinétique dans un réservoir, or le liquide la possède encore en"
    " {name} et elle compterait deux fois : retirez cette sortie, ou donnez la perte propre d’un"
    " ajutage par Cv ou par un autre type de singularité",
)
_MISPLACED = {
    "entrance": Text(
        "an entrance is where a pipe leaves a reservoir: put it first on that pipe, or choose"
        " another kind of fitting",
        "une entrée est l’endroit où une conduite quitte un réservoir : placez-la en premier sur"
        " cette conduite, ou choisissez un autre type de singularité",
    ),
    "exit": Text(
        "an exit is where a pipe enters a reservoir: put it last on that pipe, or choose another"
        " kind of fitting",
        "une sortie est l’endroit où une conduite débouche dans un réservoir : placez-la en"
        " dernier sur cette conduite, ou choisissez un autre type de singularité",
    ),
}
_METER = Text(
    "Cd is for a meter, whose throat is narrower than the pipe before it: give an expansion a K, or"
    " nothing for Borda’s loss",
    "Cd concerne un débitmètre, dont le col est plus étroit que la conduite amont : donnez un K à"
    " un élargissement, ou rien pour la perte de Borda",
)
_COUNT = Text(
    "two pipes meet at one change of section, so its count is 1: remove count, or give a K",
    "deux conduites se raccordent par un seul changement de section : retirez count, ou donnez K",
)
_NOT_ROUND = Text(
    "pipe {name} is given by its area and would be taken as round: give its width and height, or"
    " its perimeter, for its hydraulic diameter; or its diameter if it is round",
    "la conduite {name} est donnée par son aire et serait supposée circulaire : donnez sa largeur"
    " et sa hauteur (width, height) ou son périmètre (perimeter), pour son diamètre hydraulique ;"
    " ou son diamètre si elle est circulaire",
)
_NARROW = Text(
    "the surface of {name} moves at {share} % of the speed in the pipe: write narrow: true to count"
    " that speed, or narrow: false if the statement neglects it",
    "la surface de {name} se déplace à {share} % de la vitesse dans la conduite : écrivez narrow:"
    " true pour compter cette vitesse, ou narrow: false si l’énoncé la néglige",
)
_TAPERED = Text(
    "the area of {name} is worked out from its first level, and would be kept as the level moves,"
    " which is wrong for a cone or a sphere: give its shape, its diameter and its bottom",
    "la section de {name} est calculée à partir de son niveau initial et resterait constante, ce"
    " qui est faux pour un cône ou une sphère : donnez shape, diameter et bottom",
)
_NO_POSITION = Text(
    "nothing says where {name} stands along its pipe, so the grade lines guess: give its distance"
    " from the start (at)",
    "rien n’indique la position de {name} sur sa conduite, et les lignes de charge la supposent :"
    " donnez sa distance depuis le début (at)",
)
_CONTRACTION = Text(
    "this contraction is given K = 0.5 (1 − S₂/S₁), which students cannot guess: say so in the"
    " statement, or give its K",
    "ce rétrécissement reçoit K = 0,5 (1 − S₂/S₁), ce que les étudiants ne peuvent pas deviner :"
    " dites-le dans l’énoncé, ou donnez son K",
)
_PERFECT = Text(
    "{name} has no efficiency, so {key} takes it as 1: give its efficiency, or ask for its"
    " hydraulic_power",
    "{name} n’a pas de rendement, et {key} le prend égal à 1 : donnez son rendement (efficiency),"
    " ou demandez sa puissance hydraulique (hydraulic_power)",
)
_WHOSE = Text(
    "the steps take water’s {usual}, and not {name}: write {key}: {name} in the conventions if it"
    " is this fluid’s, or else give {usual} there",
    "les étapes prennent la valeur de {usual} pour l’eau, et non {name} : écrivez {key}: {name}"
    " dans les conventions s’il s’agit de ce fluide, ou bien donnez-y {usual}",
)
_WATERS_VISCOSITY = Text(
    "this fluid is not water, but has water’s viscosity: give nu or mu",
    "ce fluide n’est pas de l’eau, mais il en a la viscosité : donnez nu ou mu",
)
_IDLE_INFLOW = Text(
    "an inflow only moves the level, and nothing asks for a drain_time or a steady_level: remove"
    " it",
    "une alimentation ne fait que déplacer le niveau, et rien ne demande drain_time ni"
    " steady_level : retirez-la",
)
_GAS_KEPT = Text(
    "the pressure in {name} is found at the first level, and kept as the level moves, which is"
    " wrong for trapped air or a Mariotte bottle: give the pressure if it is held constant, or ask"
    " for a delivery_time if the flow is",
    "la pression dans {name} est calculée au niveau initial et reste constante, ce qui est faux"
    " pour de l’air emprisonné ou un vase de Mariotte : donnez la pression si elle est maintenue,"
    " ou demandez delivery_time si le débit est constant",
)
_BUOYANT = Text(
    "the air outside nearly cancels a gas’s own weight, which these heights would count in full:"
    " give every place the same elevation",
    "l’air extérieur compense presque le poids d’un gaz, que ces hauteurs compteraient en entier :"
    " donnez la même cote à tous les points",
)
_TWO_WAYS = Text(
    "the jet at {name} has one angle, and its port here another: give both the same",
    "le jet en {name} a un angle, et sa section ici un autre : donnez le même aux deux",
)
_LAMINAR = Text(
    "64/Re with a hydraulic diameter is out by up to 50 % in laminar flow: give this section’s own"
    " law, such as f: 96/Re",
    "en régime laminaire, 64/Re avec un diamètre hydraulique s’écarte jusqu’à 50 % du résultat :"
    " donnez la loi propre à cette section, comme f: 96/Re",
)


def _pipes(exercise: Definition) -> Iterator[tuple[str, Installation, Pipe, Location]]:
    for case, one in exercise.cases.items():
        for name, pipe in one.installation.pipes.items():
            yield case, one.installation, pipe, ("installation", "pipes", name)


def _asked_from(scheme: Scheme, step: Step) -> str:
    return next((key for key, behind in scheme.behind.items() if step.name in behind), step.name)


def unstated_sizes(exercise: Definition) -> Iterator[Finding]:
    """Yield each pipe that has no section, though an answer depends on it."""
    for _, installation, pipe, where in _pipes(exercise):
        if not pipe.bore.is_stated:
            scheme = exercise.scheme(dict.fromkeys(exercise.cases, frozenset()))
            names = set(names_in(pipe.bore.diameter))
            for step in scheme.program.steps.values():
                is_numerical = step.formula is None and not installation.is_open
                if is_numerical or names.intersection(step.uses):
                    yield where, _NO_SIZE.fill(key=_asked_from(scheme, step), name=pipe.name)
            for key, question in exercise.questions.items():
                if isinstance(question, ReasoningQuestion) and question.needs_every_size:
                    yield where, _NO_SIZE.fill(key=key, name=pipe.name)


def modelling_errors(exercise: Definition) -> Iterator[Finding]:
    """Yield the fittings that make no sense, whatever the data."""
    for _, installation, pipe, where in _pipes(exercise):
        for rank, part in enumerate(pipe.along):
            if not isinstance(part, Fitting):
                continue
            here, end = (*where, "along", rank), installation.nodes[pipe.end]
            if part.kind == "exit" and isinstance(end, Outlet | Section) and not pipe.reversible:
                yield here, _EXIT.fill(name=pipe.end)
            if part.kind in ("expansion", "diffuser") and part.discharge_coefficient:
                yield here, _METER
            if part.count > 1 and _is_from_two_sections(part):
                yield here, _COUNT


def _misplaced_fittings(flow: Flow) -> Iterator[Finding]:
    for name, pipe in flow.installation.pipes.items():
        for rank, part in enumerate(pipe.along):
            if (
                isinstance(part, Fitting)
                and not pipe.reversible
                and _is_misplaced(flow, pipe, rank)
            ):
                yield ("installation", "pipes", name, "along", rank), _MISPLACED[part.kind]


def _is_misplaced(flow: Flow, pipe: Pipe, rank: int) -> bool:
    """Tell whether an entrance or an exit stands elsewhere than at that end of its line."""
    part = pipe.along[rank]
    assert isinstance(part, Fitting)
    at: Expr
    if part.kind == "entrance":
        node, at, beyond = pipe.start, ZERO, pipe.along[:rank]
    elif part.kind == "exit":
        node, at, beyond = pipe.end, pipe.length or ZERO, pipe.along[rank + 1 :]
    else:
        return False

    def is_inside(other: Part) -> bool:
        if other.at is None:
            return isinstance(other, Point | Machine)
        return not math.isclose(flow.value(other.at), flow.value(at), abs_tol=1e-9)

    return bool(flow.installation.neighbour(pipe, node)) or any(map(is_inside, (part, *beyond)))


def _is_from_two_sections(part: Fitting) -> bool:
    return not (part.k or part.equivalent_length or part.head_loss or part.pressure_loss)


def silent_assumptions(exercise: Definition, scheme: Scheme) -> Iterator[Finding]:
    """Yield the shapes that the steps assume and the file does not give."""
    steps = scheme.program.steps.values()
    rounded = [set(step.uses) for step in steps if step.role == "diameter"]
    for _, _, pipe, where in _pipes(exercise):
        is_bare_area = pipe.bore.area and not pipe.bore.perimeter
        if is_bare_area and set(names_in(pipe.bore.area)) in rounded:
            yield (*where, "area"), _NOT_ROUND.fill(name=pipe.name)
    for case, quantity in (pair for step in steps for pair in step.quantities):
        if quantity.kind == "drain_time":
            tank = exercise.cases[case].installation.nodes[quantity.names[0]]
            assert isinstance(tank, Reservoir)
            sizes = set(names_in(tank.area))
            depths = set(names_in(tank.z)).difference(names_in(*quantity.formulas))
            if scheme.program.behind(sizes) & depths:
                yield ("installation", "nodes", tank.name), _TAPERED.fill(name=tank.name)


def default_fluid(exercise: Definition, scheme: Scheme) -> Iterator[Finding]:
    """Yield each parameter that looks like the fluid's, where the steps take water's instead."""
    for key, one in PROPERTIES.items():
        parameter = exercise.parameters.get(one.name)
        is_alike = parameter and parameter.unit.dimension == one.dimension
        if is_alike and one.name in KNOWN_BY_NAME and _is_defaulted(exercise, scheme, one.gives):
            cause = _WHOSE.fill(name=one.name, key=key, usual=one.gives)
            yield ("parameters", one.name), cause


def _is_defaulted(exercise: Definition, scheme: Scheme, name: str) -> bool:
    """Tell whether the steps use a convention that the file gives in no way."""
    stated, parameter = exercise.document.data["conventions"], exercise.parameters.get(name)
    is_used = any(name in step.uses for step in scheme.program.steps.values())
    return bool(
        is_used and parameter and parameter.is_convention and not {name, "fluid"} & stated.keys()
    )


def errors_of_a_flow(flow: Flow) -> Iterator[Finding]:
    """Yield what the numbers show to be wrong with a model."""
    yield from _moving_surfaces(flow)
    yield from _misplaced_fittings(flow)
    installation = flow.installation
    levels = [*map(flow.elevation, installation.places)]
    heads = (abs(flow.pressure_head(at)) + flow.velocity_head(at) for at in installation.places)
    is_a_gas = flow.is_a_gas and not installation.floating
    if is_a_gas and max(levels) - min(levels) > _NOTABLE_HEIGHT * max(heads):
        yield ("installation", "nodes"), _BUOYANT
    for name, volume in installation.volumes.items():
        for place, angle in volume.ports:
            jet = installation.places[place]
            if isinstance(jet, Outlet) and jet.angle:
                upward = 0 if volume.plan else math.sin(flow.value(angle))
                if abs(upward - math.sin(flow.value(jet.angle))) > 1e-6:
                    yield ("installation", "control_volumes", name), _TWO_WAYS.fill(name=place)


def _moving_surfaces(flow: Flow) -> Iterator[Finding]:
    """Yield the tanks whose surface is too fast to neglect, where the file says nothing of it."""
    installation = flow.installation
    for name, node in installation.nodes.items():
        if (
            isinstance(node, Reservoir)
            and node.area
            and node.narrow is None
            and not installation.is_open
        ):
            fastest = max(map(flow.speed, (*installation.pipes, *installation.places)))
            share = abs(flow.net_outflow(name)) / flow.value(node.area) / (fastest or 1)
            if share > _NARROW_FROM:
                cause = _NARROW.fill(name=name, share=round(100 * share))
                yield ("installation", "nodes", name), cause


def modelling_warnings(exercise: Definition, flows: Mapping[str, Flow]) -> Iterator[Finding]:
    """Yield the defaults that a student is not told of, with the nominal `flows`."""
    # The correction owns up to a guessed position. A teacher's words or a sketch may contradict it.
    may_say_where = bool(exercise.document.data.get("statement")) or any(
        isinstance(question, ReasoningQuestion) and question.needs_every_size
        for question in exercise.questions.values()
    )
    for case, _, pipe, where in _pipes(exercise):
        if pipe.bore.perimeter and flows[case].pipes[pipe.name].law.name == "laminar":
            yield where, _LAMINAR
        for rank, part in enumerate(pipe.along):
            here = (*where, "along", rank)
            if isinstance(part, Machine) and part in pipe.unplaced_machines and may_say_where:
                yield here, _NO_POSITION.fill(name=part.name)
            if isinstance(part, Fitting) and part.kind == "contraction":
                is_told = "0.5" in exercise.statement.en.replace(",", ".")
                if _is_from_two_sections(part) and not (part.discharge_coefficient or is_told):
                    yield here, _CONTRACTION


def doubtful_defaults(exercise: Definition, scheme: Scheme, values: Values) -> Iterator[Finding]:
    """Yield what the steps assume, or leave unused, that a teacher may not have meant."""
    if abs(values["rho"] / WATER_DENSITY - 1) > 0.05 and _is_defaulted(exercise, scheme, "nu"):
        yield ("conventions",), _WATERS_VISCOSITY
    kinds = {
        quantity.kind for step in scheme.program.steps.values() for _, quantity in step.quantities
    }
    for one in () if kinds & {"drain_time", "steady_level"} else exercise.cases.values():
        for name, node in one.installation.nodes.items():
            if isinstance(node, Reservoir) and node.inflow:
                yield ("installation", "nodes", name, "inflow"), _IDLE_INFLOW
    for step in scheme.program.steps.values():
        for case, quantity in step.quantities:
            installation = exercise.cases[case].installation
            if quantity.kind == "drain_time":
                tank = installation.nodes[quantity.names[0]]
                if isinstance(tank, Reservoir) and installation.unknowns_in(tank.pressure):
                    yield ("installation", "nodes", tank.name), _GAS_KEPT.fill(name=tank.name)
            if quantity.kind == "shaft_power":
                machine = installation.machines[quantity.names[0]]
                is_found = machine.shaft_power or (machine.table and machine.table.efficiency)
                if machine.efficiency == ONE and not is_found:
                    key = _asked_from(scheme, step)
                    yield ("questions", key), _PERFECT.fill(name=machine.name, key=key)
