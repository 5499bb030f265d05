"""Instruments and control volumes, in the words of a statement."""

from collections.abc import Iterator

from solver.prose.sizes import Described, in_brackets
from solver.text import Text, join, listing

_READINGS = {
    "gauge": Text("A gauge at {a} reads {value}", "Un manomètre placé en {a} indique {value}"),
    "pressure": Text(
        "The gauge pressure at {a} is {value}", "La pression relative en {a} vaut {value}"
    ),
    "absolute_pressure": Text(
        "The absolute pressure at {a} is {value}", "La pression absolue en {a} vaut {value}"
    ),
    "piston": Text(
        "A piston that fills section {a} is pushed steadily with a force {value}",
        "Un piston qui occupe la section {a} est poussé à vitesse constante par une force {value}",
    ),
    "piezometer": Text(
        "In a piezometer at {a}, the column stands {value} above the axis",
        "Dans un piézomètre placé en {a}, la colonne s’élève à {value} au-dessus de l’axe",
    ),
    "piezometers": Text(
        "The column in a piezometer at {a} stands {value} higher than in one at {b}",
        "La colonne d’un piézomètre placé en {a} dépasse de {value} celle d’un autre placé en {b}",
    ),
    "manometer": Text(
        "A U-tube manometer between {a} and {b} reads {value}, with the higher head at {a}",
        "Un manomètre en U branché entre {a} et {b} indique {value}, la charge étant plus forte en"
        " {a}",
    ),
    "pitot": Text(
        "A Pitot-static tube at {a} reads {value}",
        "Un tube de Pitot double placé en {a} indique {value}",
    ),
    "jet_range": Text(
        "The jet lands at a horizontal distance {value} from {a}",
        "Le jet touche le sol à une distance horizontale {value} de {a}",
    ),
    "jet_height": Text(
        "The jet rises to a height {value} above {a}",
        "Le jet s’élève à une hauteur {value} au-dessus de {a}",
    ),
}
_OPEN_TUBE = Text(
    "A U-tube manometer at {a}, open to the air, reads {value}",
    "Un manomètre en U branché en {a} et ouvert à l’air libre indique {value}",
)
_VOLUMES = {
    "fitting": Text(
        "{piece} {name} lies between {places}. The flow makes these angles with the *x* axis:"
        " {angles}",
        "{piece} {name} se trouve entre {places}. L’écoulement fait avec l’axe *x* les angles"
        " suivants : {angles}",
    ),
    "vane": Text(
        "The jet from {places}, along *x*, strikes vane {name}, which turns it through {angle}",
        "Le jet issu de {places}, dirigé selon *x*, frappe l’aube {name}, qui le dévie de {angle}",
    ),
    "plate": Text(
        "The jet from {places}, along *x*, meets the smooth plate {name} at an angle of {angle}",
        "Le jet issu de {places}, dirigé selon *x*, rencontre la plaque lisse {name} sous un angle"
        " de {angle}",
    ),
}
_BEND, _PIECE = Text("Bend", "Le coude"), Text("The piece of pipework", "La pièce de tuyauterie")
_ANGLE_AT = Text("{angle} at {place}", "{angle} en {place}")
_WHEEL = Text(
    "It is one of a series on a wheel, which catches the whole jet.",
    "Elle fait partie d’une roue, qui reçoit tout le jet.",
)
_MOVES = Text(
    "The solid {name} moves along *x* at {speed}.",
    "L’obstacle {name} se déplace selon *x* à la vitesse {speed}.",
)
_PLAN = Text(
    "The part {name} lies in a horizontal plane, with axes *x* and *y*.",
    "La pièce {name} est dans un plan horizontal, d’axes *x* et *y*.",
)
_WEIGHTLESS = Text("Weights are neglected on {name}.", "On néglige les poids sur {name}.")
_ABOUT_TO_CAVITATE = Text(
    "The liquid is on the point of cavitating at {a}.",
    "Le liquide est à la limite de la cavitation en {a}.",
)


def about_readings(case: Described) -> Iterator[Text]:
    for rank, reading in enumerate(case.reader.spec.readings):
        where, places = ("readings", rank), reading.at
        if (reading.kind, reading.value) == ("absolute_pressure", "p_v"):
            yield _ABOUT_TO_CAVITATE.fill(a=places[0])
            continue
        is_open = reading.kind == "manometer" and len(places) == 1
        said = (_OPEN_TUBE if is_open else _READINGS[reading.kind]).fill(
            a=places[0], b=places[-1], value=case.size((*where, "value"), reading.value)
        )
        yield join([join([said, in_brackets(case.given(reading, where, but=["value"]))]), "."], "")


def about_volumes(case: Described) -> Iterator[Text]:
    for name, volume in case.reader.spec.control_volumes.items():
        where = ("control_volumes", name)
        angles = {at: case.size((*where, "ports", at), one) for at, one in volume.ports.items()}
        angles |= {at: Text.same("0°") for at, one in volume.ports.items() if one == "0"}
        is_a_bend = volume.kind == "fitting" and len(angles) == len(set(angles.values())) == 2
        said = _VOLUMES[volume.kind].fill(
            piece=_BEND if is_a_bend else _PIECE,
            name=name,
            places=listing(angles),
            angle=next(iter(angles.values())),
            angles=listing(_ANGLE_AT.fill(angle=one, place=at) for at, one in angles.items()),
        )
        yield join([join([said, in_brackets(case.given(volume, where, but=["speed"]))]), "."], "")
        if volume.wheel:
            yield _WHEEL
        if volume.speed != "0":
            yield _MOVES.fill(name=name, speed=case.size((*where, "speed"), volume.speed))
        if volume.plan:
            yield _PLAN.fill(name=name)
        elif not (volume.weight or volume.liquid_volume):
            yield _WEIGHTLESS.fill(name=name)
