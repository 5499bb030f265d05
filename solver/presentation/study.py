"""A variant whose data are moved by sliders. Explorers and "what if" are both this."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from solver.exercise.definition import Definition
from solver.exercise.model import Exercise
from solver.exercise.physics import cavitation
from solver.exercise.variant import ImpossibleData, Variant, with_data
from solver.figures.explorers.cutaway import Boiling, heads_of
from solver.figures.explorers.operating_point import curves_of, pump_heads
from solver.figures.explorers.steady_axes import Extent
from solver.figures.plots.pump_curves import Curves
from solver.grade_lines.names import is_shown
from solver.grade_lines.traces import Trace, traces
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Point, Section
from solver.presentation.sliders import Slider, sliders_around, stated_sliders
from solver.text import Text, join, listing

_SURVEY = 60  # sliders times pipes: it bounds the solving that sets the axes of a large network
_THROUGH = Text("through {pipes}", "par {pipes}")


@dataclass(frozen=True)
class Outcome:
    """The variant at one position of the sliders, and whether cavitation breaks its flow."""

    variant: Variant
    broken: bool = False  # by cavitation: its values are then only those that the flow would need

    def boiling(self, case: str) -> Boiling | None:
        flow = self.variant.flows[case]
        if not cavitation(flow):
            return None
        inside = (n for n, p in flow.installation.places.items() if isinstance(p, Point | Section))
        return Boiling(min(inside, key=flow.pressure), self.broken)


@dataclass(frozen=True)
class View:
    """One path through one case of the installation."""

    case: str
    pipes: frozenset[str]
    title: Text

    def trace(self, flow: Flow) -> Trace:
        """Find the path in this flow most like the view's: paths change when a flow turns round."""
        return min(traces(flow), key=lambda trace: len(self.pipes ^ set(trace.pipes)))


@dataclass(frozen=True)
class PumpAxes:
    flows: Extent
    heads: Extent
    start: Curves


@dataclass(frozen=True)
class Axes:
    """The extents of a view's figures.

    They are wide enough for any one slider to go a long way before they have to change.
    """

    heads: Extent
    widest: float
    pumps: Mapping[str, PumpAxes]


class Study:
    """A variant, its sliders, and the axes on which its figures stay as they move."""

    def __init__(
        self,
        start: Variant,
        sliders: Sequence[Slider],
        *,
        reach: float,
        piezometers: Sequence[str] = (),
        schematic: bool = False,
        only_pane: str = "",
    ) -> None:
        """Set up a study of the `start` variant.

        The axes leave room for `reach` times the start's own span, on each side of it.
        """
        self.start, self.exercise = start, start.exercise
        self.sliders = {slider.parameter.name: slider for slider in sliders}
        self.reach, self.piezometers, self.schematic = reach, piezometers, schematic
        self.only_pane = only_pane  # the key of the one figure to show, if not all
        self._axes: dict[View, Axes] = {}

    @classmethod
    def explorer(cls, exercise: Exercise, piezometers: Sequence[str] = ()) -> "Study":
        """Build the study of an explorer's exercise file, whose ranges are the sliders'."""
        start = exercise.variant()
        return cls(start, stated_sliders(start), reach=1.5, piezometers=piezometers)

    @classmethod
    def what_if(cls, start: Variant) -> "Study":
        tapped = [
            place
            for flow in start.flows.values()
            for reading in flow.installation.readings
            if reading.kind in ("piezometer", "piezometers")
            for place in reading.places
        ]
        return cls(start, sliders_around(start), reach=0.5, piezometers=tapped, schematic=True)

    def at(self, numbers: Mapping[str, float]) -> Outcome:
        """Solve the exercise at these slider values, or raise `ImpossibleData`.

        The data that are not given stay as at the start.
        """
        moved = {name: n for name, n in numbers.items() if n != self.start.numbers[name]}
        try:
            return Outcome(with_data(self.exercise, dict(self.start.numbers), moved, "en"))
        except ImpossibleData:
            with suppress(ImpossibleData):
                boiled = with_data(self._boiling_allowed, dict(self.start.numbers), moved, "en")
                if any(map(cavitation, boiled.flows.values())):  # and not only later, as it drains
                    return Outcome(boiled, broken=True)
            raise

    @cached_property
    def _boiling_allowed(self) -> Definition:
        """A copy of the exercise that notes cavitation instead of refusing it.

        Nothing else differs, so the data which only it accepts do cavitate.
        """
        cases = {
            name: replace(case, installation=replace(case.installation, cavitation="note"))
            if case.installation.cavitation == "refuse"
            else case
            for name, case in self.exercise.cases.items()
        }
        return replace(self.exercise, cases=cases)

    @cached_property
    def views(self) -> list[View]:
        found = []
        for case, flow in self.start.flows.items():
            paths = traces(flow) if flow.installation.has_pipes else []
            for trace in paths:
                path = _path_title(trace, paths) if len(paths) > 1 else ""
                title = join([self.exercise.cases[case].title, path], ", ") or Text.same(case)
                found.append(View(case, frozenset(trace.pipes), title))
        return found

    def axes(self, view: View) -> Axes:
        if view not in self._axes:
            self._axes[view] = self._measure(view)
        return self._axes[view]

    @cached_property
    def _extremes(self) -> list[Outcome]:
        """The outcomes of moving each slider alone to its ends.

        They include positions on the way there, since an end may be impossible.
        """
        outcomes = []
        pipes = sum(len(flow.pipes) for flow in self.start.flows.values())
        for name, slider in islice(self.sliders.items(), _SURVEY // max(pipes, 3)):
            last = len(slider.positions) - 1
            for rank in {0, slider.below // 2, (slider.below + last) // 2, last}:
                with suppress(ImpossibleData):
                    outcomes.append(self.at({name: slider.positions[rank]}))
        return outcomes

    def _measure(self, view: View) -> Axes:
        start = self.start.flows[view.case]
        others = [(one.variant.flows[view.case], not one.broken) for one in self._extremes]
        own = heads_of(start, view.trace(start))
        heads = Extent.around(
            own,
            (h for flow, flowing in others for h in heads_of(flow, view.trace(flow), flowing)),
            self.reach,
        )
        if 0 < heads.low < heads.span / 2:  # the bars of elevation then show their whole height
            heads = replace(heads, low=0)
        flows = [start, *(flow for flow, flowing in others if flowing)]
        widest = max(flow.pipes[name].diameter for flow in flows for name in view.pipes)
        pumps = {
            name: self._pump_axes(name, flows)
            for name, machine in start.installation.machines.items()
            if machine.has_curve and start.installation.parts[name][0].name in view.pipes
        }
        return Axes(heads, widest, pumps)

    def _pump_axes(self, name: str, solved: Sequence[Flow]) -> PumpAxes:
        start = solved[0]
        discharges = [flow.discharge(name) for flow in solved]
        flows = Extent.around([0, 1.3 * discharges[0]], discharges, self.reach)
        every_head = (head for flow in solved for head in pump_heads(flow, name))
        heads = Extent.around(pump_heads(start, name), every_head, self.reach)
        return PumpAxes(flows, heads, curves_of(start, name, flows))


def _path_title(trace: Trace, paths: Sequence[Trace]) -> Text:
    """Title a path by its named nodes, and by its own pipes if another path has the same nodes."""

    def nodes(path: Trace) -> Text:
        return join([name for name in path.nodes if is_shown(name)], " – ")

    if nodes(trace) and sum(nodes(other) == nodes(trace) for other in paths) == 1:
        return nodes(trace)
    own = [name.lstrip("_") for name in trace.pipes if any(name not in p.pipes for p in paths)]
    return join([nodes(trace), _THROUGH.fill(pipes=listing(own))], ", ")
