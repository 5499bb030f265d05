"""A lesson's prediction. The example is solved twice, and that decides which choice is right."""

import math
from dataclasses import dataclass
from fractions import Fraction

from solver.exercise.notation import Notation
from solver.lessons.lesson import Lesson
from solver.text import Text, listing

_ROUNDING = 0.01  # so that a choice may say 1.41 for the root of 2
_ROUGHLY = 0.2

_SAME = Text("It does not change.", "Sa valeur ne change pas.")
_RISES = Text("It rises.", "Sa valeur augmente.")
_FALLS = Text("It falls.", "Sa valeur diminue.")
_MULTIPLIED = Text("It is multiplied by {factor}.", "Sa valeur est multipliée par {factor}.")
_DIVIDED = Text("It is divided by {factor}.", "Sa valeur est divisée par {factor}.")
_ABOUT = Text("about {factor}", "{factor} environ")
_GOES = Text("[[{name}]] goes from {before} to {after}", "[[{name}]] passe de {before} à {after}")
_STAYS = Text("[[{name}]] stays at {before}", "[[{name}]] reste à {before}")
_OUTCOME = Text("When {data}, {result}.", "Quand {data}, {result}.")


@dataclass(frozen=True)
class Prediction:
    choices: tuple[Text, ...]
    right: int  # the rank of a choice
    outcome: Text  # the values before and after, with [[symbols]]


def predict(lesson: Lesson) -> Prediction:
    """Work a prediction out. A ValueError says that not exactly one of its choices is right."""
    spec, before = lesson.spec.prediction, lesson.worked
    changed = {name: before.numbers[name] * float(times) for name, times in spec.multiply.items()}
    after = lesson.example.variant(given=changed)
    old, new = before.values[spec.watch], after.values[spec.watch]
    if spec.times:
        choices = tuple(_factor_in_words(times, spec.roughly) for times in spec.times)
        margin = _ROUGHLY if spec.roughly else _ROUNDING
        fits = [math.isclose(new, old * times, rel_tol=margin) for times in spec.times]
    else:
        choices, is_same = (_RISES, _SAME, _FALLS), math.isclose(new, old)
        fits = [new > old and not is_same, is_same, new < old and not is_same]
    if sum(fits) != 1:
        cause = f"{spec.watch} is multiplied by {new / old:.3g}, which must fit exactly one choice"
        raise ValueError(f"{lesson.slug}: {cause}")

    def change(name: str) -> Text:
        first, last = (
            Text(Notation(one, "en").quantity(name), Notation(one, "fr").quantity(name))
            for one in (before, after)
        )
        return (_STAYS if first == last else _GOES).fill(name=name, before=first, after=last)

    outcome = _OUTCOME.fill(data=listing(map(change, changed)), result=change(spec.watch))
    return Prediction(choices, fits.index(True), outcome)


def _factor_in_words(times: Fraction, roughly: bool = False) -> Text:
    """Word the choice that multiplies a value by this factor.

    >>> _factor_in_words(Fraction("1/4")).en, _factor_in_words(Fraction("1.41")).fr
    ('It is divided by 4.', 'Sa valeur est multipliée par 1,41.')
    """
    if times == 1:
        return _SAME
    number = f"{float(max(times, 1 / times)):.3g}"
    words = _MULTIPLIED if times > 1 else _DIVIDED
    factor = Text(number, number.replace(".", ","))
    return words.fill(factor=_ABOUT.fill(factor=factor) if roughly else factor)
