"""The keys of the conventions, the parameters and the constraints."""

from typing import Annotated, Literal

from pydantic import Field

from solver.exercise.schema.friction import FrictionLaw
from solver.exercise.schema.keys import (
    NOTHING,
    Formula,
    Key,
    Name,
    Number,
    PressureReference,
    Spec,
    Words,
)
from solver.text import Text

FluidName = Literal[
    "water",
    "seawater",
    "air",
    "ethanol",
    "gasoline",
    "kerosene",
    "glycerin",
    "mercury",
    "sae30_oil",
]


class ConventionsSpec(Spec):
    g: Annotated[str, Key("Gravity", "Accélération de la pesanteur")]
    rho: Annotated[str, Key("Density", "Masse volumique")] = "1000 kg/m3"
    nu: Annotated[str, Key("Kinematic viscosity", "Viscosité cinématique")] = "1e-6 m2/s"
    p_atm: Annotated[str, Key("Atmospheric pressure", "Pression atmosphérique")] = "101325 Pa"
    p_v: Annotated[str, Key("Vapour pressure", "Pression de vapeur saturante")] = "2340 Pa"
    fluid: Annotated[
        FluidName | None,
        Key(
            "Or a fluid at 20 °C",
            "Ou un fluide à 20 °C",
            note=Text(
                "A common fluid at 20 °C, which sets rho, nu and p_v.",
                "Un fluide courant à 20 °C, qui fixe rho, nu et p_v.",
            ),
            options={
                "water": Text("Water", "Eau"),
                "seawater": Text("Seawater", "Eau de mer"),
                "air": Text.same("Air"),
                "ethanol": Text("Ethanol", "Éthanol"),
                "gasoline": Text("Gasoline (petrol)", "Essence"),
                "kerosene": Text("Kerosene", "Kérosène"),
                "glycerin": Text("Glycerin", "Glycérine"),
                "mercury": Text("Mercury", "Mercure"),
                "sae30_oil": Text("SAE 30 oil", "Huile SAE 30"),
            },
        ),
    ] = None
    water_at: Annotated[
        Formula | None,
        Key(
            "Or water at",
            "Ou de l’eau à",
            help=Text("A temperature, such as 20 °C.", "Une température, comme 20 °C."),
        ),
    ] = None
    mu: Annotated[
        Formula | None,
        Key(
            "Dynamic viscosity",
            "Viscosité dynamique",
            help=Text(
                "In place of the kinematic viscosity.", "À la place de la viscosité cinématique."
            ),
            rare=True,
        ),
    ] = None
    air_at: Annotated[
        Formula | None,
        Key(
            "Or air at this temperature",
            "Ou de l’air à cette température",
            help=Text(
                "Its density then follows from the atmospheric pressure.",
                "Sa masse volumique découle alors de la pression atmosphérique.",
            ),
            rare=True,
        ),
    ] = None
    gamma: Annotated[
        Formula | None,
        Key(
            "Specific weight",
            "Poids volumique",
            help=Text("In place of the density.", "À la place de la masse volumique."),
            rare=True,
        ),
    ] = None
    relative_density: Annotated[
        Formula | None,
        Key(
            "Relative density (specific gravity)",
            "Densité",
            help=Text("In place of the density.", "À la place de la masse volumique."),
            rare=True,
        ),
    ] = None
    friction: FrictionLaw = None
    bernoulli: Annotated[
        Literal["m", "Pa", "J/kg"],
        Key(
            "Bernoulli written in",
            "Bernoulli écrit en",
            options={
                "m": Text("Heads (m)", "Hauteurs (m)"),
                "Pa": Text("Pressures (Pa)", "Pressions (Pa)"),
                "J/kg": Text("Energies (J/kg)", "Énergies (J/kg)"),
            },
        ),
    ] = "m"
    units: Annotated[
        Literal["SI", "US"],
        Key(
            "Units of the correction",
            "Unités du corrigé",
            options={"SI": Text.same("SI"), "US": Text("US", "Américaines")},
        ),
    ] = "SI"
    symbols: Annotated[
        dict[Name, Words],
        Key(
            "Your course’s symbols",
            "Les symboles de votre cours",
            help=Text("For instance, show f as lambda.", "Par exemple, afficher f comme lambda."),
            rare=True,
        ),
    ] = {}


class ParameterSpec(Spec):
    value: Annotated[
        str,
        Key(
            "Value and unit",
            "Valeur et unité",
            note=Text(
                "The nominal value with its unit, such as 50 mm.",
                "La valeur nominale avec son unité, par exemple 50 mm.",
            ),
        ),
    ]
    label: Annotated[Words, Key("Description", "Description")]
    symbol: Annotated[Words, Key("Symbol", "Symbole", rare=True)] = NOTHING
    range: Annotated[
        tuple[Formula, Formula] | None,
        Key("The two bounds between which it is drawn", "Les deux bornes du tirage"),
    ] = None
    among: Annotated[
        Annotated[list[str], Field(min_length=1, max_length=200)] | None,
        Key("Or a list", "Ou une liste", help=Text("Such as 40; 50; 65.", "Comme 40 ; 50 ; 65.")),
    ] = None
    draw: Annotated[
        Formula | None,
        Key(
            "Or computed as",
            "Ou calculé par",
            help=Text("From the parameters above.", "D’après les paramètres précédents."),
            rare=True,
        ),
    ] = None
    step: Annotated[
        Annotated[Number, Field(gt=0)]
        | Annotated[str, Field(pattern=r"^[\d.,]+ *[^\d\s.,]")]
        | None,
        Field(union_mode="left_to_right"),
        Key(
            "Step",
            "Pas",
            note=Text(
                "Drawn values are multiples of this.", "Les valeurs tirées en sont des multiples."
            ),
        ),
    ] = None
    role: Annotated[
        Literal["", "elevation", "efficiency", "friction_factor", "loss_coefficient"],
        Key(
            "Role, for diagnosis",
            "Rôle, pour le diagnostic",
            note=Text(
                "What it is, so that known mistakes apply to it.",
                "Sa nature, pour que les erreurs connues s’y appliquent.",
            ),
            rare=True,
            options={
                "elevation": Text("Elevation", "Cote"),
                "efficiency": Text("Efficiency", "Rendement"),
                "friction_factor": Text("Friction factor", "Coefficient de frottement"),
                "loss_coefficient": Text("Loss coefficient", "Coefficient de perte"),
            },
        ),
    ] = ""
    reference: PressureReference = None


class ConstraintSpec(Spec):
    that: Annotated[
        Formula,
        Key(
            "Test",
            "Test",
            help=Text("Such as d < D or v < 3[m/s].", "Par exemple d < D ou v < 3[m/s]."),
        ),
    ]
    otherwise: Annotated[
        Words,
        Key(
            "Message for a student’s own numbers that fail it",
            "Message si les valeurs d’un étudiant y manquent",
            rare=True,
        ),
    ] = NOTHING
    warn: Annotated[bool, Key("Warn, but accept them", "Avertir, mais les accepter", rare=True)] = (
        False
    )
