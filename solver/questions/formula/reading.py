"""Reading a “write the formula” question from the file."""

import re
from collections.abc import Callable

from solver.exercise.schema.keys import Translations
from solver.exercise.schema.questions import QuestionSpec
from solver.exercise.scope import Scope, checked_text
from solver.exercise.step_loader import OutlineReader
from solver.formulas.dimensions import dimension_of
from solver.formulas.tree import Expr, Symbol, names_in
from solver.marking.questions import OwnMistake, Question
from solver.questions.formula.question import FormulaQuestion
from solver.text import Refusal, Text, listing

_INCOMPLETE = Text(
    "a question that asks for a formula still needs {parts}",
    "pour demander une formule, il faut encore indiquer {parts}",
)
_NEEDED = {
    "write": Text("the right formula", "la bonne formule"),
    "in_terms_of": Text(
        "the symbols that it is in terms of", "les symboles en fonction desquels l’écrire"
    ),
    "equals": Text(
        "the step or question that it must equal", "l’étape ou la question qu’elle doit égaler"
    ),
}
_NOT_HERE = Text(
    "{key} has no use in a question that asks for a formula",
    "{key} ne sert pas dans une question qui demande une formule",
)
_NOT_ALLOWED = Text(
    "{name} is not among the symbols that students may use",
    "{name} ne fait pas partie des symboles permis aux étudiants",
)
_CIRCULAR = Text(
    "{name} is what the formula gives, so it cannot be one of its symbols",
    "{name} est ce que donne la formule : il ne peut pas être l’un de ses symboles",
)
_SAME_ROUTE = Text(
    "this checks the formula, so it names a step or a question, not the formula’s own symbols"
    " alone",
    "ceci sert à vérifier la formule : nommez une étape ou une question, et pas seulement les"
    " symboles de la formule",
)
_OF_OTHER_KINDS = ("find", "formula", "choices", "unit", "tolerance", "case", "origin")


def read_formula_question(
    asked: Question, spec: QuestionSpec, outline: OutlineReader, shown: Callable[..., Text]
) -> FormulaQuestion:
    """Read and check a “write the formula” question.

    `asked` has what every question has, and `shown` checks a text that students see early.
    """
    key, document, scope = asked.key, outline.document, Scope()
    scope.dimensions = dict(outline.scope.dimensions)
    if not (spec.write and spec.in_terms_of and spec.equals):
        missing = [name for name in _NEEDED if not getattr(spec, name)]
        with document.at("questions", key, missing[0]):
            raise Refusal(_INCOMPLETE.fill(parts=listing(_NEEDED[name] for name in missing)))
    for name in (name for name in _OF_OTHER_KINDS if getattr(spec, name)):
        raise Refusal(_NOT_HERE.fill(key=QuestionSpec.model_fields[name].alias or name))
    where = {}
    for name, text in spec.where.items():
        with document.at("questions", key, "where", name):
            where[name] = outline.scope.formula(text)
            scope.dimensions.pop(name, None)  # a step added later must not break this question
            scope.declare(name, dimension_of(where[name], outline.scope.dimensions))
    with document.at("questions", key, "equals"):
        equals = outline.scope.formula(spec.equals)
        dimension = dimension_of(equals, outline.scope.dimensions)
    with document.at("questions", key, "in_terms_of"):
        names = re.findall(r"[^\s,;]+", " ".join(spec.in_terms_of))
        symbols = {name: dimension_of(Symbol(name), scope.dimensions) for name in names}
        if isinstance(equals, Symbol) and equals.name in symbols:
            raise Refusal(_CIRCULAR.fill(name=equals.name))

    def in_the_symbols(text: str) -> Expr:
        formula = scope.formula(text, dimension)
        for name in (name for name in names_in(formula) if name not in symbols):
            raise Refusal(_NOT_ALLOWED.fill(name=name))
        return formula

    with document.at("questions", key, "write"):
        formula = in_the_symbols(spec.write)
    with document.at("questions", key, "equals"):
        if set(names_in(equals)) <= set(names_in(formula)):
            raise Refusal(_SAME_ROUTE)
    mistakes = []
    for rank, mistake in enumerate(spec.mistakes):
        with document.at("questions", key, "mistakes", rank, "formula"):
            message = shown(mistake.message, key, "mistakes", rank, "message")
            mistakes.append(OwnMistake(in_the_symbols(mistake.formula), message))
    return FormulaQuestion(
        **vars(asked),
        source=spec.write,
        formula=formula,
        equals=equals,
        subject=_subject(key, spec.symbol, equals, outline),
        symbols=symbols,
        dimension=dimension,
        where=where,
        mistakes=tuple(mistakes),
        explanation=checked_text(
            spec.explanation,
            list(outline.scope.dimensions),
            document,
            *("questions", key, "explanation"),
        ),
    )


def _subject(key: str, symbol: Translations, equals: Expr, outline: OutlineReader) -> str:
    if symbol.text():
        outline.symbols[key] = symbol.text()
    return equals.name if isinstance(equals, Symbol) and not symbol.text() else key
