"""The heads of the grade lines as a table: the text alternative of their plot."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from solver.figures.drawing.notation import FigureNotation
from solver.grade_lines.names import (
    DOWNSTREAM,
    JUNCTION,
    UPSTREAM,
    fitting_name,
    is_shown,
    machine_name,
    pipe_name,
)
from solver.grade_lines.profile import Station
from solver.grade_lines.traces import Trace, traces
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Junction, Machine, Reservoir
from solver.quantities.formatter import write_decimals
from solver.text import Text, join

_PLACE = Text("Place", "Point")
_COLUMNS = (
    Text("Elevation z", "Cote z"),
    Text("Pressure head p/ρg", "Hauteur de pression p/ρg"),
    Text("Piezometric head", "Charge piézométrique"),
    Text("Velocity head v²/2g", "Hauteur cinétique v²/2g"),
    Text("Total head H", "Charge totale H"),
)
_ARBITRARY = Text(", arbitrary datum", ", origine arbitraire")
_UNNAMED: dict[type, Text] = {Reservoir: Text("surface", "surface libre"), Junction: JUNCTION}
_END = Text("end of the pipe", "extrémité de la conduite")

_CHANGES_OF_SECTION = ("diffuser", "expansion", "convergent", "contraction")


def _place_title(flow: Flow, station: Station, leaving: bool) -> Text:
    node = flow.installation.nodes.get(station.place)
    generic = _UNNAMED.get(type(node), _END)
    title = Text.same(station.place) if is_shown(station.place) else generic
    if not isinstance(node, Junction):
        return title
    pipe = pipe_name(station.pipe)
    return (
        join([title, pipe], ", ")
        if pipe
        else (DOWNSTREAM if leaving else UPSTREAM).fill(part=title)
    )


def _with_cones_whole(stations: Sequence[Station]) -> list[Station]:
    """Move a change of section that ends a pipe past its unnamed junction.

    Downstream of it, the speed is then the next pipe's.
    """
    kept = [stations[0]]
    for station in stations[1:]:
        if station.pipe and station.pipe != kept[-1].pipe and not is_shown(station.place):
            ending = list(takewhile(lambda s: not s.past and not _is_named(s), reversed(kept)))
            cone = kept[-len(ending) - 1] if len(ending) < len(kept) else station
            at_the_end = cone.pipe == kept[-1].pipe and cone.distance == kept[-1].distance
            if at_the_end and cone.past and cone.past.kind in _CHANGES_OF_SECTION:
                kept[-len(ending) - 1 :] = [replace(station, past=cone.past, place="")]
                continue
        kept.append(station)
    return kept


def _is_named(station: Station) -> bool:
    return bool(station.place) and is_shown(station.place)


def _titled(flow: Flow, trace: Trace) -> list[tuple[Text, Station]]:
    rows = [(_place_title(flow, trace.stations[0], leaving=True), trace.stations[0])]
    for before, station in pairwise(_with_cones_whole(trace.stations)):
        if isinstance(station.past, Machine):
            rows.append((UPSTREAM.fill(part=machine_name(station.past)), before))
            rows.append((DOWNSTREAM.fill(part=machine_name(station.past)), station))
        elif station.past and station.past.kind == "exit":
            rows.append((UPSTREAM.fill(part=fitting_name(station.past)), before))
        elif station.past:
            rows.append((DOWNSTREAM.fill(part=fitting_name(station.past)), station))
        elif station.place and (
            is_shown(station.place) or station.place in flow.installation.nodes
        ):
            rows.append((_place_title(flow, station, before.place == station.place), station))
    return rows


def head_table(
    flow: Flow, notation: FigureNotation
) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """Return the header and the rows of the table of heads.

    A dash stands for what depends on an elevation that is not given.
    """
    language, unit = notation.language, notation.unit("length")
    slowest = min(unit.from_si(flow.velocity_head(name)) or 1 for name in flow.pipes)
    decimals = 3 if slowest < 0.1 else 2
    datum = _ARBITRARY(language) if flow.installation.floating else ""
    header = [
        f"{title(language)} ({unit.label(language)}{datum if rank in (1, 2, 4) else ''})"
        for rank, title in enumerate(_COLUMNS)
    ]
    rows: dict[tuple[object, ...], tuple[tuple[str, ...], bool]] = {}
    for trace in traces(flow):
        for title, station in _titled(flow, trace):
            stated, z = station.stated, station.z
            if isinstance(flow.installation.nodes.get(station.place), Reservoir):
                stated, z = True, flow.elevation(station.place)
            heads = (
                z,
                station.hydraulic - z,
                station.hydraulic,
                station.velocity_head,
                station.energy,
            )
            cells = [write_decimals(unit.from_si(head), decimals)(language) for head in heads]
            name = title(language)
            if not name.startswith(station.place or "_"):
                name = name[0].upper() + name[1:]
            row = (name, *(cells if stated else ["—", "—", *cells[2:]]))
            unnamed = bool(station.place) and not is_shown(station.place)
            rows[station.pipe, station.place, round(station.energy, 9), name] = row, unnamed
    # A place without a name is listed only for heads that no other row gives.
    given = {row[1:] for row, unnamed in rows.values() if not unnamed}
    kept = [row for row, unnamed in rows.values() if not unnamed or row[1:] not in given]
    return (_PLACE(language), *header), kept
