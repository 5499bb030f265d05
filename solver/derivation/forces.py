"""The steps of a momentum balance."""

import math

from solver.derivation import pressures, sections
from solver.derivation.steps import Wording
from solver.derivation.worksheet import Working, subscripted
from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, ZERO, Expr, Number, call, is_zero, tagged, total
from solver.hydraulics.installation import RHO, ControlVolume, G
from solver.hydraulics.momentum import enters
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import FORCE, SPEED
from solver.text import Text, join

_PORT = Text(
    "The thrust on a section, along its axis, is the gauge pressure force plus the momentum flux.",
    "L’effort sur une section, porté par son axe, est la somme de la force de pression"
    " (relative) et du débit de quantité de mouvement.",
)
_RELATIVE = Text(
    "What counts is the jet’s speed relative to the solid.",
    "Seule compte la vitesse du jet par rapport à l’obstacle.",
)
_FLUX = Text(
    "A free jet exerts no pressure force, so only its momentum flux counts.",
    "Le jet, à la pression atmosphérique, n’agit que par son débit de quantité de mouvement.",
)
_WHEEL = Text(
    "The vanes of a wheel follow one another, so together they catch the whole flow.",
    "Les aubes d’une roue se succèdent : ensemble, elles reçoivent tout le débit.",
)
_POWER = Text(
    "The power received is the force along the motion times the speed.",
    "La puissance reçue est le produit de la vitesse par la force dans le sens du mouvement.",
)
_EFFICIENCY = Text(
    "Compare the power received with the kinetic energy that the jet brings each second.",
    "On compare la puissance reçue à l’énergie cinétique que le jet apporte chaque seconde.",
)
_BALANCES = {
    "fitting": Text(
        "By the momentum balance, the liquid’s force on the fitting is the inlet thrusts less the"
        " outlet thrusts.",
        "D’après le théorème d’Euler, la force du liquide sur la pièce est la différence entre"
        " les efforts d’entrée et de sortie.",
    ),
    "vane": Text(
        "With no friction, the vane turns the jet without slowing it. The force on it is the"
        " momentum flux that arrives, less that which leaves.",
        "Sans frottement, l’aube dévie le jet sans le ralentir. D’après le théorème d’Euler, elle"
        " subit la différence entre les débits de quantité de mouvement entrant et sortant.",
    ),
    "plate": Text(
        "A smooth plate stops only the momentum normal to it, so the force is along that normal.",
        "Une plaque lisse n’arrête que la quantité de mouvement qui lui est normale : la force"
        " est donc perpendiculaire à la plaque.",
    ),
}
_SLOWED = Text(
    "The vane turns the jet, and friction slows it. The force on the vane is the momentum flux that"
    " arrives, less that which leaves.",
    "L’aube dévie le jet, et le frottement le ralentit. D’après le théorème d’Euler, elle subit la"
    " différence entre les débits de quantité de mouvement entrant et sortant.",
)
_SPLIT = Text(
    "Both sheets keep the jet’s speed, and their flows add up to the jet’s. A smooth plate exerts"
    " no force along itself, so the momentum in that direction is kept.",
    "Les deux nappes gardent la vitesse du jet, et se partagent son débit. Une plaque lisse"
    " n’exerce aucune force dans son plan : la quantité de mouvement s’y conserve.",
)
_LIQUID_WEIGHT = Text(
    "The solid also bears the weight of the liquid in the control volume.",
    "La pièce porte aussi le poids du liquide contenu dans le volume de contrôle.",
)
_ANCHOR = Text(
    "The solid stays still, so what holds it balances the liquid’s force{weight}.",
    "La pièce est immobile : ce qui la retient équilibre la force du liquide{weight}.",
)
_AND_ITS_WEIGHT = Text(" and the solid’s own weight", " et son propre poids")
_ALONG = Wording(
    Text("Resolve it along *{axis}*.", "On projette sur l’axe *{axis}*."),
    Text("Along *{axis}*:", "En projection sur *{axis}* :"),
)
_SIZE = Wording(
    Text(
        "Pythagoras’ theorem gives the size of the force from its components.",
        "Le théorème de Pythagore donne la norme de la force à partir de ses composantes.",
    )
)
_ANGLE = Text(
    "The ratio of the components gives the tangent of the angle, and their signs give its"
    " quadrant. Where the force points towards −*x*, add or take away 180° from the calculator’s"
    " arctangent.",
    "Le rapport des composantes donne la tangente de l’angle, et leurs signes son quadrant. Si la"
    " force est dirigée vers −*x*, ajoutez ou retranchez 180° à l’arctangente de la calculatrice.",
)


def _projected(size: Expr, function: str, angle: Expr) -> Expr:
    """Multiply `size` by the cosine or sine of `angle`, simplifying at multiples of 90°."""
    if isinstance(angle, Number):
        factor = math.cos(angle.value) if function == "cos" else math.sin(angle.value)
        if math.isclose(factor, round(factor), abs_tol=1e-12):
            return {1: size, 0: Number(0), -1: -size}[round(factor)]
    return size * call(function, angle)


def _port(work: Working, volume: ControlVolume, place: str) -> Expr:
    push = pressures.pressure(work, Quantity("pressure", (place,)))
    if not is_zero(push):
        area = sections.area(work, work.section(place))
        push = tagged("pressure_force", tagged("gauge", push) * area)
    flux = RHO * work.value(work.flow_of(place)) * sections.speed(work, place)
    return work.aside(
        subscripted("F", place),
        push
        + tagged("momentum", (ONE if volume.beta == ONE else tagged("beta", volume.beta)) * flux),
        FORCE,
        "port_force",
        _PORT,
    )


def _jet(work: Working, volume: ControlVolume, function: str) -> Expr:
    place, angle = volume.ports[0]
    speed = sections.speed(work, place)
    if is_zero(volume.speed):
        flux = RHO * work.value(work.flow_of(place)) * speed
    else:
        relative = work.aside(
            "w", speed - work.ready(volume.speed), SPEED, "relative_speed", _RELATIVE
        )
        if volume.wheel:
            flux = RHO * work.value(work.flow_of(place)) * relative
        else:
            flux = RHO * sections.area(work, work.section(place)) * relative**2
    said = join([_FLUX, _WHEEL if volume.wheel else ""])
    flux = work.aside("F", volume.beta * flux, FORCE, "port_force", said)
    if volume.kind == "vane":
        return (
            flux * (1 - volume.slowing * call("cos", angle))
            if function == "cos"
            else -_projected(volume.slowing * flux, "sin", angle)
        )
    normal = _projected(flux, "sin", angle)
    return (
        _projected(normal, "sin", angle) if function == "cos" else -_projected(normal, "cos", angle)
    )


def component(work: Working, key: Quantity, origin: str = "") -> Expr:
    if key in work.known:
        return work.known[key]
    volume = work.installation.volumes[key.names[0]]
    function, axis = ("cos", "x") if key.kind == "force_x" else ("sin", "y" if volume.plan else "z")
    law = _BALANCES[volume.kind] if volume.slowing == ONE else _SLOWED
    said = Wording.of(law, _ALONG.fill(axis=axis))
    weight: Expr = ZERO
    if axis == "z" and not is_zero(volume.liquid_volume):
        weight = work.aside("W", RHO * G * volume.liquid_volume, FORCE, "weight", _LIQUID_WEIGHT)
        weight = tagged("weight", weight)
    if volume.kind != "fitting":
        formula = work.ready(_jet(work, volume, function)) - weight
        return work.define(key, f"R_{axis}", formula, said)
    parts = [
        (
            _projected(_port(work, volume, place), function, work.ready(angle)),
            enters(work.installation, volume, place),
        )
        for place, angle in volume.ports
    ]
    formula = tidy(total(part if entering else -part for part, entering in parts) - weight)
    return work.define(key, f"R_{axis}", formula, said)


def resultant(work: Working, key: Quantity, origin: str) -> Expr:
    x, z = (component(work, Quantity(kind, key.names)) for kind in ("force_x", "force_z"))
    if key.kind == "force":
        return work.define(key, "R", call("sqrt", x**2 + z**2), _SIZE)
    return work.define(key, "theta", call("atan2", z, x), _ANGLE)


def vane_power(work: Working, key: Quantity, origin: str = "") -> Expr:
    if key in work.known:
        return work.known[key]
    speed = work.ready(work.installation.volumes[key.names[0]].speed)
    return work.define(key, "P", component(work, Quantity("force_x", key.names)) * speed, _POWER)


def vane_efficiency(work: Working, key: Quantity, origin: str) -> Expr:
    jet = work.installation.volumes[key.names[0]].ports[0][0]
    power = vane_power(work, Quantity("vane_power", key.names))
    brought = RHO * work.value(work.flow_of(jet)) * sections.speed(work, jet) ** 2
    return work.define(key, "eta", 2 * power / brought, _EFFICIENCY)


def flow_along_a_plate(work: Working, key: Quantity, origin: str) -> Expr:
    jet, angle = work.installation.volumes[key.names[0]].ports[0]
    slant, is_onward = call("abs", call("cos", work.ready(angle))), key.kind == "onward_flow"
    formula = work.value(work.flow_of(jet)) * (1 + slant if is_onward else 1 - slant) / 2
    return work.define(key, "Q_1" if is_onward else "Q_2", formula, _SPLIT)


def anchoring_component(work: Working, key: Quantity, origin: str = "") -> Expr:
    volume, is_level = work.installation.volumes[key.names[0]], key.kind == "anchor_x"
    liquid = component(work, Quantity("force_x" if is_level else "force_z", key.names))
    has_weight = not (is_level or is_zero(volume.weight))
    weight = tagged("weight", work.ready(volume.weight)) if has_weight else ZERO
    axis = "x" if is_level else "y" if volume.plan else "z"
    said = _ANCHOR.fill(weight=_AND_ITS_WEIGHT if has_weight else "")
    return work.define(key, f"A_{axis}", weight - liquid, said)


def anchoring_force(work: Working, key: Quantity, origin: str) -> Expr:
    x, z = (anchoring_component(work, Quantity(f"anchor_{axis}", key.names)) for axis in "xz")
    return work.define(key, "A", call("sqrt", x**2 + z**2), _SIZE)
