"""Two or three sentences that read a solved installation's grade lines."""

from collections.abc import Callable

from solver.grade_lines.names import fitting_name, is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Junction, Outlet, Reservoir
from solver.hydraulics.quantities import Quantity, measure
from solver.quantities.formatter import write_quantity
from solver.quantities.units import Unit
from solver.text import EMPTY, Text, join, listing

_NOTHING = 1e-6  # metres
_MOST_SENTENCES = 3

_MACHINES = {
    "pump": Text("rises by {head} at the pump", "monte de {head} à la pompe"),
    "turbine": Text("drops by {head} at the turbine", "descend de {head} à la turbine"),
}
_THE_LINE = Text("The energy line {does}.", "La ligne de charge {does}.")
_LEVEL = Text(
    "No energy is lost, so the energy line stays level.",
    "Aucune énergie n’est perdue : la ligne de charge reste horizontale.",
)
_ELSEWHERE = Text(
    "Elsewhere it stays level, since no energy is lost.",
    "Ailleurs elle reste horizontale, car aucune énergie n’est perdue.",
)
_FRICTION = Text(
    "All the energy that is lost goes in friction: it is the slope of the energy line.",
    "Toute l’énergie perdue l’est par frottement : c’est la pente de la ligne de charge.",
)
_LOCAL = Text(
    "The energy line falls only in steps, at the local losses{largest}.",
    "La ligne de charge ne descend que par marches, aux pertes singulières{largest}.",
)
_MOSTLY_FRICTION = Text(
    "Friction dominates: the slope of the energy line makes {share}\u00a0% of the energy lost, and"
    " its steps the rest.",
    "Le frottement domine : la pente de la ligne de charge fait {share}\u00a0% de l’énergie perdue,"
    " et ses marches le reste.",
)
_MOSTLY_LOCAL = Text(
    "The local losses dominate, with {share}\u00a0% of the energy lost{largest}.",
    "Les pertes singulières dominent, avec {share}\u00a0% de l’énergie perdue{largest}.",
)
_LARGEST = Text(
    "; the largest step is {head} ({name})", " ; la plus haute marche fait {head} ({name})"
)
_LOWEST = Text(
    "Of the named points in the pipes, {name} has the lowest pressure",
    "Parmi les points nommés des conduites, c’est en {name} que la pression est la plus basse",
)
_AT = Text("Look at {name}", "Regardez en {name}")
_SUCTION = Text(
    "{where}: the hydraulic line passes {head} under it, so the pressure there is below the"
    " atmosphere’s.",
    "{where} : la ligne piézométrique passe {head} plus bas, et la pression y est donc inférieure à"
    " celle de l’atmosphère.",
)
_ABOVE = Text(
    "{where}: the hydraulic line passes {head} above it, which is its pressure head.",
    "{where} : la ligne piézométrique passe {head} plus haut. C’est la hauteur de pression.",
)
_GAP = Text(
    "The gap between the two lines is the velocity head, which reaches {head}.",
    "L’écart entre les deux lignes est la hauteur cinétique, qui atteint {head}.",
)

_Metres = Callable[[float], Text]


def grade_line_words(flow: Flow, unit: Unit) -> Text:
    """Say where the energy goes, what dominates, and where the pressure is lowest."""

    def metres(head: float) -> Text:
        return write_quantity(abs(head), unit, 3)

    machines = flow.installation.machines.items()
    steps = [_MACHINES[one.kind].fill(head=metres(flow.machine_head(n))) for n, one in machines]
    streams = (*flow.pipes, *flow.installation.places)
    sentences = [
        _THE_LINE.fill(does=listing(steps)) if steps else EMPTY,
        _losses(flow, metres) or (_ELSEWHERE if steps else _LEVEL),
        _lowest_pressure(flow, metres),
        _GAP.fill(head=metres(max(map(flow.velocity_head, streams)))),
    ]
    return join(list(filter(None, sentences))[:_MOST_SENTENCES])


def _losses(flow: Flow, metres: _Metres) -> Text:
    def lost(kind: str) -> float:
        """Weigh each pipe's loss by its flow, since that is the energy lost each second."""
        heads = {name: measure(flow, Quantity(kind, (name,))) for name in flow.pipes}
        return sum(flow.discharge(name) * head for name, head in heads.items() if head > _NOTHING)

    friction, local = lost("friction_loss"), lost("fitting_loss")
    if not local:
        return _FRICTION if friction else EMPTY
    drops = [
        (abs(stop.before - stop.after), stop.part)
        for pipe in flow.pipes.values()
        for stop in pipe.stops
        if isinstance(stop.part, Fitting)
    ]
    largest = EMPTY
    if len(drops) > 1:
        head, part = max(drops, key=lambda drop: drop[0])
        largest = _LARGEST.fill(head=metres(head), name=fitting_name(part))
    if not friction:
        return _LOCAL.fill(largest=largest)
    share = min(99, round(100 * max(friction, local) / (friction + local)))
    words = _MOSTLY_FRICTION if friction >= local else _MOSTLY_LOCAL
    return words.fill(share=share, largest=largest)


def _lowest_pressure(flow: Flow, metres: _Metres) -> Text:
    places = flow.installation.places.items()
    points = [n for n, one in places if not isinstance(one, Reservoir | Outlet | Junction)]
    points = list(filter(is_shown, points))
    if not points or flow.installation.floating:
        return EMPTY
    name = min(points, key=flow.pressure_head)
    if abs(head := flow.pressure_head(name)) < _NOTHING:
        return EMPTY
    where = (_LOWEST if len(points) > 1 else _AT).fill(name=name)
    return (_SUCTION if head < 0 else _ABOVE).fill(where=where, head=metres(head))
