"""The head lost along a stretch of pipe, item by item."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

from solver.derivation import sections
from solver.derivation.fitting_names import FITTING_NAMES
from solver.derivation.steps import Wording
from solver.derivation.worksheet import Working, subscripted
from solver.formulas.tree import ONE, ZERO, Expr, Number, is_zero, tagged, total
from solver.hydraulics.elements.fittings import SHARP_CONTRACTION
from solver.hydraulics.installation import RHO, Fitting, G, Outlet, Pipe
from solver.hydraulics.paths import Path, Stretch
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import LENGTH, NONE
from solver.text import EMPTY, Text, join, listing

_BETWEEN = Text(" between {a} and {b}", " entre {a} et {b}")
_DARCY = Wording(
    Text(
        "The friction loss{where} is given by the Darcy-Weisbach equation.",
        "La perte de charge régulière{where} est donnée par la formule de Darcy-Weisbach.",
    ),
    Text("By the Darcy-Weisbach equation:", "D’après la formule de Darcy-Weisbach :"),
)
_GRADIENT = Text(
    "The friction loss{where} is the loss per metre times the length.",
    "La perte de charge régulière{where} est proportionnelle à la longueur.",
)
_HAZEN = Wording(
    Text(
        "The friction loss{where} is given by the Hazen-Williams formula, in SI units.",
        "La perte de charge régulière{where} est donnée par la formule de Hazen-Williams, en"
        " unités SI.",
    ),
    Text(
        "By the Hazen-Williams formula, in SI units:",
        "D’après la formule de Hazen-Williams, en unités SI :",
    ),
)
_FITTINGS = Wording(
    Text("Count {items}{where}.", "Il faut compter {items}{where}."),
    Text("Local losses{where} ({items}):", "Pertes singulières{where} ({items}) :"),
)
_MULTIPLE = Wording(
    Text(
        "A local loss is a multiple of the velocity head.",
        "Une perte de charge singulière est proportionnelle à la hauteur cinétique.",
    )
)
_BORDA = Wording(
    Text(
        "Borda’s formula gives the loss at a sudden expansion, from the two speeds.",
        "La formule de Borda donne la perte dans un élargissement brusque, à partir des deux"
        " vitesses.",
    ),
    Text(
        "By Borda’s formula, at the sudden expansion:",
        "D’après la formule de Borda, à l’élargissement brusque :",
    ),
)
_LUMPED = Wording(
    Text(
        "One coefficient covers all the local losses{where}.",
        "Un seul coefficient regroupe les pertes de charge singulières{where}.",
    ),
    Text("Local losses{where}:", "Pertes singulières{where} :"),
)
_COEFFICIENTS = Text(
    "The coefficients apply to the same speed, so they add up. Count {items}{where}.",
    "Les coefficients s’ajoutent, car la vitesse est la même. On compte {items}{where}.",
)
_MOST_INLINE = 2  # more kinds of fitting than this get a step for the sum of their coefficients
_TOTAL = Wording(Text("The losses{where} add up.", "Les pertes de charge{where} s’ajoutent."))
_USUAL_NAMES = {"friction_loss": "h_f", "fitting_loss": "h_s", "loss": "h_L"}


def velocity_head(speed: Expr) -> Expr:
    return speed**2 / (2 * G)


@dataclass(frozen=True)
class Loss:
    """A head loss: the quantities that it needs, and functions that write its formula.

    `coefficient` is its ratio to a reference section's velocity head, where it has one.
    """

    needs: frozenset[Quantity]
    head: Callable[[], Expr]
    coefficient: Callable[[str], Expr] | None


def _naming(work: Working, key: Quantity) -> tuple[str, Text]:
    if len(key.names) == 2:
        a, b = key.names
        return subscripted(_USUAL_NAMES[key.kind], a + b), _BETWEEN.fill(a=a, b=b)
    lossy = sum(
        pipe.friction[0].name != "ideal" or bool(_fittings(Stretch.whole(pipe)))
        for pipe in work.installation.pipes.values()
    )
    name, among = key.names[0], lossy or 1
    return subscripted(_USUAL_NAMES[key.kind], work.subscript(name, among)), work.where(name, among)


def _step(
    work: Working,
    key: Quantity,
    formula: Callable[[], Expr],
    said: Wording | Text,
    metric: bool = False,
) -> Expr:
    if key in work.known:
        return work.known[key]
    name, where = _naming(work, key)
    return work.define(key, name, formula(), said.fill(where=where), metric=metric)


def _friction_needs(work: Working, pipe: Pipe) -> frozenset[Quantity]:
    return work.unknowns_in(pipe.friction, pipe.roughness, pipe.bore, pipe.viscosity) | {
        work.speed_of(pipe.name)
    }


def friction(work: Working, stretch: Stretch) -> Loss | None:
    pipe, law = stretch.pipe, stretch.pipe.friction[0]
    if law.name == "ideal" or is_zero(stretch.length):
        return None
    key, needs = work.loss_of("friction_loss", (stretch,)), work.unknowns_in(stretch.length)
    if law.name == "gradient":
        assert law.value is not None
        formula = tagged("friction", law.value * stretch.length)
        return Loss(
            work.unknowns_in(formula),
            lambda: _step(work, key, lambda: work.ready(formula), _GRADIENT),
            None,
        )
    if law.name == "hazen_williams":

        def empirical() -> Expr:
            return tagged(
                "friction", sections.hazen_williams(work, pipe, work.ready(stretch.length))
            )

        needs |= work.unknowns_in(law, pipe.bore) | {work.flow_of(pipe.name)}
        return Loss(needs, lambda: _step(work, key, empirical, _HAZEN, metric=True), None)

    def resistance() -> Expr:
        slenderness = work.ready(stretch.length) / sections.diameter(work, pipe)
        return tagged(
            "friction", tagged("darcy", sections.friction_factor(work, pipe)) * slenderness
        )

    return Loss(
        needs | _friction_needs(work, pipe),
        lambda: _step(
            work, key, lambda: resistance() * velocity_head(sections.speed(work, pipe.name)), _DARCY
        ),
        lambda reference: resistance() * sections.speed_ratio(work, pipe.name, reference, 2),
    )


def _fittings(stretch: Stretch) -> list[Fitting]:
    """List a stretch's fittings, merging those that are alike and adding their counts."""
    alike: dict[tuple[object, ...], Fitting] = {}
    for part in stretch.parts:
        if isinstance(part, Fitting):
            key = part.kind, part.k, part.equivalent_length, part.head_loss, part.pressure_loss
            alike[key] = (
                replace(part, count=part.count + alike[key].count) if key in alike else part
            )
    return list(alike.values())


def _items(fittings: list[Fitting], *others: str) -> Text:
    counts = Counter(others)
    for fitting in fittings:
        counts[fitting.kind] += fitting.count
    return listing(
        FITTING_NAMES[kind][0]
        if n == 1 or kind == "other"
        else join([str(n), FITTING_NAMES[kind][1]])
        for kind, n in counts.items()
    )


def _is_lumped(fitting: Fitting) -> bool:
    return fitting.head_loss is not None or fitting.pressure_loss is not None


def _is_borda(fitting: Fitting) -> bool:
    return fitting.kind == "expansion" and fitting.k is None and fitting.equivalent_length is None


def _counted(fitting: Fitting, each: Expr) -> Expr:
    return tagged(
        f"fitting:{fitting.kind}",
        tagged("count", Number(fitting.count)) * each if fitting.count > 1 else each,
    )


def _k(work: Working, pipe: Pipe, fitting: Fitting) -> Expr:
    if fitting.k is not None:
        return work.ready(fitting.k)
    if fitting.equivalent_length is not None:
        slenderness = work.ready(fitting.equivalent_length) / sections.diameter(work, pipe)
        return tagged("darcy", sections.friction_factor(work, pipe)) * slenderness
    before = work.installation.neighbour(pipe, pipe.start)
    assert before is not None
    if fitting.discharge_coefficient is not None:
        excess = 1 / work.ready(fitting.discharge_coefficient) ** 2 - 1
        return excess * (1 - sections.speed_ratio(work, before.name, pipe.name, 2))
    return SHARP_CONTRACTION * (1 - sections.speed_ratio(work, before.name, pipe.name))


def _plain(work: Working, stretch: Stretch, fittings: list[Fitting]) -> Loss:
    """Build the loss of the fittings that each take a multiple of this pipe's velocity head."""
    pipe = stretch.pipe
    before = work.installation.neighbour(pipe, pipe.start)
    needs = frozenset([work.speed_of(pipe.name)])
    for fitting in fittings:
        needs |= work.unknowns_in(
            fitting.k, fitting.equivalent_length, fitting.discharge_coefficient
        )
        if fitting.equivalent_length is not None:
            needs |= _friction_needs(work, pipe)
        elif fitting.k is None and before:
            needs |= work.unknowns_in(pipe.bore, before.bore)

    def coefficient() -> Expr:
        formula = total(_counted(fitting, _k(work, pipe, fitting)) for fitting in fittings)
        if len(fittings) <= _MOST_INLINE:
            return formula
        name, where = _naming(work, work.loss_of("fitting_loss", (stretch,)))
        reason = _COEFFICIENTS.fill(where=where, items=_items(fittings))
        return work.aside(name.replace("h_s", "sum_K"), formula, NONE, "loss_coefficient", reason)

    return Loss(
        needs,
        lambda: coefficient() * velocity_head(sections.speed(work, pipe.name)),
        lambda reference: coefficient() * sections.speed_ratio(work, pipe.name, reference, 2),
    )


def _as_more_pipe(work: Working, pipe: Pipe, fittings: list[Fitting]) -> Loss:
    """Build the loss of equivalent lengths, in a pipe whose law has no friction factor."""
    law = pipe.friction[0]
    length = total(_counted(fitting, fitting.equivalent_length or ZERO) for fitting in fittings)
    needs = work.unknowns_in(law, length)
    if law.name == "gradient":
        return Loss(needs, lambda: work.ready((law.value or ZERO) * length), None)
    needs |= work.unknowns_in(pipe.bore) | {work.flow_of(pipe.name)}
    return Loss(needs, lambda: sections.hazen_williams(work, pipe, work.ready(length)), None)


def _borda(work: Working, pipe: Pipe) -> Loss:
    before = work.installation.neighbour(pipe, pipe.start)
    assert before is not None
    narrow, wide = before.name, pipe.name

    def head() -> Expr:
        slowing = sections.speed(work, narrow) - sections.speed(work, wide)
        return tagged("fitting:expansion", velocity_head(slowing))

    def coefficient(reference: str) -> Expr:
        fast, slow = (sections.speed_ratio(work, name, reference) for name in (narrow, wide))
        return tagged("fitting:expansion", (fast - slow) ** 2)

    return Loss(frozenset(map(work.speed_of, (narrow, wide))), head, coefficient)


def _opening(work: Working, outlet: Outlet) -> Loss:
    excess = tagged("fitting:opening", 1 / outlet.speed_coefficient**2 - 1)
    section = work.section(outlet.name)
    return Loss(
        work.unknowns_in(excess) | {work.speed_of(section)},
        lambda: work.ready(excess) * velocity_head(sections.speed(work, section)),
        lambda reference: work.ready(excess) * sections.speed_ratio(work, section, reference, 2),
    )


def _lossy_outlet(work: Working, stretch: Stretch) -> Outlet | None:
    end = work.installation.places[stretch.end]
    return end if isinstance(end, Outlet) and end.speed_coefficient != ONE else None


def _local_wording(fittings: list[Fitting], plain: list[Fitting], has_opening: bool) -> Wording:
    """Word a stretch's local losses. The `plain` fittings are those that have a coefficient."""
    said = _FITTINGS.fill(items=_items(fittings, *["opening"] * has_opening))
    if len(fittings) == 1 and not has_opening:
        if _is_borda(fittings[0]):
            return _BORDA
        said = _LUMPED if fittings[0].kind == "other" else said
    if len(plain) == len(fittings) > _MOST_INLINE and not has_opening:
        said = replace(said, caption=EMPTY)  # the sum of the coefficients has just listed them
    return Wording.of(_MULTIPLE, said) if plain else said


def _sorted(
    pipe: Pipe, fittings: list[Fitting]
) -> tuple[list[Fitting], list[Fitting], list[Fitting]]:
    """Sort fittings into Borda's, those that count as more pipe, and those with a coefficient."""
    borda = [fitting for fitting in fittings if _is_borda(fitting)]
    empirical = pipe.friction[0].name in ("gradient", "hazen_williams")
    lengths = [fitting for fitting in fittings if empirical and fitting.equivalent_length]
    return borda, lengths, [fitting for fitting in fittings if fitting not in (*borda, *lengths)]


def _is_metric(pipe: Pipe) -> bool:
    return pipe.friction[0].name == "hazen_williams"


def _pieces(work: Working, stretch: Stretch, fittings: list[Fitting]) -> list[Loss]:
    """Build the losses of these fittings of a stretch, one for each way in which they are given."""
    borda, lengths, plain = _sorted(stretch.pipe, fittings)
    pieces = [_borda(work, stretch.pipe)] if borda else []
    pieces += [_plain(work, stretch, plain)] if plain else []
    return pieces + ([_as_more_pipe(work, stretch.pipe, lengths)] if lengths else [])


def at_fittings(work: Working, key: Quantity, origin: str) -> Expr:
    """Write the loss of a pipe's fittings of one kind."""
    whole = Stretch.whole(work.installation.pipes[key.names[0]])
    chosen = [fitting for fitting in _fittings(whole) if fitting.kind == key.names[1]]
    fittings = [fitting for fitting in chosen if not _is_lumped(fitting)]
    heads = [piece.head() for piece in _pieces(work, whole, fittings)]
    heads += [_stated_head(work, *one) for one in _stated(chosen)]
    metric = any(one.equivalent_length for one in fittings) and _is_metric(whole.pipe)
    said = _local_wording(chosen, _sorted(whole.pipe, fittings)[2], False).fill(where="")
    return work.define(key, "h_K", total(heads), said, metric=metric)


def local(work: Working, stretch: Stretch) -> Loss | None:
    """Combine a stretch's local losses that depend on the speed; None if it has none."""
    fittings = [fitting for fitting in _fittings(stretch) if not _is_lumped(fitting)]
    _, lengths, plain = _sorted(stretch.pipe, fittings)
    outlet = _lossy_outlet(work, stretch)
    pieces = _pieces(work, stretch, fittings) + ([_opening(work, outlet)] if outlet else [])
    if not pieces:
        return None

    def formula() -> Expr:
        return total(piece.head() for piece in pieces)

    key = work.loss_of("fitting_loss", (stretch,))
    said = _local_wording(fittings, plain, outlet is not None)
    metric = bool(lengths) and _is_metric(stretch.pipe)

    def coefficient(reference: str) -> Expr:
        return total(piece.coefficient(reference) for piece in pieces if piece.coefficient)

    def head() -> Expr:
        if stated_losses(stretch):  # then these are not all of its local losses
            here = said.fill(where=_naming(work, key)[1])
            return work.aside("h_K", formula(), LENGTH, "fitting_loss", here, metric=metric)
        return _step(work, key, formula, said, metric)

    needs = frozenset().union(*(piece.needs for piece in pieces))
    return Loss(needs, head, None if lengths else coefficient)


def stated_losses(stretch: Stretch) -> list[tuple[Expr, bool]]:
    """List the losses given outright, each with whether it is a pressure rather than a head."""
    return _stated(_fittings(stretch))


def _stated(fittings: list[Fitting]) -> list[tuple[Expr, bool]]:
    return [
        (
            _counted(fitting, fitting.head_loss or fitting.pressure_loss or ZERO),
            fitting.head_loss is None,
        )
        for fitting in fittings
        if _is_lumped(fitting)
    ]


def _stated_head(work: Working, size: Expr, is_pressure: bool) -> Expr:
    return work.ready(size) / (RHO * G if is_pressure else ONE)


def _heads(work: Working, kind: str, stretch: Stretch) -> list[Expr]:
    if stretch.pipe.name in work.installation.still:
        return []
    found = [friction(work, stretch)] if kind != "fitting_loss" else []
    found += [local(work, stretch)] if kind != "friction_loss" else []
    given = stated_losses(stretch) if kind != "friction_loss" else []
    return [loss.head() for loss in found if loss] + [_stated_head(work, *one) for one in given]


def along(work: Working, kind: str, path: Path) -> Expr:
    """Write the steps for the friction loss, the local losses or both, over a path."""
    key = work.loss_of(kind, path)
    parts = [
        work.loss_of(part, (stretch,))
        for stretch in path
        for part, loss in (("friction_loss", friction), ("fitting_loss", local))
        if kind in ("loss", part) and loss(work, stretch)
    ]
    if len(parts) == 1 and key in work.named and not any(map(stated_losses, path)):
        work.named.setdefault(parts[0], work.named[key])  # the one loss is the total
    heads = [each for stretch in path for each in _heads(work, kind, stretch)]
    return _step(work, key, lambda: total(heads), _TOTAL) if len(heads) > 1 else total(heads)


def sole_coefficient(work: Working, path: Path) -> Expr | None:
    """Return a meter's Cd or an opening's Cv if it is the path's only loss, else None.

    The coefficient then scales the ideal speed.
    """
    fittings = [(stretch, fitting) for stretch in path for fitting in _fittings(stretch)]
    outlet = _lossy_outlet(work, path[-1])
    has_more = any(friction(work, stretch) for stretch in path) or work.installation.alpha != ONE
    if has_more or len(fittings) + bool(outlet) != 1:
        return None
    from_rest = work.installation.pipe_of(path[0].start) is None
    if outlet:
        return outlet.speed_coefficient if from_rest else None
    stretch, fitting = fittings[0]
    across = len(path) == 2 and stretch is path[1] and not from_rest
    return (
        fitting.discharge_coefficient
        if across and work.section(path[1].end) == work.section(stretch.pipe.name)
        else None
    )
