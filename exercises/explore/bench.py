"""Build what a page of sliders shows from its query string."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

import solver
from solver.exercise.notation import Notation
from solver.formulas.tree import Symbol
from solver.presentation.display import Display, causes_of, display, refusal
from solver.presentation.sliders import Slider
from solver.presentation.study import Study
from solver.text import Refusal, Text

# No datum's name has a hyphen, so these never meet the data of a variant's address.
SLIDER_PREFIX = "set-"
VIEW_FIELD = "show-path"
FIGURE_FIELD = "show-figure"

# Says why these data must not be shown, if they must not.
Guard = Callable[[Mapping[str, float]], Text | None]


@dataclass(frozen=True)
class Control:
    """A slider as a form shows it. Its numbers are written for the browser, and not localised."""

    field: str
    label: str
    symbol_html: str
    unit: str
    low: str
    high: str
    step: str
    start: str
    value: str
    reading: str
    readings: str  # of every position, between bars, so that the script formats nothing


@dataclass(frozen=True)
class Bench:
    study: Study
    numbers: Mapping[str, float]
    view: int
    figure: str  # the one that a narrow screen shows
    shown: Display
    language: str

    @property
    def controls(self) -> list[Control]:
        return [self._control(name, slider) for name, slider in self.study.sliders.items()]

    @property
    def view_titles(self) -> list[str]:
        return [view.title(self.language) for view in self.study.views]

    @property
    def figures(self) -> Display:
        """The figures to show: those of the sliders' data, or the start's if these give none."""
        if self.shown.causes:
            return bench_for(self.study, {VIEW_FIELD: str(self.view)}, self.language).shown
        return self.shown

    def _control(self, name: str, slider: Slider) -> Control:
        parameter, language = slider.parameter, self.language
        return Control(
            field=SLIDER_PREFIX + name,
            label=parameter.label(language),
            symbol_html=Notation(self.study.start, language).typesetter.inline(Symbol(name)),
            unit=parameter.unit.label(language),
            low=_plain(slider.positions[0]),
            high=_plain(slider.positions[-1]),
            step=_plain(slider.step),
            start=_plain(slider.start),
            value=_plain(self.numbers[name]),
            reading=parameter.written(self.numbers[name])(language),
            readings="|".join(parameter.written(n)(language) for n in slider.positions),
        )


def bench_for(
    study: Study, query: Mapping[str, object], language: str, guard: Guard | None = None
) -> Bench:
    """Read the sliders' positions from a query, and solve the study there.

    A slider that the query leaves out, or gets wrong, stands at its start.
    """
    numbers, causes = {}, []
    for name, slider in study.sliders.items():
        numbers[name] = slider.start
        try:
            if (sent := query.get(SLIDER_PREFIX + name)) is not None:
                numbers[name] = slider.read(str(sent))
        except Refusal as error:
            causes.append(error.message)
    rank = next((n for n in range(len(study.views)) if str(n) == query.get(VIEW_FIELD)), 0)
    if not causes and guard and (reason := guard(numbers)):
        causes.append(reason)
    shown = refusal(study, causes, language) if causes else _solved(study, numbers, rank, language)
    return Bench(study, numbers, rank, str(query.get(FIGURE_FIELD, "")), shown, language)


def _solved(study: Study, numbers: Mapping[str, float], rank: int, language: str) -> Display:
    try:
        outcome = study.at(numbers)
    except solver.ImpossibleData as impossible:
        return refusal(study, causes_of(study, impossible), language)
    return display(study, outcome, study.views[rank] if study.views else None, language)


def _plain(number: float) -> str:
    """Write a number as a range input takes it, with no exponent.

    >>> _plain(40.0), _plain(1e-06)
    ('40', '0.000001')
    """
    return f"{Decimal(repr(number)).normalize():f}"
