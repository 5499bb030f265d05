"""Recognising a mistake from the number that it gives."""

import math
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from solver.derivation.program import Runner, runner
from solver.derivation.steps import steps_of
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluator
from solver.marking.mistakes import MISTAKES, WIDER
from solver.marking.questions import NumberQuestion, Scheme
from solver.marking.slips import slips
from solver.marking.step_rewrites import Slip
from solver.quantities import dimensions as dims
from solver.quantities.units import Unit, parse_unit
from solver.reading.quantity import Typed
from solver.text import Text

# How far rounding on the way may move a mistaken result, as a share of it. Wrong numbers crowd
# around the right one, so a fit must be closer there to be more than chance.
_NEAR, _FAR = 0.0015, 0.012
_FAR_FROM, _FAR_AT = math.log(1.7), math.log(6)  # distances, as logarithms of a ratio
_SHARE_OF_ERROR = 0.05
_WORTH_ROUNDING = 0.03  # how near a result must be for rounded steps to be tried as well
# With more than so many mistaken results within this share of a number, one may fit by chance.
_CROWD, _NEARBY = 5, 0.1
# A mistake made under an earlier question must move this answer by a good share, as a logarithm:
# dozens of them move it a little, and that question is the place to find them.
_FROM_EARLIER = math.log(1.35)
# But a student who skips the earlier questions may well make these.
_CARRIED = (
    "other_g", "diameter_as_radius", "velocity_head_omitted", "losses_omitted", "friction_omitted",
    "fittings_omitted", "fitting_omitted",
)  # fmt: skip
_GUESS_FROM = 3  # tolerances away from the right value
_MOST_NAMED = 3
_EXACT = 1e-9

OWN = "own:"  # then the question's key and the mistake's rank

_USUAL_UNITS = {
    dims.LENGTH: ("m", "cm", "mm"),
    dims.AREA: ("m2", "cm2", "mm2"),
    dims.FLOW: ("m3/s", "L/s", "m3/h", "L/min"),
    dims.PRESSURE: ("Pa", "kPa", "bar", "MPa"),
    dims.POWER: ("W", "kW", "MW"),
    dims.FORCE: ("N", "kN"),
    dims.TIME: ("s", "min", "h"),
    dims.ANGLE: ("deg", "rad"),
    dims.SPEED: ("m/s", "km/h"),
}
_US_UNITS = {
    dims.LENGTH: ("ft", "in", "m"),
    dims.FLOW: ("ft3/s", "gpm", "m3/s"),
    dims.PRESSURE: ("psi", "lbf/ft2", "Pa"),
    dims.POWER: ("hp", "ft.lbf/s", "W", "kW"),
    dims.SPEED: ("ft/s", "m/s"),
}


@dataclass(frozen=True)
class Finding:
    """A mistake that was recognised in an answer."""

    mistake: str
    step: str  # where it happened
    message: Text

    @property
    def is_own(self) -> bool:
        """Whether it is one of the exercise's own, whose message is a teacher's text."""
        return self.mistake.startswith(OWN)


class Rerun(NamedTuple):
    """The steps to run again to get one question's answer with one slip."""

    slip: Slip
    step: str  # the first that it changes
    runners: list[Runner]
    is_earlier: bool  # whether it lies wholly in the working of earlier questions


# What a variant keeps, since a student who is wrong tries again: the result of each rerun, and the
# student's values behind them. A question has one entry with such values and one without.
Tried = dict[tuple[str, bool], tuple[dict[str, float], "array[float]"]]


def reruns(scheme: Scheme, key: str, held: frozenset[str] = frozenset()) -> tuple[Rerun, ...]:
    """Return the slips that reach a question, other than through the `held` steps."""
    return _reruns(scheme, key, held)


@lru_cache(maxsize=512)  # apart from `reruns`, so that its default is not a second key
def _reruns(scheme: Scheme, key: str, held: frozenset[str]) -> tuple[Rerun, ...]:
    program = scheme.program
    found: dict[object, Rerun] = {}
    needed = program.behind([key], held) - held
    earlier = program.behind(takewhile(key.__ne__, scheme.numeric)) - {key}
    for slip in slips(scheme):
        formulas = {name: formula for name, formula in slip.formulas.items() if name in needed}
        is_earlier = earlier.issuperset(formulas)
        if formulas and not (slip.is_guess and is_earlier):
            identity = (slip.mistake, *formulas.items())
            if identity not in found or slip.likely > found[identity].slip.likely:
                runners = program.rerun([key], formulas, formulas, held)
                found[identity] = Rerun(slip, next(iter(formulas)), runners, is_earlier)
    return tuple(found.values())


def outcome(runners: list[Runner], key: str, values: Values) -> float:
    """Run these runners and return a step's value, or NaN if it cannot be computed."""
    trial = dict(values)
    try:
        for run in runners:
            run(trial, values)
    except OUT_OF_DOMAIN:
        return math.nan
    return trial[key] if math.isfinite(trial[key]) else math.nan


def _slipped(
    scheme: Scheme, key: str, values: Values, held: frozenset[str], tried: Tried
) -> Iterator[tuple[float, Rerun]]:
    """Pair each slip with the answer that it gives, cached in `tried`."""
    slipping, own = reruns(scheme, key, held), {name: values[name] for name in held}
    known = tried.get((key, bool(held)))
    if known is None or known[0] != own:
        results = array("d", [outcome(one.runners, key, values) for one in slipping])
        known = tried[key, bool(held)] = own, results
    return zip(known[1], slipping, strict=True)


def own_values(question: NumberQuestion, values: Values) -> Iterator[tuple[float, Finding]]:
    """Yield the answer that each of the teacher's own mistakes gives, with its finding."""
    for rank, mistake in enumerate(question.mistakes, 1):
        try:
            value = evaluator(mistake.formula)(values)
        except OUT_OF_DOMAIN:
            continue
        yield value, Finding(f"{OWN}{question.key}:{rank}", question.key, mistake.message)


@lru_cache(maxsize=64)
def _usual_units(dimension: dims.Dimension, system: str) -> list[Unit]:
    names = (_US_UNITS if system == "US" else _USUAL_UNITS).get(dimension, ())
    return [parse_unit(name) for name in names]


def _misstated(
    scheme: Scheme, question: NumberQuestion, typed: Typed, values: Values
) -> Iterator[tuple[float, str]]:
    """Yield the right result misstated (other unit, sign, quadrant or form), with each mistake."""
    right, dimension = values[question.key], question.unit.dimension
    mistake = "degrees_for_radians" if question.is_angle else "other_unit"
    for unit in _usual_units(dimension, scheme.system):
        yield typed.unit.to_si(unit.from_si(right)), mistake
    g, weight = values["g"], values["rho"] * values["g"]
    role = scheme.program.steps[question.key].role
    if role == "force_angle":
        yield from (
            (angle, "wrong_quadrant") for angle in (right + math.pi, -right, math.pi - right)
        )
    if role in ("pressure", "pressure_head") and right < 0:
        yield -right, "suction_sign"
    if dimension == dims.PRESSURE:
        yield from ((typed.unit.to_si(right / by), "forms_mixed") for by in (weight, values["rho"]))
    elif dimension == dims.LENGTH and (role.endswith(("head", "loss")) or role == "unknown"):
        yield from ((typed.unit.to_si(right * by), "forms_mixed") for by in (weight, g))


def _last_digit(typed: Typed) -> float:
    """Return half a unit of the last digit typed, taking three digits where there are fewer."""
    if not typed.number or typed.digits is None:
        return 0.0
    place = math.floor(math.log10(abs(typed.number))) - max(typed.digits, 3) + 1
    return 0.5 * 10.0**place * typed.unit.factor


def _written_down(value: float, dimension: dims.Dimension) -> float:
    """Round as a student would: to three digits, but a level or a head keeps its centimetres."""
    return (
        round(value, 2) if dimension == dims.LENGTH and abs(value) >= 1 else float(f"{value:.3g}")
    )


def _with_rounding(
    scheme: Scheme, key: str, slip: Slip, values: Values, held: frozenset[str]
) -> float:
    """Compute a slip's result for a student who rounds each step and each converted flow."""
    needed, trial = scheme.program.behind([key], held) - held, dict(values)
    for name in needed.intersection(scheme.units):
        if scheme.dimensions[name] == dims.FLOW:
            trial[name] = _written_down(trial[name], dims.FLOW)
    try:
        for entry, usual in scheme.program.runners:
            steps = steps_of(entry)
            if any(step.name in needed for step in steps):
                is_usual = len(steps) == 1 and steps[0].name not in slip.formulas
                (usual if is_usual else runner(entry, slip.formulas, held))(trial, values)
                for step in (step for step in steps if step.name in needed - {key}):
                    trial[step.name] = _written_down(trial[step.name], step.dimension)
    except OUT_OF_DOMAIN:
        return math.nan
    return trial[key]


def _distance(value: float, right: float) -> float:
    return abs(math.log(value / right)) if value * right > 0 else math.inf


def _leeway(value: float, right: float) -> float:
    along = min(max((_distance(value, right) - _FAR_FROM) / (_FAR_AT - _FAR_FROM), 0), 1)
    return _NEAR + (_FAR - _NEAR) * along


def diagnose(
    scheme: Scheme,
    question: NumberQuestion,
    typed: Typed,
    values: Values,
    tried: Tried,
    held: frozenset[str] = frozenset(),
    doubtful: bool = False,
) -> list[Finding]:
    """Find the mistakes that give the number typed, nearest first.

    `held` values are the student's. If `doubtful`, a mistake must fit every digit typed.
    """
    key, right, rounding = question.key, values[question.key], _last_digit(typed)
    allowance, gap = scheme.allowance(question, values), question.gap

    def fits(value: float, likely: bool = True) -> bool:
        if not math.isfinite(value):
            return False
        miss, size = gap(value, typed.value), gap(value, 0)
        window = rounding + size * _EXACT
        if miss > window + _FAR * size:
            return False
        error = gap(value, right)
        if likely and not doubtful:
            window += min(_leeway(value, right) * size, _SHARE_OF_ERROR * error)
        # A mistake that changes nothing explains nothing, and neither does a bare zero.
        return miss <= window and error > allowance / 2 and size > 0

    matches = [(value, found) for value, found in own_values(question, values) if fits(value)]
    reach = _NEARBY * abs(typed.value)
    nearby = [
        (value, slip, step)
        for value, (slip, step, _, is_earlier) in _slipped(scheme, key, values, held, tried)
        if gap(value, typed.value) <= reach
        and (not is_earlier or slip.mistake in _CARRIED or _distance(value, right) > _FROM_EARLIER)
    ]
    guesses = [one for one in nearby if one[1].is_guess]
    nearby = [one for one in nearby if not one[1].is_guess]
    crowded = len(nearby) > _CROWD and len({f"{value:.5g}" for value, _, _ in nearby}) > _CROWD
    for value, slip, step in nearby:
        if crowded and not slip.likely:
            continue
        may_be_rounded = (
            slip.likely
            and not crowded
            and gap(value, right) > allowance
            and gap(value, typed.value) <= _WORTH_ROUNDING * abs(value)
        )
        if fits(value, slip.likely) or (
            may_be_rounded and fits(_with_rounding(scheme, key, slip, values, held), likely=False)
        ):
            message = MISTAKES[slip.mistake].message.fill(detail=slip.detail)
            matches.append((value, Finding(slip.mistake, step, message)))
    for value, mistake in _misstated(scheme, question, typed, values):
        if fits(value):
            matches.append((value, Finding(mistake, key, MISTAKES[mistake].message)))
    # An unconverted unit often makes a term vanish, and so looks like that term left out.
    if all(finding.mistake == "unit_not_converted" for _, finding in matches) and not crowded:
        matches += [
            (value, Finding(slip.mistake, step, MISTAKES[slip.mistake].message))
            for value, slip, step in guesses
            if gap(value, right) > _GUESS_FROM * allowance and fits(value, likely=False)
        ][:1]
    # Where two data are in a ratio such as 4, taking one for the other looks like another mistake.
    matches += [
        (value, Finding(slip.mistake, step, MISTAKES[slip.mistake].message))
        for value, slip, step in guesses
        if slip.mistake == "wrong_datum" and any(math.isclose(value, same) for same, _ in matches)
    ][:1]
    matches.sort(
        key=lambda match: (
            match[1].mistake == "unit_not_converted",
            round(gap(match[0], typed.value) / (abs(typed.value) or 1), 9),
        )
    )
    named: dict[str, Finding] = {}
    outcomes = [(finding.mistake, value) for value, finding in matches]
    for value, finding in matches:
        if not is_covered(finding.mistake, value, outcomes):
            named.setdefault(finding.mistake, finding)
    return list(named.values())[:_MOST_NAMED]


def is_covered(mistake: str, value: float, outcomes: Iterable[tuple[str, float]]) -> bool:
    """Whether a wider form of the same mistake gives the same value."""
    wider = WIDER.get(mistake, ())
    return any(other in wider and math.isclose(value, same) for other, same in outcomes)
