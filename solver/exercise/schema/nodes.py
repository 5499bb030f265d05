"""The keys of each kind of node."""

from typing import Annotated, Literal

from pydantic import Discriminator

from solver.exercise.schema.keys import FOR_DRAWING, Elevation, Formula, Key, Kind, Spec
from solver.hydraulics.installation import TankKind, WeirKind
from solver.text import Text

KIND = Key(
    "Kind", "Type", note=Text("The other keys depend on it.", "Les autres clés en dépendent.")
)


class NodeSpec(Spec):
    x: Annotated[
        Formula | None,
        Key("Rank from the left", "Rang depuis la gauche", help=FOR_DRAWING, rare=True),
    ] = None


class ReservoirSpec(NodeSpec):
    kind: Annotated[Literal["reservoir"], KIND]
    level: Annotated[
        Formula,
        Key(
            "Level of the surface",
            "Cote de la surface",
            "z = 5 m",
            datum=Text("Level", "Cote de la surface"),
        ),
    ]
    pressure: Annotated[
        Formula | None,
        Key(
            "Gauge pressure",
            "Pression relative",
            "p = 50 kPa",
            help=Text("Empty if it is open.", "Vide s’il est ouvert."),
        ),
    ] = None
    absolute_pressure: Annotated[
        Formula | None, Key("Absolute pressure", "Pression absolue", "p_abs = 2 bar", rare=True)
    ] = None
    diameter: Annotated[Formula | None, Key("Diameter", "Diamètre", "D = 1 m", rare=True)] = None
    area: Annotated[Formula | None, Key("Area", "Section", "S = 1 m2", rare=True)] = None
    narrow: Annotated[
        bool | None,
        Key(
            "Speed of the surface",
            "Vitesse de la surface",
            rare=True,
            options={
                "true": Text("Counted: the tank is narrow", "Comptée : le réservoir est étroit"),
                "false": Text("Neglected", "Négligée"),
            },
        ),
    ] = None
    inflow: Annotated[
        Formula | None, Key("Flow poured in", "Débit d’alimentation", "q = 2 L/s", rare=True)
    ] = None
    bottom: Annotated[
        Formula | None,
        Key(
            "Level of the bottom",
            "Cote du fond",
            "z_b = 0.5 m",
            help=Text(
                "For the drawing only, unless it has a shape.",
                "Pour le dessin seulement, sauf s’il a une forme.",
            ),
            rare=True,
        ),
    ] = None
    shape: Annotated[
        TankKind | None,
        Key(
            "Shape",
            "Forme",
            help=Text(
                "If its walls are not upright. Give its diameter and its bottom.",
                "Si ses parois ne sont pas verticales. Donnez son diamètre et son fond.",
            ),
            rare=True,
            options={
                "cone": Text("Cone", "Cône"),
                "sphere": Text("Sphere", "Sphère"),
                "lying_cylinder": Text("Lying cylinder", "Cylindre couché"),
            },
        ),
    ] = None
    height: Annotated[
        Formula | None,
        Key(
            "Height of the cone",
            "Hauteur du cône",
            "H_t = 2 m",
            help=Text(
                "Up to its diameter. Empty if that is at the first level.",
                "Jusqu’à son diamètre. Vide si celui-ci est au niveau initial.",
            ),
            rare=True,
        ),
    ] = None
    bottom_diameter: Annotated[
        Formula | None,
        Key(
            "Diameter of the bottom",
            "Diamètre du fond",
            "D_b = 0.3 m",
            help=Text("Empty for a pointed cone.", "Vide pour un cône pointu."),
            rare=True,
        ),
    ] = None
    length: Annotated[
        Formula | None, Key("Length of the cylinder", "Longueur du cylindre", "L = 4 m", rare=True)
    ] = None


class JunctionSpec(NodeSpec):
    kind: Annotated[Literal["junction"], KIND]
    z: Elevation = None
    demand: Annotated[
        Formula | None, Key("Flow drawn off", "Débit prélevé", "q = 2 L/s", rare=True)
    ] = None


class SectionSpec(NodeSpec):
    kind: Annotated[Literal["section"], KIND]
    z: Elevation = None
    into_pump: Annotated[
        bool, Key("Draw a pump after it", "Dessiner une pompe à sa suite", rare=True)
    ] = False


class OutletSpec(NodeSpec):
    kind: Annotated[Literal["outlet"], KIND]
    z: Elevation = None
    diameter: Annotated[
        Formula | None,
        Key(
            "Nozzle’s diameter",
            "Diamètre de l’ajutage",
            "D = 20 mm",
            datum=Text("Diameter", "Diamètre"),
            rare=True,
        ),
    ] = None
    area: Annotated[Formula | None, Key("Area", "Section", "S = 1 m2", rare=True)] = None
    Cc: Annotated[
        Formula | None,
        Key(
            "Contraction coefficient",
            "Coefficient de contraction",
            "C_c = 0.62",
            datum=Text("Coefficient of contraction", "Coefficient de contraction"),
            rare=True,
        ),
    ] = None
    Cv: Annotated[
        Formula | None,
        Key(
            "Velocity coefficient",
            "Coefficient de vitesse",
            "C_v = 0.98",
            datum=Text("Coefficient of speed", "Coefficient de vitesse"),
            rare=True,
        ),
    ] = None
    Cd: Annotated[
        Formula | None, Key("Discharge coefficient", "Coefficient de débit", "C_d = 0.6", rare=True)
    ] = None
    angle: Annotated[
        Formula | None,
        Key(
            "Angle of the jet above the horizontal",
            "Angle du jet au-dessus de l’horizontale",
            "alpha = 30 deg",
            rare=True,
        ),
    ] = None
    ground: Annotated[
        Formula | None,
        Key(
            "Level of the ground",
            "Cote du sol",
            "z_g = -1 m",
            note=Text("The elevation at which the jet lands.", "La cote où le jet retombe."),
            rare=True,
        ),
    ] = None


class AtmosphereSpec(NodeSpec):
    kind: Annotated[Literal["atmosphere"], KIND]
    z: Elevation = None


class ClosedEndSpec(NodeSpec):
    kind: Annotated[Literal["closed_end"], KIND]
    z: Elevation = None


class OpenSectionSpec(Spec):
    width: Annotated[
        Formula | None,
        Key(
            "Width of the channel",
            "Largeur du canal",
            "b = 2 m",
            help=Text(
                "Empty if it is as upstream, or to work on a unit width.",
                "Vide si elle est la même qu’à l’amont, ou pour raisonner par unité de largeur.",
            ),
        ),
    ] = None
    bed: Annotated[
        Formula | None,
        Key(
            "Level of the bed",
            "Cote du fond",
            "z_b = 0.2 m",
            help=Text(
                "Empty for 0. On a hump, its height.", "Vide pour 0. Sur un seuil, sa hauteur."
            ),
        ),
    ] = None


class ChannelSpec(OpenSectionSpec):
    kind: Annotated[Literal["channel"], KIND]
    depth: Annotated[Formula, Key("Depth of water", "Tirant d’eau", "y = 1 m")]


class GateSpec(OpenSectionSpec):
    kind: Annotated[Literal["gate"], KIND]
    opening: Annotated[
        Formula | None, Key("Opening of the gate", "Ouverture de la vanne", "a = 0.3 m")
    ] = None
    Cc: Annotated[
        Formula | None, Key("Contraction coefficient", "Coefficient de contraction", "C_c = 0.61")
    ] = None
    depth: Annotated[
        Formula | None,
        Key(
            "Or the depth just after it",
            "Ou le tirant d’eau juste après",
            "y = 0.2 m",
            datum=Text("Depth of water", "Tirant d’eau"),
        ),
    ] = None


class WeirSpec(Spec):
    kind: Annotated[Literal["weir"], KIND]
    shape: Annotated[
        WeirKind,
        Key(
            "Shape",
            "Forme",
            options={
                "rectangular": Text("Rectangular", "Rectangulaire"),
                "v_notch": Text("V-notch", "Triangulaire"),
                "broad_crested": Text("Broad-crested", "À seuil épais"),
            },
        ),
    ] = "rectangular"
    crest: Annotated[Formula, Key("Level of the crest", "Cote de la crête", "z = 0.5 m")]
    width: Annotated[
        Formula | None, Key("Width of the weir", "Largeur du déversoir", "b = 1 m")
    ] = None
    angle: Annotated[
        Formula | None,
        Key("Whole angle of the notch", "Angle total de l’échancrure", "theta = 90 deg"),
    ] = None
    Cd: Annotated[
        Formula | None,
        Key(
            "Discharge coefficient",
            "Coefficient de débit",
            "C_d = 0.62",
            help=Text(
                "The real flow over the ideal one.", "Le débit réel, rapporté au débit idéal."
            ),
        ),
    ] = None


AnyNodeSpec = Annotated[
    ReservoirSpec
    | JunctionSpec
    | OutletSpec
    | SectionSpec
    | ClosedEndSpec
    | AtmosphereSpec
    | ChannelSpec
    | GateSpec
    | WeirSpec,
    Discriminator("kind"),
]
NODES = {
    "reservoir": Kind(ReservoirSpec, Text("Reservoir", "Réservoir")),
    "junction": Kind(JunctionSpec, Text("Junction", "Jonction")),
    "outlet": Kind(OutletSpec, Text("Free outlet", "Sortie libre")),
    "section": Kind(SectionSpec, Text("Cut through a pipe", "Section de conduite")),
    "closed_end": Kind(ClosedEndSpec, Text("Closed end", "Extrémité fermée")),
    "atmosphere": Kind(AtmosphereSpec, Text("Still air", "Air au repos")),
    "channel": Kind(ChannelSpec, Text("Section of a channel", "Section de canal")),
    "gate": Kind(GateSpec, Text("Sluice gate", "Vanne de fond")),
    "weir": Kind(WeirSpec, Text("Weir", "Déversoir")),
}
