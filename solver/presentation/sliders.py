"""How far, and by what steps, each datum of a variant may be moved."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from solver.exercise.data import Parameter, round_as_shown
from solver.exercise.variant import Variant
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, Symbol, bare, names_in
from solver.hydraulics import water
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Gate, Installation, Outlet
from solver.presentation import pages
from solver.quantities.dimensions import ANGLE, LENGTH, NONE, TEMPERATURE
from solver.text import Refusal, Text

_MOST_STEPS = 60
_BAROMETER = 10.0  # metres of water

_NOT_A_NUMBER = Text(
    "{label}: this is not a number. Move its slider.",
    "{label} : ce n’est pas un nombre. Déplacez son curseur.",
)
_OUT_OF_RANGE = Text(
    "{label}: its slider goes from {low} to {high}.",
    "{label} : son curseur va de {low} à {high}.",
)


@dataclass(frozen=True)
class Slider:
    """The range and step over which one parameter can be moved.

    Its numbers are in the parameter's own unit. The start is always one of its positions.
    """

    parameter: Parameter
    start: float
    step: float
    below: int  # how many positions lie on each side of the start
    above: int

    @classmethod
    def between(
        cls, parameter: Parameter, start: float, low: float, high: float, step: float
    ) -> "Slider":
        below, above = (
            max(0, math.floor(gap / step + 1e-9)) for gap in (start - low, high - start)
        )
        return cls(parameter, start, step, below, above)

    @cached_property
    def positions(self) -> tuple[float, ...]:
        # In decimals, as a browser counts them.
        start, step = Decimal(repr(self.start)), Decimal(repr(self.step))
        return tuple(float(start + n * step) for n in range(-self.below, self.above + 1))

    def read(self, text: str) -> float:
        """Return the position nearest to what a form sent. Raises `Refusal`."""
        label, written = self.parameter.label, self.parameter.written
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if math.isnan(number):
            raise Refusal(_NOT_A_NUMBER.fill(label=label))
        low, high = self.positions[0], self.positions[-1]
        if not low - self.step / 2 <= number <= high + self.step / 2:
            raise Refusal(_OUT_OF_RANGE.fill(label=label, low=written(low), high=written(high)))
        return min(self.positions, key=lambda position: abs(position - number))


def stated_sliders(variant: Variant) -> list[Slider]:
    """Build a slider for each parameter with a range, over just that range."""
    sliders = []
    for name, parameter in variant.exercise.parameters.items():
        if parameter.bounds and parameter.step:
            low, high = (
                parameter.unit.from_si(evaluate(bound, variant.values))
                for bound in parameter.bounds
            )
            start = variant.numbers[name]
            sliders.append(Slider.between(parameter, start, low, high, parameter.step))
    return sliders


def sliders_around(variant: Variant) -> list[Slider]:
    """Build a slider for each editable datum, and the density, well to each side of its value."""
    exercise = variant.exercise
    names = [datum.name for datum in pages.data(variant, "en") if datum.editable]
    if variant.flows and "rho" in exercise.parameters:
        names.append("rho")
    sliders = []
    for name in dict.fromkeys(names):
        parameter = exercise.parameters[name]
        low, high = map(parameter.unit.from_si, _reach(variant, parameter))
        start = variant.numbers[name]
        low, high = min(low, start), max(high, start)
        sliders.append(Slider.between(parameter, start, low, high, _step(parameter, high - low)))
    return [slider for slider in sliders if len(slider.positions) > 1]


def _reach(variant: Variant, parameter: Parameter) -> tuple[float, float]:
    """Return a slider's ends in SI: half to twice the value, unless its nature suggests better."""
    name, dimension = parameter.name, parameter.unit.dimension
    value = variant.values[name]
    installations = [flow.installation for flow in variant.flows.values()]
    if dimension == TEMPERATURE:
        return water.FREEZING, water.BOILING
    if dimension == ANGLE:
        return _on_its_side(value, math.pi / 3)
    if any(name in _shares_of_one(installation) for installation in installations):
        return value / 2, 1.0
    if dimension == LENGTH and any(name in _in_elevations(one) for one in installations):
        # Twice an altitude of 1107 m would mean nothing: move it by the installation's height.
        levels = [f.elevation(p) for f in variant.flows.values() for p in f.installation.places]
        reach = 1.25 * (max(levels) - min(levels))
        if any(_lifts_a_crest(flow, name) for flow in variant.flows.values()):
            reach = max(reach, _BAROMETER)
        if reach:
            return _on_its_side(value, reach)
    if value == 0:
        return 0.0, parameter.unit.to_si(max((*parameter.among, 10 * (parameter.step or 0))) or 1)
    # A loss coefficient goes down to an ideal fluid's.
    ends = 0 if dimension == NONE else value / 2, 2 * value
    return min(ends), max(ends)


def _on_its_side(value: float, reach: float) -> tuple[float, float]:
    """Return the range that goes `reach` to each side of a value, without changing sign."""
    low, high = value - reach, value + reach
    return max(low, 0) if value > 0 else low, min(high, 0) if value < 0 else high


def _in_elevations(installation: Installation) -> tuple[str, ...]:
    return names_in(*(place.z for place in installation.places.values()))


def _lifts_a_crest(flow: Flow, name: str) -> bool:
    """Whether this datum moves no node, but a point above them all, which can be made to boil."""
    nodes, places = flow.installation.nodes, flow.installation.places
    crest = max(places, key=flow.elevation)
    return name in names_in(places[crest].z) and name not in names_in(
        *(n.z for n in nodes.values())
    )


def _shares_of_one(installation: Installation) -> set[str]:
    """Name the data that are efficiencies, or coefficients of an orifice or a meter."""
    formulas: list[Expr | None] = [m.efficiency for m in installation.machines.values()]
    for node in installation.nodes.values():
        if isinstance(node, Outlet):
            formulas += [node.contraction, node.speed_coefficient]
        formulas.append(node.contraction if isinstance(node, Gate) else None)
    for pipe in installation.pipes.values():
        formulas += [part.discharge_coefficient for part in pipe.along if isinstance(part, Fitting)]
    symbols = (bare(formula) for formula in formulas if formula is not None)
    return {symbol.name for symbol in symbols if isinstance(symbol, Symbol)}


def _step(parameter: Parameter, span: float) -> float:
    """Choose a round step for a slider.

    A number that is only ever drawn whole may be a count, and stays whole.
    """
    finest = (span or 1) / _MOST_STEPS
    power = 10.0 ** math.floor(math.log10(finest))
    step = round_as_shown(
        next(m * power for m in (1, 2, 5, 10) if m * power >= finest * (1 - 1e-9))
    )
    drawn = parameter.among or ((parameter.step,) if parameter.step else ())
    whole = all(float(number).is_integer() for number in (*drawn, parameter.nominal))
    return max(step, 1.0) if drawn and whole and not parameter.unit.text else step
