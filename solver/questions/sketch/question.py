"""“Draw the grade lines”: both lines at each station of one path through the installation."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from solver.exercise.definition import Definition, Faulty
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.schema.questions import QuestionSpec
from solver.exercise.variant import Variant, nominal_variant
from solver.formulas.grammar import did_you_mean
from solver.grade_lines.traces import trace_along
from solver.hydraulics.installation import Installation
from solver.marking.diagnosis import Finding
from solver.marking.paper import CORRECT, Mark, Verdict
from solver.marking.questions import Question
from solver.questions.sketch.board import MOST_STATIONS, survey
from solver.questions.sketch.key import SketchKey, sketch_key
from solver.questions.sketch.marks import judge, read_sketch, rules_at_work
from solver.questions.sketch.rules import RULES
from solver.questions.sketch.stations import sketched_path
from solver.questions.sketch.text import pack
from solver.text import Refusal, Text, join

SKETCH_THE_LINES = Text(
    "Sketch the energy line and the hydraulic grade line.",
    "Tracez l’allure de la ligne de charge et de la ligne piézométrique.",
)
_HINTS = (
    Text(
        "Draw the energy line first, from where you know the head. From each station to the next,"
        " ask whether anything gives head or takes it.",
        "Tracez d’abord la ligne de charge, en partant d’un point où la charge est connue. D’un"
        " repère au suivant, demandez-vous si quelque chose fournit ou consomme de la charge.",
    ),
    Text(
        "The hydraulic line lies one velocity head under the energy line. Its height above the"
        " pipe is the pressure head, which is zero in the open air.",
        "La ligne piézométrique est une hauteur cinétique sous la ligne de charge. Sa hauteur"
        " au-dessus de la conduite est la hauteur de pression, nulle à l’air libre.",
    ),
)
_ECHO = Text(
    "Energy line: {energy}. Hydraulic line: {hydraulic}.",
    "Ligne de charge : {energy}. Ligne piézométrique : {hydraulic}.",
)
_TRIVIAL = Text(
    "Two straight lines earn nothing here: follow what happens from each station to the next.",
    "Deux droites ne rapportent rien ici : suivez ce qui se passe d’un repère au suivant.",
)
_NO_INSTALLATION = Text(
    "grade lines can be drawn only for an installation",
    "on ne peut tracer les lignes de charge et piézométrique que pour une installation",
)
_ALONE = Text(
    "grade lines are a question of their own: put {keys} in another one",
    "le tracé des lignes est une question à part entière : placez {keys} dans une autre",
)
_ONE_CASE = Text(
    "grade lines are drawn for one case, which must be one of: {cases}",
    "les lignes se tracent pour un seul cas, à prendre parmi : {cases}",
)
_OPEN = Text(
    "grade lines are drawn along pipes, and this flow has none: remove this question",
    "les lignes se tracent le long de conduites, et cet écoulement n’en a pas : retirez"
    " cette question",
)
_NO_CASES = Text("this exercise has no cases", "cet exercice n’a pas de cas")
_NO_PIPE = Text("there is no pipe named {name}", "il n’y a pas de conduite nommée {name}")
_REVERSIBLE = Text(
    "grade lines cannot be asked along a reversible pipe: the board would tell which way it flows",
    "on ne peut pas demander les lignes le long d’une conduite réversible : le graphique"
    " révélerait le sens de l’écoulement",
)
_NOTHING_TO_DRAW = Text(
    "There is nothing to draw: with no free surface, jet, loss, machine or change of section, any"
    " two level lines would be right.",
    "Il n’y a rien à tracer : sans surface libre, jet, perte, machine ni changement de section,"
    " deux horizontales quelconques conviendraient.",
)
_TOO_LONG = Text(
    "This path has too much on it to be sketched: {count} stations, where a board holds at most"
    " {most}.",
    "Ce trajet est trop chargé pour un tracé : {count} repères, alors que le graphique en admet au"
    " plus {most}.",
)
_NO_ROOM = Text(
    "The grade lines of this path do not fit on a board.",
    "Les lignes de ce trajet ne tiennent pas sur le graphique.",
)
_MOVING_SURFACE = Text(
    "the sketch board has no room for the speed of a narrow tank’s surface: remove this question,"
    " or write narrow: false",
    "le tracé ne prévoit pas la vitesse de la surface d’un réservoir étroit : retirez cette"
    " question, ou écrivez narrow: false",
)
_OWN_KEYS = {"grade_lines", "through", "case", "text", "hints", "points", "explanation"}


@dataclass(frozen=True, eq=False, kw_only=True)
class SketchQuestion(ReasoningQuestion):
    case: str
    pipes: tuple[str, ...]  # the path, in the direction of the flow
    explanation: Text

    needs_every_size: ClassVar[bool] = True

    def key_for(self, variant: Variant) -> SketchKey:
        """Return the key against which this variant's sketch is marked.

        A student's own numbers could leave no room for a right sketch. They then get the board of
        the nominal data, which was verified.
        """
        key = _key(self, variant) or _key(self, nominal_variant(variant.exercise))
        assert key is not None
        return key

    def solution(self, variant: Variant) -> Text:
        key = self.key_for(variant)
        return join([*rules_at_work(key), in_words(key.heights)])

    def answer(self, variant: Variant) -> str:
        return pack(self.key_for(variant).heights)

    def mark(self, variant: Variant, text: str, language: str) -> Mark:
        key = self.key_for(variant)
        try:
            heights = tuple(read_sketch(text, key.board))
        except Refusal as refusal:
            return Mark("unreadable", 0, refusal.message(language))
        judged = judge(key, heights)
        verdict: Verdict = "partial" if judged.credit else "incorrect"
        said = join([_TRIVIAL if judged.is_trivial else "", *judged.reasons.values()], "\n")
        return Mark(
            verdict if judged.reasons else "correct",
            judged.credit,
            (said or CORRECT)(language),
            in_words(heights)(language),
            tuple(Finding(rule, self.key, reason) for rule, reason in judged.reasons.items()),
            reading=heights,
        )

    def verify(self, variant: Variant) -> None:
        key, where = _key(self, variant), ("questions", self.key, "grade_lines")
        if key is None:
            raise Faulty(_NO_ROOM, where=where)
        if (count := len(key.board.posts)) > MOST_STATIONS:
            raise Faulty(_TOO_LONG.fill(count=count, most=MOST_STATIONS), where=where)
        if not any(RULES[check.rule].earns for check in key.checks):
            raise Faulty(_NOTHING_TO_DRAW, where=where)

    def verify_marking(self, exercise: Definition) -> None:
        installation = exercise.cases[self.case].installation
        if any(map(installation.surface_of, installation.nodes)):
            raise Faulty(_MOVING_SURFACE, where=("questions", self.key))


def in_words(heights: tuple[int, ...]) -> Text:
    energy, hydraulic = (", ".join(map(str, heights[line::2])) for line in (0, 1))
    return _ECHO.fill(energy=energy, hydraulic=hydraulic)


def _key(question: SketchQuestion, variant: Variant) -> SketchKey | None:
    if question.key not in variant.answer_keys:
        flow = variant.flows[question.case]
        surveyed = survey(flow, trace_along(flow, question.pipes))
        variant.answer_keys[question.key] = sketch_key(surveyed)
    key: SketchKey | None = variant.answer_keys[question.key]
    return key


def read_sketch_question(
    asked: Question, spec: QuestionSpec, cases: Mapping[str, Installation], explanation: Text
) -> SketchQuestion:
    if not cases:
        raise Refusal(_NO_INSTALLATION)
    if others := spec.model_dump(by_alias=True, exclude_defaults=True).keys() - _OWN_KEYS:
        raise Refusal(_ALONE.fill(keys=", ".join(sorted(others))))
    case, *more = spec.case or list(cases)[:1]
    if more or case not in cases:
        raise Refusal(_NO_CASES if "" in cases else _ONE_CASE.fill(cases=", ".join(cases)))
    if not cases[case].has_pipes:
        raise Refusal(_OPEN)
    pipes = cases[case].pipes
    if spec.through and spec.through not in pipes:
        cause = [_NO_PIPE.fill(name=spec.through), did_you_mean(spec.through, pipes)]
        raise Refusal(join(cause, ""))
    if not (path := sketched_path(cases[case], spec.through)):
        raise Refusal(_REVERSIBLE)
    return SketchQuestion(
        key=asked.key,
        text=asked.text,
        hints=asked.hints or _HINTS,
        points=asked.points,
        case=case,
        pipes=tuple(pipe.name for pipe in path),
        explanation=explanation,
    )
