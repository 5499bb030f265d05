"""The keys of a pipe."""

from typing import Annotated

from pydantic import Field

from solver.exercise.schema.friction import FrictionLaw
from solver.exercise.schema.keys import Formula, Key, Label, Spec
from solver.exercise.schema.parts import PartSpec
from solver.text import Text


class PipeSpec(Spec):
    start: Annotated[Label, Key("From", "De")] = Field(alias="from")
    end: Annotated[Label, Key("To", "Vers")] = Field(alias="to")
    diameter: Annotated[
        Formula | None,
        Key(
            "Diameter",
            "Diamètre",
            "D = 50 mm",
            help=Text("Empty if no answer depends on it.", "Vide si aucune réponse n’en dépend."),
        ),
    ] = None
    length: Annotated[
        Formula | None,
        Key(
            "Length",
            "Longueur",
            "L = 10 m",
            help=Text("Empty for no friction.", "Vide : sans frottement."),
        ),
    ] = None
    flow: Annotated[
        Formula | None,
        Key(
            "Flow rate",
            "Débit",
            "Q = 5 L/s",
            help=Text("Only if it is given.", "Seulement s’il est donné."),
        ),
    ] = None
    friction: FrictionLaw = None
    roughness: Annotated[Formula, Key("Roughness", "Rugosité", "eps = 0.1 mm")] = "0"
    f: Annotated[
        Formula | None,
        Key(
            "Or a fixed friction factor",
            "Ou un coefficient de frottement fixé",
            "f = 0.02",
            datum=Text("Darcy friction factor", "Coefficient de frottement"),
        ),
    ] = None
    inner_diameter: Annotated[
        Formula | None,
        Key(
            "Inner diameter of an annulus",
            "Diamètre intérieur d’un anneau",
            "d = 30 mm",
            datum=Text("Inner diameter of the annulus", "Diamètre intérieur de l’anneau"),
            rare=True,
        ),
    ] = None
    width: Annotated[
        Formula | None,
        Key(
            "Width of a duct",
            "Largeur d’une gaine",
            "a = 0.4 m",
            datum=Text("Width", "Largeur"),
            rare=True,
        ),
    ] = None
    height: Annotated[
        Formula | None,
        Key(
            "Height of a duct",
            "Hauteur d’une gaine",
            "b = 0.2 m",
            datum=Text("Height", "Hauteur"),
            rare=True,
        ),
    ] = None
    area: Annotated[Formula | None, Key("Area", "Section", "S = 20 cm2", rare=True)] = None
    perimeter: Annotated[
        Formula | None, Key("Wetted perimeter", "Périmètre mouillé", "P_w = 20 cm", rare=True)
    ] = None
    loss: Annotated[
        Formula | None,
        Key(
            "Loss along the whole pipe",
            "Perte de charge de toute la conduite",
            "dH = 2 m",
            help=Text(
                "A head, a pressure or an energy per kilogram.",
                "Une hauteur, une pression ou une énergie massique.",
            ),
            datum=Text("Loss along the line", "Perte de charge de la ligne"),
            rare=True,
        ),
    ] = None
    gradient: Annotated[
        Formula | None,
        Key(
            "Loss per metre",
            "Perte par mètre",
            "j = 0.01",
            note=Text(
                "The head lost per unit of length.", "La perte de charge par unité de longueur."
            ),
            datum=Text("Friction loss per unit length", "Perte de charge par unité de longueur"),
            rare=True,
        ),
    ] = None
    hazen_williams: Annotated[
        Formula | None,
        Key("Hazen-Williams coefficient", "Coefficient de Hazen-Williams", "C = 130", rare=True),
    ] = None
    mass_flow: Annotated[
        Formula | None, Key("Mass flow rate", "Débit massique", "q_m = 5 kg/s", rare=True)
    ] = None
    volume: Annotated[
        Formula | None, Key("Volume that passes", "Volume écoulé", "V = 100 L", rare=True)
    ] = None
    time: Annotated[
        Formula | None, Key("Time that it takes", "Durée de l’écoulement", "t = 60 s", rare=True)
    ] = None
    flow_per_width: Annotated[
        Formula | None,
        Key(
            "Flow per unit width of a channel",
            "Débit par unité de largeur d’un canal",
            "q = 1 m2/s",
            rare=True,
        ),
    ] = None
    speed: Annotated[Formula | None, Key("Speed", "Vitesse", "v = 2 m/s", rare=True)] = None
    reynolds: Annotated[
        Formula | None, Key("Reynolds number", "Nombre de Reynolds", "Re = 2000", rare=True)
    ] = None
    measured: Annotated[
        bool,
        Key(
            "Its loss is what measured pressures leave",
            "Sa perte résulte de pressions mesurées",
            help=Text(
                "With an unknown loss, which rounded data may then make negative.",
                "Avec une perte inconnue, que des données arrondies peuvent alors rendre négative.",
            ),
            rare=True,
        ),
    ] = False
    reversible: Annotated[
        bool, Key("May flow either way", "Sens d’écoulement libre", rare=True)
    ] = False
    free_stream: Annotated[
        bool,
        Key(
            "An open stream, with no walls",
            "Un écoulement libre, sans parois",
            help=Text(
                "The wind, a river, or the air past an aircraft.",
                "Le vent, une rivière, ou l’air autour d’un avion.",
            ),
            rare=True,
        ),
    ] = False
    along: Annotated[
        list[PartSpec],
        Field(max_length=30),
        Key(
            "Along this pipe, in the direction of the flow",
            "Le long de cette conduite, dans le sens de l’écoulement",
            note=Text(
                "Its points, fittings and machines, in order.",
                "Ses points, singularités et machines, dans l’ordre.",
            ),
        ),
    ] = []
