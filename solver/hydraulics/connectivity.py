"""Check that an installation's pieces are joined in a way that makes sense, whatever the data."""

from collections import Counter
from collections.abc import Iterator

from solver.formulas.tree import ONE, is_zero
from solver.hydraulics.installation import (
    Channel,
    ControlVolume,
    Fitting,
    Installation,
    Junction,
    Machine,
    Outlet,
    Pipe,
    Point,
    Reading,
    Reservoir,
    Section,
    Weir,
    is_tank,
)
from solver.hydraulics.momentum import enters
from solver.text import Text

MAX_LINKS = 50

Fault = tuple[tuple[str | int, ...], Text]  # where it is, and its cause

_TOO_MANY = Text(
    "this installation has {count} pipes, and at most {limit} can be solved",
    "cette installation compte {count} conduites, et on ne peut en résoudre que {limit} au plus",
).fill(limit=MAX_LINKS)
_TWICE = Text("{name} names two things", "{name} désigne deux choses")
_NO_NODE = Text("there is no node named {name}", "il n’y a pas de nœud nommé {name}")
NO_PLACE = Text("there is no node or point named {name}", "il n’y a ni nœud ni point nommé {name}")
_LOOP = Text(
    "a pipe cannot start and end at the same node",
    "une conduite ne peut pas partir d’un nœud et y revenir",
)
_ALONE = Text("no pipe reaches {name}", "aucune conduite n’atteint {name}")
_ONE_PIPE = Text(
    "{name} must be the end of exactly one pipe; use a junction where pipes meet",
    "{name} doit être l’extrémité d’une seule conduite ; utilisez une jonction là où des"
    " conduites se rejoignent",
)
_OPEN_FLOW = Text(
    "an open flow is one link in pipes, with no reading and no control volume: from an open"
    " reservoir to a weir, a gate or a channel; or from a channel to a gate or another channel",
    "un écoulement à surface libre est une seule liaison dans pipes, sans mesure ni volume de"
    " contrôle : d’un réservoir ouvert vers un déversoir (weir), une vanne (gate) ou un canal"
    " (channel) ; ou d’un canal vers une vanne ou un autre canal",
)
_NARROW = Text(
    "a narrow tank needs its diameter or its area, exactly one pipe, and no inflow",
    "un réservoir étroit demande son diamètre ou sa section, une seule conduite, et aucune"
    " alimentation (inflow)",
)
_FROM_OUTLET = Text(
    "a pipe cannot start from the free outlet {name}",
    "une conduite ne peut pas partir de la sortie libre {name}",
)
_UNFED = Text(
    "no reservoir or section feeds {name}", "aucun réservoir ni aucune section n’alimente {name}"
)
_FACING = Text(
    "the two pipes at {name} are in series: make one end there and the other start there",
    "les deux conduites en {name} sont en série : l’une doit y arriver et l’autre en partir",
)
_NO_DISTANCE = Text(
    "a point on a pipe with friction needs its distance from the start (at)",
    "un point d’une conduite avec frottement demande sa distance depuis le début (at)",
)
_NO_BEFORE = Text(
    "this fitting takes its loss from two sections: put it first along a pipe that follows"
    " another one",
    "cette singularité tire sa perte de deux sections : placez-la en premier sur une conduite qui"
    " en suit une autre",
)
_NO_FRICTION = Text(
    "an equivalent length needs a pipe with friction",
    "une longueur équivalente demande une conduite avec frottement",
)
_ONE_WAY = Text(
    "a pipe with a machine, a change of section, a gradient or a fixed loss cannot be reversible",
    "une conduite avec une machine, un changement de section, une perte linéique ou une perte"
    " imposée ne peut pas être réversible",
)
_NO_SECTION = Text(
    "{name} has no one section: use a point along a pipe, or a section node",
    "{name} n’a pas de section propre : utilisez un point le long d’une conduite, ou un nœud de"
    " type section",
)
_PLACES = Text(
    "this reading is taken at {count} place(s)", "cette mesure se prend en {count} point(s)"
)
_DENSITY = Text(
    "a manometer needs the density of its liquid, which only a Pitot tube may also have",
    "un manomètre demande la masse volumique de son liquide, que seul un tube de Pitot peut aussi"
    " avoir",
)
_DEPTH = Text(
    "a manometer is between two places; or at one place, open to the air, with the depth of its"
    " inner surface below that place (depth, which may be 0)",
    "un manomètre relie deux points ; ou bien un seul point à l’air libre, avec la profondeur de"
    " son ménisque intérieur sous ce point (depth, éventuellement 0)",
)
_INCLINED = Text(
    "only a manometer whose liquid is the denser can be inclined: give its density, or give the"
    " reading as a height and remove angle",
    "seul un manomètre à liquide plus dense peut être incliné : donnez sa masse volumique"
    " (density), ou donnez la lecture en hauteur et retirez angle",
)
_COEFFICIENT = Text(
    "only a Pitot tube has a coefficient: give a meter’s as Cd on its convergent",
    "seul un tube de Pitot a un coefficient : donnez celui d’un débitmètre par Cd, sur son"
    " convergent",
)
_SLOWING = Text(
    "only a vane slows a jet: remove slowing", "seule une aube ralentit un jet : retirez slowing"
)
_WEIGHT = Text(
    "seen from above, no weight acts along x or y: remove it, or remove plan",
    "en vue de dessus, aucun poids n’agit suivant x ou y : retirez-le, ou retirez plan",
)
_PORTS = Text(
    "a fitting’s control volume needs a port where the liquid enters and one where it leaves",
    "le volume de contrôle d’une pièce demande une section d’entrée et une section de sortie",
)
_JET = Text(
    "a vane or a plate has one port, which is a free outlet with a level jet",
    "une aube ou une plaque n’a qu’une section, qui est une sortie libre à jet horizontal",
)


def faults(installation: Installation) -> list[Fault]:
    """List the faults in an installation's names, or else in its nodes, or else in its pieces.

    Only the first kind that has any is reported, since later kinds take the earlier for granted.
    """
    for check in (_names, _open_flow, _nodes, _pieces):
        if found := list(check(installation)):
            return found
    return []


def _names(installation: Installation) -> Iterator[Fault]:
    pipes = installation.pipes
    if len(pipes) > MAX_LINKS:
        yield ("pipes",), _TOO_MANY.fill(count=len(pipes))
    along = [
        part.name
        for pipe in pipes.values()
        for part in pipe.along
        if isinstance(part, Point | Machine)
    ]
    for name, count in Counter([*installation.nodes, *pipes, *along]).items():
        if count > 1:
            yield ("pipes", name), _TWICE.fill(name=name)
    for pipe in pipes.values():
        for key, node in (("from", pipe.start), ("to", pipe.end)):
            if node not in installation.nodes:
                yield ("pipes", pipe.name, key), _NO_NODE.fill(name=node)
        if pipe.start == pipe.end:
            yield ("pipes", pipe.name), _LOOP
    mentions: list[tuple[tuple[str | int, ...], str]] = [
        *(
            (("readings", n), at)
            for n, reading in enumerate(installation.readings)
            for at in reading.places
        ),
        *(
            (("control_volumes", v.name), at)
            for v in installation.volumes.values()
            for at, _ in v.ports
        ),
        *((("dimensions", n), size.near) for n, size in enumerate(installation.dimensions)),
    ]
    known = {*installation.nodes, *along}
    yield from ((where, NO_PLACE.fill(name=name)) for where, name in mentions if name not in known)


def _open_flow(installation: Installation) -> Iterator[Fault]:
    if not installation.is_open:
        return
    pipe, *others = installation.pipes.values()
    start, end = (installation.nodes[name] for name in (pipe.start, pipe.end))
    is_a_pool = is_tank(start) and not (start.pressure or start.narrow)
    fits = (
        isinstance(end, Channel | Weir)
        if is_a_pool
        else type(start) is Channel and isinstance(end, Channel)
    )
    if others or not fits or installation.readings or installation.volumes:
        yield ("pipes",), _OPEN_FLOW


def _nodes(installation: Installation) -> Iterator[Fault]:
    fed = [
        name for name, node in installation.nodes.items() if not isinstance(node, Junction | Outlet)
    ]
    for name in fed:
        fed += [
            end
            for pipe in installation.pipes_at[name]
            for end in (pipe.start, pipe.end)
            if end not in fed
        ]
    for name, node in installation.nodes.items():
        pipes = installation.pipes_at[name]
        if not pipes:
            yield ("nodes", name), _ALONE.fill(name=name)
        elif isinstance(node, Outlet | Section) and len(pipes) > 1:
            yield ("nodes", name), _ONE_PIPE.fill(name=name)
        elif isinstance(node, Reservoir) and node.narrow and not _may_be_narrow(node, pipes):
            yield ("nodes", name, "narrow"), _NARROW
        elif isinstance(node, Outlet) and pipes[0].start == name:
            yield ("nodes", name), _FROM_OUTLET.fill(name=name)
        elif name not in fed:
            yield ("nodes", name), _UNFED.fill(name=name)
        elif installation.neighbour(pipes[0], name) and sum(p.end == name for p in pipes) != 1:
            yield ("nodes", name), _FACING.fill(name=name)


def _may_be_narrow(tank: Reservoir, pipes: tuple[Pipe, ...]) -> bool:
    return len(pipes) == 1 and tank.bore is not None and tank.inflow is None


def _pieces(installation: Installation) -> Iterator[Fault]:
    for pipe in installation.pipes.values():
        yield from _along(installation, pipe)
    for rank, reading in enumerate(installation.readings):
        yield from ((("readings", rank), cause) for cause in _reading(installation, reading))
    for name, volume in installation.volumes.items():
        yield from ((("control_volumes", name), cause) for cause in _volume(installation, volume))


def _along(installation: Installation, pipe: Pipe) -> Iterator[Fault]:
    law = pipe.friction[0].name
    one_way = law == "gradient"
    for rank, part in enumerate(pipe.along):
        where = ("pipes", pipe.name, "along", rank)
        one_way |= isinstance(part, Machine)
        if isinstance(part, Point) and part.at is None and law != "ideal":
            yield where, _NO_DISTANCE
        if isinstance(part, Fitting) and part.k is None:
            one_way |= part.equivalent_length is None
            if part.equivalent_length is not None:
                if law == "ideal":
                    yield where, _NO_FRICTION
            elif not (part.head_loss or part.pressure_loss) and (
                rank or not installation.neighbour(pipe, pipe.start)
            ):
                yield where, _NO_BEFORE
    if one_way and pipe.reversible:
        yield ("pipes", pipe.name, "reversible"), _ONE_WAY


def _reading(installation: Installation, reading: Reading) -> Iterator[Text]:
    is_open = reading.kind == "manometer" and len(reading.places) == 1
    count = 2 if reading.kind in ("piezometers", "manometer") and not is_open else 1
    if is_open != (reading.depth is not None):
        yield _DEPTH
    if reading.angle and (reading.density is None or reading.is_inverted):
        yield _INCLINED
    if reading.coefficient != ONE and reading.kind != "pitot":
        yield _COEFFICIENT
    if len(set(reading.places)) != count or len(reading.places) != count:
        yield _PLACES.fill(count=count)
    if reading.kind != "pitot" and (reading.density is None) == (reading.kind == "manometer"):
        yield _DENSITY
    for place in () if reading.is_of_a_jet else reading.places:
        if not isinstance(installation.places.get(place), Point | Section):
            yield _NO_SECTION.fill(name=place)


def _volume(installation: Installation, volume: ControlVolume) -> Iterator[Text]:
    places = [place for place, _ in volume.ports]
    if volume.slowing != ONE and volume.kind != "vane":
        yield _SLOWING
    if volume.plan and not (is_zero(volume.weight) and is_zero(volume.liquid_volume)):
        yield _WEIGHT
    if volume.kind != "fitting":
        jet = installation.places.get(places[0])
        if len(places) > 1 or not isinstance(jet, Outlet) or jet.angle:
            yield _JET
    elif loose := [
        at for at in places if not isinstance(installation.places.get(at), Point | Section | Outlet)
    ]:
        yield _NO_SECTION.fill(name=loose[0])
    elif len({enters(installation, volume, place) for place in places}) < 2:
        yield _PORTS
