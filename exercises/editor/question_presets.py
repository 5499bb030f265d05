"""Questions that are picked from a list, with no formula to write."""

from dataclasses import dataclass

import solver
from exercises.editor.draft_data import Data, append, free_name, list_at, mapping_at, put, text_at
from exercises.editor.languages import words
from exercises.editor.names import names_in_space
from solver.presentation.offers import Offer, offers
from solver.text import Text

_CHOICES = Text("Choice questions", "Questions à choix")
_REGIME = Text("Flow regime in pipe {name}", "Régime d’écoulement dans la conduite {name}")
_WHICH = Text(
    "What is the flow regime in pipe {name}?",
    "Quel est le régime d’écoulement dans la conduite {name} ?",
)
_COMPARE = Text(
    "Compare the Reynolds number with 2000 and 4000.",
    "Comparez le nombre de Reynolds à 2000 et à 4000.",
)
_REGIMES = {
    "laminar": (Text("Laminar", "Laminaire"), "{0} < 2000"),
    "transitional": (Text("Transitional", "Transitoire"), "2000 <= {0} <= 4000"),
    "turbulent": (Text.same("Turbulent"), "{0} > 4000"),
}


@dataclass(frozen=True)
class Pick:
    id: str
    label: Text
    offer: Offer


def picks(exercise: solver.Exercise) -> list[Pick]:
    found = offers(exercise) + [
        Offer(
            name,
            f"reynolds({pipe.name})",
            "regime",
            "",
            _REGIME.fill(name=pipe.name),
            _COMPARE,
            _CHOICES,
            (pipe.name,),
        )
        for name, case in exercise.cases.items()
        for pipe in case.installation.pipes.values()
        if pipe.friction[0].name != "ideal"
    ]
    return [
        Pick(f"{offer.case} {offer.key} {offer.find}", _label(exercise, offer), offer)
        for offer in found
    ]


def _label(exercise: solver.Exercise, offer: Offer) -> Text:
    if not offer.case:
        return offer.label
    case = exercise.cases[offer.case].title
    return Text.same("{what} ({case})").fill(what=offer.label, case=case)


def ask(data: Data, offer: Offer, languages: list[str]) -> None:
    key, question = offer.key, dict[str, object]()
    found = {"find": offer.find} | ({"case": offer.case} if offer.case else {})
    if offer.group == _CHOICES:
        reynolds = _step_for(data, found)
        key = free_name(key, names_in_space(data, "symbol"))
        question["text"] = words(_WHICH.fill(name=offer.about[0]), languages)
        question["choices"] = {
            name: {"text": words(text, languages), "when": test.format(reynolds)}
            for name, (text, test) in _REGIMES.items()
        }
    else:
        question |= found | ({"unit": offer.unit} if offer.unit else {})
    put(data, ("questions", key), question | {"hints": [words(offer.hint, languages)]})


def _step_for(data: Data, found: dict[str, str]) -> str:
    """Return the name of the step or question that finds this. Add a step if there is none."""
    steps = {text_at(step, ("name",)): step for step in list_at(data, ("steps",))}
    for name, step in (*steps.items(), *mapping_at(data, ("questions",)).items()):
        if all(text_at(step, (key,)) == value for key, value in found.items()):
            return name
    name = free_name("Re", names_in_space(data, "symbol"))
    append(data, ("steps",), {"name": name} | found)
    return name
