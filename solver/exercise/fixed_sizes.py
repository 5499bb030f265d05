"""Sizes written as plain values in the installation. Each becomes a datum, so that it is shown."""

from dataclasses import dataclass, field
from itertools import count

from solver.derivation.losses import FITTING_NAMES
from solver.derivation.worksheet import subscripted
from solver.exercise.data import Parameter, round_as_shown
from solver.exercise.scope import Scope
from solver.formulas.tree import ONE, Expr, Number, Symbol, is_zero
from solver.quantities.units import parse_unit
from solver.text import Text, join, listing

# By the key in the file: the symbol and the label.
_SIZES = {
    "level": ("z", "Level", "Cote de la surface"),
    "z": ("z", "Elevation", "Cote"),
    "ground": ("z_g", "Level of the ground", "Cote du sol"),
    "at": ("L", "Distance along the pipe", "Distance le long de la conduite"),
    "pressure": ("p", "Gauge pressure", "Pression relative"),
    "inflow": ("q", "Flow poured in", "Débit d’alimentation"),
    "demand": ("q", "Flow drawn off", "Débit prélevé"),
    "diameter": ("D", "Diameter", "Diamètre"),
    "area": ("S", "Area", "Section"),
    "inner_diameter": ("d", "Inner diameter of the annulus", "Diamètre intérieur de l’anneau"),
    "width": ("a", "Width", "Largeur"),
    "height": ("b", "Height", "Hauteur"),
    "perimeter": ("P_w", "Wetted perimeter", "Périmètre mouillé"),
    "loss": ("dH", "Loss along the line", "Perte de charge de la ligne"),
    "loss_pressure": ("dp_L", "Loss along the line", "Perte de charge de la ligne"),
    "loss_energy": ("e_L", "Loss along the line", "Perte de charge de la ligne"),
    "mass_flow": ("q_m", "Mass flow rate", "Débit massique"),
    "volume": ("V", "Volume that passes", "Volume écoulé"),
    "time": ("t", "Time that it takes", "Durée de l’écoulement"),
    "length": ("L", "Length", "Longueur"),
    "roughness": ("eps", "Roughness", "Rugosité"),
    "f": ("f", "Darcy friction factor", "Coefficient de frottement"),
    "gradient": ("j", "Friction loss per unit length", "Perte de charge par unité de longueur"),
    "hazen_williams": ("C", "Hazen-Williams coefficient", "Coefficient de Hazen-Williams"),
    "flow": ("Q", "Flow rate", "Débit"),
    "speed": ("v", "Speed", "Vitesse"),
    "K": ("K", "Loss coefficient", "Coefficient de perte"),
    "equivalent_length": ("L_e", "Equivalent length", "Longueur équivalente"),
    "head_loss": ("dH", "Head loss", "Perte de charge"),
    "pressure_loss": ("dp_s", "Loss, as a pressure", "Perte, en pression"),
    "Cc": ("C_c", "Coefficient of contraction", "Coefficient de contraction"),
    "Cv": ("C_v", "Coefficient of speed", "Coefficient de vitesse"),
    "Cd": ("C_d", "Discharge coefficient", "Coefficient de débit"),
    "head": ("H", "Head", "Hauteur"),
    "power": ("P_h", "Hydraulic power", "Puissance hydraulique"),
    "efficiency": ("eta", "Efficiency", "Rendement"),
    "motor_efficiency": ("eta_m", "Electrical efficiency", "Rendement électrique"),
    "rotation": ("N", "Speed of rotation", "Vitesse de rotation"),
    "rated_rotation": ("N_0", "Speed at which the curve holds", "Vitesse de rotation de la courbe"),
    "depth": ("a", "Depth of the manometer’s inner surface", "Profondeur du ménisque intérieur"),
    "coefficient": ("C_p", "Coefficient of the Pitot tube", "Coefficient du tube de Pitot"),
    "slowing": (
        "k",
        "Speed leaving the vane over that arriving",
        "Rapport des vitesses sur l’aube",
    ),
    "alpha": ("alpha_k", "Kinetic energy coefficient", "Coefficient d’énergie cinétique"),
    "beta": ("beta", "Momentum coefficient", "Coefficient de quantité de mouvement"),
    "liquid_volume": ("V", "Volume of liquid inside", "Volume de liquide contenu"),
    "weight": ("W_s", "Weight of the solid", "Poids de la pièce"),
    "curve_a": ("a", "a in H = a − bQ − cQ²", "a dans H = a − bQ − cQ²"),
    "curve_b": ("b", "b in H = a − bQ − cQ²", "b dans H = a − bQ − cQ²"),
    "curve_c": ("c", "c in H = a − bQ − cQ²", "c dans H = a − bQ − cQ²"),
    "reading": ("h_r", "Reading", "Lecture"),
    "pressure_reading": ("p", "Pressure", "Pression"),
    "density": (
        "rho_m",
        "Density of the manometer’s liquid",
        "Masse volumique du liquide manométrique",
    ),
    "angle": ("alpha", "Angle", "Angle"),
    "solid_speed": ("u", "Speed of the solid", "Vitesse de l’obstacle"),
}
_PIPE = Text("pipe {name}", "conduite {name}")
# Equal values of these are one datum, so that the steps see one section or one level.
_SHARED = ("diameter", "roughness", "f", "hazen_williams", "z")


@dataclass
class _Size:
    name: str
    key: str
    value: Number
    is_usual: bool
    owners: list[Text] = field(default_factory=list)


class FixedSizes:
    def __init__(self, scope: Scope, reserved: set[str]) -> None:
        self.scope, self.reserved = scope, reserved
        self._sizes: dict[tuple[str, str, float], _Size] = {}

    def named(
        self, formula: Expr, key: str, owner: str, fitting: str = "", of_pipe: bool = False
    ) -> Expr:
        """Turn a plain value into a datum and return its symbol; return any other formula as it is.

        `owner` may be empty.
        """
        # Nobody needs telling of a zero or of a perfect efficiency.
        obvious = is_zero(formula) or (formula == ONE and key.endswith("efficiency"))
        if not isinstance(formula, Number) or key not in _SIZES or obvious:
            return formula
        identity = key, fitting or ("" if key in _SHARED else owner), formula.value
        if identity not in self._sizes:
            # As a convention, an exit's K = 1 changes neither stored data nor the other Ks' names.
            is_usual = formula == ONE and fitting == "exit"
            name = self._free_name(key, fitting if is_usual else "" if fitting else owner)
            self._sizes[identity] = _Size(name, key, formula, is_usual)
            self.scope.declare(self._sizes[identity].name, parse_unit(formula.unit).dimension)
        size = self._sizes[identity]
        whose = FITTING_NAMES[fitting][0] if fitting else Text.same(owner.strip("_"))
        whose = _PIPE.fill(name=whose) if of_pipe and owner else whose
        size.owners += [whose] * bool(whose and whose not in size.owners)
        return Symbol(size.name)

    def _free_name(self, key: str, owner: str) -> str:
        base = subscripted(_SIZES[key][0], owner)
        names = (f"{base}_{n}" if n > 1 or (key == "K" and not owner) else base for n in count(1))
        return next(n for n in names if n not in self.reserved and n not in self.scope.dimensions)

    def values(self) -> dict[str, float]:
        return {size.name: size.value.value for size in self._sizes.values()}

    def parameters(self) -> dict[str, Parameter]:
        found = {}
        for size in self._sizes.values():
            unit, what = parse_unit(size.value.unit), Text(*_SIZES[size.key][1:])
            label = join([what, " (", listing(size.owners), ")"], "") if size.owners else what
            number = round_as_shown(unit.from_si(size.value.value))
            found[size.name] = Parameter(
                size.name,
                label,
                unit,
                number,
                is_convention=size.is_usual,
                is_constant=size.is_usual,
            )
        return found
