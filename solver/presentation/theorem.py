"""The page that states Bernoulli's theorem: its forms, and where it stops being true."""

from functools import lru_cache

from solver.page_parts.formula_sheet import typeset_parts
from solver.page_parts.sheet import Block
from solver.text import Text

# For each unit: the energy at point `n`, then what a pump adds, a turbine takes and losses cost.
_TERMS = {
    "m": ("p_{n}/(rho*g) + z_{n} + v_{n}^2/(2*g)", "H_pump", "H_turbine", "h_L"),
    "Pa": ("p_{n} + rho*g*z_{n} + rho*v_{n}^2/2", "rho*g*H_pump", "rho*g*H_turbine", "rho*g*h_L"),
    "J/kg": ("p_{n}/rho + g*z_{n} + v_{n}^2/2", "g*H_pump", "g*H_turbine", "g*h_L"),
}
_UNITS = {
    "m": Text(
        "**In metres** of liquid, an energy per unit of weight:",
        "**En mètres** de liquide, soit une énergie par unité de poids :",
    ),
    "Pa": Text(
        "**In pascals**, an energy per unit of volume:",
        "**En pascals**, soit une énergie par unité de volume :",
    ),
    "J/kg": Text(
        "**In J/kg**, an energy per unit of mass:",
        "**En J/kg**, soit une énergie par unité de masse :",
    ),
}

_Paragraph = tuple[Text, list[str]]


def equation(unit: str, *, losses: bool = False, machines: bool = False) -> str:
    """Write Bernoulli's equation in one of its three units, as the source of a formula.

    >>> equation("J/kg", losses=True)
    'p_1/rho + g*z_1 + v_1^2/2 = p_2/rho + g*z_2 + v_2^2/2 + g*h_L'
    """
    energy, pump, turbine, loss = _TERMS[unit]
    left = [energy.format(n=1), *[pump] * machines]
    right = [energy.format(n=2), *[turbine] * machines, *[loss] * losses]
    return f"{' + '.join(left)} = {' + '.join(right)}"


def _in_each_unit(*, losses: bool = False, machines: bool = False) -> list[_Paragraph]:
    return [
        (title, [equation(unit, losses=losses, machines=machines)])
        for unit, title in _UNITS.items()
    ]


_IDEAL = Text(
    "In a steady flow of a fluid of constant density and no viscosity, the mechanical energy is"
    " the same at any two points 1 and 2 of one streamline. Pressure, elevation and speed can only"
    " be traded for one another.\n\nHere [[p]] is the pressure, [[z]] the elevation above any one"
    " level, [[v]] the speed, [[rho]] the density and [[g]] gravity. Both pressures are gauge"
    " pressures, or both are absolute.",
    "Dans l’écoulement permanent d’un fluide de masse volumique constante et sans viscosité,"
    " l’énergie mécanique est la même en deux points 1 et 2 d’une même ligne de courant. Pression,"
    " cote et vitesse ne font que s’échanger.\n\nOn note [[p]] la pression, [[z]] la cote"
    " au-dessus d’un niveau de référence, [[v]] la vitesse, [[rho]] la masse volumique et [[g]] la"
    " pesanteur. Les deux pressions sont relatives, ou toutes deux absolues.",
)
_SAME_LAW = Text(
    "The three say the same thing: multiply the first by [[rho*g]] for the second, or by [[g]] for"
    " the third. In metres each side is the **total head**, the height of the energy line. Without"
    " its [[v^2/(2*g)]] it is the height of the hydraulic line, to which a piezometer rises.",
    "Les trois disent la même chose : on multiplie la première par [[rho*g]] pour obtenir la"
    " deuxième, ou par [[g]] pour la troisième. En mètres, chaque membre est la **charge totale**,"
    " hauteur de la ligne de charge. Sans son terme [[v^2/(2*g)]], c’est la hauteur de la ligne"
    " piézométrique, jusqu’où monte un piézomètre.",
)
_LOSSES = Text(
    "A real liquid turns some of that energy into heat. From 1 **upstream** to 2 **downstream** it"
    " loses a head [[h_L]], which is never negative. In a pipe, [[v]] is then the mean speed.",
    "Un liquide réel dissipe une part de cette énergie en chaleur. De 1 à l’**amont** vers 2 à"
    " l’**aval**, il subit une perte de charge [[h_L]], jamais négative. Dans une conduite, [[v]]"
    " est alors la vitesse moyenne.",
)
_WHICH_LOSSES = Text(
    "Along one pipe of length [[L]] and diameter [[D]], it is the friction, with Darcy’s factor"
    " [[f]], and the local losses, whose coefficients add up to [[K]]:",
    "Le long d’une conduite de longueur [[L]] et de diamètre [[D]], elle réunit les pertes"
    " régulières, de coefficient [[f]], et les pertes singulières, dont les coefficients ont pour"
    " somme [[K]] :",
)
_MACHINES = Text(
    "A pump between 1 and 2 adds a head [[H_pump]], and a turbine takes a head [[H_turbine]]. Leave"
    " out whichever is not there, and [[h_L]] too for an ideal fluid. Only a pump raises the energy"
    " line.",
    "Une pompe placée entre 1 et 2 apporte une hauteur [[H_pump]], et une turbine prélève une"
    " hauteur [[H_turbine]]. On omet celle qui manque, et aussi [[h_L]] pour un fluide parfait."
    " Seule une pompe fait monter la ligne de charge.",
)
_POWER = Text(
    "At a flow rate [[Q]], the power that the pump gives to the liquid is:",
    "Pour un débit [[Q]], la puissance que la pompe fournit au liquide vaut :",
)
_LIMITS = Text(
    "- **The flow changes quickly.** Starting a flow or slamming a valve takes a pressure that the"
    " equation leaves out: this is water hammer. A wide tank that drains slowly is nearly steady.\n"
    "- **The two points are on different streamlines.** Each may have its own energy. A free jet"
    " is at the pressure of the air around it, however fast it goes, and across curved streamlines"
    " the pressure rises outwards.\n"
    "- **Viscosity matters, and no loss is counted.** So it is in a long or narrow pipe, against a"
    " wall, in a wake, and wherever a stream separates or mixes, as in a sudden expansion.\n"
    "- **A machine lies between the points**, and its head is not counted.\n"
    "- **The density changes.** A gas may be treated as a liquid up to about 0.3 times the speed"
    " of sound, 100 m/s in air, if it is neither heated nor much compressed.\n"
    "- **The liquid boils.** An absolute pressure below the vapour pressure is not a result: the"
    " liquid cavitates first, and the pipe no longer runs full.\n"
    "- **The speed is far from even across the section.** With the mean speed, the kinetic term"
    " needs a factor [[alpha]]: 2 in laminar flow, and close enough to 1 in turbulent flow.\n"
    "- **Streams join or part.** Write it along each path, and add continuity. Never add up the"
    " heads of the branches.",
    "- **L’écoulement varie vite.** Lancer un écoulement ou fermer brusquement une vanne met en jeu"
    " une pression que l’équation ignore : c’est le coup de bélier. La vidange lente d’un grand"
    " réservoir est quasi permanente.\n"
    "- **Les deux points sont sur des lignes de courant différentes.** Chacune peut avoir sa propre"
    " énergie. Un jet libre est à la pression de l’air qui l’entoure, quelle que soit sa vitesse,"
    " et à travers des lignes de courant courbes la pression croît vers l’extérieur.\n"
    "- **La viscosité compte, et aucune perte n’est prise en compte.** C’est le cas dans une"
    " conduite longue ou étroite, près d’une paroi, dans un sillage, et partout où l’écoulement"
    " décolle ou se mélange, comme dans un élargissement brusque.\n"
    "- **Une machine se trouve entre les deux points**, et sa hauteur n’est pas comptée.\n"
    "- **La masse volumique varie.** Un gaz se traite comme un liquide jusqu’à environ 0,3 fois la"
    " vitesse du son, soit 100 m/s dans l’air, s’il n’est ni chauffé ni fortement comprimé.\n"
    "- **Le liquide bout.** Une pression absolue inférieure à la pression de vapeur n’est pas un"
    " résultat : le liquide cavite avant, et la conduite ne coule plus pleine.\n"
    "- **La vitesse est loin d’être uniforme dans la section.** Avec la vitesse moyenne, le terme"
    " cinétique prend un facteur [[alpha]] : 2 en régime laminaire, et presque 1 en turbulent.\n"
    "- **Des écoulements se rejoignent ou se séparent.** On l’écrit le long de chaque trajet, avec"
    " la continuité. On n’additionne jamais les charges des branches.",
)

_PAGE: dict[str, tuple[Text, list[_Paragraph]]] = {
    "ideal": (
        Text("For an ideal fluid", "Pour un fluide parfait"),
        [(_IDEAL, []), *_in_each_unit(), (_SAME_LAW, [])],
    ),
    "losses": (
        Text("With losses", "Avec des pertes de charge"),
        [
            (_LOSSES, []),
            *_in_each_unit(losses=True),
            (_WHICH_LOSSES, ["h_L = (f*(L/D) + K)*(v^2/(2*g))"]),
        ],
    ),
    "machines": (
        Text("With a pump or a turbine", "Avec une pompe ou une turbine"),
        [
            (_MACHINES, []),
            *_in_each_unit(losses=True, machines=True),
            (_POWER, ["P_h = rho*g*Q*H_pump"]),
        ],
    ),
    "limits": (Text("When it does not apply", "Quand il ne s’applique pas"), [(_LIMITS, [])]),
}


@lru_cache(maxsize=4)
def theorem(language: str) -> list[tuple[str, str, list[Block]]]:
    """Typeset the theorem's page as the formula sheet is: each part's anchor, title and content."""
    return typeset_parts(_PAGE, language)
