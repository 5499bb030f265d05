"""Sketches of grade lines, written as a student would reason, from what the board shows alone."""

import re

from solver.presentation import pages

KEY = "lines"


def shown_heights(variant, key=KEY):
    """The height of the surface or of the axis at each station, as the form states it."""
    (field,) = (field for field in pages.fields(variant, "en") if field.key == key)
    rows = field.presenter.aid("").rows
    return [int(re.search(r"(?:Axis|Surface) at (\d+)", row.facts)[1]) for row in rows]


def text_of(energy, hydraulic):
    return " ".join(f"{e}/{h}" for e, h in zip(energy, hydraulic, strict=True))


def two_pipes(shown):
    """A tank, its entrance, a narrow pipe, an expansion, a wide pipe, its exit, a tank."""
    top, *_, low = shown
    return (
        [top, top - 3, low + 8, low + 6, low + 3, low],
        [top, top - 10, low + 1, low + 3, low, low],
    )


def pumped_to_a_jet(shown):
    """A sump, a suction pipe, a pump, and a rising pipe that ends in the air. No fittings."""
    sump, _, axis, _, jet = shown
    energy = [sump, sump, axis - 1, jet + 9, jet + 4]
    return energy, [sump, *(height - 4 for height in energy[1:])]


def closed_tank_and_nozzle(shown):
    """An ideal fluid, driven by the gas over it up to a nozzle."""
    head = shown[-1] + 10
    return [head] * 5, [head, head - 3, head - 3, head - 3, shown[-1]]


def suction_pipe(shown):
    """A sump, a strainer, a rising pipe, a bend and a level pipe."""
    energy = [shown[0] - drop for drop in (0, 3, 5, 7, 9)]
    return energy, [shown[0], *(height - 2 for height in energy[1:])]


def expansion(shown):
    """No friction, and a loss smaller than the velocity head given up. The datum is free."""
    return [40, 40, 36, 36], [28, 28, 33, 33]


def contraction(shown):
    """Under pressure all along, with no friction."""
    head = shown[-1] + 16
    return [head, head, head - 4, head - 4], [head - 2, head - 2, head - 12, head - 12]


FAIR = {
    "pipes-in-series": two_pipes,
    "pump-operating-point": pumped_to_a_jet,
    "pressurised-tank": closed_tank_and_nozzle,
    "npsh-margin": suction_pipe,
    "sudden-expansion": expansion,
    "vertical-contraction": contraction,
}


def fair_sketch(variant):
    return FAIR[variant.exercise.slug](shown_heights(variant))
