"""Which figures a variant has. They follow from its installation and from what is asked."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from html import escape

from solver.exercise.notation import Notation
from solver.exercise.variant import Variant
from solver.figures import charts, control_volume, grade_lines
from solver.figures.lettering import Lettering
from solver.figures.schematic import schematic
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Junction, Outlet, Reservoir
from solver.presentation.sheet import Illustration, Table
from solver.quantities.dimensions import FLOW, PRESSURE
from solver.text import Text, join, listing

_SCHEMATIC = Text("The installation", "L’installation")
_SHOWS = Text(
    "Schematic of the installation, with {things}. Its dimensions are in the data table.",
    "Schéma de l’installation, avec {things}. Ses dimensions sont dans le tableau des données.",
)
_THINGS = {
    Reservoir: Text("the reservoir {name}", "le réservoir {name}"),
    Outlet: Text("the free outlet {name}", "la sortie libre {name}"),
    Junction: Text("the junction {name}", "la jonction {name}"),
}
_POINT = Text("the point {name}", "le point {name}")
_MACHINES = {"pump": Text("a pump", "une pompe"), "turbine": Text("a turbine", "une turbine")}
_LINES = Text("Energy and hydraulic grade lines", "Ligne de charge et ligne piézométrique")
_LINES_SHOW = Text(
    "The energy line and the hydraulic line along the pipe, over its profile. The table gives the"
    " same heads.",
    "La ligne de charge et la ligne piézométrique le long de la conduite, au-dessus de son"
    " profil. Le tableau donne les mêmes charges.",
)
_HEADS = Text("Heads along the flow", "Charges le long de l’écoulement")
_VOLUME = Text("The control volume", "Le volume de contrôle")
_VOLUME_SHOWS = Text(
    "The control volume, with the pressure force and the flow of momentum at each section, and"
    " the resulting force. The steps give their values.",
    "Le volume de contrôle, avec la force de pression et le débit de quantité de mouvement à"
    " chaque section, et la force résultante. Les étapes donnent leurs valeurs.",
)
_CURVES = Text("Pump and system curves", "Courbes de la pompe et du réseau")
_CURVES_SHOW = Text(
    "Head against flow: the pump’s curve falls, the system’s rises, and they cross at the"
    " operating point.",
    "La hauteur en fonction du débit : la courbe de la pompe descend, celle du réseau monte, et"
    " elles se coupent au point de fonctionnement.",
)
_MOODY = Text("Moody chart", "Diagramme de Moody")
_MOODY_SHOWS = Text(
    "The friction factor against the Reynolds number for several roughnesses, with the point of"
    " this pipe.",
    "Le coefficient de frottement en fonction du nombre de Reynolds pour plusieurs rugosités,"
    " avec le point de cette conduite.",
)
_OF_PIPE = Text("pipe {name}", "conduite {name}")
_LEVEL = Text("The level in time", "Le niveau au cours du temps")
_LEVEL_SHOWS = Text(
    "The tank’s level against time: it moves quickly at first, then more and more slowly.",
    "Le niveau du réservoir en fonction du temps : il varie vite d’abord, puis de plus en plus"
    " lentement.",
)


@dataclass(frozen=True)
class Figure:
    illustration: Illustration
    draw: Callable[[], str]


def lettering(variant: Variant, language: str) -> Lettering:
    notation, scheme = Notation(variant, language), variant.scheme
    units = [*(question.unit for question in scheme.numeric.values()), *scheme.units.values()]
    preferred = {
        measure: unit
        for measure, dimension in (("flow", FLOW), ("pressure", PRESSURE))
        for unit in reversed(units)
        if unit.dimension == dimension
    }
    data = {name: notation.quantity(name) for name in variant.exercise.parameters}
    return Lettering(language, notation.symbols, data, scheme.system, preferred)


def _figure(
    variant: Variant,
    language: str,
    case: str,
    key: str,
    title: Text,
    description: Text,
    draw: Callable[[], str],
) -> Figure:
    full_title = join([title, variant.exercise.cases[case].title], " — ")
    name = f"{key}-{list(variant.flows).index(case) + 1}" if case else key
    return Figure(Illustration(name, full_title(language), description(language)), draw)


def _contents(flow: Flow) -> Text:
    installation = flow.installation
    named = (
        _THINGS.get(type(p), _POINT).fill(name=n)
        for n, p in installation.places.items()
        if n[0] != "_"
    )
    return _SHOWS.fill(
        things=listing([*named, *(_MACHINES[m.kind] for m in installation.machines.values())])
    )


def for_statement(variant: Variant, language: str) -> Iterator[Figure]:
    letters = lettering(variant, language)
    for case, flow in variant.flows.items():
        if variant.exercise.cases[case].schematic:
            figure = _figure(
                variant,
                language,
                case,
                "schematic",
                _SCHEMATIC,
                _contents(flow),
                partial(schematic, flow, letters),
            )
            alone = sum(other.schematic for other in variant.exercise.cases.values()) == 1
            yield (
                replace(
                    figure, illustration=replace(figure.illustration, title=_SCHEMATIC(language))
                )
                if alone
                else figure
            )


def for_correction(variant: Variant, language: str) -> Iterator[Figure]:
    letters = lettering(variant, language)
    for case, flow in variant.flows.items():
        figure = partial(_figure, variant, language, case)
        header, rows = grade_lines.head_table(flow, letters)
        lines = figure(
            "grade-lines", _LINES, _LINES_SHOW, partial(grade_lines.grade_lines, flow, letters)
        )
        table = Table(_HEADS(language), tuple(map(escape, header)), tuple(rows))
        yield replace(lines, illustration=replace(lines.illustration, table=table))
        for rank, name in enumerate(flow.installation.volumes, 1):
            yield figure(
                f"volume{rank}",
                _VOLUME,
                _VOLUME_SHOWS,
                partial(control_volume.control_volume, flow, name, letters),
            )
        for rank, (name, pump) in enumerate(flow.installation.machines.items(), 1):
            if pump.curve:
                title = join([_CURVES, name if len(flow.installation.machines) > 1 else ""], ", ")
                draw = partial(charts.pump_curves, flow, name, letters)
                yield figure(f"curves{rank}", title, _CURVES_SHOW, draw)
        asked = [
            q
            for step in variant.scheme.program.steps.values()
            for c, q in step.quantities
            if c == case and (step.name in variant.scheme.numeric or q.kind == "drain_time")
        ]
        charted = dict.fromkeys(
            q.names[0]
            for q in asked
            if q.kind == "roughness"
            or (
                q.kind == "friction_factor"
                and flow.pipes[q.names[0]].law.name in ("colebrook", "haaland", "swamee_jain")
            )
        )
        pipes = flow.installation.pipes.values()
        charted |= {p.name: None for p in pipes if flow.installation.unknowns_in(p.roughness)}
        for rank, pipe in enumerate(charted, 1):
            title = join([_MOODY, _OF_PIPE.fill(name=pipe) if len(pipes) > 1 else ""], ", ")
            yield figure(
                f"moody{rank}", title, _MOODY_SHOWS, partial(charts.moody, flow, pipe, letters)
            )
        if drains := [q for q in asked if q.kind == "drain_time"]:
            last = max(
                drains, key=lambda q: abs(flow.value(q.formulas[0]) - flow.elevation(q.names[0]))
            )
            draw = partial(
                charts.level_in_time, flow, last.names[0], flow.value(last.formulas[0]), letters
            )
            yield figure("level", _LEVEL, _LEVEL_SHOWS, draw)
