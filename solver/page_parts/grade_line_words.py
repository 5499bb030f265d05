"""A few sentences that read a solved installation's grade lines."""

from collections.abc import Callable

from solver.grade_lines.names import fitting_name, is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Junction, Outlet, Reservoir
from solver.hydraulics.quantities import Quantity, measure
from solver.quantities.formatter import write_quantity
from solver.quantities.units import Unit
from solver.text import EMPTY, Text, join, listing

_NOTHING = 1e-6  # metres
_MOST_REMARKS = 3

_MACHINES = {
    "pump": Text("rises by {head} at the pump", "monte de {head} dans la pompe"),
    "fan": Text("rises by {head} at the fan", "monte de {head} dans le ventilateur"),
    "turbine": Text("drops by {head} at the turbine", "chute de {head} dans la turbine"),
}
_THE_LINE = Text("The energy line {does}.", "La ligne de charge {does}.")
_LEVEL = Text(
    "No energy is lost, so the energy line stays level.",
    "Aucune énergie n’est perdue : la ligne de charge reste horizontale.",
)
_ELSEWHERE = Text(
    "Elsewhere it stays level, since no energy is lost.",
    "Ailleurs, en l’absence de pertes, elle reste horizontale.",
)
_FRICTION = Text(
    "All the loss is friction, which gives the energy line its slope.",
    "Il n’y a que des pertes régulières : elles donnent sa pente à la ligne de charge.",
)
_LOCAL = Text(
    "All the losses are local, so the energy line falls in steps{largest}.",
    "Il n’y a que des pertes singulières : la ligne de charge descend par paliers{largest}.",
)
_MOSTLY_FRICTION = Text(
    "Friction dominates, with {share}\u00a0% of the energy lost: it gives the energy line its"
    " slope.",
    "Les pertes régulières dominent, avec {share}\u00a0% de l’énergie perdue : elles donnent sa"
    " pente à la ligne de charge.",
)
_MOSTLY_LOCAL = Text(
    "The local losses dominate, with {share}\u00a0% of the energy lost{largest}.",
    "Les pertes singulières dominent, avec {share}\u00a0% de l’énergie perdue{largest}.",
)
_LARGEST = Text(". The largest drop is {head}{name}", ". La plus forte chute est de {head}{name}")
_LOWEST = Text(
    "Of the points marked on the pipe, {name} has the lowest pressure. There the hydraulic line",
    "Parmi les points repérés sur la conduite, c’est en {name} que la pression est la plus"
    " basse. La ligne piézométrique y",
)
_AT = Text("At {name}, the hydraulic line", "En {name}, la ligne piézométrique")
_SUCTION = Text(
    "{line} passes {head} under the pipe, so the pressure is below atmospheric.",
    "{line} passe {head} sous la conduite, qui est donc en dépression.",
)
_ABOVE = Text(
    "{line} passes {head} above the pipe: that is the pressure head.",
    "{line} passe {head} au-dessus de la conduite : c’est la hauteur de pression.",
)
_GUESSED = Text(
    "The position of {names} along the pipe is not given: the one drawn is only an example.",
    "La position de {names} sur la conduite n’est pas donnée : celle du tracé n’est qu’un exemple.",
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
    steps = [_MACHINES[one.noun].fill(head=metres(flow.machine_head(n))) for n, one in machines]
    streams = (*flow.pipes, *flow.installation.places)
    gap = max(map(flow.velocity_head, streams))
    sentences = [
        _THE_LINE.fill(does=listing(steps)) if steps else EMPTY,
        _losses(flow, metres) or (_ELSEWHERE if steps else _LEVEL),
        _lowest_pressure(flow, metres),
        _GAP.fill(head=metres(gap)) if gap else EMPTY,
    ]
    unplaced = [one for pipe in flow.installation.pipes.values() for one in pipe.unplaced_machines]
    guess = _GUESSED.fill(names=listing(one.name.strip("_") for one in unplaced))
    return join([*list(filter(None, sentences))[:_MOST_REMARKS], guess if unplaced else EMPTY])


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
        name = EMPTY if part.kind == "other" else join([" (", fitting_name(part), ")"], "")
        largest = _LARGEST.fill(head=metres(head), name=name)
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
    line = (_LOWEST if len(points) > 1 else _AT).fill(name=name)
    return (_SUCTION if head < 0 else _ABOVE).fill(line=line, head=metres(head))
