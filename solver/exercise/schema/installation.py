"""The keys of an installation, with its readings, control volumes and cases."""

from typing import Annotated, Any, Literal

from pydantic import Field

from solver.exercise.schema.keys import Formula, Key, Label, Name, Spec, Strings, Words
from solver.exercise.schema.nodes import AnyNodeSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.hydraulics.installation import ReadingKind
from solver.text import Text


class ReadingSpec(Spec):
    kind: Annotated[
        Literal[ReadingKind, "piston"],
        Key(
            "Kind",
            "Type",
            options={
                "gauge": Text("Pressure gauge", "Manomètre à cadran"),
                "pressure": Text("Gauge pressure", "Pression relative"),
                "absolute_pressure": Text("Absolute pressure", "Pression absolue"),
                "piezometer": Text("Piezometer", "Piézomètre"),
                "piezometers": Text("Two piezometers", "Deux piézomètres"),
                "manometer": Text("U-tube manometer", "Manomètre en U"),
                "pitot": Text("Pitot tube", "Tube de Pitot"),
                "piston": Text("Force on a piston", "Force sur un piston"),
                "jet_range": Text("Range of a jet", "Portée d’un jet"),
                "jet_height": Text("Height of a jet", "Hauteur d’un jet"),
            },
        ),
    ]
    at: Annotated[
        Strings, Key("Its place, or its two places", "Son emplacement, ou ses deux prises")
    ]
    value: Annotated[Formula, Key("Value", "Valeur", "dh = 0.2 m")]
    density: Annotated[
        Formula | None,
        Key(
            "Density of its liquid",
            "Masse volumique de son liquide",
            "rho_m = 13600 kg/m3",
            datum=Text(
                "Density of the manometer’s liquid", "Masse volumique du liquide manométrique"
            ),
            only=("manometer", "pitot"),
        ),
    ] = None
    relative_density: Annotated[
        Formula | None,
        Key(
            "Or its relative density",
            "Ou sa densité",
            "d_m = 13.6",
            datum=Text(
                "Relative density of the manometer’s liquid", "Densité du liquide manométrique"
            ),
            rare=True,
            only=("manometer", "pitot"),
        ),
    ] = None
    depth: Annotated[
        Formula | None,
        Key(
            "Depth of its inner surface",
            "Profondeur de son ménisque intérieur",
            "a = 0.3 m",
            help=Text(
                "If its other end is open to the air: it then has one place.",
                "Si son autre branche est à l’air libre : il n’a qu’une prise.",
            ),
            datum=Text(
                "Depth of the manometer’s inner surface", "Profondeur du ménisque intérieur"
            ),
            rare=True,
            only=("manometer",),
        ),
    ] = None
    angle: Annotated[
        Formula | None,
        Key(
            "Slope of the tube",
            "Inclinaison du tube",
            "alpha = 15 deg",
            note=Text("Its angle above the horizontal.", "Son angle au-dessus de l’horizontale."),
            rare=True,
            only=("manometer", "pitot"),
        ),
    ] = None
    coefficient: Annotated[
        Formula | None,
        Key(
            "Coefficient",
            "Coefficient",
            "C_p = 0.98",
            datum=Text("Coefficient of the Pitot tube", "Coefficient du tube de Pitot"),
            rare=True,
            only=("pitot",),
        ),
    ] = None


class VolumeSpec(Spec):
    kind: Annotated[
        Literal["fitting", "vane", "plate"],
        Key(
            "Kind",
            "Type",
            options={
                "fitting": Text("Fitting", "Pièce de raccord"),
                "vane": Text("Vane", "Aube"),
                "plate": Text("Plate", "Plaque"),
            },
        ),
    ] = "fitting"
    speed: Annotated[
        Formula,
        Key(
            "Its speed along x",
            "Sa vitesse suivant x",
            "u = 2 m/s",
            datum=Text("Speed of the solid", "Vitesse de l’obstacle"),
            only=("vane", "plate"),
        ),
    ] = "0"
    wheel: Annotated[
        bool,
        Key(
            "One of a wheel, which catches the whole jet",
            "Sur une roue, qui reçoit tout le jet",
            only=("vane", "plate"),
        ),
    ] = False
    plan: Annotated[bool, Key("Seen from above", "Vu de dessus")] = False
    slowing: Annotated[
        Formula | None,
        Key(
            "Speed that leaves, over that which arrives",
            "Vitesse sortante, rapportée à la vitesse entrante",
            "k = 0.9",
            rare=True,
            only=("vane",),
        ),
    ] = None
    beta: Annotated[
        Formula | None,
        Key(
            "Momentum coefficient", "Coefficient de quantité de mouvement", "beta = 1.03", rare=True
        ),
    ] = None
    liquid_volume: Annotated[
        Formula | None,
        Key("Volume of liquid inside", "Volume de liquide contenu", "V = 50 L", rare=True),
    ] = None
    weight: Annotated[
        Formula | None, Key("Weight of the solid", "Poids de la pièce", "W_s = 200 N", rare=True)
    ] = None
    ports: Annotated[
        dict[Label, Formula],
        Field(min_length=1),
        Key(
            "Where the liquid crosses it",
            "Sections traversées",
            note=Text(
                "The flow’s direction at each place, as an angle.",
                "La direction de l’écoulement à chaque section, en angle.",
            ),
        ),
    ]


class DimensionSpec(Spec):
    value: Annotated[Formula, Key("Value", "Valeur")]
    low: Annotated[Formula, Key("From elevation", "De la cote")] = Field(alias="from")
    high: Annotated[Formula, Key("To elevation", "À la cote")] = Field(alias="to")
    near: Annotated[Label, Key("Near", "Près de")]


class InstallationSpec(Spec):
    nodes: Annotated[
        dict[Label, AnyNodeSpec],
        Field(max_length=500),
        Key("Reservoirs, junctions and outlets", "Réservoirs, jonctions et sorties"),
    ]
    pipes: Annotated[dict[Label, PipeSpec], Field(min_length=1), Key("Pipes", "Conduites")]
    unknowns: Annotated[
        dict[Name, str | None],
        Field(max_length=10),
        Key(
            "Unknowns",
            "Inconnues",
            help=Text(
                "A size that students must find, such as a pump’s head. Each needs one more "
                "given: a flow rate, a speed or a reading.",
                "Une grandeur à trouver, comme la hauteur d’une pompe. Chacune demande une "
                "donnée de plus : un débit, une vitesse ou une mesure.",
            ),
        ),
    ] = {}
    readings: Annotated[
        list[ReadingSpec],
        Field(max_length=30),
        Key(
            "Readings",
            "Mesures",
            note=Text("What instruments show.", "Les indications des instruments."),
        ),
    ] = []
    control_volumes: Annotated[
        dict[Label, VolumeSpec],
        Key(
            "Control volumes",
            "Volumes de contrôle",
            help=Text("To ask for a force.", "Pour demander une force."),
        ),
    ] = {}
    alpha: Annotated[
        Formula | None,
        Key(
            "Kinetic energy coefficient",
            "Coefficient d’énergie cinétique",
            "alpha_k = 1.05",
            rare=True,
        ),
    ] = None
    cavitation: Annotated[
        Literal["refuse", "note", "ignore"],
        Key(
            "If the liquid cavitates",
            "Si le liquide cavite",
            note=Text(
                "What to do below the vapour pressure.",
                "Que faire sous la pression de vapeur saturante.",
            ),
            rare=True,
            options={
                "refuse": Text("Refuse the data", "Refuser les données"),
                "note": Text("Say so in the correction", "Le dire dans le corrigé"),
                "ignore": Text("Ignore it", "L’ignorer"),
            },
        ),
    ] = "refuse"
    choose: Annotated[
        Literal["smallest", "largest"] | None,
        Key(
            "Of several solutions, take",
            "Entre plusieurs solutions",
            note=Text(
                "Which solution to keep when an unknown has several.",
                "La solution à retenir quand une inconnue en a plusieurs.",
            ),
            rare=True,
            options={
                "smallest": Text("The smallest", "La plus petite"),
                "largest": Text("The largest", "La plus grande"),
            },
        ),
    ] = None
    dimensions: Annotated[
        list[DimensionSpec],
        Field(max_length=20),
        Key("Heights marked on the drawing", "Hauteurs cotées sur le dessin", rare=True),
    ] = []


class CaseSpec(Spec):
    title: Annotated[Words, Key("A short title, in plain text", "Un titre court, en texte brut")]
    changes: Annotated[
        dict[str, Any],
        Key(
            "What differs in the installation. null removes a key",
            "Ce qui change dans l’installation. null retire une clé",
        ),
    ] = {}
    schematic: Annotated[
        bool, Key("Show its figure in the statement", "Montrer son schéma dans l’énoncé")
    ] = True
