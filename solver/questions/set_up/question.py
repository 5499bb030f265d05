"""“Set up Bernoulli”: which two points give a number question's answer, and what drops."""

from dataclasses import dataclass
from functools import lru_cache

from solver.derivation.steps import Step
from solver.exercise.definition import Faulty
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant, nominal_variant
from solver.formulas.evaluation import OUT_OF_DOMAIN
from solver.grade_lines.names import is_shown
from solver.hydraulics.quantities import Quantity
from solver.hydraulics.sizes import Impossible
from solver.marking.paper import Mark
from solver.questions.set_up.marks import mark_set_up, model_strikes
from solver.questions.set_up.paths import Way, ways_to
from solver.questions.set_up.strikes import REASONS, term_name
from solver.text import Refusal, Text, join
from solver.tutor.rungs import BERNOULLI

SUFFIX = "_setup"
MOST_PLACES = 30  # the ways between them are all looked at

_TEXT = Text(
    "Set up Bernoulli’s equation to find [[{name}]], which the next question asks for.",
    "Posez le théorème de Bernoulli pour trouver [[{name}]], que demande la question suivante.",
)
_HINTS = (
    Text(
        "Look for two points on one streamline whose equation holds [[{name}]], and no other"
        " unknown. Continuity and your earlier answers count as known.",
        "Cherchez deux points d’une même ligne de courant dont l’équation contient [[{name}]], et"
        " aucune autre inconnue. La continuité et vos réponses précédentes sont acquises.",
    ),
    Text(
        "At each point, ask what the pressure and the speed are. Then look at what lies between"
        " them.",
        "En chaque point, demandez-vous ce que valent la pression et la vitesse. Regardez ensuite"
        " ce qui les sépare.",
    ),
)
_STRUCK = Text("Strike out the {term} ({reason}).", "On barre le terme « {term} » ({reason}).")
_NOT_FOUND = Text(
    "Bernoulli’s equation can be set up only for a number that is found from the installation",
    "on ne peut poser le théorème de Bernoulli que pour un nombre déduit de l’installation",
)
_TOO_LARGE = Text(
    "Bernoulli’s equation can be set up only in an installation of at most {most} nodes and"
    " points.",
    "On ne peut poser le théorème de Bernoulli que dans une installation d’au plus {most} nœuds et"
    " points.",
).fill(most=MOST_PLACES)
_NO_PAIR = Text(
    "No one Bernoulli equation between two named points gives {name} from the data and the earlier"
    " questions: it needs several, or none. Ask for what it needs first, or do not ask for the"
    " set-up.",
    "Aucune équation de Bernoulli entre deux points nommés ne donne à elle seule {name} d’après les"
    " données et les questions précédentes : il en faut plusieurs, ou aucune. Demandez d’abord ce"
    " qui lui manque, ou ne faites pas poser l’équation.",
)


@dataclass(frozen=True, eq=False, kw_only=True)
class SetUpQuestion(ReasoningQuestion):
    target: str  # the key of the number question that follows
    case: str
    sought: Quantity
    known: tuple[Quantity, ...]  # by the questions before it

    def points_in(self, variant: Variant) -> list[str]:
        places = variant.exercise.cases[self.case].installation.places
        return sorted(filter(is_shown, places))

    def ways(self, variant: Variant) -> tuple[Way, ...]:
        """Return the ways between two points along which Bernoulli's equation can be set up.

        A student's own numbers may be so peculiar, with a zero loss or a still pipe, that no pair
        works. They then get those of the nominal data.
        """
        return _ways(self, variant) or _ways(self, nominal_variant(variant.exercise))

    def good_ways(self, variant: Variant) -> list[Way]:
        return [way for way in self.ways(variant) if way.gives_the_answer]

    @property
    def about(self) -> str:
        return self.target

    def solution(self, variant: Variant) -> Text:
        strikes = model_strikes(self.good_ways(variant)[0])
        struck = (
            _STRUCK.fill(term=term_name(term), reason=REASONS[reason])
            for term, reason in strikes.reasons.items()
        )
        return join([BERNOULLI.fill(a=strikes.first, b=strikes.second), *struck])

    def answer(self, variant: Variant) -> str:
        return model_strikes(self.good_ways(variant)[0]).text

    def mark(self, variant: Variant, text: str, language: str) -> Mark:
        return mark_set_up(self.key, text, self.ways(variant), self.points_in(variant), language)

    def verify(self, variant: Variant) -> None:
        where = ("questions", self.target, "set_up")
        if len(variant.flows[self.case].installation.places) > MOST_PLACES:
            raise Faulty(_TOO_LARGE, where=where)
        if not _ways(self, variant):
            raise Faulty(_NO_PAIR.fill(name=self.target), where=where)


@lru_cache(maxsize=32)  # each takes about 30 kB
def _ways(question: SetUpQuestion, variant: Variant) -> tuple[Way, ...]:
    """Return the ways between two points, or an empty tuple if none gives the answer."""
    try:
        ways = tuple(ways_to(variant.flows[question.case], question.sought, question.known))
        return ways if [way for way in ways if way.gives_the_answer] else ()
    except (Impossible, *OUT_OF_DOMAIN):
        return ()


def set_up_for(step: Step | None, earlier: list[Step], points: float) -> SetUpQuestion:
    if step is None or not step.quantities:
        raise Refusal(_NOT_FOUND)
    case, sought = step.quantities[0]
    return SetUpQuestion(
        key=step.name + SUFFIX,
        text=_TEXT.fill(name=step.name),
        hints=tuple(hint.fill(name=step.name) for hint in _HINTS),
        points=points,
        target=step.name,
        case=case,
        sought=sought,
        known=tuple(q for one in earlier for its_case, q in one.quantities if its_case == case),
    )
