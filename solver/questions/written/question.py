"""A question that is answered in sentences. The site records the answer, and judges nothing."""

from dataclasses import dataclass
from typing import ClassVar

from solver.exercise.notation import Notation
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.schema.questions import QuestionSpec
from solver.exercise.variant import Variant
from solver.marking.paper import Mark
from solver.marking.questions import Question
from solver.text import Refusal, Text

LONGEST = 10_000  # characters: about three typed pages
CUT_SIGN = " […]"

_OWN_KEYS = {"model_answer", "text", "hints", "points"}

_ALONE = Text(
    "a question with a model answer takes only text, hints and points: remove {keys}",
    "une question à réponse modèle n’accepte que text, hints et points : retirez {keys}",
)
_NO_MODEL = Text(
    "write the model answer, which students compare with their own",
    "écrivez la réponse modèle, à laquelle les étudiants comparent la leur",
)
_BLANK = Text("Write your answer first.", "Rédigez d’abord votre réponse.")
_RECORDED = Text("The answer is recorded.", "La réponse est enregistrée.")
TOO_LONG = Text(
    "This answer is too long: only its first 10,000 characters are kept. Shorten it.",
    "Cette réponse est trop longue : seuls ses 10\u202f000 premiers caractères sont conservés."
    " Raccourcissez-la.",
)


def as_kept(text: str) -> str:
    """Return a typed answer as it is stored. One that is too long ends in a sign of the cut.

    That sign takes it past `LONGEST`, so every later reader knows of the cut.
    """
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text if len(text) <= LONGEST else text[:LONGEST] + CUT_SIGN


@dataclass(frozen=True, eq=False, kw_only=True)
class WrittenQuestion(ReasoningQuestion):
    is_written: ClassVar[bool] = True

    model_answer: Text

    def verify(self, variant: Variant) -> None:
        """Do nothing: it can be asked with any data."""

    def solution(self, variant: Variant) -> Text:
        return self.model_answer

    def answer(self, variant: Variant) -> str:
        return Notation(variant, "en").plain(self.model_answer)

    def mark(self, variant: Variant, text: str, language: str) -> Mark:
        if not text.strip():
            return Mark("unreadable", 0, _BLANK(language))
        return Mark("written", 0, (TOO_LONG if len(text) > LONGEST else _RECORDED)(language))


def read_written_question(asked: Question, spec: QuestionSpec, model: Text) -> WrittenQuestion:
    if others := spec.model_dump(by_alias=True, exclude_defaults=True).keys() - _OWN_KEYS:
        raise Refusal(_ALONE.fill(keys=", ".join(sorted(others))))
    if not model("en").strip():
        raise Refusal(_NO_MODEL)
    return WrittenQuestion(**vars(asked), model_answer=model)
