"""The form of a rule that a size must satisfy."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.formulas.tree import ONE, Expr, call, names_in
from solver.hydraulics.installation import Bore
from solver.text import Text


@dataclass(frozen=True)
class Rule:
    test: Expr
    message: Text
    names: tuple[str, ...]


POSITIVE = Text(
    "{what} must be greater than zero.", "{what} doit être strictement supérieur{e} à zéro."
)
NOT_NEGATIVE = Text("{what} cannot be negative.", "{what} ne peut pas être inférieur{e} à zéro.")
FRACTION = Text(
    "{what} must be above 0 and at most 1.", "{what} doit être compris{e} entre 0 (exclu) et 1."
)
_INNER = Text(
    "The inner diameter of an annulus must be smaller than the outer one.",
    "Le diamètre intérieur d’une section annulaire doit être plus petit que le diamètre extérieur.",
)


def rule(test: Expr, message: Text) -> Rule:
    return Rule(test, message, names_in(test))


def bounded(size: Expr | None, bound: Text, english: str, french: str) -> Iterator[Rule]:
    if size is not None:
        test = call(">=" if bound is NOT_NEGATIVE else ">", size, 0)
        test = call("and", test, call("<=", size, ONE)) if bound is FRACTION else test
        feminine = french.startswith(("Une ", "La "))
        yield rule(test, bound.fill(what=Text(english, french), e="e" * feminine))


def bore_rules(bore: Bore | None) -> Iterator[Rule]:
    if bore:
        yield from bounded(bore.diameter, POSITIVE, "A diameter", "Un diamètre")
        for size in (*bore.sizes, bore.perimeter):
            yield from bounded(size, POSITIVE, "A length", "Une longueur")
        if bore.shape == "annulus":
            yield rule(call(">", *bore.sizes), _INNER)
        yield from bounded(bore.area, POSITIVE, "An area", "Une section")
