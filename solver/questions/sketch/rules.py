"""The rules by which a teacher marks a sketch of the grade lines, read off the solved flow.

Each check bounds a sum of the sketch's heights. None of them measures a head: they say what is
above, below or level with what.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from math import inf, isclose

from solver.questions.sketch.board import Survey
from solver.text import Text

SLACK = 1  # graduations by which a hand may miss a level
_GAP_SLACK = 0.1  # and this share of two gaps together, when they should be equal
_NOTHING = 1e-7  # metres
_CLEAR_RECOVERY = 0.15  # of the velocity head given up: any less would take a calculation


@dataclass(frozen=True)
class Rule:
    """Why a sketch is wrong. Its key in `RULES` is that of its mistake in `REASONING_MISTAKES`."""

    reason: Text
    earns: bool = True  # false if two level lines would keep it: it then only costs, when broken


# fmt: off
RULES = {
    "lines_surface": Rule(
        Text("In an open reservoir the liquid is at rest and at atmospheric pressure: both lines"
             " lie on its surface",
             "Dans un réservoir ouvert, le liquide est au repos et à la pression atmosphérique :"
             " les deux lignes sont sur sa surface libre")),
    "lines_closed_tank": Rule(
        Text("In a closed tank the two lines are one, and the gas’s pressure head p/ρg parts them"
             " from the surface",
             "Dans un réservoir fermé, les deux lignes sont confondues, et la hauteur de pression"
             " p/ρg du gaz les écarte de la surface")),
    "lines_rise": Rule(
        Text("The energy line cannot rise without a pump",
             "La ligne de charge ne peut pas monter sans pompe"), earns=False),
    "lines_pump": Rule(
        Text("A pump gives the liquid head: the energy line must step up across it",
             "Une pompe fournit de la charge : la ligne de charge doit y faire un saut vers le"
             " haut")),
    "lines_turbine": Rule(
        Text("A turbine takes head from the liquid: the energy line must step down across it",
             "Une turbine prélève de la charge : la ligne de charge doit y chuter")),
    "lines_friction": Rule(
        Text("Friction uses up head all along a pipe: the energy line must slope down",
             "Le frottement consomme de la charge tout le long d’une conduite : la ligne de charge"
             " doit descendre")),
    "lines_fitting": Rule(
        Text("A local loss takes head at one spot: the energy line must step down there",
             "Une perte de charge singulière est localisée : la ligne de charge doit y chuter")),
    "lines_no_loss": Rule(
        Text("Where the exercise counts no loss, the energy line stays level, whatever the pipe"
             " does",
             "Là où l’énoncé ne compte aucune perte, la ligne de charge reste horizontale, quoi que"
             " fasse la conduite"), earns=False),
    "lines_order": Rule(
        Text("Wherever the liquid moves, the hydraulic line lies under the energy line, by v²/2g",
             "Partout où le liquide s’écoule, la ligne piézométrique est sous la ligne de charge,"
             " à v²/2g"), earns=False),
    "lines_same_gap": Rule(
        Text("The same flow in the same section has the same speed: the gap between the lines must"
             " be the same",
             "À même débit et même section, la vitesse est la même : l’écart entre les lignes doit"
             " être le même"), earns=False),
    "lines_narrowing": Rule(
        Text("The gap between the lines must widen where the pipe narrows, since the liquid"
             " speeds up",
             "L’écart entre les lignes doit augmenter là où la section diminue, car le liquide"
             " accélère")),
    "lines_widening": Rule(
        Text("The gap between the lines must shrink where the pipe widens, since the liquid slows"
             " down",
             "L’écart entre les lignes doit diminuer là où la section augmente, car le liquide"
             " ralentit")),
    "lines_recovery": Rule(
        Text("Across this widening the liquid gives up more velocity head than it loses: the"
             " hydraulic line must rise",
             "À cet élargissement, la hauteur cinétique diminue plus que la charge : la ligne"
             " piézométrique doit remonter")),
    "lines_jet": Rule(
        Text("A free jet is at atmospheric pressure: the hydraulic line must end on its axis",
             "Un jet libre est à la pression atmosphérique : la ligne piézométrique doit finir sur"
             " son axe")),
    "lines_exit": Rule(
        Text("An exit into a reservoir loses just the velocity head: the hydraulic line arrives at"
             " the reservoir’s own level",
             "Une sortie dans un réservoir perd exactement la hauteur cinétique : la ligne"
             " piézométrique arrive au niveau qu’elle a dans le réservoir")),
    "lines_suction": Rule(
        Text("The pressure is below atmospheric here: the hydraulic line must pass under the pipe",
             "La conduite est ici en dépression : la ligne piézométrique doit passer en dessous")),
    "lines_pressure": Rule(
        Text("The pressure is above atmospheric here: the hydraulic line must pass above the pipe",
             "La conduite est ici en surpression : la ligne piézométrique doit passer au-dessus"),
        earns=False),
}
# fmt: on

# Heights are listed station by station, the energy line's and then the hydraulic line's.
Sum = tuple[tuple[int, int], ...]  # the rank of a height, and its sign


def energy(station: int) -> Sum:
    return ((2 * station, 1),)


def hydraulic(station: int) -> Sum:
    return ((2 * station + 1, 1),)


def less(first: Sum, second: Sum) -> Sum:
    return first + tuple((rank, -sign) for rank, sign in second)


def gap(station: int) -> Sum:
    return less(energy(station), hydraulic(station))


def rise(start: int, end: int) -> Sum:
    return less(energy(end), energy(start))


def _total(terms: Sum, heights: Sequence[int]) -> int:
    return sum(sign * heights[rank] for rank, sign in terms)


@dataclass(frozen=True)
class Check:
    """One rule at one place: the bounds on a sum of the sketch's heights."""

    rule: str
    stations: tuple[int, ...]  # the one that it is about, or the two
    terms: Sum
    low: float = -inf
    high: float = inf
    slack: int = 0
    size: Sum = ()  # what more slack is a share of

    def holds(self, heights: Sequence[int]) -> bool:
        slack = self.slack + _GAP_SLACK * abs(_total(self.size, heights))
        return self.low - slack <= _total(self.terms, heights) <= self.high + slack


def _level_with(rule: str, stations: tuple[int, ...], terms: Sum, height: int = 0) -> Check:
    return Check(rule, stations, terms, height, height, SLACK)


def _ends(survey: Survey) -> Iterator[Check]:
    for at, (post, head) in enumerate(zip(survey.board.posts, survey.heads, strict=True)):
        if post.kind == "jet":
            yield _level_with("lines_jet", (at,), hydraulic(at), post.axis)
        if post.surface is None:
            continue
        gas = survey.gas_heads[at]
        rule = "lines_surface" if post.kind == "tank" else "lines_closed_tank"
        yield _level_with(rule, (at,), gap(at))
        for line in (energy(at), hydraulic(at)):
            if abs(gas) <= _NOTHING:
                yield _level_with(rule, (at,), line, post.surface)
            elif gas > 0:
                yield Check(rule, (at,), line, low=post.surface + 1)
            else:
                yield Check(rule, (at,), line, high=post.surface - 1)
        before = survey.heads[at - 1]
        if at and before.velocity_head > _NOTHING > abs(before.hydraulic - head.energy):
            # From the surface, so that a tank whose lines are misplaced is not blamed twice.
            terms = less(hydraulic(at - 1), hydraulic(at)) if gas else hydraulic(at - 1)
            yield _level_with("lines_exit", (at - 1,), terms, 0 if gas else post.surface)


def _energy_line(survey: Survey) -> Iterator[Check]:
    """Yield the checks on where the energy line rises, falls or stays level.

    One graduation shows a change, so it has no slack where it must not change.
    """
    for start, (before, after) in enumerate(pairwise(survey.heads)):
        end, span, change = start + 1, survey.board.spans[start], after.energy - before.energy
        if change > _NOTHING and span.machine:
            yield Check("lines_pump", (start, end), rise(start, end), low=1)
            continue
        yield Check("lines_rise", (start, end), rise(start, end), high=0)
        if change < -_NOTHING:
            rule = "lines_friction" if survey.has_friction[start] else "lines_fitting"
            rule = "lines_turbine" if span.machine else rule
            yield Check(rule, (start, end), rise(start, end), high=-1)
        # An exercise may neglect the exit's loss, but a sketch that shows it is not wrong.
        elif survey.board.posts[end].surface is None:
            yield Check("lines_no_loss", (start, end), rise(start, end), low=0)


def _gaps(survey: Survey) -> Iterator[Check]:
    """Yield the checks on the gap between the two lines, which is the velocity head.

    Gaps are compared only where the same flow passes, so that the sections settle it.
    """
    heads, spans = survey.heads, survey.board.spans
    moving = [at for at, head in enumerate(heads) if head.velocity_head > _NOTHING]
    for at in moving:
        yield Check("lines_order", (at,), gap(at), low=1)
    for start, end in combinations(moving, 2):
        if any(span.forks for span in spans[start:end]):
            continue
        before, after, growth = heads[start], heads[end], less(gap(end), gap(start))
        slowing = before.velocity_head - after.velocity_head
        if isclose(before.velocity_head, after.velocity_head, rel_tol=1e-6):
            yield Check("lines_same_gap", (start, end), growth, 0, 0, SLACK, gap(start) + gap(end))
        elif end == start + 1 and slowing < 0:
            yield Check("lines_narrowing", (start, end), growth, low=1)
        elif end == start + 1:
            yield Check("lines_widening", (start, end), growth, high=-1)
            if after.hydraulic - before.hydraulic > _CLEAR_RECOVERY * slowing:
                recovered = less(hydraulic(end), hydraulic(start))
                yield Check("lines_recovery", (start, end), recovered, low=1)


def shape_checks(survey: Survey) -> list[Check]:
    return [*_ends(survey), *_energy_line(survey), *_gaps(survey)]


def _is_plain(survey: Survey, at: int) -> bool:
    """Whether the sign of a station's pressure can be told with no calculation."""
    posts, spans = survey.board.posts, survey.board.spans
    post, source, end = posts[at], posts[0], posts[-1]
    if survey.gauged[at]:
        return True
    if survey.heads[at].pressure_head < 0:
        # It is no lower than the surface that feeds it.
        pumped = any(span.machine == "pump" for span in spans[:at])
        return source.kind == "tank" and post.axis >= (source.surface or 0) and not pumped
    # It is under the level that it flows to, and no faster than the liquid that gets there.
    level, last = (end.axis, end) if end.kind == "jet" else (end.surface or 0, posts[-2])
    helped = any(span.machine == "pump" or span.forks for span in spans[at:])
    is_open = end.kind in ("tank", "jet")
    return is_open and post.axis < level and post.bore >= last.bore and not helped


def pressure_checks(survey: Survey, *, plain_only: bool = True) -> list[Check]:
    """List the checks on which side of the pipe the hydraulic line passes."""
    checks = []
    for at, (post, head) in enumerate(zip(survey.board.posts, survey.heads, strict=True)):
        if post.kind != "pipe" or (plain_only and not _is_plain(survey, at)):
            continue
        if head.pressure_head > _NOTHING:
            checks.append(Check("lines_pressure", (at,), hydraulic(at), low=post.axis + 1))
        elif head.pressure_head < -_NOTHING:
            checks.append(Check("lines_suction", (at,), hydraulic(at), high=post.axis - 1))
    return checks
