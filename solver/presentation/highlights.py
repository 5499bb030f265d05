"""The places and pipes that a step is about, to be lit on the schematic."""

from collections.abc import Iterable, Iterator

from solver.derivation.steps import Setup, Step
from solver.exercise.variant import Variant
from solver.figures.schematic.highlight import Spot, overlay, spot_id
from solver.hydraulics.installation import Installation
from solver.hydraulics.paths import path_of
from solver.presentation.illustrations import schematic_of
from solver.presentation.sheet import Highlight


def of_step(variant: Variant, step: Step) -> Highlight | None:
    for case, quantity in step.quantities:
        names = (step.setup.start, step.setup.end) if step.setup else quantity.names
        if lit := _highlight(variant, case, names):
            return lit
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
    return drawing.svg.removesuffix("</svg>") + overlay(drawing.outlines, lit) + "</svg>"


def _highlight(variant: Variant, case: str, names: tuple[str, ...]) -> Highlight | None:
    drawn = variant.exercise.cases[case]
    spots = tuple(spot_id(spot) for spot in _spots(drawn.installation, names))
    return Highlight(case, spots) if spots and drawn.schematic else None


def _spots(installation: Installation, names: tuple[str, ...]) -> Iterator[Spot]:
    if names and names[0] in installation.volumes:
        yield from ((port, None) for port, _ in installation.volumes[names[0]].ports)
    yield from (
        (name, None) for name in names if name in (*installation.places, *installation.machines)
    )
    if len(names) == 2 or (len(names) == 1 and names[0] in installation.pipes):
        path = path_of(installation, names) or path_of(installation, names[::-1]) or ()
        for stretch in path:
            yield from ((stretch.pipe.name, rank) for rank in range(stretch.first, stretch.last))
