"""The makers' tables that a statement shows for its pumps and fans."""

from collections.abc import Iterator
from html import escape

from solver.exercise.notation import Notation
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, Number, Symbol, is_zero
from solver.grade_lines.names import machine_name
from solver.hydraulics.installation import Machine, Table, as_stated, pressure_in
from solver.page_parts.cache import PageNotation
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.quantities.formatter import write_number
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import Text

_CAPTION = Text("Maker’s table: {name}", "Tableau du constructeur : {name}")
_DIGITS = 7


def tables_html(notation: PageNotation) -> Iterator[str]:
    """Write each different table of an exercise as HTML, with a row for each flow."""
    cases = notation.variant.exercise.cases.values()
    machines = (one for case in cases for one in case.installation.machines.values())
    for table, machine in {one.table: one for one in machines}.items():
        if table:
            yield _html(table, machine, notation)


def _html(table: Table, machine: Machine, notation: PageNotation) -> str:
    is_a_pressure = any(map(pressure_in, table.head))
    columns = [
        _column("Q", table.flow, dims.FLOW, notation),
        _column("dp" if is_a_pressure else "H", table.head, dims.LENGTH, notation),
        _column("eta", table.efficiency, dims.NONE, notation),
        _column("NPSH_r", table.npsh, dims.LENGTH, notation),
    ]
    header, *rows = zip(*filter(None, columns), strict=True)
    name = machine_name(Machine(name=machine.name, kind="pump", is_fan=machine.is_fan))
    head = "".join(f'<th scope="col">{cell}</th>' for cell in header)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return (
        '<div class="scrolls" tabindex="0"><table class="numbers">'
        f"<caption>{escape(_CAPTION.fill(name=name)(notation.language))}</caption>"
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def _column(
    symbol: str, cells: tuple[Expr, ...], usual: Dimension, notation: PageNotation
) -> list[str]:
    """Write a column's heading, then its cells in the unit of the first that has one."""
    if not cells:
        return []
    variant, language = notation.variant, notation.language
    sizes = [as_stated(cell) for cell in cells]
    dimension = dims.PRESSURE if any(map(pressure_in, cells)) else usual
    stated = filter(None, (_unit(size, notation) for size in sizes if not is_zero(size)))
    unit = next(stated, None) or coherent_unit(dimension, variant.scheme.system)
    heading = notation.typesetter.inline(Symbol(symbol))
    heading += f" ({escape(unit.label(language))})" if unit.text else ""
    numbers = (unit.from_si(evaluate(size, variant.values)) for size in sizes)
    return [heading, *(escape(write_number(one, _DIGITS)(language)) for one in numbers)]


def _unit(size: Expr, notation: Notation) -> Unit | None:
    if isinstance(size, Number):
        return parse_unit(size.unit)
    return notation.unit(size.name) if isinstance(size, Symbol) else None
