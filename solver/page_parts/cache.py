"""A cache of the typesetting that an exercise's variants share, kept as long as the exercise."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from html import escape
from typing import Any, TypeVar, cast
from weakref import WeakKeyDictionary

from solver.exercise.definition import Definition
from solver.exercise.notation import Notation, Symbols
from solver.exercise.variant import Variant
from solver.formulas.mathml import Typesetter
from solver.formulas.tree import Expr
from solver.marking.diagnosis import Finding
from solver.text import Text

Function = TypeVar("Function", bound=Callable[..., Any])


def cached_per_owner(function: Function) -> Function:
    """Remember each result for as long as the first argument lives.

    The other arguments must take few values, and a result must not refer to the first argument.
    """
    results: WeakKeyDictionary[Any, dict[Hashable, Any]] = WeakKeyDictionary()

    @wraps(function)
    def remembering(owner: object, *arguments: Hashable) -> object:
        try:
            return results[owner][arguments]
        except KeyError:
            pass
        return results.setdefault(owner, {}).setdefault(arguments, function(owner, *arguments))

    return cast(Function, remembering)


@dataclass(frozen=True)
class _CachingTypesetter(Typesetter):
    known: dict[Hashable, str] = field(default_factory=dict, compare=False)

    def once(self, key: Hashable, typeset: Callable[[], str]) -> str:
        if (html := self.known.get(key)) is None:
            html = self.known[key] = typeset()
        return html

    def inline(self, expr: Expr) -> str:
        return self.once(expr, lambda: Typesetter.inline(self, expr))


@cached_per_owner
def _typesetter_of(exercise: Definition, language: str) -> _CachingTypesetter:
    return _CachingTypesetter(language, Symbols(exercise, language))


class PageNotation(Notation):
    """A notation that caches the HTML of the exercise's own texts and formulas.

    What a student typed must not be kept.
    """

    variant: Variant

    @cached_property
    def typesetter(self) -> _CachingTypesetter:
        return _typesetter_of(self.variant.exercise, self.language)

    def html(self, text: Text, inline: bool = False) -> str:
        if "{{" in text.en or "{{" in text.fr:
            return super().html(text, inline)
        return self.typesetter.once((text, inline), lambda: Notation.html(self, text, inline))

    def finding_html(self, finding: Finding) -> str:
        """Write the message of a mistake. Only a teacher's own may have markup."""
        if finding.is_own:
            return self.html(finding.message, inline=True)
        return escape(finding.message(self.language))

    def line(self, formula: Expr, *struck: Expr) -> str:
        """Typeset a displayed formula, in symbols."""
        typesetter = self.typesetter
        return typesetter.once((formula, struck), lambda: typesetter.line(formula, struck=struck))
