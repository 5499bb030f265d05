"""Finding the right choices of a question, allowing for ties between the values compared."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from solver.formulas.evaluation import OUT_OF_DOMAIN, Values
from solver.marking.questions import Choice, ChoiceQuestion, Scheme
from solver.text import EMPTY, Text, listing

# Values this close are equal: the steps and the numerical solver need agree no better.
TIE = 1e-6

_EQUAL_VALUES = Text("the values compared are equal", "les valeurs comparées sont égales")
_SEVERAL = Text(
    "With these data, {cause}, so {choices} are equally right.",
    "Avec ces données, {cause} : les réponses {choices} sont donc aussi justes les unes que les"
    " autres.",
)
_QUOTED = Text("“{choice}”", "« {choice} »")


@dataclass(frozen=True)
class RightChoices:
    choices: tuple[Choice, ...]  # none if the question is at fault
    cause: Text = _EQUAL_VALUES  # of a tie

    def why_several(self, words: Callable[[Text], str]) -> Text:
        """Explain why several choices are right, or return an empty text if only one is.

        `words` turns a teacher's text into plain words.
        """
        if len(self.choices) < 2:
            return EMPTY
        quoted = listing(_QUOTED.fill(choice=words(choice.text)) for choice in self.choices)
        return _SEVERAL.fill(cause=self.cause, choices=quoted)


def right_choices(scheme: Scheme, question: ChoiceQuestion, values: Values) -> RightChoices:
    """Find the choices that hold, or that would if one tested value moved by a rounding error.

    Moving the values, and not loosening each sign, serves `<`, `<=`, `min` and `if` alike.
    """
    holding = question.holding(values)
    around = _around(scheme, question, values)
    nearby = [keys for pair in around for keys in pair]
    firm = [key for key in holding if all(key in keys for keys in nearby)]
    # A choice such as "both are the same" is written for the tie itself, and so settles it.
    exact = [key for key in holding if any(key not in below | above for below, above in around)]
    if len(firm) > 1 or (firm and not exact and firm != holding):
        keys = []  # tests that overlap, whatever the rounding
    elif firm or exact:
        keys = firm + exact
    else:
        keys = holding + [one.key for one in question.choices if any(one.key in n for n in nearby)]
    by_key = {choice.key: choice for choice in question.choices}
    return RightChoices(tuple(by_key[key] for key in dict.fromkeys(keys)))


def _around(
    scheme: Scheme, question: ChoiceQuestion, values: Values
) -> list[tuple[set[str], set[str]]]:
    """List, for each tested value, the choices that hold just below it and just above it."""
    if len(question.tested) == 1 and question.tested[0] in scheme.units:
        return []  # a datum has no rounding, so its author's thresholds stand as written
    around = []
    for name in question.tested:
        shift = TIE * scheme.scale(name, values)
        with suppress(*OUT_OF_DOMAIN):
            below, above = (
                set(question.holding({**values, name: values[name] + side * shift}))
                for side in (-1, 1)
            )
            around.append((below, above))
    return around
