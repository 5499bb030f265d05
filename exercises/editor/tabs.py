"""The editor's tabs, and the form of each."""

from dataclasses import replace

from exercises.editor.description import FORMULA, NAME, UNIT, Entry
from exercises.editor.installation_form import INSTALLATION, LAW, RULE
from solver.exercise.data import CONVENTIONS
from solver.exercise.fluid import PROPERTIES
from solver.exercise.schema import ConventionsSpec
from solver.presentation.topics import LEVELS, TOPICS
from solver.text import Text

# fmt: off
_SYMBOL = Text("Symbol", "Symbole")
_OWN_SYMBOL = Entry("symbol", "words", _SYMBOL, rare=True)
_FIND = Text("Found from the installation", "Déduit de l’installation")
_FIND_HELP = Text("Such as flow(1) or pressure(M).", "Par exemple flow(1) ou pressure(M).")
_ORIGIN = Entry(
    "from", "place", Text("Write Bernoulli from", "Écrire Bernoulli depuis"),
    rare=True, only=("number",),
)
_CASE = Entry("case", "values", Text("Case", "Cas"), rare=True, only=("cased",))
_REFERENCE = Entry(
    "reference", "select", Text("Kind of pressure", "Type de pression"),
    Text("Only where the installation and the formulas do not tell.",
         "Seulement si l’installation et les formules ne l’indiquent pas."),
    rare=True, only=("number",), options={
        "gauge": Text("Gauge", "Relative"),
        "absolute": Text("Absolute", "Absolue"),
        "vacuum": Text("A vacuum, counted as positive", "Une dépression, comptée positivement"),
        "difference": Text("A difference", "Une différence"),
    },
)
_IMAGE_FORMATS = Text(
    "PNG, JPEG, WebP or GIF, up to 12 MB.", "PNG, JPEG, WebP ou GIF, jusqu’à 12 Mo."
)
_ALT = Entry(("image", "alt"), "words", Text("What the image shows", "Ce que montre l’image"),
             Text("For those who cannot see it.", "Pour ceux qui ne peuvent pas la voir."),
             only=("illustrated",))

_TEXT = Entry((), "group", Text("Text", "Texte"), children=(
    Entry("title", "words", Text("Title", "Titre")),
    Entry("statement", "prose", Text("Statement", "Énoncé"),
          Text("{{D}} shows a datum with its unit, [[v^2/(2*g)]] a formula, $\\alpha$ LaTeX, and"
               " **this** is bold.",
               "{{D}} affiche une donnée avec son unité, [[v^2/(2*g)]] une formule, $\\alpha$ du"
               " LaTeX, et **ceci** est en gras.")),
    Entry("summary", "words", Text("Summary for the catalogue", "Résumé pour le catalogue")),
    Entry("topic", "select", Text("Topic", "Thème"), options=TOPICS),
    Entry("level", "select", Text("Level", "Niveau"),
          options={str(level): name for level, name in LEVELS.items()}),
    Entry("image", "image", Text("Image, if you want one", "Image, si vous en voulez une"),
          _IMAGE_FORMATS),
    _ALT,
))

_DATA = Entry((), "group", Text("Data", "Données"), children=(
    Entry(
        "parameters", "cards", Text("Parameters", "Paramètres"),
        Text("Each student draws their own numbers: from a range with a step, or from a list, in"
             " the unit of the value. With neither, the value stays fixed.",
             "Chaque étudiant tire ses propres valeurs : dans une plage avec un pas, ou dans une"
             " liste, dans l’unité de la valeur. Sans l’une ni l’autre, la valeur reste fixe."),
        item=Text("Parameter", "Paramètre"), space="symbol",
        options={"parameter": Text("Add a parameter", "Ajouter un paramètre")},
        children=(
            Entry("value", "value", Text("Value and unit", "Valeur et unité")),
            Entry("label", "words", Text.same("Description")),
            Entry(("range", 0), "formula", Text.same("Minimum")),
            Entry(("range", 1), "formula", Text.same("Maximum")),
            Entry("step", "value", Text("Step", "Pas")),
            Entry("among", "values", Text("Or a list", "Ou une liste"),
                  Text("Such as 40; 50; 65.", "Comme 40 ; 50 ; 65.")),
            Entry("draw", "formula", Text("Or computed as", "Ou calculé par"),
                  Text("From the parameters above.", "D’après les paramètres précédents."),
                  rare=True),
            Entry("role", "select", Text("Role, for diagnosis", "Rôle, pour le diagnostic"),
                  rare=True, options={
                      "elevation": Text("Elevation", "Cote"),
                      "efficiency": Text("Efficiency", "Rendement"),
                      "friction_factor": Text("Friction factor", "Coefficient de frottement"),
                      "loss_coefficient": Text("Loss coefficient", "Coefficient de perte"),
                  }),
            replace(_REFERENCE, only=()),
            _OWN_SYMBOL,
        ),
    ),
    Entry(
        "constraints", "cards", Text("Constraints", "Contraintes"),
        Text("Numbers are drawn again until every test holds.",
             "Les valeurs sont tirées de nouveau jusqu’à ce que chaque test soit vérifié."),
        item=Text("Constraint", "Contrainte"),
        options={"constraint": Text("Add a constraint", "Ajouter une contrainte")},
        children=(
            Entry("that", "formula", Text.same("Test"),
                  Text("Such as d < D or v < 3[m/s].", "Par exemple d < D ou v < 3[m/s].")),
            Entry("otherwise", "words", Text("Message for a student’s own numbers that fail it",
                                             "Message si les valeurs d’un étudiant y manquent"),
                  rare=True),
            Entry("warn", "flag", Text("Warn, but accept them", "Avertir, mais les accepter"),
                  rare=True),
        ),
    ),
))

_INSTEAD = {
    "rho": Text("In place of the density.", "À la place de la masse volumique."),
    "nu": Text("In place of the kinematic viscosity.", "À la place de la viscosité cinématique."),
}
_CONVENTIONS = Entry(
    "conventions", "group", Text.same("Conventions"),
    Text("A parameter named g, rho, nu, p_atm or p_v replaces the value given here.",
         "Un paramètre nommé g, rho, nu, p_atm ou p_v remplace la valeur donnée ici."),
    children=(
        *(
            Entry(name, "value", label,
                  default="" if name == "g" else ConventionsSpec.model_fields[name].default)
            for name, (_, label) in CONVENTIONS.items()
        ),
        *(Entry(key, "formula", one.label, _INSTEAD[one.gives], rare=True)
          for key, one in PROPERTIES.items()),
        Entry("fluid", "select", Text("Or a fluid at 20 °C", "Ou un fluide à 20 °C"), options={
            "water": Text("Water", "Eau"),
            "seawater": Text("Seawater", "Eau de mer"),
            "air": Text.same("Air"),
            "ethanol": Text("Ethanol", "Éthanol"),
            "gasoline": Text("Gasoline (petrol)", "Essence"),
            "kerosene": Text("Kerosene", "Kérosène"),
            "glycerin": Text("Glycerin", "Glycérine"),
            "mercury": Text("Mercury", "Mercure"),
            "sae30_oil": Text("SAE 30 oil", "Huile SAE 30"),
        }),
        Entry("water_at", "formula", Text("Or water at", "Ou de l’eau à"),
              Text("A temperature, such as 20 °C.", "Une température, comme 20 °C.")),
        LAW,
        Entry("bernoulli", "select", Text("Bernoulli written in", "Bernoulli écrit en"),
              default="m", options={
                  "m": Text("Heads (m)", "Hauteurs (m)"),
                  "Pa": Text("Pressures (Pa)", "Pressions (Pa)"),
                  "J/kg": Text("Energies (J/kg)", "Énergies (J/kg)"),
              }),
        Entry("units", "select", Text("Units of the correction", "Unités du corrigé"),
              default="SI", options={"SI": Text.same("SI"), "US": Text("US", "Américaines")}),
        RULE,
        Entry(
            "symbols", "cards", Text("Your course’s symbols", "Les symboles de votre cours"),
            Text("For instance, show f as lambda.", "Par exemple, afficher f comme lambda."),
            item=_SYMBOL, space="own", rare=True,
            options={"symbol": Text("Add a symbol", "Ajouter un symbole")},
            children=(Entry((), "words", Text("Shown as", "Affiché comme")),),
        ),
    ),
)

# The keys that make a question something other than a number.
QUESTION_KINDS = {
    "choices": "choice",
    "grade_lines": "lines",
    **dict.fromkeys(("write", "in_terms_of", "equals", "where"), "formula"),
}

_QUESTIONS = Entry(
    "questions", "cards", Text.same("Questions"), item=Text.same("Question"), space="symbol",
    options={
        "formula_question": Text("Add a number that you calculate",
                                 "Ajouter une valeur que vous calculez"),
        "choice_question": Text("Add a choice question", "Ajouter une question à choix"),
        "written_question": Text("Ask students for a formula", "Demander une formule littérale"),
        "lines_question": Text("Have the grade lines drawn", "Faire tracer les lignes de charge"),
    },
    children=(
        Entry("unit", "value", UNIT, only=("number",)),
        Entry("tolerance", "values", Text("Tolerance", "Tolérance"),
              Text("Such as 2 % or 5 cm.", "Par exemple 2 % ou 5 cm."), only=("number",)),
        Entry("points", "value", Text.same("Points"), default="1"),
        Entry("grade_lines", "flag", Text("Students draw the grade lines",
                                          "Les étudiants tracent les lignes de charge"),
              Text("The installation holds the answer. Without a text or hints, the usual ones are"
                   " shown.",
                   "L’installation contient la réponse. Sans texte ni indices, ceux par défaut"
                   " sont affichés."), only=("lines",)),
        Entry("text", "line", Text.same("Question")),
        Entry("through", "pipe", Text("Through the pipe", "En passant par la conduite"),
              Text("Where there are branches.", "S’il y a des ramifications."),
              rare=True, only=("lines",)),
        Entry("find", "find", _FIND, only=("number",)),
        Entry("formula", "formula", Text("Or your formula", "Ou votre formule"), only=("number",)),
        Entry("set_up", "flag", Text("Have Bernoulli’s equation set up first",
                                     "Faire d’abord poser le théorème de Bernoulli"),
              only=("number",)),
        Entry("write", "formula", Text("The right formula", "La bonne formule"),
              Text("Such as sqrt(2*g*h). Any equivalent form is accepted.",
                   "Par exemple sqrt(2*g*h). Toute forme équivalente est acceptée."),
              only=("formula",)),
        Entry("in_terms_of", "values", Text("In terms of", "En fonction de"),
              Text("The symbols allowed, such as g; h.", "Les symboles permis, comme g ; h."),
              space="symbol", only=("formula",)),
        Entry("equals", "formula", Text("It must equal", "Elle doit égaler"),
              Text("The question or step that checks it, such as v_B.",
                   "La question ou l’étape qui la vérifie, comme v_B."), only=("formula",)),
        Entry(
            "where", "cards", Text("Symbols for this question", "Symboles propres à la question"),
            item=_SYMBOL, space="own", only=("formula",),
            options={"local_symbol": Text("Define a symbol", "Définir un symbole")},
            children=(Entry((), "formula", Text("Stands for", "Représente"),
                            Text("Such as pi*D^2/4.", "Par exemple pi*D^2/4.")),),
        ),
        Entry(
            "choices", "cards", Text("Choices", "Choix"), item=Text("Choice", "Choix"),
            space="own", only=("choice",),
            options={"choice": Text("Add a choice", "Ajouter un choix")},
            children=(
                Entry("when", "formula", Text("Right when", "Juste quand"),
                      Text("Such as Re < 2000.", "Par exemple Re < 2000.")),
                Entry("right", "flag", Text("Always right", "Toujours juste")),
                Entry("text", "line", Text("Text", "Texte")),
                Entry("reply", "line", Text("Reply if it is picked wrongly",
                                            "Réponse s’il est choisi à tort"), rare=True),
            ),
        ),
        Entry("shuffle", "select", Text("Order of the choices", "Ordre des choix"),
              Text("Left empty, an order such as yes, no or laminar, turbulent is kept.",
                   "Sans réglage, un ordre comme oui, non ou laminaire, turbulent est conservé."),
              rare=True, only=("choice",), options={
                  "true": Text("Shuffled for each student", "Mélangé pour chaque étudiant"),
                  "false": Text("As written", "Tel qu’il est écrit"),
              }),
        Entry("explanation", "line", Text("Explanation, in the correction",
                                          "Explication, dans le corrigé"),
              only=("choice", "formula", "lines")),
        Entry("outcome", "line", Text("What happens, shown once it is answered",
                                      "Ce qui se passe, affiché après la réponse"),
              rare=True, only=("choice",)),
        Entry("image", "image", Text("Image of what happens", "Image de ce qui se passe"),
              _IMAGE_FORMATS, rare=True, only=("choice",)),
        replace(_ALT, rare=True),
        Entry(
            "hints", "cards", Text("Hints", "Indices"), item=Text("Hint", "Indice"),
            options={"hint": Text("Add a hint", "Ajouter un indice")},
            children=(Entry((), "line", Text("Text", "Texte")),),
        ),
        Entry(
            "mistakes", "cards", Text("Your own mistakes", "Vos propres erreurs types"),
            item=Text("Mistake", "Erreur"), only=("number", "formula"),
            options={"mistake": Text("Add a mistake", "Ajouter une erreur type")},
            children=(
                Entry("formula", "formula", Text("The wrong formula", "La formule fausse")),
                Entry("message", "line", Text("What to tell the student", "Message à l’étudiant")),
            ),
        ),
        Entry("unit_rule", "select", Text("The student’s unit", "L’unité de l’étudiant"),
              default="shown", rare=True, only=("number",), options={
                  "shown": Text("Is optional", "Est facultative"),
                  "typed": Text("Must be typed", "Doit être tapée"),
                  "exact": Text("Must be this one", "Doit être celle-ci"),
              }),
        Entry("follow_through", "value",
              Text("Credit for a right method", "Crédit pour une méthode juste"),
              Text("From 0 to 1, after an earlier wrong answer.",
                   "De 0 à 1, après une réponse fausse."), default="1", rare=True,
              only=("number", "choice")),
        Entry("set_up_points", "value",
              Text("Points for the set-up", "Points pour poser l’équation"),
              default="1", rare=True, only=("number",)),
        _REFERENCE, _ORIGIN, _CASE, _OWN_SYMBOL,
    ),
)

_STEPS = Entry(
    "steps", "cards", Text("Steps", "Étapes"),
    Text("Optional: the correction writes itself. Add steps to order it, to comment on it, or to"
         " name a value that is not asked.",
         "Facultatif : le corrigé s’écrit tout seul. Ajoutez des étapes pour l’ordonner, le"
         " commenter, ou nommer une valeur qui n’est pas demandée."),
    item=Text("Step", "Étape"),
    options={
        "step": Text("Add a calculation", "Ajouter un calcul"),
        "remark": Text("Add a heading or a remark", "Ajouter un titre ou une remarque"),
    },
    children=(
        Entry("name", "name", NAME, space="symbol", only=("number",)),
        Entry("formula", "formula", FORMULA, only=("number",)),
        Entry("find", "find", _FIND, _FIND_HELP, only=("number",)),
        Entry("unit", "value", UNIT, only=("number",)),
        Entry("heading", "line", Text("Heading", "Titre"), only=("remark",)),
        Entry("text", "line", Text("Reasoning", "Raisonnement")),
        Entry("equation", "formula", Text("Or an equation to solve", "Ou une équation à résoudre"),
              rare=True, only=("number",)),
        Entry("start", "formula", Text("Its first guess", "Sa valeur de départ"),
              rare=True, only=("number",)),
        Entry("role", "value", Text("Role, for diagnosis", "Rôle, pour le diagnostic"),
              Text("Such as friction_loss.", "Par exemple friction_loss."),
              rare=True, only=("number",)),
        Entry(("bernoulli", 0), "place", Text("Show Bernoulli between", "Poser Bernoulli entre"),
              rare=True),
        Entry(("bernoulli", 1), "place", Text("And", "Et"), rare=True),
        _REFERENCE, _ORIGIN, _CASE, _OWN_SYMBOL,
    ),
)
# fmt: on

SOURCE = "source"
TABS = {
    "text": _TEXT,
    "data": _DATA,
    "conventions": _CONVENTIONS,
    "installation": INSTALLATION,
    "questions": _QUESTIONS,
    "steps": _STEPS,
}
