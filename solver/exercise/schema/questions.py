"""The keys of a step and of a question."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from solver.exercise.schema.keys import (
    NOTHING,
    Formula,
    Key,
    Label,
    Name,
    Number,
    PressureReference,
    Spec,
    Strings,
    Words,
)
from solver.text import Text

_TRUE = ("true", "yes", "on", "y", "t", "1")


class Computed(Spec):
    """How a value is obtained: derived (`find`), by a formula, or both, which checks the
    formula."""

    find: Annotated[
        str | None,
        Key(
            "Found from the installation",
            "Déduit de l’installation",
            help=Text("Such as flow(1) or pressure(M).", "Par exemple flow(1) ou pressure(M)."),
        ),
    ] = None
    formula: Annotated[Formula | None, Key("Formula", "Formule")] = None
    case: Annotated[
        Strings,
        Key(
            "Case",
            "Cas",
            note=Text("The case or cases that it is about.", "Le ou les cas concernés."),
            rare=True,
        ),
    ] = []
    origin: Annotated[
        Label | None, Key("Write Bernoulli from", "Écrire Bernoulli depuis", rare=True)
    ] = Field(None, alias="from")
    unit: Annotated[str | None, Key("Unit", "Unité")] = None
    reference: PressureReference = None
    symbol: Annotated[Words, Key("Symbol", "Symbole", rare=True)] = NOTHING


class StepSpec(Computed):
    name: Annotated[Name | None, Key("Name", "Nom")] = None
    equation: Annotated[
        Formula | None, Key("Or an equation to solve", "Ou une équation à résoudre", rare=True)
    ] = None
    start: Annotated[Formula | None, Key("Its first guess", "Sa valeur de départ", rare=True)] = (
        None
    )
    role: Annotated[
        str,
        Key(
            "Role, for diagnosis",
            "Rôle, pour le diagnostic",
            help=Text("Such as friction_loss.", "Par exemple friction_loss."),
            rare=True,
        ),
    ] = ""
    text: Annotated[Words, Key("Reasoning", "Raisonnement")] = NOTHING
    heading: Annotated[Words, Key("Heading", "Titre")] = NOTHING
    bernoulli: Annotated[
        tuple[Label, Label] | None,
        Key(
            "Two places between which to write the equation",
            "Deux points entre lesquels écrire l’équation",
        ),
    ] = None


class ImageSpec(Spec):
    file: Annotated[
        str,
        Field(pattern=r"^\w[\w -]*(\.[\w -]+)*$", max_length=100),
        Key(
            "The name of a PNG, JPEG, WebP or GIF file",
            "Le nom d’un fichier PNG, JPEG, WebP ou GIF",
        ),
    ]
    alt: Annotated[
        Words,
        Key(
            "What it shows, for those who cannot see it",
            "Ce qu’elle montre, pour qui ne peut pas la voir",
        ),
    ]


class MistakeSpec(Spec):
    formula: Annotated[Formula, Key("The wrong formula", "La formule fausse")]
    message: Annotated[Words, Key("What to tell the student", "Message à l’étudiant")]


class ChoiceSpec(Spec):
    text: Annotated[Words, Key("Text", "Texte")]
    when: Annotated[
        Formula | None,
        Key("Right when", "Juste quand", help=Text("Such as Re < 2000.", "Par exemple Re < 2000.")),
    ] = None
    right: Annotated[bool, Key("Always right", "Toujours juste")] = False
    reply: Annotated[
        Words, Key("Reply if it is picked wrongly", "Réponse s’il est choisi à tort", rare=True)
    ] = NOTHING


class QuestionSpec(Computed):
    text: Annotated[
        Words,
        Key(
            "Question",
            "Question",
            note=Text(
                "Without one, the site words what find asks.",
                "Sans texte, le site formule ce que demande find.",
            ),
        ),
    ] = NOTHING
    formula: Annotated[Formula | None, Key("Or your formula", "Ou votre formule")] = None
    hints: Annotated[
        list[Words],
        Field(max_length=10),
        Key(
            "Hints",
            "Indices",
            note=Text("Texts given one at a time.", "Des indices, donnés un à un."),
        ),
    ] = []
    points: Annotated[Number, Field(gt=0), Key("Points", "Points")] = 1
    tolerance: Annotated[
        Strings,
        Field(max_length=2),
        Key(
            "Tolerance", "Tolérance", help=Text("Such as 2 % or 5 cm.", "Par exemple 2 % ou 5 cm.")
        ),
    ] = []
    unit_rule: Annotated[
        Literal["shown", "typed", "exact"],
        Key(
            "The student’s unit",
            "L’unité de l’étudiant",
            note=Text(
                "typed demands a unit, and exact this very one.",
                "typed exige une unité, et exact celle-ci.",
            ),
            rare=True,
            options={
                "shown": Text("Is optional", "Est facultative"),
                "typed": Text("Must be typed", "Doit être tapée"),
                "exact": Text("Must be this one", "Doit être celle-ci"),
            },
        ),
    ] = "shown"
    follow_through: Annotated[
        Number,
        Field(ge=0, le=1),
        Key(
            "Credit for a right method",
            "Crédit pour une méthode juste",
            help=Text(
                "From 0 to 1, after an earlier wrong answer.", "De 0 à 1, après une réponse fausse."
            ),
            rare=True,
        ),
    ] = 1
    mistakes: Annotated[
        list[MistakeSpec],
        Field(max_length=20),
        Key(
            "Your own mistakes",
            "Vos propres erreurs types",
            note=Text("Wrong formulas that you expect.", "Les formules fausses que vous prévoyez."),
        ),
    ] = []
    choices: Annotated[
        Annotated[dict[Label, ChoiceSpec], Field(min_length=2, max_length=12)] | None,
        Key(
            "Choices",
            "Choix",
            note=Text("The answers to pick from, by name.", "Les réponses proposées, par nom."),
        ),
    ] = None
    shuffle: Annotated[
        bool | None,
        Key(
            "Order of the choices",
            "Ordre des choix",
            help=Text(
                "Left empty, an order such as yes, no or laminar, turbulent is kept.",
                "Sans réglage, un ordre comme oui, non ou laminaire, turbulent est conservé.",
            ),
            rare=True,
            options={
                "true": Text("Shuffled for each student", "Mélangé pour chaque étudiant"),
                "false": Text("As written", "Tel qu’il est écrit"),
            },
        ),
    ] = None
    explanation: Annotated[
        Words, Key("Explanation, in the correction", "Explication, dans le corrigé")
    ] = NOTHING
    outcome: Annotated[
        Words,
        Key(
            "What happens, shown once it is answered",
            "Ce qui se passe, affiché après la réponse",
            rare=True,
        ),
    ] = NOTHING
    image: Annotated[
        ImageSpec | None,
        Key(
            "Image of what happens",
            "Image de ce qui se passe",
            help=Text(
                "PNG, JPEG, WebP or GIF, up to 12 MB.", "PNG, JPEG, WebP ou GIF, jusqu’à 12 Mo."
            ),
            rare=True,
        ),
    ] = None
    grade_lines: Annotated[
        bool,
        Key(
            "Students draw the grade lines",
            "Les étudiants tracent les lignes de charge",
            help=Text(
                "The installation holds the answer. Without a text or hints, the usual ones are"
                " shown.",
                "L’installation contient la réponse. Sans texte ni indices, ceux par défaut "
                "sont affichés.",
            ),
        ),
    ] = False
    through: Annotated[
        Label | None,
        Key(
            "Through the pipe",
            "En passant par la conduite",
            help=Text("Where there are branches.", "S’il y a des ramifications."),
            rare=True,
        ),
    ] = None
    set_up: Annotated[
        bool,
        Key(
            "Have Bernoulli’s equation set up first", "Faire d’abord poser le théorème de Bernoulli"
        ),
    ] = False
    set_up_points: Annotated[
        Number, Field(gt=0), Key("Points for the set-up", "Points pour poser l’équation", rare=True)
    ] = 1
    write: Annotated[
        Formula | None,
        Key(
            "The right formula",
            "La bonne formule",
            help=Text(
                "Such as sqrt(2*g*h). Any equivalent form is accepted.",
                "Par exemple sqrt(2*g*h). Toute forme équivalente est acceptée.",
            ),
        ),
    ] = None
    in_terms_of: Annotated[
        Strings,
        Field(max_length=20),
        Key(
            "In terms of",
            "En fonction de",
            help=Text("The symbols allowed, such as g; h.", "Les symboles permis, comme g ; h."),
        ),
    ] = []
    equals: Annotated[
        Formula | None,
        Key(
            "It must equal",
            "Elle doit égaler",
            help=Text(
                "The question or step that checks it, such as v_B.",
                "La question ou l’étape qui la vérifie, comme v_B.",
            ),
        ),
    ] = None
    where: Annotated[
        dict[Name, Formula],
        Field(max_length=10),
        Key(
            "Symbols for this question",
            "Symboles propres à la question",
            note=Text(
                "Symbols of this question alone, each with its formula.",
                "Des symboles propres à cette question, chacun avec sa formule.",
            ),
        ),
    ] = {}
    model_answer: Annotated[
        Words | None,
        Key(
            "Model answer",
            "Réponse modèle",
            help=Text(
                "Students answer in sentences. In practice they compare with this; in homework you"
                " mark them by hand.",
                "Les étudiants rédigent leur réponse. À l’entraînement, ils la comparent à"
                " celle-ci ; en devoir, vous la notez à la main.",
            ),
        ),
    ] = None

    @model_validator(mode="before")
    @classmethod
    def _grade_lines_need_no_text(cls, keys: Any) -> Any:
        is_ticked = isinstance(keys, dict) and str(keys.get("grade_lines")).lower() in _TRUE
        return {"text": {}} | keys if is_ticked else keys

    @property
    def asks_for_a_formula(self) -> bool:
        return self.write is not None or bool(self.in_terms_of or self.equals or self.where)

    @property
    def asks_for_a_number(self) -> bool:
        is_reasoning = self.asks_for_a_formula or self.grade_lines or self.model_answer is not None
        return self.choices is None and not is_reasoning
