"""Solving Bernoulli's equation for a speed, a diameter or an operating point, as a teacher
would."""

from dataclasses import replace
from functools import partial

from solver.derivation import losses, sections
from solver.derivation.bernoulli import (
    Balance,
    Term,
    sum_terms,
)
from solver.derivation.isolate import IMPLICIT, solve_for
from solver.derivation.machines import curve_reason, machine_curve, usual_machine_name
from solver.derivation.set_ups import set_up
from solver.derivation.steps import Setup, Wording
from solver.derivation.worksheet import Working
from solver.formulas.algebra import is_negated, scaled, terms_of, tidy
from solver.formulas.tree import (
    ONE,
    PI,
    ZERO,
    Apply,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    is_zero,
    names_in,
    tagged,
    total,
)
from solver.hydraulics.installation import NU, RHO, G, Law, Machine, Pipe
from solver.hydraulics.paths import Stretch
from solver.hydraulics.quantities import KINDS, Quantity
from solver.quantities.dimensions import NONE, SPECIFIC_ENERGY, TIME
from solver.text import Text

_MOST_INLINE = 3  # more loss coefficients than this get a step of their own

_ALL_LOSSES = Text(
    "Write every loss as a multiple of the velocity head{where}, and add the coefficients.",
    "On ramène toutes les pertes à la hauteur cinétique{where}, et on additionne leurs"
    " coefficients.",
)
_PER_KILOGRAM = Wording(
    Text(
        "Work with the energy that a kilogram of liquid exchanges with the machine.",
        "On raisonne sur l’énergie qu’un kilogramme de liquide échange avec la machine.",
    ),
    Text(
        "This gives the energy that a kilogram of liquid exchanges with the machine:",
        "On en tire l’énergie qu’un kilogramme de liquide échange avec la machine :",
    ),
)
_POWER = Text(
    "The power is the energy exchanged per kilogram, times the mass flow rate.",
    "La puissance est le produit de l’énergie massique échangée par le débit massique.",
)
_BY_FLOW = Wording(
    caption=Text(
        "Replace the speed with [[4*Q/(pi*{name}^2)]], and solve for [[{name}]].",
        "On remplace la vitesse par [[4*Q/(pi*{name}^2)]], et on en tire [[{name}]].",
    )
)
_CONTINUITY = Text(
    "By continuity, every speed is a multiple of [[{name}]].",
    "Le débit se conservant, chaque vitesse s’exprime en fonction de [[{name}]].",
)
_FACTOR = Wording(caption=Text("Factor out [[{name}^2]]:", "On met [[{name}^2]] en facteur :"))
_COEFFICIENT = Text(
    "To allow for the loss, multiply the speed of an ideal fluid by the coefficient.",
    "Pour tenir compte de la perte, on multiplie la vitesse du fluide parfait par le coefficient.",
)
_LAMINAR = Text(
    "In laminar flow [[f = 64/Re]], so the friction loss is the speed times a constant.",
    "En régime laminaire, [[f = 64/Re]] : la perte régulière est le produit de la vitesse par"
    " une constante.",
)
_QUADRATIC = Wording(
    caption=Text(
        "Keep the positive root of this quadratic.",
        "On garde la racine positive de cette équation du second degré.",
    )
)
_SYSTEM = Text(
    "The losses and the velocity heads grow as [[Q^2]]. The system curve’s coefficient is"
    " their sum divided by [[Q^2]].",
    "Les pertes et les hauteurs cinétiques croissent comme [[Q^2]]. Le coefficient de la"
    " courbe du réseau est leur somme divisée par [[Q^2]].",
)
_OPERATING = Text(
    "At the operating point, the head supplied equals the head that the system needs.",
    "Au point de fonctionnement, la hauteur fournie est égale à celle que demande le réseau.",
)


def solve_balance(balance: Balance, variable: Quantity, missing: frozenset[Quantity]) -> None:
    """Write the step that solves Bernoulli's equation for `variable`.

    `missing` is the variable, and what continuity ties to it.
    """
    work = balance.work
    work.book.solved.add(work.open(variable).name)
    moving = [term for term in balance.terms if term.needs & missing]
    pumps = [
        term.subject for term in moving if isinstance(term.subject, Machine) and term.subject.curve
    ]
    squares = [
        term
        for term in moving
        if term.coefficient and term.needs & missing >= {n for n in term.needs if n.kind == "speed"}
    ]
    if variable.kind == "speed" and len(squares) == len(moving):
        _solve_speed(balance, variable, squares)
    elif variable.kind == "flow" and pumps and len(squares) + len(pumps) == len(moving):
        _solve_operating_point(balance, variable, squares, pumps)
    elif (section := _sized_by(work, variable, missing)) and len(squares) == len(moving):
        _solve_diameter(balance, variable, squares, section)
    else:
        terms = balance.written()
        sought = [term for term in terms if term.needs & missing]
        if len(sought) == 1 and sought[0].native != "square":
            others = [term for term in terms if term is not sought[0]]
            sides = sought[0].amount(), sum_terms(others, sought[0].native, -sought[0].side)
        else:
            sides = balance.sides(terms)
        setup: Setup | None = set_up(balance)
        said = Wording()
        if len(sought) == 1 and sought[0].native == "J/kg":
            energy = work.aside(
                "w", sides[1], SPECIFIC_ENERGY, "specific_energy", _PER_KILOGRAM, setup=setup
            )
            sides, setup, said = (sides[0], energy), None, Wording.of(_POWER)
        if _passes_through_unwritten(work, sides[0] - sides[1], missing - {variable}):
            how = IMPLICIT.fill(name=names_in(work.known[variable])[0])
            said = Wording.of(said, Wording(caption=how))
            work.close(variable, call("=", *sides), said, setup=setup, implicit=True)
        else:
            solve_for(work, variable, *sides, said, setup)


def _passes_through_unwritten(work: Working, formula: Expr, tied: frozenset[Quantity]) -> bool:
    """Tell whether a formula needs a flow or a speed that is waiting for this very step.

    Such a flow or speed hides the formula's dependence on the step.
    """
    waiting = set(names_in(*(work.known.get(other) for other in tied))) - work.book.steps.keys()
    return not waiting.isdisjoint(work.book.reach(names_in(formula)))


def _resistance(work: Working, squares: list[Term], reference: str) -> Expr:
    """Return how many of the reference section's velocity heads the flow spends."""
    kinetic: list[Expr] = []
    lost: list[Expr] = []
    for term in sorted(squares, key=lambda term: term.side):
        assert term.coefficient is not None
        coefficient = term.coefficient(reference)
        (lost if term.kind == "loss" else kinetic).append(
            coefficient if term.side < 0 else -coefficient
        )
    if len(list(terms_of(total(lost)))) > _MOST_INLINE:
        reason = _ALL_LOSSES.fill(where=work.where(reference, len(work.sections)))
        lost = [work.aside("K_total", total(lost), NONE, "resistance", reason)]
    return tidy(total([*kinetic[:1], *lost, *kinetic[1:]]))


def _spelt_out(balance: Balance, squares: list[Term], reference: str) -> list[Term]:
    """Return the terms for the set-up, with the losses as multiples of a velocity head."""
    work, lossy = balance.work, [term for term in squares if term.kind == "loss"]
    terms = [term for term in balance.terms if term not in lossy]
    kinetic = losses.velocity_head(sections.speed(work, reference))
    amount = partial(scaled, _resistance(work, lossy, reference), kinetic)
    return terms + [Term(-1, "loss", frozenset(), amount)] * bool(lossy)


def _sized_by(work: Working, variable: Quantity, missing: frozenset[Quantity]) -> str | None:
    """Find the section whose diameter is `variable`, if its speed is the only one missing.

    The losses of that section then need the diameter.
    """
    speeds = [need.names[0] for need in missing if need.kind == "speed"]
    if variable.kind == "unknown" and len(speeds) == 1:
        return speeds[0] if work.bore(speeds[0]).diameter == Symbol(variable.names[0]) else None
    return None


def _solve_diameter(
    balance: Balance, variable: Quantity, squares: list[Term], section: str
) -> None:
    work, name = balance.work, variable.names[0]
    drive = sum_terms([term for term in balance.terms if term not in squares], "m")
    flow, resistance = work.value(work.flow_of(section)), _resistance(work, squares, section)
    power = 4
    match bare(resistance):
        # Friction alone is f L/D velocity heads, which makes a fifth power.
        case Apply("*", (factor, Apply("/", (length, Symbol() as bore)))) if bore.name == name:
            resistance, power = factor * length, 5
    formula = (8 * resistance * flow**2 / (PI**2 * G * drive)) ** (ONE / power)
    setup = set_up(balance, _spelt_out(balance, squares, section))
    work.close(variable, formula, _BY_FLOW.fill(name=name), setup=setup)


def _laminar_stretch(term: Term) -> Stretch | None:
    """Return the term's stretch if the term is the friction of an always laminar pipe."""
    match term.subject:
        case "friction", Stretch(Pipe(friction=(Law("laminar"),))) as stretch:
            return stretch
    return None


def _solve_speed(balance: Balance, variable: Quantity, squares: list[Term]) -> None:
    work, reference, symbol = balance.work, variable.names[0], balance.work.known[variable]
    assert isinstance(symbol, Symbol)
    still = [term for term in balance.terms if term not in squares]
    several = len({need for term in squares for need in term.needs if need.kind == "speed"}) > 1
    said = Wording.of(_CONTINUITY.fill(name=symbol.name)) if several else Wording()
    if any(map(_laminar_stretch, squares)):
        _solve_laminar(balance, variable, squares, said)
        return
    spelt = _spelt_out(balance, squares, reference)
    factor = losses.sole_coefficient(work, balance.path)
    if factor is not None:
        squares = [term for term in squares if term.kind != "loss"]
        said = Wording.of(said, _COEFFICIENT)
    elif len(squares) > 1:
        said = Wording.of(said, _FACTOR.fill(name=symbol.name))
    natives = {term.native for term in still}
    form = natives.pop() if natives in ({"m"}, {"Pa"}) else work.book.form
    drive, resistance = sum_terms(still, form), _resistance(work, squares, reference)
    if all(map(is_negated, terms_of(drive))) and any(term.side > 0 for term in squares):
        drive, resistance = tidy(-drive), tidy(-resistance)
    numerator = (2 * G if form == "m" else Number(2)) * drive
    denominator = (RHO if form == "Pa" else ONE) * (ONE if bare(resistance) == ONE else resistance)
    ideal = call("sqrt", numerator / denominator)
    formula = ideal if factor is None else tagged("speed_coefficient", work.ready(factor)) * ideal
    work.close(variable, formula, said, setup=set_up(balance, spelt))


def _solve_laminar(
    balance: Balance, variable: Quantity, squares: list[Term], said: Wording
) -> None:
    work, reference, speed = balance.work, variable.names[0], balance.work.known[variable]
    assert isinstance(speed, Symbol)
    ratios = (
        32
        * tagged("viscosity", NU)
        * work.ready(stretch.length)
        / (G * sections.diameter(work, stretch.pipe) ** 2)
        * sections.speed_ratio(work, stretch.pipe.name, reference)
        for term in squares
        if (stretch := _laminar_stretch(term))
    )
    slope = work.aside("a", tagged("friction", total(ratios)), TIME, "laminar_resistance", _LAMINAR)
    rest = [term for term in squares if not _laminar_stretch(term)]
    drive = sum_terms([term for term in balance.terms if term not in squares], "m")
    resistance = _resistance(work, rest, reference)
    terms = [term for term in _spelt_out(balance, rest, reference) if not _laminar_stretch(term)]
    setup = set_up(balance, [*terms, Term(-1, "loss", frozenset(), lambda: slope * speed)])
    if is_zero(resistance):
        work.close(variable, drive / slope, said, setup=setup)
    else:
        formula = 2 * drive / (slope + call("sqrt", slope**2 + 2 * resistance * drive / G))
        work.close(variable, formula, Wording.of(said, _QUADRATIC), setup=setup)


def has_system_curve(balance: Balance) -> bool:
    """Tell whether one pump works against a lift and losses that go as the flow's square."""
    lost = (term for term in balance.terms if term.kind == "loss")
    plain_ends = not (balance.lumped or balance.difference)
    return plain_ends and len(balance.machines) == 1 and all(term.coefficient for term in lost)


def system_coefficient(balance: Balance, squares: list[Term], pump: Machine) -> Expr:
    work, key = balance.work, Quantity("system_coefficient", (pump.name,))
    if key in work.known:
        return work.known[key]
    if not squares and key not in work.named:
        return ZERO
    reference = work.section(pump.name)
    formula = _resistance(work, squares, reference) / (2 * G * sections.area(work, reference) ** 2)
    chain = work.network.chain_through[work.pipe(pump.name).name]
    whole = (balance.start, balance.end) == (chain[0].start, chain[-1].end)
    if whole and has_system_curve(balance):
        return work.define(key, "k", formula, _SYSTEM)
    return work.aside("k", formula, KINDS[key.kind].dimension, key.kind, _SYSTEM)


def system_setup(balance: Balance, squares: list[Term], pumps: list[Machine]) -> Setup:
    """Build the set-up of Bernoulli's equation for a system curve.

    Each pump's head is a plain symbol, and the losses and kinetic terms are multiples of v²/2g.
    """
    work = balance.work
    reference = work.section(pumps[0].name)
    speed = work.known.get(work.speed_of(reference)) or Symbol(
        work.named.get(work.speed_of(reference), "v")
    )
    spent = _resistance(work, squares, reference) * losses.velocity_head(speed)
    terms = [term for term in balance.terms if term not in squares and term.subject not in pumps]
    terms += [
        Term(1, "machine", frozenset(), partial(Symbol, usual_machine_name(work, pump)))
        for pump in pumps
    ]
    return set_up(balance, [*terms, Term(-1, "loss", frozenset(), lambda: spent)])


def _solve_operating_point(
    balance: Balance, variable: Quantity, squares: list[Term], pumps: list[Machine]
) -> None:
    work, flow = balance.work, balance.work.known[variable]
    a, b, c = (
        total(column) for column in zip(*(machine_curve(work, pump) for pump in pumps), strict=True)
    )
    still = [term for term in balance.terms if term not in squares and term.subject not in pumps]
    static, k = sum_terms(still, "m", -1), system_coefficient(balance, squares, pumps[0])
    spare = tidy(a - static)
    if is_zero(b):
        formula = call("sqrt", spare / (c + k))
    else:
        formula = (call("sqrt", b**2 + 4 * (c + k) * spare) - b) / (2 * (c + k))
    said = Wording.of(
        *[curve_reason(pumps[0])] * (pumps[0].count > 1),
        _OPERATING,
        *[_QUADRATIC] * (not is_zero(b)),
    )
    setup: Setup | None = system_setup(balance, squares, pumps)
    if (
        isinstance(k, Symbol)
        and k.name not in work.book.placed
        and work.book.steps[k.name].setup is None
    ):
        work.book.steps[k.name], setup = replace(work.book.steps[k.name], setup=setup), None
    elif isinstance(k, Symbol) and work.book.steps[k.name].setup is not None:
        setup = None
    premise = call("=", a - b * flow - c * flow**2, static + k * flow**2)
    work.close(variable, formula, said, setup=setup, premise=premise)
