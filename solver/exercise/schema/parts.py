"""The keys of each kind of part along a pipe."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from solver.exercise.schema.keys import (
    FOR_DRAWING,
    Count,
    Elevation,
    Formula,
    Key,
    Kind,
    Label,
    Spec,
)
from solver.hydraulics.installation import FittingKind
from solver.text import Text


class CornerSpec(Spec):
    at: Annotated[
        Formula | None,
        Key(
            "Distance from the start",
            "Distance depuis le début",
            "L = 2 m",
            datum=Text("Distance along the pipe", "Distance le long de la conduite"),
        ),
    ] = None
    z: Annotated[Formula | None, Key("Elevation", "Cote", "z = 1 m")] = None


class PointSpec(CornerSpec):
    point: Annotated[Label, Key("Name", "Nom")]
    z: Elevation = None


class PlacedSpec(Spec):
    """A part whose place only moves it on the figures."""

    at: Annotated[
        Formula | None, Key("Distance from the start", "Distance depuis le début", rare=True)
    ] = None
    z: Annotated[Formula | None, Key("Elevation", "Cote", help=FOR_DRAWING, rare=True)] = None


class FittingSpec(PlacedSpec):
    fitting: Annotated[
        FittingKind,
        Key(
            "Kind",
            "Type",
            options={
                "entrance": Text("Entrance", "Entrée"),
                "exit": Text("Exit", "Sortie"),
                "bend": Text("Bend", "Coude"),
                "valve": Text("Valve", "Vanne"),
                "check_valve": Text("Check valve", "Clapet"),
                "strainer": Text("Strainer", "Crépine"),
                "tee": Text("Tee", "Té"),
                "contraction": Text("Sudden contraction", "Rétrécissement brusque"),
                "expansion": Text("Sudden expansion", "Élargissement brusque"),
                "convergent": Text.same("Convergent"),
                "diffuser": Text("Diffuser", "Divergent"),
                "other": Text("Other", "Autre"),
            },
        ),
    ]
    count: Annotated[Count, Key("How many", "Nombre", rare=True)] = 1
    K: Annotated[Formula | None, Key("Loss coefficient", "Coefficient de perte", "K = 0.5")] = None
    equivalent_length: Annotated[
        Formula | None,
        Key(
            "Equivalent length",
            "Longueur équivalente",
            "L_e = 2 m",
            note=Text(
                "The length of pipe that loses as much.", "La longueur de conduite équivalente."
            ),
            rare=True,
        ),
    ] = None
    head_loss: Annotated[
        Formula | None, Key("Head loss", "Perte de charge", "dH = 0.5 m", rare=True)
    ] = None
    pressure_loss: Annotated[
        Formula | None,
        Key(
            "Pressure loss",
            "Perte de pression",
            "dp_s = 5 kPa",
            datum=Text("Loss, as a pressure", "Perte, en pression"),
            rare=True,
        ),
    ] = None
    Cd: Annotated[
        Formula | None,
        Key("Discharge coefficient", "Coefficient de débit", "C_d = 0.98", rare=True),
    ] = None


class MachineSpec(PlacedSpec):
    head: Annotated[
        Formula | None,
        Key(
            "Head",
            "Hauteur",
            "H = 20 m",
            note=Text("The head that it gives or takes.", "La charge fournie ou prélevée."),
        ),
    ] = None
    power: Annotated[
        Formula | None, Key("Hydraulic power", "Puissance hydraulique", "P_h = 2 kW", rare=True)
    ] = None
    shaft_power: Annotated[
        Formula | None, Key("Power at the shaft", "Puissance sur l’arbre", "P = 3 kW", rare=True)
    ] = None
    electric_power: Annotated[
        Formula | None, Key("Electric power", "Puissance électrique", "P_e = 4 kW", rare=True)
    ] = None
    efficiency: Annotated[Formula, Key("Efficiency", "Rendement", "eta = 0.75")] = "1"
    motor_efficiency: Annotated[
        Formula,
        Key(
            "Efficiency of its motor or generator",
            "Rendement de son moteur ou de son alternateur",
            "eta_m = 0.9",
            datum=Text("Electrical efficiency", "Rendement électrique"),
            rare=True,
        ),
    ] = "1"


class TurbineSpec(MachineSpec):
    turbine: Annotated[Label, Key("Name", "Nom")]


CURVE_KEYS = [
    Key(f"{usual[0]} in H = a − bQ − cQ²", f"{usual[0]} dans H = a − bQ − cQ²", usual, rare=True)
    for usual in ("a = 30 m", "b = 10 s/m2", "c = 5000 s2/m5")
]


class RowSpec(Spec):
    flow: Annotated[Formula, Key("Flow rate", "Débit")]
    head: Annotated[
        Formula, Key("Head, or a fan’s pressure", "Hauteur, ou pression d’un ventilateur")
    ]
    efficiency: Annotated[Formula | None, Key("Efficiency", "Rendement")] = None
    npsh: Annotated[Formula | None, Key("Required NPSH", "NPSH requis")] = None


class DrivenSpec(MachineSpec):
    pressure_rise: Annotated[
        Formula | None,
        Key(
            "Pressure that it adds",
            "Pression fournie",
            "dp = 500 Pa",
            help=Text("In place of a head.", "À la place d’une hauteur."),
            rare=True,
        ),
    ] = None
    curve: Annotated[
        tuple[Formula, Formula, Formula] | None,
        Key("[a, b, c] for H = a − bQ − cQ²", "[a, b, c] pour H = a − bQ − cQ²"),
    ] = None
    points: Annotated[
        Annotated[list[tuple[Formula, Formula]], Field(min_length=3, max_length=20)] | None,
        Key("Points of the pump’s curve", "Points de la courbe", rare=True),
    ] = None
    table: Annotated[
        Annotated[list[RowSpec], Field(min_length=2, max_length=12)] | None,
        Key(
            "Its maker’s table",
            "Tableau du constructeur",
            help=Text(
                "By rising flow. Values between two rows are interpolated.",
                "Par débit croissant. On interpole entre deux lignes.",
            ),
            rare=True,
        ),
    ] = None
    count: Annotated[Count, Key("How many", "Nombre", rare=True)] = 1
    arrangement: Annotated[
        Literal["series", "parallel"],
        Key(
            "Arrangement",
            "Couplage",
            note=Text("How identical pumps are coupled.", "Le couplage de pompes identiques."),
            rare=True,
            options={
                "series": Text("In series", "En série"),
                "parallel": Text("In parallel", "En parallèle"),
            },
        ),
    ] = "series"
    rotation: Annotated[
        Formula | None, Key("Speed of rotation", "Vitesse de rotation", "N = 1200 rpm", rare=True)
    ] = None
    rated_rotation: Annotated[
        Formula | None,
        Key(
            "Speed at which its curve holds",
            "Vitesse de sa courbe",
            "N_0 = 1450 rpm",
            datum=Text("Speed at which the curve holds", "Vitesse de rotation de la courbe"),
            rare=True,
        ),
    ] = None


class PumpSpec(DrivenSpec):
    pump: Annotated[Label, Key("Name", "Nom")]


class FanSpec(DrivenSpec):
    fan: Annotated[Label, Key("Name", "Nom")]


PARTS = {
    "point": Kind(PointSpec, Text.same("Point")),
    "fitting": Kind(FittingSpec, Text("Fitting", "Singularité")),
    "pump": Kind(PumpSpec, Text("Pump", "Pompe")),
    "fan": Kind(FanSpec, Text("Fan", "Ventilateur")),
    "turbine": Kind(TurbineSpec, Text.same("Turbine")),
    "corner": Kind(CornerSpec, Text("Corner", "Angle du tracé")),
}


def kind_of_part(part: Any) -> str:
    """Name the kind of a part, which is one of its keys unless it is a corner."""
    return next((kind for kind in PARTS if isinstance(part, dict) and kind in part), "corner")


PartSpec = Annotated[
    Annotated[PointSpec, Tag("<point>")]
    | Annotated[FittingSpec, Tag("<fitting>")]
    | Annotated[PumpSpec, Tag("<pump>")]
    | Annotated[FanSpec, Tag("<fan>")]
    | Annotated[TurbineSpec, Tag("<turbine>")]
    | Annotated[CornerSpec, Tag("<corner>")],
    Discriminator(lambda part: f"<{kind_of_part(part)}>"),
]
