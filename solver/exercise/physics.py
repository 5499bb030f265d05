"""Physical checks on a solved installation: cavitation, and laws outside their range."""

from collections.abc import Iterator

from solver.hydraulics.draining import at_level
from solver.hydraulics.flow import Flow
from solver.hydraulics.friction import CORRELATIONS, CREEPING
from solver.hydraulics.installation import Junction, Point, Reservoir, Section
from solver.hydraulics.quantities import Quantity
from solver.hydraulics.sizes import Impossible
from solver.quantities.formatter import write_number, write_quantity
from solver.quantities.units import parse_unit
from solver.text import Text, join

REGIME_MARGIN = 0.05
_AT_REST = 1e-3  # m/s

_STILL = Text(
    "With these data the liquid is nearly or wholly at rest in a pipe. The steps of this exercise"
    " need a flow in each.",
    "Avec ces données, le liquide est au repos, ou presque, dans une conduite. Les étapes de cet"
    " exercice supposent un écoulement dans chacune.",
)
_CREEPING = Text(
    "With these data the Reynolds number is only {reynolds}. The flow is laminar, and {law} has"
    " no meaning there.",
    "Avec ces données, le nombre de Reynolds ne vaut que {reynolds}. L’écoulement est laminaire,"
    " et {law} n’y a pas de sens.",
)

_CAVITATES = Text(
    "The liquid would cavitate at {at}: its absolute pressure would be {pressure}, below the"
    " vapour pressure of {vapour}. It would boil there, and the flow would break.",
    "Le liquide caviterait en {at} : sa pression absolue y vaudrait {pressure}, moins que la"
    " pression de vapeur de {vapour}. Il s’y vaporiserait, et l’écoulement serait rompu.",
)
_OUT_OF_RANGE = Text(
    "The Reynolds number, {reynolds}, is outside the range of {law}, from {low} to {high}. The"
    " result follows the statement, but a real pipe would differ.",
    "Le nombre de Reynolds, {reynolds}, sort du domaine de {law}, de {low} à {high}. Le résultat"
    " suit l’énoncé, mais une conduite réelle s’en écarterait.",
)
_STARVED = Text(
    "Placed as drawn, pump {name} would cavitate: at this flow, its suction line needs more head"
    " than the atmosphere gives. The results suppose that it stands low enough.",
    "Placée comme sur le schéma, la pompe {name} caviterait : à ce débit, son aspiration demande"
    " plus de charge que n’en fournit l’atmosphère. Les résultats la supposent placée assez bas.",
)
_IN_THE_END = Text("At the final level:", "Au niveau final :")
_TOO_ROUGH = Text(
    "The relative roughness is above {most}, outside the range of {law}.",
    "La rugosité relative dépasse {most} et sort du domaine de {law}.",
)
_NOT_TURBULENT = Text(
    "The Reynolds number, {reynolds}, is too low for the Hazen-Williams formula, which is for"
    " turbulent water.",
    "Le nombre de Reynolds, {reynolds}, est trop faible pour la formule de Hazen-Williams, faite"
    " pour l’eau en régime turbulent.",
)


def cavitation(flow: Flow) -> Text | None:
    installation, vapour = flow.installation, flow.values["p_v"]
    inside = [
        name for name, place in installation.places.items() if isinstance(place, Point | Section)
    ]
    if installation.floating or installation.cavitation == "ignore" or not inside:
        return None
    lowest = min(inside, key=flow.pressure)
    absolute, unit = flow.pressure(lowest) + flow.values["p_atm"], parse_unit("kPa")
    if absolute >= vapour - 1e-9 * flow.values["p_atm"]:
        return None
    return _CAVITATES.fill(
        at=lowest,
        pressure=write_quantity(absolute, unit, 3),
        vapour=write_quantity(vapour, unit, 3),
    )


def _starved_pumps(flow: Flow) -> Iterator[Text]:
    """Yield a warning for each pump that would cavitate where it is drawn.

    It is only a note, since a pump's elevation is a hint for the drawing and not one of the data.
    """
    if flow.installation.cavitation != "refuse" or flow.installation.floating:
        return
    lowest = (flow.values["p_v"] - flow.values["p_atm"]) / flow.specific_weight
    for name, machine in flow.installation.machines.items():
        pipe, rank = flow.installation.parts[name]
        if machine.kind == "pump" and machine.z is not None:
            inlet = flow.pipes[pipe.name].stops[rank].before - flow.value(machine.z)
            if inlet - flow.velocity_head(pipe.name) < lowest:
                yield _STARVED.fill(name=name)


def cautions(flow: Flow) -> Iterator[Text]:
    """Yield a flow's warnings: cavitation, and friction laws used outside their range.

    Raises `Impossible` where the liquid cavitates and the exercise does not expect it.
    """
    if boiling := cavitation(flow):
        if flow.installation.cavitation == "refuse":
            raise Impossible(boiling)
        yield boiling
    else:
        yield from _starved_pumps(flow)
    for name, pipe in flow.pipes.items():
        if pipe.law.name == "hazen_williams" and 0 < pipe.reynolds < 4000:
            yield _NOT_TURBULENT.fill(reynolds=write_number(pipe.reynolds))
        if (correlation := CORRELATIONS.get(pipe.law.name)) and pipe.flow:
            low, high = correlation.reynolds_range
            if not low <= pipe.reynolds <= high:
                limits = {"low": write_number(low), "high": write_number(high)}
                yield _OUT_OF_RANGE.fill(
                    reynolds=write_number(pipe.reynolds), law=correlation.title, **limits
                )
            if (
                flow.value(flow.installation.pipes[name].roughness)
                > correlation.roughest * pipe.diameter
            ):
                yield _TOO_ROUGH.fill(
                    most=write_number(correlation.roughest), law=correlation.title
                )


def final_cautions(flow: Flow, draining: Quantity) -> list[Text]:
    """Return the warnings that hold once a tank has all but reached its final level."""
    tank, final_level = draining.names[0], flow.value(draining.formulas[0])
    level = final_level + 1e-6 * (flow.elevation(tank) - final_level)
    return [join([_IN_THE_END, caution]) for caution in cautions(at_level(flow, tank, level))]


def refuse_still_pipes(flow: Flow) -> None:
    """Raise `Impossible` if a pipe is nearly at rest, or creeps under a turbulent law.

    The solver copes with a pipe at rest, but written steps divide by its speed.
    """
    for name, pipe in flow.pipes.items():
        correlation = CORRELATIONS.get(pipe.law.name)
        if correlation and correlation.reynolds_range[0] and 0 < pipe.reynolds < CREEPING:
            raise Impossible(
                _CREEPING.fill(reynolds=write_number(pipe.reynolds, 2), law=correlation.title)
            )
        if pipe.speed < _AT_REST and name not in flow.installation.still:
            raise Impossible(_STILL)


def too_short(flow: Flow) -> Iterator[str]:
    """Yield the pipes that are shorter than the difference in level between their ends.

    A pipe may leave a tank anywhere under its surface.
    """
    for name, pipe in flow.installation.pipes.items():
        low, high = sorted((pipe.start, pipe.end), key=flow.elevation)
        rise = flow.elevation(high) - flow.elevation(low)
        ends = [flow.installation.nodes[end] for end in (low, high)]
        is_unknown = any(isinstance(end, Junction) and not end.has_elevation for end in ends)
        if 0 < flow.pipes[name].length < rise - 1e-9 and not (
            is_unknown or isinstance(ends[1], Reservoir)
        ):
            yield name


def is_near(reynolds: float, threshold: float) -> bool:
    return abs(reynolds - threshold) <= REGIME_MARGIN * abs(threshold)


def near_a_change_of_law(flow: Flow) -> bool:
    return any(
        law.below is not None and is_near(flow.pipes[name].reynolds, law.below)
        for name, pipe in flow.installation.pipes.items()
        for law in pipe.friction
    )
