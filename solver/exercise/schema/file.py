"""The keys at the top of the file."""

from itertools import chain
from typing import Annotated, Any, Literal, get_args

from pydantic import Field

from solver.exercise.schema.data import ConstraintSpec, ConventionsSpec, ParameterSpec
from solver.exercise.schema.installation import CaseSpec, InstallationSpec
from solver.exercise.schema.keys import NOTHING, Key, Label, Name, Spec, Words
from solver.exercise.schema.questions import ImageSpec, QuestionSpec, StepSpec
from solver.text import Text

Topic = Literal[
    "tanks",
    "measurement",
    "siphons",
    "losses",
    "networks",
    "machines",
    "forces",
    "channels",
    "demonstrations",
]
_QUESTIONS = Key(
    "Questions",
    "Questions",
    note=Text(
        "Each under the name of what it asks for.", "Chacune sous le nom de la grandeur demandée."
    ),
)


class ExerciseSpec(Spec):
    format: Annotated[
        Literal["1"], Key("The number of the file format: 1", "Le numéro du format de fichier : 1")
    ]
    slug: Annotated[
        str,
        Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=50),
        Key(
            "A name for addresses: lower-case letters, digits and hyphens",
            "Un nom pour les adresses : minuscules, chiffres et tirets",
        ),
    ]
    title: Annotated[
        Words,
        Key(
            "Title",
            "Titre",
            note=Text("A short title, in plain text.", "Un titre court, en texte brut."),
        ),
    ]
    summary: Annotated[Words, Key("Summary for the catalogue", "Résumé pour le catalogue")] = (
        NOTHING
    )
    topic: Annotated[Topic, Key("Topic", "Thème")]
    level: Annotated[
        int,
        Field(ge=1, le=3),
        Key(
            "Level", "Niveau", note=Text("Its difficulty, from 1 to 3.", "Sa difficulté, de 1 à 3.")
        ),
    ]
    drill: Annotated[
        bool,
        Key(
            "A one-minute drill",
            "Un exercice éclair",
            help=Text(
                "It is listed apart from the problems, and offers new numbers once it is solved.",
                "Il figure à part des problèmes, et propose d’autres valeurs une fois résolu.",
            ),
            rare=True,
        ),
    ] = False
    statement: Annotated[
        Words,
        Key(
            "Statement",
            "Énoncé",
            note=Text(
                "Without one, the site describes the installation.",
                "Sans énoncé, le site décrit l’installation.",
            ),
            help=Text(
                "{{D}} shows a datum with its unit, [[v^2/(2*g)]] a formula, $\\alpha$ LaTeX, "
                "and **this** is bold.",
                "{{D}} affiche une donnée avec son unité, [[v^2/(2*g)]] une formule, $\\alpha$ "
                "du LaTeX, et **ceci** est en gras.",
            ),
        ),
    ] = NOTHING
    image: Annotated[
        ImageSpec | None,
        Key(
            "Image, if you want one",
            "Image, si vous en voulez une",
            help=Text(
                "PNG, JPEG, WebP or GIF, up to 12 MB.", "PNG, JPEG, WebP ou GIF, jusqu’à 12 Mo."
            ),
        ),
    ] = None
    conventions: Annotated[
        ConventionsSpec,
        Key(
            "Conventions",
            "Conventions",
            help=Text(
                "A parameter named g, rho, nu, p_atm or p_v replaces the value given here.",
                "Un paramètre nommé g, rho, nu, p_atm ou p_v remplace la valeur donnée ici.",
            ),
        ),
    ]
    parameters: Annotated[
        dict[Name, ParameterSpec],
        Field(max_length=200),
        Key(
            "Parameters",
            "Paramètres",
            help=Text(
                "Each student draws their own numbers: from a range with a step, or from a "
                "list, in the unit of the value. With neither, the value stays fixed.",
                "Chaque étudiant tire ses propres valeurs : dans une plage avec un pas, ou dans"
                " une liste, dans l’unité de la valeur. Sans l’une ni l’autre, la valeur reste "
                "fixe.",
            ),
        ),
    ] = {}
    constraints: Annotated[
        list[ConstraintSpec],
        Field(max_length=50),
        Key(
            "Constraints",
            "Contraintes",
            help=Text(
                "Numbers are drawn again until every test holds.",
                "Les valeurs sont tirées de nouveau jusqu’à ce que chaque test soit vérifié.",
            ),
        ),
    ] = []
    installation: Annotated[
        InstallationSpec | None,
        Key(
            "Installation",
            "Installation",
            help=Text(
                "In any size, type a value such as 50 mm, a datum’s name, or a formula. Add a "
                "value to the data to quote it in a text, or to vary it between students.",
                "Dans chaque grandeur, tapez une valeur comme 50 mm, le nom d’une donnée ou une"
                " formule. Ajoutez une valeur aux données pour la citer dans un texte, ou pour "
                "la faire varier d’un étudiant à l’autre.",
            ),
        ),
    ] = None
    cases: Annotated[
        dict[Label, CaseSpec],
        Field(max_length=6),
        Key("Variations of the installation, by name", "Les variantes de l’installation, par nom"),
    ] = {}
    steps: Annotated[
        list[StepSpec],
        Field(max_length=200),
        Key(
            "Steps",
            "Étapes",
            help=Text(
                "Optional: the correction writes itself. Add steps to order it, to comment on "
                "it, or to name a value that is not asked.",
                "Facultatif : le corrigé s’écrit tout seul. Ajoutez des étapes pour l’ordonner,"
                " le commenter, ou nommer une valeur qui n’est pas demandée.",
            ),
        ),
    ] = []
    questions: Annotated[dict[Name, QuestionSpec], Field(min_length=1, max_length=50), _QUESTIONS]


class DraftSpec(ExerciseSpec):
    """An exercise that may have no question yet."""

    questions: Annotated[dict[Name, QuestionSpec], Field(max_length=50), _QUESTIONS] = {}


def entries_in(annotation: Any = ExerciseSpec) -> list[type[Spec]]:
    """List each kind of entry that a file may hold, from the top down."""
    if not (isinstance(annotation, type) and issubclass(annotation, Spec)):
        return list(dict.fromkeys(one for arg in get_args(annotation) for one in entries_in(arg)))
    inner = (entries_in(info.annotation) for info in annotation.model_fields.values())
    return list(dict.fromkeys([annotation, *chain.from_iterable(inner)]))
