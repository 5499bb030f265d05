"""Each kind of node, in the words of a statement."""

from collections.abc import Callable, Iterator
from typing import Any

from solver.exercise.document import Location
from solver.exercise.schema.nodes import (
    AnyNodeSpec,
    ChannelSpec,
    GateSpec,
    JunctionSpec,
    OutletSpec,
    ReservoirSpec,
    WeirSpec,
)
from solver.prose.sizes import Described, as_complement, in_brackets
from solver.text import EMPTY, Text, join, listing

_NOUNS = {
    "reservoir": Text("tank {name}", "le réservoir {name}"),
    "junction": Text("junction {name}", "la jonction {name}"),
    "section": Text("section {name}", "la section {name}"),
    "outlet": Text("the free jet at {name}", "le jet libre en {name}"),
    "closed_end": Text("the closed end {name}", "l’extrémité fermée {name}"),
    "atmosphere": Text("the still air at {name}", "l’air au repos en {name}"),
    "channel": Text(
        "section {name} of a rectangular channel", "la section {name} d’un canal rectangulaire"
    ),
    "gate": Text(
        "section {name}, just past a sluice gate",
        "la section {name}, juste après une vanne de fond",
    ),
    "weir": Text("weir {name}", "le déversoir {name}"),
}
_SHAPES = {
    "cone": Text("a cone", "un cône"),
    "sphere": Text("a sphere", "une sphère"),
    "lying_cylinder": Text("a cylinder lying on its side", "un cylindre couché"),
    "rectangular": Text("rectangular and sharp-crested", "rectangulaire, à mince paroi"),
    "v_notch": Text("a V-notch", "triangulaire"),
    "broad_crested": Text("broad-crested", "à seuil épais"),
}
_UNNAMED = {False: Text("one end", "une extrémité"), True: Text("a junction", "une jonction")}
_IS = Text("{noun} is {what}.", "{noun} est {what}.")
_OPEN = Text(
    "Tank {name} is open to the air, and its surface is at elevation {level}.",
    "Le réservoir {name} est ouvert à l’air libre, et sa surface est à la cote {level}.",
)
_CLOSED = Text(
    "Tank {name} is closed. Its surface is at elevation {level}, under {pressure}.",
    "Le réservoir {name} est fermé. Sa surface est à la cote {level}, sous {pressure}.",
)
_PRESSURES = {
    "pressure": Text("a gauge pressure", "une pression relative"),
    "absolute_pressure": Text("an absolute pressure", "une pression absolue"),
}
_TANK_HAS = Text("Tank {name} has {sizes}.", "Le réservoir {name} a {sizes}.")
_FED = Text("A flow {flow} is poured into {name}.", "On verse dans {name} un débit {flow}.")
_SURFACE = {
    True: Text(
        "Take the speed of the surface of {name} into account.",
        "On tiendra compte de la vitesse de la surface de {name}.",
    ),
    False: Text(
        "Neglect the speed of the surface of {name}.",
        "On néglige la vitesse de la surface de {name}.",
    ),
}
_AT_ELEVATION = Text("at elevation {z}", "à la cote {z}")
_DRAWN_OFF = Text("A flow {flow} is drawn off at {name}.", "On prélève en {name} un débit {flow}.")
_JET = Text("The jet leaves {name} into the open air", "Le jet sort à l’air libre en {name}")
_OPENING = Text("through an opening", "par un orifice")
_AIMED = Text(
    "The jet is aimed at an angle {angle} above the horizontal.",
    "Le jet fait un angle {angle} au-dessus de l’horizontale.",
)
_GROUND = Text("The ground is at elevation {z}.", "Le sol est à la cote {z}.")
_AT = Text(
    "The data of section {name} are: {sizes}.", "Les données de la section {name} sont : {sizes}."
)


def noun_of(name: str, node: AnyNodeSpec) -> Text:
    """Name a node with its kind, as in "tank A"."""
    return (
        _UNNAMED[node.kind == "junction"]
        if name.startswith("_")
        else _NOUNS[node.kind].fill(name=name)
    )


def _elevation(case: Described, where: Location, z: str | None) -> Text:
    return _AT_ELEVATION.fill(z=case.size((*where, "z"), z)) if z and case.has_heights else EMPTY


def _reservoir(case: Described, where: Location, node: ReservoirSpec) -> Iterator[Text]:
    name, level = str(where[-1]), case.size((*where, "level"), node.level)
    if key := next((key for key in _PRESSURES if getattr(node, key)), None):
        pressure = join([_PRESSURES[key], case.size((*where, key), getattr(node, key))])
        yield _CLOSED.fill(name=name, level=level, pressure=pressure)
    else:
        yield _OPEN.fill(name=name, level=level)
    said = ["level", *_PRESSURES, "inflow", *["bottom"] * (not node.shape)]
    sizes = case.given(node, where, but=said)
    if node.shape:
        what = join([_SHAPES[node.shape], in_brackets(sizes)])
        yield _IS.fill(noun=noun_of(name, node).capitalised(), what=what)
    elif sizes:
        yield _TANK_HAS.fill(name=name, sizes=as_complement(sizes))
    if node.inflow:
        yield _FED.fill(name=name, flow=case.size((*where, "inflow"), node.inflow))
    if node.narrow or (sizes and not node.shape):
        yield _SURFACE[bool(node.narrow)].fill(name=name)


def _place(case: Described, where: Location, node: Any) -> Iterator[Text]:
    name = str(where[-1])
    if (what := _elevation(case, where, node.z)) and not name.startswith("_"):
        yield _IS.fill(noun=noun_of(name, node).capitalised(), what=what)


def _junction(case: Described, where: Location, node: JunctionSpec) -> Iterator[Text]:
    yield from _place(case, where, node)
    if node.demand:
        yield _DRAWN_OFF.fill(name=where[-1], flow=case.size((*where, "demand"), node.demand))


def _outlet(case: Described, where: Location, node: OutletSpec) -> Iterator[Text]:
    sizes = in_brackets(case.given(node, where, but=("z", "angle", "ground")))
    parts = [_elevation(case, where, node.z), join([_OPENING, sizes]) if sizes else ""]
    if any(parts):
        yield join([join([_JET.fill(name=where[-1]), *parts], ", "), "."], "")
    if node.angle:
        yield _AIMED.fill(angle=case.size((*where, "angle"), node.angle))
    if node.ground:
        yield _GROUND.fill(z=case.size((*where, "ground"), node.ground))


def _channel(case: Described, where: Location, node: ChannelSpec | GateSpec) -> Iterator[Text]:
    yield _AT.fill(name=where[-1], sizes=listing(map(join, case.given(node, where).items())))


def _weir(case: Described, where: Location, node: WeirSpec) -> Iterator[Text]:
    what = join([_SHAPES[node.shape], in_brackets(case.given(node, where))])
    yield _IS.fill(noun=noun_of(str(where[-1]), node).capitalised(), what=what)


_NODES: dict[str, Callable[[Described, Location, Any], Iterator[Text]]] = {
    "reservoir": _reservoir,
    "junction": _junction,
    "outlet": _outlet,
    "channel": _channel,
    "gate": _channel,
    "weir": _weir,
}


def about_node(case: Described, name: str) -> Iterator[Text]:
    node = case.reader.spec.nodes[name]
    return _NODES.get(node.kind, _place)(case, ("nodes", name), node)
