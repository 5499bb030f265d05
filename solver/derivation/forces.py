"""The steps of a momentum balance."""

import math

from solver.derivation import pressures, sections
from solver.derivation.worksheet import Working, subscripted
from solver.formulas.algebra import tidy
from solver.formulas.tree import Expr, Number, call, is_zero, tagged, total
from solver.hydraulics.installation import RHO, ControlVolume
from solver.hydraulics.momentum import enters
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import FORCE, SPEED
from solver.text import Text

_PORT = Text(
    "Through section {at}, the gauge pressure and the flow of momentum act together along the"
    " axis.",
    "À travers la section {at}, la pression relative et le débit de quantité de mouvement"
    " agissent ensemble suivant l’axe.",
)
_FITTING = Text(
    "By the momentum balance along {axis}, the liquid’s force on the fitting is what enters the"
    " control volume less what leaves it.",
    "D’après le théorème d’Euler projeté sur {axis}, la force du liquide sur la pièce est ce qui"
    " entre dans le volume de contrôle moins ce qui en sort.",
)
_RELATIVE = Text(
    "The jet meets the moving solid at their relative speed.",
    "Le jet aborde l’obstacle mobile à leur vitesse relative.",
)
_FLUX = Text(
    "The jet is at atmospheric pressure, so it brings only its flow of momentum.",
    "Le jet est à la pression atmosphérique : il n’apporte que son débit de quantité de mouvement.",
)
_JETS = {
    "vane": Text(
        "With no friction the jet keeps its speed and only turns. The force on the vane along"
        " {axis} is the momentum that arrives less that which leaves.",
        "Sans frottement, le jet garde sa vitesse et ne fait que tourner. La force sur l’aube"
        " suivant {axis} est la quantité de mouvement qui arrive moins celle qui repart.",
    ),
    "plate": Text(
        "A smooth plate stops only the momentum normal to it. This is that force’s component"
        " along {axis}.",
        "Une plaque lisse n’arrête que la quantité de mouvement qui lui est normale. Voici la"
        " composante de cette force suivant {axis}.",
    ),
}
_SIZE = Text(
    "The size of the force follows from its components.",
    "La norme de la force se déduit de ses composantes.",
)
_ANGLE = Text(
    "Its angle from +x has the ratio of the components as its tangent, and their signs fix the"
    " quadrant.",
    "Son angle avec +x a pour tangente le rapport des composantes, dont les signes fixent le"
    " quadrant.",
)


def _projected(size: Expr, function: str, angle: Expr) -> Expr:
    """Multiply `size` by the cosine or sine of `angle`, simplifying at multiples of 90°."""
    if isinstance(angle, Number):
        factor = math.cos(angle.value) if function == "cos" else math.sin(angle.value)
        if math.isclose(factor, round(factor), abs_tol=1e-12):
            return {1: size, 0: Number(0), -1: -size}[round(factor)]
    return size * call(function, angle)


def _port(work: Working, place: str) -> Expr:
    push = pressures.pressure(work, Quantity("pressure", (place,)))
    if not is_zero(push):
        area = sections.area(work, work.section(place))
        push = tagged("pressure_force", tagged("gauge", push) * area)
    flux = RHO * work.value(work.flow_of(place)) * sections.speed(work, place)
    return work.aside(
        subscripted("F", place),
        push + tagged("momentum", flux),
        FORCE,
        "port_force",
        _PORT.fill(at=place),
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
        flux = RHO * sections.area(work, work.section(place)) * relative**2
    flux = work.aside("F", flux, FORCE, "port_force", _FLUX)
    if volume.kind == "vane":
        return (
            flux * (1 - call("cos", angle))
            if function == "cos"
            else -_projected(flux, "sin", angle)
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
    if volume.kind != "fitting":
        formula = _jet(work, volume, function)
        return work.define(
            key, f"R_{axis}", work.ready(formula), _JETS[volume.kind].fill(axis=axis)
        )
    parts = [
        (
            _projected(_port(work, place), function, work.ready(angle)),
            enters(work.installation, volume, place),
        )
        for place, angle in volume.ports
    ]
    formula = tidy(total(part if entering else -part for part, entering in parts))
    return work.define(key, f"R_{axis}", formula, _FITTING.fill(axis=axis))


def resultant(work: Working, key: Quantity, origin: str) -> Expr:
    x, z = (component(work, Quantity(kind, key.names)) for kind in ("force_x", "force_z"))
    if key.kind == "force":
        return work.define(key, "R", call("sqrt", x**2 + z**2), _SIZE)
    return work.define(key, "theta", call("atan2", z, x), _ANGLE)
