"""Word the question that asks for a quantity of an installation."""

from collections.abc import Iterator, Sequence

from solver.derivation.fitting_names import FITTING_NAMES
from solver.derivation.notebook import CASE_MARK
from solver.formulas.tree import ONE, Symbol, is_zero, names_in
from solver.hydraulics.installation import (
    Channel,
    Fitting,
    Installation,
    Outlet,
    Reservoir,
    as_stated,
    is_tank,
)
from solver.hydraulics.quantities import IN_OTHER_FORMS, Quantity, plain_kind
from solver.prose.quantities import CONTINUITY, WORDINGS, Wording
from solver.text import EMPTY, Text, join

_ASK = Text("What is the {what}?", "Que vaut {what} ?")
_FORMS = {
    "pressure": Text("as a pressure", "en pression"),
    "energy": Text("as an energy per unit mass", "en énergie massique"),
    "water": Text("as a height of water", "en hauteur d’eau"),
}
_POWERS = {
    "velocity_head": Text(
        "kinetic power of the stream ({name})", "la puissance cinétique de l’écoulement ({name})"
    ),
    "loss": Text("power dissipated by the {what}", "la puissance dissipée par {what}"),
}
_PIPE, _HOLE = Text("the pipe", "la conduite"), Text("the orifice", "l’orifice")
_IN_THE_OPEN = {"flow": "open_flow", "mass_flow": "open_mass_flow", "speed": "channel_speed"}
_OF_THE_FLUID = {"rho": "fluid_density", "nu": "fluid_viscosity"}

_Role = tuple[str, tuple[str, ...]]  # a key of `WORDINGS`, and the names that it is asked of


def _coefficient_roles(outlet: Outlet, unknown: Symbol) -> Iterator[str]:
    if outlet.speed_coefficient == unknown:
        yield "speed_coefficient"
    elif outlet.contraction == unknown and outlet.speed_coefficient != ONE:
        yield "contraction_coefficient"
    elif unknown.name in names_in(outlet.contraction, outlet.speed_coefficient):
        yield "discharge_coefficient"  # alone, or over one of the others


def _roles(installation: Installation, unknown: Symbol) -> Iterator[_Role]:
    """Yield what an unknown is, such as a pump's head or a diameter."""
    if unknown.name in _OF_THE_FLUID:
        yield _OF_THE_FLUID[unknown.name], ("",)
    for name, machine in installation.machines.items():
        if machine.head and as_stated(machine.head) == unknown:
            yield f"{machine.noun}_head", (name,)
    for name, pipe in installation.pipes.items():
        sizes = {"diameter": pipe.bore.diameter, "length": pipe.length, "roughness": pipe.roughness}
        yield from ((kind, (name,)) for kind, size in sizes.items() if size == unknown)
        if any(isinstance(part, Fitting) and part.k == unknown for part in pipe.along):
            yield "loss_coefficient", (name,)
        losses = [part.head_loss for part in pipe.along if isinstance(part, Fitting)]
        if losses == [unknown] and pipe.friction[0].name == "ideal":
            yield "loss", (name,)
    for name, place in installation.places.items():
        if isinstance(place, Channel) and place.depth == unknown:
            yield "depth", (name,)
        elif place.z == unknown:
            yield "surface_level" if is_tank(place) else "elevation", (name,)
        elif isinstance(place, Reservoir) and place.pressure == unknown:
            yield "pressure", (name,)
        elif isinstance(place, Outlet) and place.bore and place.bore.diameter == unknown:
            yield "opening_diameter", (name,)
        elif isinstance(place, Outlet):
            yield from ((kind, (name,)) for kind in _coefficient_roles(place, unknown))
    for reading in installation.readings:
        if as_stated(reading.value) == unknown:
            kind = {"gauge": "pressure"}.get(reading.kind, reading.kind)
            yield kind if kind in WORDINGS else "reading", reading.places[:1]


def _role(installation: Installation, quantity: Quantity, has_sizes: bool) -> _Role:
    kind, names = plain_kind(quantity.kind), quantity.names
    name = names[0]
    if kind == "unknown":
        return next(_roles(installation, Symbol(name)), (kind, (name.partition(CASE_MARK)[0],)))
    if kind == "machine_head":
        return f"{installation.machines[name].noun}_head", names
    if kind in ("force_z", "anchor_z") and installation.volumes[name].plan:
        return kind.replace("_z", "_y"), names
    if kind == "drain_time" and not has_sizes:
        return "levelling_time", names
    tank = installation.nodes.get(name)
    if kind == "drain_time" and isinstance(tank, Reservoir) and tank.pressure:
        return "closed_drain_time", names
    if installation.is_open and kind in _IN_THE_OPEN:
        return _IN_THE_OPEN[kind], names
    if kind == "speed" and isinstance(installation.nodes.get(name), Outlet):
        return "outlet_speed", names
    if kind == "speed" and not installation.has_pipes:
        return "stream_speed", names
    suffix = "_between" if len(names) > 1 else "" if name in installation.pipes else "_at"
    return (kind + suffix if kind + suffix in WORDINGS else kind), names


def _fittings_named(installation: Installation, pipe: str, kind: str) -> Text:
    parts = installation.pipes[pipe].along
    count = sum(one.count for one in parts if isinstance(one, Fitting) and one.kind == kind)
    one, several = FITTING_NAMES[kind]
    return join([Text("the", "les"), str(count), several]) if count > 1 else one


def wording_of(
    installation: Installation, quantity: Quantity, sizes: Sequence[Text] = ()
) -> Wording:
    """Word a quantity. `sizes` are the values that follow its name, such as a duration."""
    kind, names = _role(installation, quantity, bool(sizes))
    other = _fittings_named(installation, *names) if kind == "loss_at_fittings" else names[-1]
    wording, places = WORDINGS[kind], {"name": names[0], "other": other}
    what = wording.what.fill(**places, **dict(zip(("first", "second"), sizes, strict=False)))
    form = IN_OTHER_FORMS[quantity.kind][1] if quantity.kind in IN_OTHER_FORMS else ""
    if form == "power":
        what = _POWERS.get(plain_kind(quantity.kind), _POWERS["loss"]).fill(what=what, **places)
    elif (kind, form) != ("fan_head", "pressure"):
        what = join([what, _FORMS.get(form, EMPTY)], ", ")
    is_imposed = any(pipe.flow or pipe.speed for pipe in installation.pipes.values())
    hint = CONTINUITY if kind in ("speed", "outlet_speed") and is_imposed else wording.hint
    return wording._replace(what=what, hint=hint)


def question_about(installation: Installation, quantity: Quantity, sizes: Sequence[Text]) -> Text:
    return _ASK.fill(what=name_in_statement(installation, quantity, sizes))


def name_in_statement(
    installation: Installation, quantity: Quantity, sizes: Sequence[Text] = ()
) -> Text:
    """Name a quantity in the terms of the statement that the site writes."""
    what = wording_of(installation, quantity, sizes).what
    if len(installation.pipes) == 1:  # the statement does not name it
        (pipe,) = installation.pipes.values()
        noun = _HOLE if pipe.length and is_zero(pipe.length) else _PIPE
        what = Text(
            what.en.replace(f"pipe {pipe.name}", noun.en),
            what.fr.replace(f"la conduite {pipe.name}", noun.fr),
        )
    return what
