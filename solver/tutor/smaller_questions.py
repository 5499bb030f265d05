"""Questions on the values on the way to an answer, marked and diagnosed like any other."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from solver.derivation.program import Program
from solver.derivation.steps import Step
from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import Apply, Expr, Number, Symbol, bare, untagged, walk
from solver.hydraulics.installation import G
from solver.marking.paper import Answer, Mark, Paper
from solver.marking.questions import (
    CHART_TOLERANCE,
    ROUGHNESS_TOLERANCE,
    USUAL_TOLERANCE,
    NumberQuestion,
    Scheme,
    Tolerance,
)
from solver.marking.ties import right_choices
from solver.quantities.dimensions import AREA, FLOW, LENGTH, SPEED
from solver.text import Text, listing
from solver.tutor.hardy_cross_method import resistance_steps
from solver.tutor.networks import hand_scheme, networks_of
from solver.tutor.plan import plan_for

MOST = 12  # for one question; a network's first steps are left to its formulas

_TOLERANCES = {"friction_factor": CHART_TOLERANCE, "roughness": ROUGHNESS_TOLERANCE}

_VALUE = Text("Intermediate value", "Valeur intermédiaire")
_LABELS = {
    "area": Text("Area of the section", "Aire de la section"),
    "speed": Text("Speed", "Vitesse"),
    "flow": Text("Flow rate", "Débit"),
    "velocity_head": Text("Velocity head", "Hauteur cinétique"),
    "reynolds": Text("Reynolds number", "Nombre de Reynolds"),
    "friction_factor": Text("Friction factor", "Coefficient de frottement"),
    "loss_coefficient": Text("Sum of the loss coefficients", "Somme des coefficients de perte"),
    "friction_loss": Text("Friction loss", "Perte de charge régulière"),
    "fitting_loss": Text("Local losses", "Pertes de charge singulières"),
    "loss": Text("Head loss", "Perte de charge"),
    "head": Text("Total head", "Charge totale"),
    "pressure": Text("Gauge pressure", "Pression relative"),
    "pressure_head": Text("Pressure head", "Hauteur de pression"),
    "pressure_drop": Text("Difference of pressures", "Différence de pression"),
    "machine_head": Text("Head of the machine", "Hauteur de la machine"),
    "hydraulic_power": Text("Hydraulic power", "Puissance hydraulique"),
    "port_force": Text("Thrust on the section", "Effort sur la section"),
    "relative_speed": Text("Relative speed", "Vitesse relative"),
    "diameter": Text("Diameter", "Diamètre"),
    "absolute_pressure": Text("Absolute pressure", "Pression absolue"),
    "manometer": Text("Difference read by the manometer", "Différence lue au manomètre"),
    "resistance": Text("Total loss coefficient", "Coefficient de perte total"),
    "laminar_resistance": Text("Friction loss per unit of speed", "Perte par unité de vitesse"),
    "pipe_resistance": Text("Resistance of the pipe", "Résistance de la conduite"),
    "system_coefficient": Text("Coefficient of the system curve", "Coefficient du réseau"),
    "specific_energy": Text("Energy per kilogram", "Énergie massique"),
    "first_head": Text("Head at the start", "Charge initiale"),
    "last_head": Text("Head at the end", "Charge finale"),
    "two_tanks": Text("Equivalent section", "Section équivalente"),
    "first_area": Text("Area of the surface at the start", "Aire initiale de la surface"),
    "weir_head": Text("Head on the weir", "Charge du déversoir"),
    "depth": Text("Depth of water", "Tirant d’eau"),
    "flow_per_width": Text("Flow per unit width", "Débit par unité de largeur"),
    "critical_depth": Text("Critical depth", "Tirant d’eau critique"),
    "specific_head": Text("Specific energy", "Charge spécifique"),
    "efficiency": Text("Efficiency", "Rendement"),
}
# An author's own formula has no role.
_BY_DIMENSION = {AREA: Text("Area", "Aire"), SPEED: _LABELS["speed"], FLOW: _LABELS["flow"]}
_FOLLOWS = Text(
    "Your method is right here, but it starts from a value that is not. Look again at {names}.",
    "Votre méthode est juste ici, mais elle part d’une valeur qui ne l’est pas. Revoyez {names}.",
)


@dataclass(frozen=True)
class SmallerQuestion:
    name: str  # of its step in `every_step_asked`
    label: Text
    shown: Expr  # its symbol, or its formula where the steps give it no name
    asked_as: int | None  # the number of the later question that asks for it, if one does


def _label(step: Step) -> Text:
    return _LABELS.get(step.role) or _BY_DIMENSION.get(step.dimension, _VALUE)


def _velocity_heads(scheme: Scheme, step: Step) -> Iterator[Step]:
    """Yield a step for each v²/2g in a formula. The correction leaves those unnamed."""
    if step.formula is None or step.role == "velocity_head":
        return
    for node in walk(untagged(step.formula)):
        match node:
            case Apply("/", (Apply("^", (Symbol(speed), Number(2))), below)) if below == 2 * G:
                if scheme.dimensions[speed] == SPEED and speed != step.name:
                    yield Step(f"{speed}___head", node, LENGTH, "velocity_head")


@lru_cache(maxsize=128)
def every_step_asked(scheme: Scheme) -> Scheme:
    """Extend a scheme with steps for velocity heads and resistances, and ask for every step."""
    steps = scheme.program.steps.values()
    heads = {head.name: head for step in steps for head in _velocity_heads(scheme, step)}
    networks = networks_of(hand_scheme(scheme))
    resistances = (step for network in networks for step in resistance_steps(network))
    program = Program((*scheme.program.entries, *heads.values(), *resistances))
    others = {
        name: NumberQuestion(
            key=name,
            text=_label(step),
            unit=step.usual_unit(scheme.system),
            tolerance=Tolerance(_TOLERANCES.get(step.role, USUAL_TOLERANCE)),
        )
        for name, step in program.steps.items()
        if name not in scheme.numeric
    }
    return Scheme(program, {**scheme.numeric, **others}, scheme.units, scheme.system)


def every_value(scheme: Scheme, values: Values) -> dict[str, float]:
    """Return a variant's values, with those that `every_step_asked` adds."""
    steps = every_step_asked(scheme).program.steps.values()
    added = (step for step in steps if step.name not in values)
    return {**values, **{s.name: evaluator(s.formula)(values) for s in added if s.formula}}


@lru_cache(maxsize=1024)
def smaller_questions(scheme: Scheme, key: str) -> tuple[SmallerQuestion, ...]:
    plan, numbers = plan_for(scheme, key), {one: n for n, one in enumerate(scheme.questions, 1)}
    recalled = (scheme.program.steps[name] for name in plan.recalled)
    found = {
        step.name: SmallerQuestion(step.name, _label(step), Symbol(step.name), None)
        for step in recalled
    }
    for flow in plan.to_balance:
        assert flow.balanced
        for one in resistance_steps(flow.balanced):
            found[one.name] = SmallerQuestion(one.name, _label(one), Symbol(one.name), None)
    for step in (*plan.on_the_way, *filter(None, [plan.goal])):
        for head in _velocity_heads(scheme, step):
            assert head.formula
            if key not in head.uses:
                found[head.name] = SmallerQuestion(
                    head.name, _LABELS[head.role], head.formula, None
                )
        is_copied = step.formula is not None and isinstance(bare(step.formula), Number | Symbol)
        if not (step is plan.goal or is_copied or step.role == "direction"):
            label, symbol = _label(step), Symbol(step.name)
            found[step.name] = SmallerQuestion(step.name, label, symbol, numbers.get(step.name))
    return tuple(found.values())[-MOST:]


def mark_smaller(
    scheme: Scheme,
    values: Values,
    answers: Mapping[str, Answer],
    language: str,
    words: Callable[[Text], str],
) -> dict[str, Mark]:
    """Mark values on the way. Give the student's earlier answers too, which they may follow."""
    wider, values = every_step_asked(scheme), every_value(scheme, values)
    paper = Paper(
        wider, values, {}, language, words, lambda choice: right_choices(wider, choice, values)
    )

    def reworded(mark: Mark) -> Mark:
        names = listing(words(Text.same(f"[[{name}]]")) for name in mark.revisit)
        return replace(mark, message=_FOLLOWS.fill(names=names)(language))

    marks = paper.mark({name: answers[name] for name in wider.numeric if name in answers}, {})
    return {name: reworded(mark) if mark.revisit else mark for name, mark in marks.items()}
