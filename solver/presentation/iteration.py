"""The table of trials by which an implicit case is solved."""

from html import escape

from solver.derivation.program import iteration_rows, sides_of
from solver.derivation.steps import Loop, Step
from solver.exercise.notation import Notation
from solver.formulas.dimensions import dimension_of
from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Symbol
from solver.hydraulics.draining import level_history, outflow
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Table
from solver.quantities.dimensions import FLOW, LENGTH, TIME, Dimension
from solver.quantities.formatter import write_number
from solver.quantities.units import Unit, coherent_unit
from solver.text import Text

_ITERATIONS = Text("Iterations", "Itérations")
_TRIAL = Text("Trial", "Essai")
_GAP = Text("Gap", "Écart")
_LARGEST_GAP = Text("Largest gap", "Plus grand écart")
_NEXT = Text("new", "nouveau")
_HISTORY = Text("The flow and the time at some levels", "Le débit et le temps à quelques niveaux")
_MOST_COLUMNS = 4
_TELLING = ("flow", "friction_factor", "reynolds", "speed")


def _usual_unit(notation: Notation, dimension: Dimension) -> Unit:
    scheme = notation.variant.scheme
    asked = (q.unit for q in scheme.numeric.values() if q.unit.dimension == dimension == FLOW)
    return next(asked, coherent_unit(dimension, scheme.system))


def _heading(notation: Notation, name: str, unit: Unit, words: Text | None = None) -> str:
    title = [escape(words(notation.language))] if words else []
    title += [notation.typesetter.inline(Symbol(name))] if name else []
    return " ".join(title + [f"({escape(unit.label(notation.language))})"] * bool(unit.text))


def _gap(step: Step, values: Values) -> float:
    left, right = (evaluator(side)(values) for side in sides_of(step.formula))
    return 0.0 if abs(left - right) < 1e-7 * abs(left) else left - right


def iterations(loop: Loop, notation: Notation) -> tuple[Table, bool]:
    """Build a loop's table of trials, and say whether each trial is the previous result."""
    scheme, language, first = notation.variant.scheme, notation.language, loop.unknowns[0]
    trials, fed_back = iteration_rows(loop, notation.variant.values)
    telling = sorted(
        (s for s in loop.inner if s.role in _TELLING), key=lambda s: _TELLING.index(s.role)
    )
    room = max(_MOST_COLUMNS - len(loop.unknowns), 0)
    names = [
        s.name for s in (*loop.unknowns, *loop.inner) if s in (*loop.unknowns, *telling[:room])
    ]

    def cell(name: str, value: float) -> str:
        return write_number(notation.unit(name).from_si(value), notation.digits(name))(language)

    if fed_back:
        last_heading = _heading(notation, first.name, notation.unit(first.name), _NEXT)
        last = [
            cell(first.name, evaluator(sides_of(first.formula)[1])(values)) for values in trials
        ]
    else:
        kinds = {s: dimension_of(sides_of(s.formula)[0], scheme.dimensions) for s in loop.unknowns}
        alike, unit = (
            [s for s in kinds if kinds[s] == kinds[first]],
            _usual_unit(notation, kinds[first]),
        )
        last_heading = _heading(notation, "", unit, _GAP if len(alike) == 1 else _LARGEST_GAP)
        gaps = (max((_gap(step, values) for step in alike), key=abs) for values in trials)
        last = [write_number(unit.from_si(gap), 2)(language) for gap in gaps]
    header = (
        escape(_TRIAL(language)),
        *(_heading(notation, n, notation.unit(n)) for n in names),
        last_heading,
    )
    rows = tuple(
        (str(rank), *(cell(name, values[name]) for name in names), last[rank - 1])
        for rank, values in enumerate(trials, 1)
    )
    return Table(_ITERATIONS(language), header, rows), fed_back


def integration(step: Step, notation: PageNotation) -> Table:
    """Tabulate the level, flow and time, for a time to drain that has no closed form."""
    (case, quantity), *_ = step.quantities
    flow, tank = notation.variant.flows[case], quantity.names[0]
    units = [_usual_unit(notation, dimension) for dimension in (LENGTH, FLOW, TIME)]
    rows = []
    for time, level in level_history(flow, tank, flow.value(quantity.formulas[0]))[::12]:
        values = level, abs(outflow(flow, tank, level)), round(time, 9)
        rows.append(
            tuple(
                write_number(unit.from_si(x))(notation.language)
                for x, unit in zip(values, units, strict=True)
            )
        )
    header = tuple(
        _heading(notation, name, unit)
        for name, unit in zip(("z__0", "Q__0", "t__0"), units, strict=True)
    )
    return Table(_HISTORY(notation.language), header, tuple(rows))
