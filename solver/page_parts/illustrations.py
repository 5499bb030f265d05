"""Which figures a variant has. They follow from its installation and from what is asked."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from html import escape
from typing import NamedTuple

from solver.exercise.definition import Definition
from solver.exercise.schema.friction import ROUGH_LAWS
from solver.exercise.variant import Variant
from solver.figures.drawing.notation import FigureNotation
from solver.figures.plots import highlight
from solver.figures.plots.files import EXTENSIONS, plot_file
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.plots.head_table import head_table
from solver.figures.plots.level_curve import level_curve
from solver.figures.plots.model import Plot
from solver.figures.plots.moody import moody
from solver.figures.plots.pump_curves import pump_curves
from solver.figures.schematic.control_volume import control_volume
from solver.figures.schematic.highlight import Outline, overlay
from solver.figures.schematic.open_flow import channel_to_scale
from solver.figures.schematic.statement import Schematic, schematic
from solver.formulas.tree import walk
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Atmosphere,
    Channel,
    ClosedEnd,
    Gate,
    Installation,
    Junction,
    Outlet,
    Reservoir,
    Weir,
)
from solver.hydraulics.momentum import balance
from solver.hydraulics.quantities import Quantity
from solver.hydraulics.sizes import Impossible
from solver.marking.questions import Scheme
from solver.page_parts.cache import PageNotation, cached_per_owner
from solver.page_parts.grade_line_words import grade_line_words
from solver.page_parts.sheet import Illustration, Table
from solver.quantities.dimensions import FLOW, LENGTH, PRESSURE
from solver.quantities.units import coherent_unit
from solver.text import Text, join, listing

_SCHEMATIC = Text("The installation", "L’installation")
_SHOWS = Text(
    "Schematic of the installation, with {things}. Its dimensions are in the data table.",
    "Schéma de l’installation, avec {things}. Ses dimensions sont dans le tableau des données.",
)
_THINGS = {
    Reservoir: Text("the reservoir {name}", "le réservoir {name}"),
    Atmosphere: Text("the still air at {name}", "l’air au repos en {name}"),
    ClosedEnd: Text("the closed end {name}", "l’extrémité fermée {name}"),
    Channel: Text("the section {name} of a channel", "la section {name} d’un canal"),
    Gate: Text("a gate just before the section {name}", "une vanne juste avant la section {name}"),
    Weir: Text("the weir {name}", "le déversoir {name}"),
    Outlet: Text("the free outlet {name}", "la sortie libre {name}"),
    Junction: Text("the junction {name}", "la jonction {name}"),
}
_POINT = Text("the point {name}", "le point {name}")
_MACHINES = {
    "pump": Text("a pump", "une pompe"),
    "fan": Text("a fan", "un ventilateur"),
    "turbine": Text("a turbine", "une turbine"),
}
_LINES = Text("Energy and hydraulic grade lines", "Ligne de charge et ligne piézométrique")
_LINES_SHOW = Text(
    "The energy line and the hydraulic line along the pipe, over its profile. The table gives the"
    " same heads.",
    "La ligne de charge et la ligne piézométrique le long de la conduite, au-dessus de son"
    " profil. Le tableau donne les mêmes charges.",
)
_CHANNEL = Text("The surface and the energy line", "La surface libre et la ligne de charge")
_CHANNEL_SHOWS = Text(
    "The channel with its heights to scale. The energy line lies one velocity head above the"
    " surface. The steps give the depths and the speeds.",
    "Le canal, hauteurs à l’échelle. La ligne de charge est une hauteur cinétique au-dessus de la"
    " surface libre. Les étapes donnent les tirants d’eau et les vitesses.",
)
_FAN_CURVES = Text("Fan and system curves", "Courbes du ventilateur et du réseau")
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
    "The tank’s level against time. The flow weakens as the level moves, so this is a curve.",
    "Le niveau du réservoir en fonction du temps. Le débit faiblit à mesure que le niveau varie :"
    " c’est donc une courbe.",
)

Render = Callable[[Plot, str], bytes]  # as `plot_file`


@dataclass(frozen=True)
class Figure:
    illustration: Illustration
    content: Callable[[], Plot | str]  # what matplotlib is to draw, or else finished SVG

    def file(self, extension: str, render: Render = plot_file) -> bytes:
        if extension not in ("svg", *self.illustration.downloads):
            raise KeyError(extension)
        content = self.content()
        return render(content, extension) if isinstance(content, Plot) else content.encode()

    def draw(self) -> str:
        return self.file("svg").decode()


def figure_notation(variant: Variant, language: str) -> FigureNotation:
    notation, scheme = PageNotation(variant, language), variant.scheme
    units = [*(question.unit for question in scheme.numeric.values()), *scheme.units.values()]
    preferred = {
        measure: unit
        for measure, dimension in (("flow", FLOW), ("pressure", PRESSURE))
        for unit in reversed(units)
        if unit.dimension == dimension
    }
    data = {name: notation.quantity(name) for name in variant.exercise.parameters}
    return FigureNotation(language, notation.symbols, data, scheme.system, preferred)


@cached_per_owner
def schematic_of(variant: Variant, case: str, language: str) -> Schematic:
    """Draw a case's schematic.

    It is cached, since a statement's page and its questions show the same one.
    """
    return schematic(variant.flows[case], figure_notation(variant, language))


def table_of_heads(variant: Variant, case: str, language: str) -> Table:
    header, rows = head_table(variant.flows[case], figure_notation(variant, language))
    return Table(_HEADS(language), tuple(map(escape, header)), tuple(rows))


def _key(exercise: Definition, case: str, kind: str) -> str:
    return f"{kind}-{list(exercise.cases).index(case) + 1}" if case else kind


def _contents(installation: Installation) -> Text:
    places = (
        _THINGS.get(type(place), _POINT).fill(name=name)
        for name, place in installation.places.items()
        if is_shown(name)
    )
    machines = (_MACHINES[machine.noun] for machine in installation.machines.values())
    return _SHOWS.fill(things=listing([*places, *machines]))


@cached_per_owner
def _schematics(exercise: Definition, language: str) -> dict[str, Illustration]:
    drawn = {name: case for name, case in exercise.cases.items() if case.schematic}
    return {
        name: Illustration(
            _key(exercise, name, "schematic"),
            join([_SCHEMATIC, case.title if len(drawn) > 1 else ""], " — ")(language),
            _contents(case.installation)(language),
        )
        for name, case in drawn.items()
    }


def for_statement(variant: Variant, language: str) -> Iterator[Figure]:
    def draw(case: str) -> str:
        return schematic_of(variant, case, language).svg

    for case, illustration in _schematics(variant.exercise, language).items():
        yield Figure(illustration, partial(draw, case))


def overlays(variant: Variant, language: str) -> dict[str, str]:
    """Draw all that can be lit on each schematic, as SVG that goes over it, by the figure's key."""
    found = {}
    for case, illustration in _schematics(variant.exercise, language).items():
        drawn = schematic_of(variant, case, language)
        found[illustration.key] = _overlay_svg(case, drawn.view_box, drawn.outlines.items())
    return found


@cached_per_owner
def grade_line_overlays(variant: Variant, language: str) -> dict[str, str]:
    """Draw all that can be lit on each case's grade lines, as `overlays` does for schematics."""
    notation, found = figure_notation(variant, language), {}
    for case, flow in variant.flows.items():
        if not flow.installation.has_pipes:
            continue
        view_box, marks = highlight.outlines(flow, notation)
        if marks:
            found[_key(variant.exercise, case, "grade-lines")] = _overlay_svg(case, view_box, marks)
    return found


def _overlay_svg(case: str, view_box: str, marks: Iterable[tuple[str, Outline]]) -> str:
    return (
        f'<svg class="overlay" data-case="{escape(case)}" viewBox="{view_box}"'
        f' aria-hidden="true">{overlay(marks)}</svg>'
    )


@cached_per_owner
def needs_a_chart(scheme: Scheme) -> bool:
    """Tell whether a friction factor or a roughness may be read from Moody's chart."""
    return any(
        step.role == "roughness"
        or any(getattr(node, "op", "") in ("colebrook", "log10") for node in walk(step.formula))
        for step in scheme.program.steps.values()
        if step.formula and step.role in ("friction_factor", "roughness", "unknown")
    )


class _Plot(NamedTuple):
    kind: str
    title: Text
    description: Text
    content: Callable[[FigureNotation], Plot | str]
    downloads: tuple[str, ...] = EXTENSIONS


def for_correction(variant: Variant, language: str) -> Iterator[Figure]:
    """Yield the figures of the worked correction.

    Nothing is worked out until a figure is drawn, or its table read.
    """

    def content(plot: _Plot) -> Plot | str:
        return plot.content(figure_notation(variant, language))

    def explain(case: str) -> str:
        unit = coherent_unit(LENGTH, variant.scheme.system)
        return grade_line_words(variant.flows[case], unit)(language)

    for name, case in variant.exercise.cases.items():
        for plot in _plots(variant.flows[name], _asked(variant.scheme, name)):
            illustration = Illustration(
                _key(variant.exercise, name, plot.kind),
                join([plot.title, case.title], " — ")(language),
                plot.description(language),
                partial(table_of_heads, variant, name, language) if plot.title is _LINES else None,
                plot.downloads,
                partial(explain, name) if plot.title is _LINES else None,
            )
            yield Figure(illustration, partial(content, plot))


def _asked(scheme: Scheme, case: str) -> list[Quantity]:
    return [
        quantity
        for step in scheme.program.steps.values()
        for its_case, quantity in step.quantities
        if its_case == case and (step.name in scheme.numeric or quantity.kind == "drain_time")
    ]


def _plots(flow: Flow, asked: list[Quantity]) -> Iterator[_Plot]:
    installation = flow.installation
    if installation.has_pipes:
        yield _Plot("grade-lines", _LINES, _LINES_SHOW, partial(grade_lines, flow))
    elif any(isinstance(node, Channel) for node in installation.nodes.values()):
        yield _Plot("channel", _CHANNEL, _CHANNEL_SHOWS, partial(channel_to_scale, flow), ("svg",))
    for rank, name in enumerate(installation.volumes, 1):
        try:
            balance(flow, installation.volumes[name])
        except Impossible:  # with own numbers, a jet may never reach its vane
            continue
        drawing = partial(control_volume, flow, name)
        yield _Plot(f"volume{rank}", _VOLUME, _VOLUME_SHOWS, drawing, ("svg",))
    for rank, (name, pump) in enumerate(installation.machines.items(), 1):
        if pump.has_curve:
            title = join(
                [
                    _FAN_CURVES if pump.is_fan else _CURVES,
                    name if len(installation.machines) > 1 else "",
                ],
                ", ",
            )
            yield _Plot(f"curves{rank}", title, _CURVES_SHOW, partial(pump_curves, flow, name))
    for rank, name in enumerate(_pipes_with_a_moody_chart(flow, asked), 1):
        title = join([_MOODY, _OF_PIPE.fill(name=name) if len(flow.pipes) > 1 else ""], ", ")
        yield _Plot(f"moody{rank}", title, _MOODY_SHOWS, partial(moody, flow, name))
    if ends := [(q.names[0], flow.value(q.formulas[0])) for q in asked if q.kind == "drain_time"]:
        tank, level = max(ends, key=lambda end: abs(end[1] - flow.elevation(end[0])))
        yield _Plot("level", _LEVEL, _LEVEL_SHOWS, partial(level_curve, flow, tank, level))


def _pipes_with_a_moody_chart(flow: Flow, asked: list[Quantity]) -> list[str]:
    """List the pipes that get a Moody chart.

    They are those whose roughness is sought, or whose friction factor is and depends on it.
    """
    installation = flow.installation
    names = [
        quantity.names[0]
        for quantity in asked
        if quantity.kind == "roughness"
        or (
            quantity.kind == "friction_factor"
            and flow.pipes[quantity.names[0]].law.name in ROUGH_LAWS
        )
    ]
    names += [p.name for p in installation.pipes.values() if installation.unknowns_in(p.roughness)]
    return list(dict.fromkeys(names))
