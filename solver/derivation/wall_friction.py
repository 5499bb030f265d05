"""The steps for what follows from a pipe's friction: its slope, its stress and its profile."""

from solver.derivation import losses, sections
from solver.derivation.worksheet import Working, Writer
from solver.formulas.tree import Expr, tagged
from solver.hydraulics.installation import RHO
from solver.hydraulics.paths import Stretch
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_GRADIENT = Text(
    "The slope of the energy line is the friction loss over the length.",
    "La pente de la ligne de charge est le quotient de la perte régulière par la longueur.",
)
_SHEAR = Text(
    "The wall’s shear balances the fall in pressure that friction causes.",
    "La contrainte à la paroi équilibre la chute de pression due au frottement.",
)
_PARABOLA = Text(
    "In laminar flow the profile is a parabola, whose peak is twice the mean speed.",
    "En régime laminaire, le profil est une parabole dont le maximum vaut deux fois la vitesse"
    " moyenne.",
)
_EQUIVALENT = Text(
    "Find the length of this pipe whose friction would lose as much as its fittings.",
    "On cherche la longueur de cette conduite dont le frottement perdrait autant que ses"
    " singularités.",
)


def _loss(work: Working, key: Quantity, kind: str) -> Expr:
    return losses.along(work, kind, (Stretch.whole(work.pipe(key.names[0])),))


def _length(work: Working, key: Quantity) -> Expr:
    length = work.pipe(key.names[0]).length
    assert length is not None
    return work.ready(length)


def _gradient(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "j", _loss(work, key, "friction_loss") / _length(work, key), _GRADIENT)


def _wall_shear(work: Working, key: Quantity, origin: str) -> Expr:
    pipe = work.pipe(key.names[0])
    factor = tagged("darcy", sections.friction_factor(work, pipe))
    return work.define(key, "tau", factor * RHO * sections.speed(work, pipe.name) ** 2 / 8, _SHEAR)


def _centre_speed(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "v_max", 2 * sections.speed(work, key.names[0]), _PARABOLA)


def _equivalent_length(work: Working, key: Quantity, origin: str) -> Expr:
    local, friction = (_loss(work, key, kind) for kind in ("fitting_loss", "friction_loss"))
    return work.define(key, "L_e", _length(work, key) * local / friction, _EQUIVALENT)


WRITERS: dict[str, Writer] = {
    "gradient": _gradient,
    "wall_shear": _wall_shear,
    "centre_speed": _centre_speed,
    "equivalent_length": _equivalent_length,
}
