"""The presenter of “Set up Bernoulli” questions."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from solver.derivation.bernoulli import in_form, kinetic
from solver.derivation.notebook import CASE_MARK
from solver.derivation.worksheet import subscripted
from solver.exercise.variant import Variant
from solver.formulas.tree import Expr, Symbol, call, total
from solver.hydraulics.paths import path_of
from solver.hydraulics.quantities import Quantity
from solver.marking.paper import Mark
from solver.page_parts.illustrations import schematic_of
from solver.page_parts.sheet import Block
from solver.questions.presenter import Presenter, in_running_text
from solver.questions.set_up.marks import model_strikes
from solver.questions.set_up.paths import Way
from solver.questions.set_up.question import SetUpQuestion
from solver.questions.set_up.strikes import REASONS, Strikes, sides_between, term_name
from solver.text import Text, join, listing

_HEADS = {"pump": "H_pump", "turbine": "H_turbine", "loss": "h_L"}

_ADVICE = Text(
    "Pick two points. Then strike out each term that vanishes or cancels, and say why. Pressures"
    " are gauge pressures.",
    "Choisissez deux points. Barrez ensuite chaque terme qui s’annule ou se simplifie, et dites"
    " pourquoi. Les pressions sont relatives.",
)
_BETWEEN = Text("Between {pair}:", "Entre {pair} :")
_OR = Text("(or {pair})", "(ou {pair})")
_ONLY = Text(
    "Only between {pairs} does the equation give [[{name}]] with no other unknown.",
    "Ce n’est qu’entre {pairs} que l’équation donne [[{name}]] sans autre inconnue.",
)
_SEVERAL = Text(
    "The equation gives [[{name}]] with no other unknown between {pairs}. Here it is between"
    " {pair}.",
    "L’équation donne [[{name}]] sans autre inconnue entre {pairs}. La voici entre {pair}.",
)
_OR_BETWEEN = Text("or between {pair}", "ou entre {pair}")
_WHY = Text("{terms}: {reason}.", "{terms} : {reason}.")


@dataclass(frozen=True)
class Spot:
    name: str
    x: str
    y: str


@dataclass(frozen=True)
class Drawing:
    svg_html: str
    view_box: str
    spots: list[Spot]


@dataclass(frozen=True)
class Term:
    key: str
    sign: str  # what stands before it
    math_html: str
    name: str
    is_struck: bool
    reason: str


@dataclass(frozen=True)
class Board:
    """The points picked, and the full equation between them once there are two."""

    first: str
    second: str
    terms: list[Term]
    reasons: list[tuple[str, str]]


def _pair(way: Way) -> Text:
    return listing(way.ends)


class SetUpPresenter(Presenter[SetUpQuestion]):
    kind = "set_up"

    @property
    def advice(self) -> str:
        return _ADVICE(self.language)

    @property
    def points(self) -> list[str]:
        return self.question.points_in(self.variant)

    @property
    def drawing(self) -> Drawing:
        drawn = schematic_of(self.variant, self.question.case, self.language)
        return Drawing(
            drawn.svg,
            drawn.view_box,
            [Spot(name, f"{at.real:.1f}", f"{at.imag:.1f}") for name, at in drawn.spots.items()],
        )

    def _own_head(self, kind: str) -> Symbol | None:
        """Return the exercise's symbol for the head of its only pump, or of its only turbine."""
        case = self.question.case
        machines = self.variant.exercise.cases[case].installation.machines.values()
        if len(found := [machine for machine in machines if machine.kind == kind]) != 1:
            return None
        if isinstance(found[0].head, Symbol):
            return found[0].head
        head = case, Quantity("machine_head", (found[0].name,))
        steps = self.variant.scheme.program.steps.values()
        return next((Symbol(step.name) for step in steps if head in step.quantities), None)

    def _term(self, term: str) -> Expr:
        kind, _, place = term.partition(":")
        # The mark keeps the course's symbols, but not one that a step of the same name has taken:
        # that p may be an absolute pressure.
        symbol = Symbol((subscripted(kind, place) if place else _HEADS[kind]) + CASE_MARK)
        if kind in ("pump", "turbine"):
            symbol = self._own_head(kind) or symbol
        form = self.variant.exercise.form
        if kind == "v":
            return kinetic(symbol**2, form)
        return in_form(symbol, "Pa" if kind == "p" else "m", form)

    def _upstream_first(self, first: str, second: str) -> tuple[str, str]:
        """Order two points with the upstream one first.

        Go by the schematic's arrows, and never by the solution: a direction may be asked for.
        """
        installation = self.variant.exercise.cases[self.question.case].installation
        path = path_of(installation, (second, first))
        arrowed = path and not all(stretch.pipe.reversible for stretch in path)
        return (second, first) if arrowed else (first, second)

    def aid(self, text: str) -> Board:
        strikes, language = Strikes.read(text), self.language
        first, second = (at * (at in self.points) for at in (strikes.first, strikes.second))
        reasons = [(key, words(language)) for key, words in REASONS.items()]
        if not (first and second and first != second):
            return Board(first, second, [], reasons)
        terms = [
            Term(
                term,
                "+" if rank else opening,
                self.notation.line(self._term(term)),
                term_name(term).capitalised()(language),
                term in strikes.reasons,
                strikes.reasons.get(term, ""),
            )
            for opening, side in zip(
                ("", "="), sides_between(*self._upstream_first(first, second)), strict=True
            )
            for rank, term in enumerate(side)
        ]
        return Board(first, second, terms, reasons)

    def _equation(self, way: Way, without: Collection[str] = ()) -> Expr:
        return call(
            "=", *(total(self._term(t) for t in side if t not in without) for side in way.sides)
        )

    def _reduced_html(self, way: Way) -> str:
        return self.notation.line(self._equation(way, model_strikes(way).reasons))

    def _pairs(self, variant: Variant) -> list[Text]:
        return list(dict.fromkeys(map(_pair, self.question.good_ways(variant))))

    def right_html(self) -> str:
        first, *others = self._pairs(self.variant)
        reduced = self._reduced_html(self.question.good_ways(self.variant)[0])
        # In pieces, which may wrap even where text may not, as in a printed key.
        opening = f"<span>{escape(_BETWEEN.fill(pair=first)(self.language))}&nbsp;</span>"
        rest = (f"<span>&nbsp;{escape(_OR.fill(pair=p)(self.language))}</span>" for p in others)
        return in_running_text(opening + reduced + "".join(rest))

    def blocks(self, mark: Mark | None) -> Iterator[Block]:
        """Yield the corrected set-up, between the student's own points, if they were good ones."""
        ways, pairs = self.question.good_ways(self.variant), self._pairs(self.variant)
        own = mark.reading if mark and isinstance(mark.reading, Strikes) else Strikes()
        way = next((one for one in ways if set(one.ends) == {own.first, own.second}), ways[0])
        struck = model_strikes(way).reasons
        every = join([pairs[0], *(_OR_BETWEEN.fill(pair=pair) for pair in pairs[1:])], ", ")
        opening = (_SEVERAL if len(pairs) > 1 else _ONLY).fill(
            name=self.question.target, pairs=every, pair=_pair(way)
        )
        reasons = (
            _WHY.fill(terms=listing(terms).capitalised(), reason=words)
            for reason, words in REASONS.items()
            if (terms := [term_name(term) for term in struck if struck[term] == reason])
        )
        yield Block(
            "bernoulli",
            self.notation.html(opening),
            (self.notation.line(self._equation(way), *map(self._term, struck)),),
            tuple(escape(reason(self.language)) for reason in reasons),
            (self._reduced_html(way),),
            question=self.question.key,
            mistakes_html=self.mistakes_html(mark),
        )

    def summary(self, variants: Sequence[Variant]) -> str:
        pairs = dict.fromkeys(pair for variant in variants for pair in self._pairs(variant))
        return join(pairs, " | ")(self.language)
