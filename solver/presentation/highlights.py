"""The places and pipes that a step is about, to be lit on the schematic and the grade lines."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from solver.derivation.steps import Setup, Step
from solver.exercise.variant import Variant
from solver.figures.plots.highlight import (
    FITTINGS,
    FRICTION,
    HEAD,
    MACHINE,
    PRESSURE,
    VELOCITY,
    mark_id,
)
from solver.figures.schematic.highlight import Spot, overlay, spot_id
from solver.formulas.tree import Symbol
from solver.hydraulics.installation import Installation, Point
from solver.hydraulics.paths import path_of
from solver.hydraulics.quantities import Quantity
from solver.page_parts.illustrations import schematic_of
from solver.page_parts.sheet import Highlight

# What each kind of quantity is on the grade lines.
_ASPECTS = {
    "loss": (FRICTION, FITTINGS),
    "fitting_loss": (FITTINGS,),
    "head": (HEAD,),
    **dict.fromkeys(("friction_loss", "friction_factor"), (FRICTION,)),
    **dict.fromkeys(("speed", "velocity_head"), (VELOCITY,)),
    **dict.fromkeys(("machine_head", "hydraulic_power", "shaft_power"), (MACHINE,)),
    **dict.fromkeys(
        ("pressure", "pressure_head", "absolute_pressure", "pressure_drop"), (PRESSURE,)
    ),
}


def of_step(variant: Variant, step: Step) -> Highlight | None:
    for case, quantity in step.quantities:
        names = (step.setup.start, step.setup.end) if step.setup else quantity.names
        if lit := _highlight(variant, case, names):
            installation = variant.exercise.cases[case].installation
            return replace(lit, on_lines=_on_lines(installation, step, quantity) or lit.on_lines)
    if step.role == "loss_coefficient":  # a sum of Ks is about the loss that it goes into
        users = (one for one in variant.scheme.program.steps.values() if step.name in one.uses)
        return next(filter(None, (of_step(variant, one) for one in users)), None)
    return between_places(variant, step.setup) if step.setup else None


def between_places(variant: Variant, setup: Setup) -> Highlight | None:
    ends, cases = (setup.start, setup.end), variant.exercise.cases.items()
    having = (name for name, case in cases if case.installation.places.keys() >= set(ends))
    return next(filter(None, (_highlight(variant, case, ends) for case in having)), None)


def lit_schematic(variant: Variant, highlights: Iterable[Highlight | None], language: str) -> str:
    """Draw as SVG the first highlight's schematic, with all that these light on it. May be ""."""
    if not (found := [one for one in highlights if one]):
        return ""
    drawing = schematic_of(variant, found[0].case, language)
    lit = {spot for one in found if one.case == found[0].case for spot in one.spots}
    marks = (one for one in drawing.outlines.items() if one[0] in lit)
    return drawing.svg.removesuffix("</svg>") + overlay(marks) + "</svg>"


def _highlight(variant: Variant, case: str, names: tuple[str, ...]) -> Highlight | None:
    drawn = variant.exercise.cases[case]
    spots = list(_spots(drawn.installation, names))
    if not (spots and drawn.schematic):
        return None
    aspects = (HEAD, FRICTION, FITTINGS) if len(names) == 2 else ()
    return Highlight(case, tuple(map(spot_id, spots)), _marks(aspects, spots))


def _on_lines(installation: Installation, step: Step, quantity: Quantity) -> tuple[str, ...]:
    """Name the drop, rise or height of the grade lines that a step finds, if it finds one."""
    machines = (m for m in installation.machines.values() if m.head == Symbol(step.name))
    if machine := next(machines, None):
        return _marks([MACHINE], [(machine.name, None)])
    return _marks(_ASPECTS.get(quantity.kind, ()), list(_spots(installation, quantity.names)))


def _marks(aspects: Sequence[str], spots: Sequence[Spot]) -> tuple[str, ...]:
    return tuple(mark_id(aspect, spot) for aspect in aspects for spot in spots)


def _spots(installation: Installation, names: tuple[str, ...]) -> Iterator[Spot]:
    if names and names[0] in installation.volumes:
        yield from ((port, None) for port, _ in installation.volumes[names[0]].ports)
    yield from (
        (name, None) for name in names if name in (*installation.places, *installation.machines)
    )
    if len(names) == 2 or (len(names) == 1 and names[0] in installation.pipes):
        path = path_of(installation, names) or path_of(installation, names[::-1]) or ()
        for stretch in path:
            for rank in range(stretch.first, stretch.last):
                if rank < 0 or isinstance(stretch.pipe.along[rank], Point):
                    yield stretch.pipe.name, rank
