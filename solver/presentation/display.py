"""What a page shows for one position of a study's sliders, in one language."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from solver.exercise.variant import ImpossibleData
from solver.figures.explorers.cutaway import cutaway, heads_of
from solver.figures.explorers.energy_bars import energy_bars
from solver.figures.explorers.operating_point import curves_of, operating_point, pump_heads
from solver.figures.schematic.statement import schematic
from solver.formulas.tree import Symbol
from solver.hydraulics.installation import Reservoir
from solver.marking.questions import ChoiceQuestion
from solver.page_parts.cache import PageNotation
from solver.page_parts.illustrations import figure_notation, table_of_heads
from solver.page_parts.sheet import Table
from solver.presentation import pages
from solver.presentation.study import Outcome, Study, View
from solver.quantities.formatter import write_decimals
from solver.text import Text, join

NO_VALUE = "—"
_HEADLINES = 4

_PANES = {
    "lines": (
        Text("Lines", "Lignes"),
        Text(
            "The installation, with its heights to scale, under its energy line and its hydraulic"
            " line. The table of heads gives the same values.",
            "L’installation, hauteurs à l’échelle, avec sa ligne de charge et sa ligne"
            " piézométrique. Le tableau des charges donne les mêmes valeurs.",
        ),
    ),
    "bars": (
        Text("Energies", "Énergies"),
        Text(
            "Bars of elevation, pressure head and velocity head at each point, which add up to the"
            " total head. The table of heads gives the same values.",
            "Barres de la cote, de la hauteur de pression et de la hauteur cinétique en chaque"
            " point, dont la somme est la charge totale. Le tableau des charges donne les mêmes"
            " valeurs.",
        ),
    ),
    "pump": (
        Text("Pump", "Pompe"),
        Text(
            "The pump’s curve and the system’s, which cross at the operating point.",
            "La courbe de la pompe et celle du réseau, qui se coupent au point de fonctionnement.",
        ),
    ),
    "schematic": (
        Text("Schematic", "Schéma"),
        Text(
            "The schematic of the statement, with the sliders’ values.",
            "Le schéma de l’énoncé, avec les valeurs des curseurs.",
        ),
    ),
}
_SIPHON_BREAKS = Text(
    "The siphon breaks: the liquid boils at {place}, and vapour parts its column.",
    "Le siphon se désamorce : le liquide bout en {place}, et la vapeur coupe sa colonne.",
)
_FLOW_BREAKS = Text(
    "The liquid boils at {place}: the pipe cannot carry this flow.",
    "Le liquide bout en {place} : la conduite ne peut pas porter ce débit.",
)
_DRAWS_AIR = Text(
    "At {place} the pressure is below the atmosphere’s. An open tube there would not fill: it would"
    " draw air in, as an aspirator does.",
    "En {place}, la pression est inférieure à celle de l’atmosphère. Un tube ouvert ne s’y"
    " remplirait pas : il aspirerait de l’air, comme une trompe à eau.",
)


@dataclass(frozen=True)
class Pane:
    """One of the figures that a page offers."""

    key: str
    title: str
    description: str
    svgs: tuple[str, ...]


@dataclass(frozen=True)
class Result:
    """A question's answer at the start, and at this position of the sliders."""

    key: str
    prompt_html: str
    symbol_html: str  # none for a choice
    start_html: str
    now_html: str = NO_VALUE
    change: str = ""


@dataclass(frozen=True)
class Display:
    results: tuple[Result, ...]
    summary: str  # a sentence or two, to be read aloud
    panes: tuple[Pane, ...] = ()
    heads: Table | None = None
    notes: tuple[str, ...] = ()
    breakage: str = ""
    causes: tuple[str, ...] = ()  # why there is nothing to show

    @property
    def headlines(self) -> list[Result]:
        """The first and the last numbers: what an exercise starts from, and what it is after."""
        numbers = [result for result in self.results if result.symbol_html]
        if len(numbers) <= _HEADLINES:
            return numbers
        return numbers[: _HEADLINES // 2] + numbers[-_HEADLINES // 2 :]


def display(study: Study, outcome: Outcome, view: View | None, language: str) -> Display:
    """Build the results, figures and notes for one position of the sliders.

    `view` is None for an exercise without pipes.
    """
    variant = outcome.variant
    notes = [*variant.warnings, *(_dry_piezometers(study, outcome, view) if view else ())]
    panes = _panes(study, outcome, view, language) if view else _open_flows(outcome, language)
    shown = Display(
        results=tuple(_results(study, None if outcome.broken else outcome, language)),
        summary="",
        panes=tuple(pane for pane in panes if study.only_pane in ("", pane.key)),
        notes=tuple(note(language) for note in notes),
    )
    if outcome.broken:
        breakage = _breakage(outcome)(language)
        return replace(shown, summary=breakage, breakage=breakage)
    if view:
        shown = replace(shown, heads=table_of_heads(variant, view.case, language))
    notation = PageNotation(variant, language)
    values = (
        f"{notation.plain(Text.same(f'[[{result.key}]]')).replace('_', ' ')}"
        f" = {notation.quantity(result.key)}."
        for result in shown.headlines
    )
    return replace(shown, summary=" ".join([*values, *shown.notes]))


def refusal(study: Study, causes: list[Text], language: str) -> Display:
    written = tuple(cause(language) for cause in causes)
    return Display(tuple(_results(study, None, language)), " ".join(written), causes=written)


def causes_of(study: Study, impossible: ImpossibleData) -> list[Text]:
    """List why the data are impossible, each under the label of the slider to blame, if any."""
    parameters = study.exercise.parameters
    return [
        join([parameters[name].label, cause], " — ") if name in parameters else cause
        for name, cause in impossible.causes.items()
    ]


def _results(study: Study, outcome: Outcome | None, language: str) -> Iterator[Result]:
    start = PageNotation(study.start, language)
    now = PageNotation(outcome.variant, language) if outcome else start
    for key, question in study.exercise.questions.items():
        numeric = key in study.start.scheme.numeric
        if not (numeric or isinstance(question, ChoiceQuestion)):
            continue
        result = Result(
            key,
            now.html(question.text, inline=True),
            start.typesetter.inline(Symbol(key)) if numeric else "",
            pages.right_answer(study.start, key, language),
        )
        if outcome:
            change = _change(start.value(key), now.value(key))(language) if numeric else ""
            now_html = pages.right_answer(outcome.variant, key, language)
            result = replace(result, now_html=now_html, change=change)
        yield result


def _change(start: float, now: float) -> Text:
    """Write the change from `start` to `now` as a percentage.

    Only between positive values: a vacuum that is 20 % more would be read both ways.

    >>> _change(4, 5)("en"), _change(4, 4)("en"), _change(-4, -5)("en")
    ('+25.0\\xa0%', '', '')
    """
    if start <= 0 or now < 0 or math.isclose(start, now, rel_tol=5e-4):
        return Text.same("")
    percent = write_decimals(100 * (now / start - 1), 1)
    return join(["+" if now > start else "", percent, "\u00a0%"], "")


def _breakage(outcome: Outcome) -> Text:
    case, boiling = next((c, b) for c in outcome.variant.flows if (b := outcome.boiling(c)))
    flow = outcome.variant.flows[case]
    nodes = flow.installation.nodes
    surfaces = [flow.elevation(name) for name in nodes if isinstance(nodes[name], Reservoir)]
    over_a_crest = (
        surfaces
        and not flow.installation.machines
        and boiling.place not in nodes
        and flow.elevation(boiling.place) >= max(surfaces)
    )
    return (_SIPHON_BREAKS if over_a_crest else _FLOW_BREAKS).fill(place=boiling.place)


def _dry_piezometers(study: Study, outcome: Outcome, view: View) -> Iterator[Text]:
    flow = outcome.variant.flows[view.case]
    if not (outcome.broken or flow.installation.floating):
        for place in study.piezometers:
            if place in flow.installation.places and flow.pressure_head(place) < -1e-9:
                yield _DRAWS_AIR.fill(place=place)


def _open_flows(outcome: Outcome, language: str) -> tuple[Pane, ...]:
    letters, (title, description) = figure_notation(outcome.variant, language), _PANES["schematic"]
    svgs = tuple(schematic(flow, letters).svg for flow in outcome.variant.flows.values())
    return (Pane("schematic", title(language), description(language), svgs),) if svgs else ()


def _panes(study: Study, outcome: Outcome, view: View, language: str) -> Iterator[Pane]:
    flow, axes = outcome.variant.flows[view.case], study.axes(view)
    letters, trace = figure_notation(outcome.variant, language), view.trace(flow)
    boiling = outcome.boiling(view.case)
    flowing = not (boiling and boiling.breaks)
    heads = axes.heads.holding(heads_of(flow, trace, flowing))

    def pane(key: str, *svgs: str) -> Pane:
        title, description = _PANES[key]
        alternative = description if flowing else _breakage(outcome)
        return Pane(key, title(language), alternative(language), svgs)

    yield pane(
        "lines",
        cutaway(
            flow,
            trace,
            letters,
            heads=heads,
            widest=axes.widest,
            piezometers=study.piezometers,
            boiling=boiling,
        ),
    )
    charts = []
    for name, pump in axes.pumps.items():
        flows = pump.flows.holding([flow.discharge(name)])
        lifts = pump.heads.holding(pump_heads(flow, name))
        now = curves_of(flow, name, flows)
        charts.append(
            operating_point(now, pump.start, letters, flows=flows, heads=lifts, flowing=flowing)
        )
    if charts:
        yield pane("pump", *charts)
    yield pane("bars", energy_bars(flow, trace, letters, heads=heads, flowing=flowing))
    if study.schematic:
        yield pane("schematic", schematic(flow, letters).svg)
