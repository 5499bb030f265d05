"""The formula sheet that hints and diagnoses link to."""

from functools import lru_cache

from solver.derivation.steps import Step
from solver.formulas.mathml import Typesetter
from solver.formulas.parser import parse_formula
from solver.formulas.richtext import render_text
from solver.formulas.tree import ZERO, tag_of, walk
from solver.hydraulics.quantities import plain_kind
from solver.page_parts.sheet import Block
from solver.quantities.dimensions import AREA
from solver.text import Text

# Each part: its title, then paragraphs, each with the formulas that follow it.
_SHEET: dict[str, tuple[Text, list[tuple[Text, list[str]]]]] = {
    "continuity": (
        Text("Flow rate and continuity", "Débit et continuité"),
        [
            (
                Text(
                    "The flow rate is the mean speed times the section.",
                    "Le débit est le produit de la vitesse moyenne par la section.",
                ),
                ["Q = v*S", "S = pi*D^2/4"],
            ),
            (
                Text(
                    "The same flow passes every section of a pipe, and what enters a junction"
                    " leaves it.",
                    "Le même débit traverse chaque section d’une conduite, et ce qui entre dans"
                    " une jonction en ressort.",
                ),
                ["v_2 = v_1*(D_1/D_2)^2"],
            ),
        ],
    ),
    "bernoulli": (
        Text("Bernoulli’s equation", "Théorème de Bernoulli"),
        [
            (
                Text(
                    "For a steady flow of constant density, from 1 upstream to 2 downstream, in"
                    " metres of liquid:",
                    "Pour un écoulement permanent de masse volumique constante, de 1 à l’amont"
                    " vers 2 à l’aval, en mètres de liquide :",
                ),
                [
                    "p_1/(rho*g) + z_1 + v_1^2/(2*g) + H_pump = p_2/(rho*g) + z_2 + v_2^2/(2*g) +"
                    " H_turbine + h_L"
                ],
            ),
            (
                Text(
                    "An open surface and a free jet are at zero gauge pressure. A wide surface"
                    " has no speed. A jet does have one.",
                    "Une surface libre et un jet libre sont à pression relative nulle. Une grande"
                    " surface n’a pas de vitesse. Un jet en a une.",
                ),
                [],
            ),
        ],
    ),
    "pressure": (
        Text("Pressures and manometers", "Pressions et manomètres"),
        [
            (
                Text(
                    "A gauge pressure is counted from the atmosphere’s, and may be negative. An"
                    " absolute one never is.",
                    "Une pression relative se compte à partir de celle de l’atmosphère, et peut"
                    " être négative. Une pression absolue ne l’est jamais.",
                ),
                ["p_abs = p + p_atm"],
            ),
            (
                Text(
                    "A piezometer’s column rises by the pressure head. A differential manometer"
                    " with a liquid of density [[rho_m]] reads:",
                    "La colonne d’un piézomètre monte de la hauteur de pression. Un manomètre"
                    " différentiel à liquide de masse volumique [[rho_m]] indique :",
                ),
                ["dp = (rho_m - rho)*g*h"],
            ),
        ],
    ),
    "losses": (
        Text("Head losses", "Pertes de charge"),
        [
            (
                Text(
                    "Friction acts along the pipe (Darcy-Weisbach). Each fitting takes a multiple"
                    " of the velocity head.",
                    "Les pertes régulières agissent le long de la conduite (Darcy-Weisbach)."
                    " Chaque singularité coûte un multiple de la hauteur cinétique.",
                ),
                ["h_f = f*(L/D)*(v^2/(2*g))", "h_s = K*(v^2/(2*g))"],
            ),
            (
                Text(
                    "An exit into a reservoir has [[K = 1]]. A sudden expansion loses (Borda):",
                    "Un débouché dans un réservoir a [[K = 1]]. Un élargissement brusque fait"
                    " perdre (Borda) :",
                ),
                ["h_s = (v_1 - v_2)^2/(2*g)"],
            ),
        ],
    ),
    "friction": (
        Text("Friction factor", "Coefficient de frottement"),
        [
            (
                Text(
                    "The flow is laminar below a Reynolds number of about 2000, and turbulent"
                    " above about 4000. Use the statement’s thresholds. [[nu]] is the kinematic"
                    " viscosity, and [[mu]] the dynamic one.",
                    "L’écoulement est laminaire sous un nombre de Reynolds d’environ 2000, et"
                    " turbulent au-delà d’environ 4000. Prenez les seuils de l’énoncé. [[nu]] est"
                    " la viscosité cinématique, et [[mu]] la viscosité dynamique.",
                ),
                ["Re = v*D/nu", "nu = mu/rho"],
            ),
            (
                Text(
                    "Laminar flow (Poiseuille), a smooth pipe up to [[Re = 10^5]] (Blasius), and"
                    " any turbulent flow (Colebrook, or the Moody chart):",
                    "Écoulement laminaire (Poiseuille), conduite lisse jusqu’à [[Re = 10^5]]"
                    " (Blasius), et tout écoulement turbulent (Colebrook, ou diagramme de"
                    " Moody) :",
                ),
                [
                    "f = 64/Re",
                    "f = 0.3164*Re^(-0.25)",
                    "1/sqrt(f) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(f)))",
                ],
            ),
        ],
    ),
    "orifices": (
        Text("Orifices and draining", "Orifices et vidange"),
        [
            (
                Text(
                    "Under a head [[h]], a real jet is a little slower than Torricelli’s, and"
                    " narrower than its opening.",
                    "Sous une charge [[h]], un jet réel est un peu plus lent que celui de"
                    " Torricelli, et plus étroit que son orifice.",
                ),
                ["v = C_v*sqrt(2*g*h)", "Q = C_c*S*v"],
            ),
            (
                Text(
                    "A tank of section [[S_t]], with a flow [[Q_0]] at first, drains from the"
                    " head [[h_0]] to [[h_1]] in:",
                    "Un réservoir de section [[S_t]], de débit initial [[Q_0]], passe de la"
                    " charge [[h_0]] à [[h_1]] en :",
                ),
                ["t = (2*S_t*h_0/Q_0)*(1 - sqrt(h_1/h_0))"],
            ),
        ],
    ),
    "channels": (
        Text("Weirs and channels", "Déversoirs et canaux"),
        [
            (
                Text(
                    "Under a head [[H]] above its crest, a weir of width [[b]] and a V-notch of"
                    " angle [[theta]] pass:",
                    "Sous une charge [[H]] au-dessus de la crête, un déversoir de largeur [[b]] et"
                    " un déversoir triangulaire d’angle [[theta]] débitent :",
                ),
                [
                    "Q = (2/3)*C_d*b*sqrt(2*g)*H^(3/2)",
                    "Q = (8/15)*C_d*tan(theta/2)*sqrt(2*g)*H^(5/2)",
                ],
            ),
            (
                Text(
                    "In a rectangular channel of depth [[y]], with a flow [[q]] per unit width,"
                    " the specific energy [[E]] is the head above the bed. It is least at the"
                    " critical depth, where the Froude number is 1.",
                    "Dans un canal rectangulaire de tirant d’eau [[y]] et de débit [[q]] par unité"
                    " de largeur, la charge spécifique [[E]] se compte depuis le fond. Elle est"
                    " minimale au tirant d’eau critique, où le nombre de Froude vaut 1.",
                ),
                ["E = y + v^2/(2*g)", "Fr = v/sqrt(g*y)", "y_c = (q^2/g)^(1/3)"],
            ),
        ],
    ),
    "machines": (
        Text("Pumps and turbines", "Pompes et turbines"),
        [
            (
                Text(
                    "The hydraulic power is what the liquid gains or gives. A pump draws more,"
                    " and a turbine delivers less.",
                    "La puissance hydraulique est celle que le liquide reçoit ou cède. Une pompe"
                    " en absorbe davantage, et une turbine en fournit moins.",
                ),
                ["P_h = rho*g*Q*H", "P_pump = P_h/eta", "P_turbine = eta*P_h"],
            ),
            (
                Text(
                    "A pump works where its curve crosses the system’s. In series heads add up;"
                    " in parallel flows do.",
                    "Une pompe fonctionne là où sa courbe coupe celle du réseau. En série, les"
                    " hauteurs s’ajoutent ; en parallèle, ce sont les débits.",
                ),
                ["H_pump = dz + k*Q^2"],
            ),
        ],
    ),
    "cavitation": (
        Text("Cavitation and NPSH", "Cavitation et NPSH"),
        [
            (
                Text(
                    "A liquid boils where its absolute pressure falls to the vapour pressure. For"
                    " a pump [[h]] above an open sump, the margin available is:",
                    "Un liquide bout là où sa pression absolue tombe à la pression de vapeur."
                    " Pour une pompe à la hauteur [[h]] au-dessus d’un puisard ouvert, la marge"
                    " disponible vaut :",
                ),
                ["NPSH = (p_atm - p_v)/(rho*g) - h - h_L"],
            ),
        ],
    ),
    "momentum": (
        Text("Momentum", "Quantité de mouvement"),
        [
            (
                Text(
                    "Along each axis, the liquid’s force on the solid is what enters the control"
                    " volume less what leaves. [[theta]] is the direction of the flow, and"
                    " pressures are gauge pressures.",
                    "Sur chaque axe, la force du liquide sur le solide est ce qui entre dans le"
                    " volume de contrôle moins ce qui en sort. [[theta]] est la direction de"
                    " l’écoulement, et les pressions sont relatives.",
                ),
                ["F = p*S + rho*Q*v", "R_x = F_1*cos(theta_1) - F_2*cos(theta_2)"],
            ),
        ],
    ),
    "units": (
        Text("Units", "Unités"),
        [
            (
                Text(
                    "Convert everything before it goes into a formula.\n\n- 1 L/s = 10⁻³ m³/s,"
                    " and 1 m³/h = 1/3600 m³/s\n- 1 mm = 10⁻³ m, and 1 cm² = 10⁻⁴ m²\n- 1 bar ="
                    " 10⁵ Pa, about 10.2 m of water\n- 1 ft³/s = 448.8 gpm, and 1 hp = 550"
                    " ft·lbf/s\n\nA head times [[g]] is in J/kg, and times [[rho*g]] in pascals.",
                    "Convertissez tout avant de calculer.\n\n- 1 L/s = 10⁻³ m³/s, et 1 m³/h ="
                    " 1/3600 m³/s\n- 1 mm = 10⁻³ m, et 1 cm² = 10⁻⁴ m²\n- 1 bar = 10⁵ Pa, soit"
                    " environ 10,2 m d’eau\n- 1 ft³/s = 448,8 gpm, et 1 hp = 550 ft·lbf/s\n\nUne"
                    " hauteur multipliée par [[g]] est en J/kg, et par [[rho*g]] en pascals.",
                ),
                [],
            ),
        ],
    ),
}
_FRENCH_SYMBOLS = {"f": "lambda", "H_pump": "H_pompe", "P_pump": "P_pompe"}
_TOPICS = {
    "continuity": (
        "flow",
        "speed",
        "area",
        "mass_flow",
        "weight_flow",
        "jet_diameter",
        "volume",
        "delivery_time",
    ),
    "pressure": ("absolute_pressure", "manometer"),
    "losses": (
        "loss",
        "friction_loss",
        "fitting_loss",
        "loss_at_fittings",
        "gradient",
        "equivalent_length",
    ),
    "friction": (
        "reynolds",
        "friction_factor",
        "roughness",
        "hydraulic_diameter",
        "wall_shear",
        "centre_speed",
    ),
    "orifices": (
        "drain_time",
        "steady_level",
        "common_level",
        "jet_range",
        "jet_height",
        "speed_coefficient",
        "contraction_coefficient",
        "discharge_coefficient",
    ),
    "machines": (
        "machine_head",
        "hydraulic_power",
        "shaft_power",
        "electric_power",
        "energy",
        "cost",
        "efficiency",
        "system_coefficient",
    ),
    "channels": (
        "depth",
        "flow_per_width",
        "froude",
        "critical_depth",
        "specific_head",
        "highest_hump",
    ),
    "cavitation": ("npsh", "required_npsh", "highest_elevation", "suction_limit"),
    "momentum": (
        "force",
        "force_x",
        "force_z",
        "force_angle",
        "anchor",
        "anchor_x",
        "anchor_z",
        "thrust",
        "vane_power",
        "vane_efficiency",
        "gate_force",
        "gate_force_per_width",
        "onward_flow",
        "backward_flow",
    ),
}
_TOPIC_OF_ROLE = {role: topic for topic, roles in reversed(_TOPICS.items()) for role in roles}


def topic_of(step: Step) -> str:
    """Name the part of the sheet that a step uses, or "" for a teacher's formula with no role."""
    if not step.role:
        return ""
    if any(tag_of(node) == "strips" for node in walk(step.premise or step.formula or ZERO)):
        return "channels"
    if step.role == "unknown" and step.dimension == AREA and not step.setup:
        return "continuity"
    topic = _TOPIC_OF_ROLE.get(plain_kind(step.role), "bernoulli")
    return "bernoulli" if step.setup and topic == "continuity" else topic


@lru_cache(maxsize=4)
def formula_sheet(language: str) -> list[tuple[str, str, list[Block]]]:
    """Typeset the formula sheet, and return each part's anchor, title and content."""
    return typeset_parts(_SHEET, language)


def typeset_parts(
    parts: dict[str, tuple[Text, list[tuple[Text, list[str]]]]], language: str
) -> list[tuple[str, str, list[Block]]]:
    typesetter = Typesetter(language, _FRENCH_SYMBOLS if language == "fr" else {})

    def block(text: Text, formulas: list[str]) -> Block:
        lines = tuple(typesetter.line(parse_formula(formula)) for formula in formulas)
        return Block("text", render_text(text(language), typesetter, {}), lines)

    return [
        (anchor, title(language), [block(*paragraph) for paragraph in paragraphs])
        for anchor, (title, paragraphs) in parts.items()
    ]
