"""The editor's tabs, and the form of each."""

from functools import partial

from exercises.editor.form_entries import Entry, field_of
from exercises.editor.installation_form import INSTALLATION, LAW, RULE
from solver.exercise.data import CONVENTIONS
from solver.exercise.fluid import PROPERTIES
from solver.exercise.schema.data import ConstraintSpec, ConventionsSpec, ParameterSpec
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.installation import CaseSpec
from solver.exercise.schema.questions import ChoiceSpec, MistakeSpec, QuestionSpec, StepSpec
from solver.presentation.topics import LEVELS, TOPICS
from solver.text import Text

_top = partial(field_of, ExerciseSpec)
_parameter = partial(field_of, ParameterSpec)
_convention = partial(field_of, ConventionsSpec)
_question = partial(field_of, QuestionSpec)
_step = partial(field_of, StepSpec)

_NUMBER, _CHOICE, _FORMULA, _LINES = ("number",), ("choice",), ("formula",), ("lines",)

# fmt: off
_SYMBOL = Text("Symbol", "Symbole")
_OF_ANY_VALUE = (
    _step("reference", only=_NUMBER),
    _step("from", "place", only=_NUMBER),
    _step("case", "values", only=("cased",)),
    _step("symbol", "words"),
)
_alt = partial(
    Entry, ("image", "alt"), "words", Text("What the image shows", "Ce que montre l’image"),
    Text("For those who cannot see it.", "Pour ceux qui ne peuvent pas la voir."),
    only=("illustrated",),
)

_TEXT = Entry((), "group", Text("Text", "Texte"), children=(
    _top("title", "words"),
    _top("statement", "prose"),
    _top("summary", "words"),
    _top("topic", "select", options=TOPICS),
    _top("level", "select", options={str(level): name for level, name in LEVELS.items()}),
    _top("image", "image"),
    _alt(),
    _top("drill"),
    _top("slug", "value", rare=True),
))

_DATA = Entry((), "group", Text("Data", "Données"), children=(
    _top(
        "parameters", "cards", item=Text("Parameter", "Paramètre"), space="symbol",
        options={"parameter": Text("Add a parameter", "Ajouter un paramètre")},
        children=(
            _parameter("value", "value"),
            _parameter("label", "words"),
            Entry(("range", 0), "formula", Text.same("Minimum")),
            Entry(("range", 1), "formula", Text.same("Maximum")),
            _parameter("step", "value"),
            _parameter("among", "values"),
            *map(_parameter, ("draw", "role", "reference")),
            _parameter("symbol", "words"),
        ),
    ),
    _top(
        "constraints", "cards", item=Text("Constraint", "Contrainte"),
        options={"constraint": Text("Add a constraint", "Ajouter une contrainte")},
        children=(
            field_of(ConstraintSpec, "that"),
            field_of(ConstraintSpec, "otherwise", "words"),
            field_of(ConstraintSpec, "warn"),
        ),
    ),
))

_CONVENTIONS = _top("conventions", "group", children=(
    *(_convention(name, "value") for name in CONVENTIONS),
    *map(_convention, (*PROPERTIES, "fluid", "water_at")),
    LAW,
    _convention("bernoulli"),
    _convention("units"),
    RULE,
    _convention(
        "symbols", "cards", item=_SYMBOL, space="own",
        options={"symbol": Text("Add a symbol", "Ajouter un symbole")},
        children=(Entry((), "words", Text("Shown as", "Affiché comme")),),
    ),
))

# The keys that make a question something other than a number.
QUESTION_KINDS = {
    "choices": "choice",
    "grade_lines": "lines",
    "model_answer": "written",
    **dict.fromkeys(("write", "in_terms_of", "equals", "where"), "formula"),
}

_QUESTIONS = _top(
    "questions", "cards", item=Text.same("Question"), space="symbol",
    options={
        "formula_question": Text("Add a number that you calculate",
                                 "Ajouter une valeur que vous calculez"),
        "choice_question": Text("Add a choice question", "Ajouter une question à choix"),
        "expression_question": Text("Ask students for a formula", "Demander une formule littérale"),
        "written_question": Text("Ask for a written answer", "Demander une réponse rédigée"),
        "lines_question": Text("Have the grade lines drawn", "Faire tracer les lignes de charge"),
    },
    children=(
        _question("unit", "value", only=_NUMBER),
        _question("tolerance", "values", only=_NUMBER),
        _question("points", "value"),
        _question("grade_lines", only=_LINES),
        _question("text", "line"),
        _question("model_answer", "prose", only=("written",)),
        _question("through", "pipe", only=_LINES),
        _question("find", "find", only=_NUMBER),
        _question("formula", only=_NUMBER),
        _question("set_up", only=_NUMBER),
        _question("write", only=_FORMULA),
        _question("in_terms_of", "values", space="symbol", only=_FORMULA),
        _question("equals", only=_FORMULA),
        _question(
            "where", "cards", item=_SYMBOL, space="own", only=_FORMULA,
            options={"local_symbol": Text("Define a symbol", "Définir un symbole")},
            children=(Entry((), "formula", Text("Stands for", "Représente"),
                            Text("Such as pi*D^2/4.", "Par exemple pi*D^2/4.")),),
        ),
        _question(
            "choices", "cards", item=Text("Choice", "Choix"), space="own", only=_CHOICE,
            options={"choice": Text("Add a choice", "Ajouter un choix")},
            children=(
                field_of(ChoiceSpec, "when"),
                field_of(ChoiceSpec, "right"),
                field_of(ChoiceSpec, "text", "line"),
                field_of(ChoiceSpec, "reply", "line"),
            ),
        ),
        _question("shuffle", only=_CHOICE),
        _question("explanation", "line", only=_CHOICE + _FORMULA + _LINES),
        _question("outcome", "line", only=_CHOICE),
        _question("image", "image", only=_CHOICE),
        _alt(rare=True),
        _question(
            "hints", "cards", item=Text("Hint", "Indice"),
            options={"hint": Text("Add a hint", "Ajouter un indice")},
            children=(Entry((), "line", Text("Text", "Texte")),),
        ),
        _question(
            "mistakes", "cards", item=Text("Mistake", "Erreur"), only=_NUMBER + _FORMULA,
            options={"mistake": Text("Add a mistake", "Ajouter une erreur type")},
            children=(field_of(MistakeSpec, "formula"), field_of(MistakeSpec, "message", "line")),
        ),
        _question("unit_rule", only=_NUMBER),
        _question("follow_through", "value", only=_NUMBER + _CHOICE),
        _question("set_up_points", "value", only=_NUMBER),
        *_OF_ANY_VALUE,
    ),
)

_STEPS = _top(
    "steps", "cards", item=Text("Step", "Étape"),
    options={
        "step": Text("Add a calculation", "Ajouter un calcul"),
        "remark": Text("Add a heading or a remark", "Ajouter un titre ou une remarque"),
    },
    children=(
        _step("name", "name", space="symbol", only=_NUMBER),
        _step("formula", only=_NUMBER),
        _step("find", "find", only=_NUMBER),
        _step("unit", "value", only=_NUMBER),
        _step("heading", "line", only=("remark",)),
        _step("text", "line"),
        _step("equation", only=_NUMBER),
        _step("start", only=_NUMBER),
        _step("role", "value", only=_NUMBER),
        Entry(("bernoulli", 0), "place", Text("Show Bernoulli between", "Poser Bernoulli entre"),
              rare=True),
        Entry(("bernoulli", 1), "place", Text("And", "Et"), rare=True),
        *_OF_ANY_VALUE,
    ),
)

_DRAWING = Entry((), "group", Text("Drawing", "Dessin"), children=(
    _top(
        "cases", "cards", item=Text("Case", "Cas"), space="case",
        options={"case": Text("Add a case, such as “valve half shut”",
                              "Ajouter un cas, comme « vanne à demi fermée »")},
        children=(field_of(CaseSpec, "title", "words"),),
    ),
))
# fmt: on

SOURCE, DRAWING = "source", "drawing"
TABS = {
    DRAWING: _DRAWING,
    "text": _TEXT,
    "data": _DATA,
    "conventions": _CONVENTIONS,
    "installation": INSTALLATION,
    "questions": _QUESTIONS,
    "steps": _STEPS,
}
