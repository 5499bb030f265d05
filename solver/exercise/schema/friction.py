"""The keys of a friction law."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from solver.exercise.schema.keys import Formula, Key, Number, Spec
from solver.text import Text

ROUGH_LAWS = ("colebrook", "haaland", "swamee_jain")
LAWS = {
    "ideal": Text("No friction", "Sans frottement"),
    "laminar": Text("Laminar, 64/Re", "Laminaire, 64/Re"),
    "blasius": Text.same("Blasius"),
    "colebrook": Text.same("Colebrook"),
    "haaland": Text.same("Haaland"),
    "swamee_jain": Text.same("Swamee-Jain"),
}


class LawSpec(Spec):
    law: Annotated[
        Literal["ideal", "laminar", "blasius", "colebrook", "haaland", "swamee_jain"] | None,
        Key("Friction law", "Loi de frottement", options=LAWS),
    ] = None
    f: Annotated[
        Formula | None,
        Key(
            "Or a formula",
            "Ou une formule",
            note=Text("Darcy’s friction factor.", "Le coefficient de frottement de Darcy."),
        ),
    ] = None
    below: Annotated[
        Annotated[Number, Field(gt=0)] | None,
        Key(
            "Up to Re =", "Jusqu’à Re =", help=Text("Empty for the last.", "Vide pour la dernière.")
        ),
    ] = None


Friction = Annotated[
    list[LawSpec],
    BeforeValidator(lambda one: [{"law": one}] if isinstance(one, str) else one),
    Field(min_length=1, max_length=6),
]
FrictionLaw = Annotated[
    Friction | None,
    Key(
        "Friction law",
        "Loi de frottement",
        note=Text(
            "A friction law, or a list of laws by Reynolds number.",
            "Une loi de frottement, ou une liste de lois selon le nombre de Reynolds.",
        ),
    ),
]
