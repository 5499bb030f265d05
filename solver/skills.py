"""The skills of the course, and which of them a step, a question or a mistake calls on.

Nothing is tagged by an author: a step's role and the laws in its formula decide.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.derivation.steps import Step
from solver.exercise.definition import Definition
from solver.exercise.model import Exercise
from solver.exercise.variant import Variant
from solver.formulas.tree import Symbol, bare, names_in, tag_of, walk
from solver.hydraulics.installation import P_VAPOUR, Installation, Outlet, as_stated, is_tank
from solver.hydraulics.quantities import plain_kind
from solver.marking.questions import ChoiceQuestion
from solver.quantities.dimensions import AREA
from solver.questions.set_up.question import SetUpQuestion
from solver.questions.sketch.question import SketchQuestion
from solver.text import Text
from solver.tutor.plan import plan_for


@dataclass(frozen=True)
class Skill:
    name: Text
    roles: str  # of the steps that use it, between spaces
    mistakes: str  # the keys of those that show it to be lacking, likewise


SKILLS = {
    "units": Skill(
        Text("Converting units", "Convertir les unités"),
        "",
        "unit_not_converted other_unit degrees_for_radians",
    ),
    "pressure_head": Skill(
        Text("Pressure and head", "Pression et charge"),
        "pressure pressure_head pressure_drop piezometric_head head velocity_head",
        "forms_mixed water_column water_assumed",
    ),
    "gauge_absolute": Skill(
        Text("Gauge and absolute pressure", "Pression relative et pression absolue"),
        "absolute_pressure absolute_stagnation_pressure",
        "gauge_for_absolute absolute_for_gauge atmosphere_added suction_sign",
    ),
    "areas": Skill(
        Text("Areas of sections", "Aire d’une section"),
        "area diameter hydraulic_diameter",
        "diameter_as_radius radius_for_diameter not_hydraulic_diameter",
    ),
    "continuity": Skill(
        Text("Flow rate and continuity", "Débit et continuité"),
        "flow speed mass_flow weight_flow volume delivery_time jet_diameter",
        "ratio_not_squared ratio_inverted wrong_section",
    ),
    "bernoulli": Skill(
        Text("Bernoulli’s equation", "Théorème de Bernoulli"),
        "specific_energy",
        "speed_not_squared two_lost root_forgotten elevation_dropped elevation_sign"
        " velocity_head_omitted velocity_head_sign pressure_omitted square_of_difference",
    ),
    "two_points": Skill(
        Text("Choosing the two points", "Choisir les deux points"),
        "",
        "torricelli_misapplied as_if_at_rest no_streamline too_many_unknowns machine_missed"
        " beside_the_question pressure_struck elevation_struck speed_struck machine_struck"
        " losses_struck term_kept wrong_reason",
    ),
    "jets": Skill(
        Text("Orifices and jets", "Orifices et jets"),
        "jet_range jet_height jet_speed upward_speed flight_time speed_coefficient"
        " contraction_coefficient discharge_coefficient",
        "coefficient_omitted",
    ),
    "draining": Skill(
        Text("Draining a tank", "Vidange d’un réservoir"),
        "drain_time steady_level common_level first_head last_head first_area last_flow"
        " net_flows time_scale two_tanks flare",
        "constant_outflow upright_walls",
    ),
    "manometers": Skill(
        Text("Reading manometers", "Lire un manomètre"), "manometer column", "manometer_density"
    ),
    "meters": Skill(
        Text("Venturi and Pitot tubes", "Tubes de Venturi et de Pitot"),
        "stagnation_pressure",
        "",
    ),
    "reynolds": Skill(
        Text("Reynolds number", "Nombre de Reynolds"), "reynolds", "dynamic_viscosity"
    ),
    "friction_factor": Skill(
        Text("Friction factor", "Coefficient de frottement"),
        "friction_factor roughness",
        "fanning wrong_friction_law natural_logarithm roughness_not_relative",
    ),
    "friction_loss": Skill(
        Text("Friction losses", "Pertes de charge régulières"),
        "loss friction_loss gradient wall_shear centre_speed laminar_resistance",
        "friction_omitted losses_omitted loss_wrong_side lift_as_loss",
    ),
    "local_losses": Skill(
        Text("Local (minor) losses", "Pertes de charge singulières"),
        "fitting_loss loss_at_fittings loss_coefficient equivalent_length resistance",
        "fittings_omitted fitting_omitted velocity_head_twice",
    ),
    "grade_lines": Skill(Text("Grade lines", "Ligne de charge et ligne piézométrique"), "", ""),
    "networks": Skill(
        Text("Branched pipes", "Conduites ramifiées"),
        "pipe_resistance direction",
        "flow_shared_equally",
    ),
    "cavitation": Skill(
        Text("Cavitation and NPSH", "Cavitation et NPSH"),
        "npsh required_npsh highest_elevation suction_limit",
        "vapour_pressure_omitted suction_loss_omitted",
    ),
    "machine_head": Skill(
        Text("Head of a pump or a turbine", "Hauteur d’une pompe ou d’une turbine"),
        "machine_head",
        "",
    ),
    "power": Skill(
        Text("Power and efficiency", "Puissance et rendement"),
        "hydraulic_power shaft_power electric_power efficiency energy cost",
        "efficiency_inverted efficiency_omitted",
    ),
    "pump_curves": Skill(
        Text("Pump curves", "Courbes des pompes"),
        "system_coefficient speed_ratio rated_flow",
        "affinity_not_squared not_interpolated",
    ),
    "momentum": Skill(
        Text("Forces and momentum", "Forces et quantité de mouvement"),
        "force force_x force_z force_angle anchor anchor_x anchor_z port_force weight thrust"
        " relative_speed vane_power vane_efficiency onward_flow backward_flow gate_force"
        " gate_force_per_width",
        "reaction_for_action wrong_quadrant pressure_forces_omitted weight_omitted"
        " sine_for_cosine components_added momentum_omitted momentum_sign",
    ),
    "channels": Skill(
        Text("Weirs and channels", "Déversoirs et canaux"),
        "weir_head depth flow_per_width froude critical_depth specific_head highest_hump",
        "one_speed_over_weir whole_notch_angle head_from_the_bed critical_energy",
    ),
}

_OF_ROLE = {role: key for key, skill in SKILLS.items() for role in skill.roles.split()}
_OF_MISTAKE = {one: key for key, skill in SKILLS.items() for one in skill.mistakes.split()}
# Skills that a formula uses beside its own, by the tag of one of its terms.
_OF_TAG = {
    "atmosphere": "gauge_absolute",
    "friction": "friction_loss",
    "fitting": "local_losses",
    "interpolation": "pump_curves",
    "affinity": "pump_curves",
    "strips": "channels",
    "displaced": "manometers",
}
# What Bernoulli's equation gives, unless it is the point of a skill of its own.
_BY_BERNOULLI = ("pressure_head", "gauge_absolute", "continuity", "friction_loss", "")
_IN_PASSING = ("continuity", "areas")
_RATES = ("speed", "flow")


def skill_of_mistake(mistake: str) -> str:
    """Name the skill that a known mistake shows to be lacking. A mere slip has none."""
    return "grade_lines" if mistake.startswith("lines_") else _OF_MISTAKE.get(mistake, "")


def skill_of_step(step: Step, exercise: Definition | None = None) -> str:
    """Name a step's main skill, or "" for an author's formula that nothing explains.

    With its exercise, Bernoulli's equation is told apart by what it is applied to.
    """
    role, tags = plain_kind(step.role), _tags(step)
    if exercise and step.quantities:
        installation = exercise.cases[step.quantities[0][0]].installation
        if applied := _applied_skill(step, installation):
            return applied
    skill = _OF_ROLE.get(role, "areas" if step.dimension == AREA else "")
    if step.balanced or "strips" in tags:
        return "networks" if step.balanced else "channels"
    if "displaced" in tags and skill == "pressure_head":
        return "manometers"
    is_at_rest = skill == "pressure_head" and not tags & {"kinetic", "outlet_kinetic", "loss"}
    return "bernoulli" if step.setup and skill in _BY_BERNOULLI and not is_at_rest else skill


def _applied_skill(step: Step, installation: Installation) -> str:
    role, is_solved_for = plain_kind(step.role), bool(step.setup or step.implicit)
    machines, pipes = installation.machines.values(), installation.pipes.values()
    if any(one.head and as_stated(one.head) == Symbol(step.name) for one in machines):
        return "machine_head"
    if installation.is_open:
        return "channels" if is_solved_for else ""
    is_branched = any(len(joined) > 2 for joined in installation.pipes_at.values())
    if role in (*_RATES, "head") and is_solved_for and is_branched:
        return "networks"
    curves = set(names_in(*(size for one in machines for size in one.curve or ())))
    is_on_a_curve = is_solved_for or curves.intersection(step.uses)
    if role in _RATES and is_on_a_curve and any(one.has_curve for one in machines):
        return "pump_curves"
    if role not in _RATES:
        return ""
    meters = [one for one in installation.readings if one.kind == "pitot" or len(one.places) == 2]
    read = set(names_in(*(one.value for one in meters)))
    if meters and (is_solved_for or step.premise or read.intersection(step.uses)):
        return "meters"
    is_an_orifice = all(
        is_tank(installation.nodes[pipe.start])
        and isinstance(installation.nodes[pipe.end], Outlet)
        and pipe.friction[0].name == "ideal"
        and not pipe.along
        for pipe in pipes
    )
    return "jets" if is_an_orifice and is_solved_for else ""


def _tags(step: Step) -> set[str]:
    formulas = filter(None, (step.formula, step.premise))
    return {tag_of(node).partition(":")[0] for formula in formulas for node in walk(formula)}


def _skills_in(step: Step, variant: Variant) -> Iterator[str]:
    yield skill_of_step(step, variant.exercise)
    yield "gauge_absolute" if step.role == "absolute_pressure" else ""
    yield "bernoulli" if step.setup else ""
    yield from (_OF_TAG[tag] for tag in _OF_TAG if tag in _tags(step))


def _needs_converting(variant: Variant, key: str, steps: tuple[Step, ...]) -> bool:
    scheme = variant.scheme
    units = [scheme.units[name] for step in steps for name in step.uses if name in scheme.units]
    units += [scheme.numeric[key].unit] if key in scheme.numeric else []
    return any(map(scheme.needs_converting, units))


def skills_of_question(variant: Variant, key: str) -> tuple[str, ...]:
    """Name the skills that a question calls on, the main one first.

    They are those of its own steps: what an earlier question found is not counted again.
    """
    question = variant.exercise.questions[key]
    if question.is_written:  # it has no steps, and the site does not judge it
        return ()
    if isinstance(question, SetUpQuestion):
        return "two_points", "bernoulli"
    if isinstance(question, SketchQuestion):
        return ("grade_lines",)
    plan = plan_for(variant.scheme, key)
    steps = variant.scheme.program.steps
    goals = [steps[name] for name in plan.goals if name in steps]
    used = (skill for step in (*goals, *plan.steps[::-1]) for skill in _skills_in(step, variant))
    # A flow rate that ends a long calculation is not what that question is about.
    found = sorted(dict.fromkeys(filter(None, used)), key=lambda skill: skill in _IN_PASSING)
    is_a_copy = all(step.formula and isinstance(bare(step.formula), Symbol) for step in goals)
    if _needs_converting(variant, key, plan.steps):
        is_all_of_it = is_a_copy and len(plan.steps) == 1
        found = ["units"] if is_all_of_it else found + ["units"] * bool(found)
    if isinstance(question, ChoiceQuestion) and P_VAPOUR.name in question.tested:
        found.insert(0, "cavitation")
    return tuple(dict.fromkeys(found))


def skills_of_exercise(exercise: Exercise) -> frozenset[str]:
    variant = exercise.variant()
    return frozenset(one for key in exercise.questions for one in skills_of_question(variant, key))
