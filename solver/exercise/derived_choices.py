"""The choice questions that `find` can ask, such as regime(main)."""

import re
from dataclasses import asdict
from typing import NamedTuple

from solver.exercise.schema.questions import QuestionSpec
from solver.hydraulics.installation import Installation
from solver.text import Text

LAMINAR_BELOW, TURBULENT_FROM = 2000, 4000  # where a pipe's friction rule has no limit of its own


class Judged(NamedTuple):
    kind: str  # of the quantity that decides
    usual_name: str
    text: Text


JUDGED = {
    "regime": Judged(
        "reynolds",
        "Re",
        Text("What is the regime of the flow{where}?", "Quel est le régime d’écoulement{where} ?"),
    ),
    "channel_regime": Judged(
        "froude",
        "Fr",
        Text(
            "What is the regime of the flow at {name}?",
            "Quel est le régime d’écoulement en {name} ?",
        ),
    ),
    "cavitates": Judged(
        "absolute_pressure",
        "p_abs",
        Text("Does the liquid cavitate at {name}?", "Le liquide cavite-t-il en {name} ?"),
    ),
}

_CALL = re.compile(r"(\w+)\s*\(\s*(.*?)\s*\)")
_IN_PIPE = Text(" in pipe {name}", " dans la conduite {name}")
_LAMINAR, _TURBULENT = Text("Laminar", "Laminaire"), Text.same("Turbulent")
_TRANSITIONAL = Text("Transitional, between the two", "Transitoire, entre les deux")
_SUBCRITICAL = Text("Subcritical", "Fluvial")
_SUPERCRITICAL = Text("Supercritical", "Torrentiel")
_YES, _NO = Text("Yes", "Oui"), Text("No", "Non")


def judged_by(spec: QuestionSpec) -> tuple[Judged, str] | None:
    """Return what a question's `find` judges, and the name that it judges; None for a number."""
    call = _CALL.fullmatch(spec.find or "")
    return (JUDGED[call[1]], call[2]) if call and call[1] in JUDGED and not spec.choices else None


def as_choices(spec: QuestionSpec, step: str, installation: Installation) -> QuestionSpec:
    """Write out a question that `find` asks. `step` names the value that decides it."""
    found = judged_by(spec)
    assert found is not None
    judged, name = found
    where = _IN_PIPE.fill(name=name) if len(installation.pipes) > 1 else ""
    text = judged.text.fill(name=name, where=where)
    choices = {
        key: {"text": asdict(words), "when": test}
        for key, (words, test) in _choices(judged, step, installation, name).items()
    }
    written = QuestionSpec.model_validate({"text": asdict(text), "choices": choices})
    return spec.model_copy(
        update={
            "find": None,
            "text": spec.text if spec.text.text() else written.text,
            "choices": written.choices,
            "shuffle": bool(spec.shuffle),
        }
    )


def _choices(
    judged: Judged, step: str, installation: Installation, name: str
) -> dict[str, tuple[Text, str]]:
    if judged.kind == "froude":
        return {
            "subcritical": (_SUBCRITICAL, f"{step} < 1"),
            "supercritical": (_SUPERCRITICAL, f"{step} >= 1"),
        }
    if judged.kind == "absolute_pressure":
        return {"yes": (_YES, f"{step} < p_v"), "no": (_NO, f"{step} >= p_v")}
    first = installation.pipes[name].friction[0]
    own = first.below if first.name == "laminar" else None
    low, high = (round(own), round(own)) if own else (LAMINAR_BELOW, TURBULENT_FROM)
    choices = {
        "laminar": (_with_test(_LAMINAR, f"Re < {low}"), f"{step} < {low}"),
        "transitional": (_TRANSITIONAL, f"{step} >= {low} and {step} < {high}"),
        "turbulent": (_with_test(_TURBULENT, f"Re > {high}"), f"{step} >= {high}"),
    }
    return {key: one for key, one in choices.items() if key != "transitional" or low < high}


def _with_test(words: Text, test: str) -> Text:
    return Text(f"{words.en} ([[{test}]])", f"{words.fr} ([[{test}]])")
