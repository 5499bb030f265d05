"""Reading what a step is to find, such as pressure(M)."""

import re

from solver.derivation.tanks import level_between
from solver.exercise.scope import Scope
from solver.formulas.grammar import did_you_mean
from solver.formulas.tree import is_zero
from solver.hydraulics.elements.channels import other_end
from solver.hydraulics.installation import (
    Channel,
    Fitting,
    Gate,
    Installation,
    Junction,
    Outlet,
    Weir,
    is_tank,
)
from solver.hydraulics.quantities import IN_OTHER_FORMS, KINDS, Quantity, Subject
from solver.text import Refusal, Text, join

_CALL = re.compile(r"(\w+)\s*\((.*)\)", re.DOTALL)
_ABSOLUTE = (
    "piezometric_head", "pressure_head", "pressure", "absolute_pressure", "npsh",
    "highest_elevation", "force_x", "force_z", "force", "force_angle", "anchor_x", "anchor_z",
    "anchor", "stagnation_pressure", "absolute_stagnation_pressure", "suction_limit",
)  # fmt: skip
_THROUGH_A_WEIR = ("flow", "mass_flow", "weight_flow", "volume", "delivery_time")

_OTHER_NAMES = {
    "force_y": "force_z",
    "specific_energy": "specific_head",
    "anchor_y": "anchor_z",
}
_OF_A_VANE = {
    **dict.fromkeys(("power", "hydraulic_power", "shaft_power"), "vane_power"),
    "efficiency": "vane_efficiency",
}
_SYNONYMS = {
    "pressure_rise": "machine_head",
    "dynamic_pressure": "velocity_head",
    "velocity": "speed",
    "discharge": "flow",
    "pump_head": "machine_head",
    "head_loss": "loss",
}

_FORM = Text(
    "write what to find as flow(pipe), pressure(M) and so on, or name an unknown of the"
    " installation",
    "écrivez ce qu’il faut trouver sous la forme flow(conduite), pressure(M), etc., ou nommez une"
    " inconnue de l’installation",
)
_NO_KIND = Text(
    "an installation has no quantity named {kind}",
    "une installation n’a pas de grandeur nommée {kind}",
)
_NEEDS = Text(
    "{kind} is asked of {subject}, which “{given}” is not",
    "{kind} se demande pour {subject}, ce que « {given} » n’est pas",
)
_MORE = Text(
    "{kind} needs {count} more value(s) after the name",
    "{kind} demande {count} valeur(s) de plus après le nom",
)
_FLOATING = Text(
    "Too few givens: only differences of pressure are known here. Give the pressure at one place,"
    " as a reading; one that is open to the air is {kind: pressure, at: …, value: 0}.",
    "Il manque des données : on ne connaît ici que des différences de pression. Donnez la"
    " pression en un point, comme mesure ; à l’air libre, c’est"
    " {kind: pressure, at: …, value: 0}.",
)
_NO_ELEVATION = Text(
    "the pressure at {name} depends on its elevation: give its z",
    "la pression en {name} dépend de sa cote : donnez son z",
)
_NO_ONE_SPEED = Text(
    "the water has no one speed or section over a weir: ask for its flow",
    "l’eau n’a ni vitesse ni section unique sur un déversoir : demandez son débit (flow)",
)
_SUBJECTS: dict[Subject, Text] = {
    "stream": Text("a pipe, or a place on one", "une conduite, ou un point d’une conduite"),
    "pipe": Text("a pipe", "une conduite"),
    "place": Text("a node or a point", "un nœud ou un point"),
    "wetted": Text("a place other than a junction", "un point autre qu’une jonction"),
    "pressured": Text(
        "a place with one pressure (at a change of section, put a point on either pipe)",
        "un point de pression unique (à un changement de section, placez un point sur l’une des"
        " conduites)",
    ),
    "pair": Text("two places other than junctions", "deux points autres que des jonctions"),
    "path": Text("a pipe, or two places", "une conduite, ou deux points"),
    "machine": Text("a pump or a turbine", "une pompe ou une turbine"),
    "volume": Text("a control volume", "un volume de contrôle"),
    "reservoir": Text("a reservoir", "un réservoir"),
    "tank": Text(
        "a reservoir with an area or a shape", "un réservoir dont la section ou la forme est donnée"
    ),
    "channel": Text("a section of a channel", "une section de canal"),
    "gate": Text(
        "a gate in a level channel of one width",
        "une vanne dans un canal horizontal de largeur constante",
    ),
    "two_tanks": Text(
        "one of two open tanks, each with an area, that exchange all the flow",
        "l’un de deux réservoirs ouverts, de sections données, qui échangent tout le débit",
    ),
    "tabled": Text("a pump whose table has npsh", "une pompe dont le tableau donne npsh"),
    "moving": Text(
        "a vane or a plate with a speed", "une aube ou une plaque dont la vitesse est donnée"
    ),
    "plate": Text("a fixed plate", "une plaque fixe"),
    "fittings": Text(
        "a pipe and a kind of fitting that it has",
        "une conduite et un type de singularité qu’elle porte",
    ),
    "rubbing": Text("a pipe with friction", "une conduite avec frottement"),
    "outlet": Text("a free outlet", "une sortie libre"),
    "inclined": Text("an outlet with an angle", "une sortie dont l’angle est donné"),
    "landing": Text("an outlet with a ground level", "une sortie dont le niveau du sol est donné"),
}


def _are_two_open_tanks(installation: Installation) -> bool:
    ends = [
        one for one in installation.nodes.values() if not isinstance(one, Junction) or one.demand
    ]
    are_plain = all(is_tank(one) and one.area and not (one.pressure or one.inflow) for one in ends)
    return len(ends) == 2 and are_plain and not installation.machines


def fits(installation: Installation, subject: Subject, names: tuple[str, ...]) -> bool:
    """Tell whether these names are what a kind of quantity is asked of."""
    places = [installation.places.get(name) for name in names]
    wetted = all(place and not isinstance(place, Junction | Weir) for place in places)
    if subject == "fittings":
        pipe = installation.pipes.get(names[0])
        kinds = {part.kind for part in pipe.along if isinstance(part, Fitting)} if pipe else ()
        return len(names) == 2 and names[1] in kinds
    if len(set(names)) == 2 == len(names):
        return (subject == "pair" and wetted) or (subject == "path" and all(places))
    if len(names) != 1:
        return False
    name, place = names[0], places[0]
    is_pipe, machine = name in installation.pipes, installation.machines.get(name)
    volume = installation.volumes.get(name)
    return {
        "stream": is_pipe
        or name in installation.parts
        or (wetted and installation.pipe_of(name) is not None),
        "pipe": is_pipe and not installation.is_open,
        "path": is_pipe,
        "rubbing": is_pipe and installation.pipes[name].friction[0].name != "ideal",
        "plate": bool(volume and volume.kind == "plate" and is_zero(volume.speed)),
        "place": place is not None,
        "wetted": wetted,
        "pressured": wetted
        or (
            isinstance(place, Junction)
            and not installation.neighbour(installation.pipes_at[name][0], name)
        ),
        "machine": name in installation.machines,
        "volume": volume is not None,
        "moving": volume is not None and not is_zero(volume.speed),
        "reservoir": is_tank(place),
        "tank": is_tank(place) and place.can_drain,
        "two_tanks": is_tank(place) and _are_two_open_tanks(installation),
        "channel": isinstance(place, Channel),
        "gate": isinstance(place, Gate)
        and isinstance(upstream := other_end(installation, name), Channel)
        and (upstream.bed, upstream.width) == (place.bed, place.width),
        "tabled": bool(machine and machine.table and machine.table.npsh),
        "outlet": isinstance(place, Outlet),
        "inclined": isinstance(place, Outlet) and place.angle is not None,
        "landing": isinstance(place, Outlet) and place.ground is not None,
    }.get(subject, False)


def _arguments(text: str, has_formulas: bool) -> list[str]:
    # After the name, a comma between digits is a decimal one.
    listed = text if ";" in text else text.replace(",", ";", 1)
    separator = r";|(?<!\d),|,(?!\d)" if has_formulas else "[,;]"
    return [part.strip() for part in re.split(separator, listed)]


def formulas_in(find: str) -> list[str]:
    """Return the values that follow the name in what is to be found, as they were written.

    >>> formulas_in("cost(P, 24 h, price)"), formulas_in("loss(A, B)")
    (['24 h', 'price'], [])
    """
    match = _CALL.fullmatch(find)
    kind = match and KINDS.get(match[1])
    return _arguments(match[2], True)[1:] if match and kind and kind.formulas else []


def read_find(text: str, installation: Installation, scope: Scope) -> Quantity:
    if text in installation.unknowns:
        return Quantity("unknown", (text,))
    if not (match := _CALL.fullmatch(text)):
        raise Refusal(_FORM)
    name = _OTHER_NAMES.get(match[1], match[1])
    if name == "levelling_time":
        tank = read_find(f"common_level({match[2]})", installation, scope).names
        return Quantity("drain_time", tank, (level_between(installation),))
    if match[2].strip() in installation.volumes:
        name = _OF_A_VANE.get(name, name)
    first, *others = _arguments(match[2], False)
    if name in ("loss", "fitting_loss") and others and first in installation.pipes:
        name = "loss_at_fittings"
    if name not in KINDS:
        close = did_you_mean(_SYNONYMS.get(name, name), set(KINDS) - set(IN_OTHER_FORMS))
        raise Refusal(join([_NO_KIND.fill(kind=name), close], ""))
    kind = KINDS[name]
    arguments = _arguments(match[2], bool(kind.formulas))
    count = len(arguments) - len(kind.formulas)
    if count < 1:
        raise Refusal(_MORE.fill(kind=name, count=len(kind.formulas)))
    names = tuple(arguments[:count])
    place = installation.nodes.get(names[0])
    weir = next((one for one in installation.nodes.values() if isinstance(one, Weir)), None)
    if weir and kind.subject == "stream" and name not in _THROUGH_A_WEIR:
        raise Refusal(_NO_ONE_SPEED)
    if weir and place is weir and kind.subject == "stream":
        names = (installation.pipes_at[weir.name][0].name, *names[1:])
    if isinstance(place, Junction) and kind.subject == "pressured" and not place.has_elevation:
        raise Refusal(_NO_ELEVATION.fill(name=place.name))
    if not fits(installation, kind.subject, names):
        raise Refusal(
            _NEEDS.fill(kind=name, subject=_SUBJECTS[kind.subject], given=", ".join(names))
        )
    if installation.floating and name in _ABSOLUTE:
        raise Refusal(_FLOATING)
    if kind.subject == "stream" and names[0] in installation.machines:
        names = (installation.parts[names[0]][0].name,)
    return Quantity(name, names, tuple(map(scope.formula, arguments[count:], kind.formulas)))
