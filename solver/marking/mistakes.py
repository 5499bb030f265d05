"""The known mistakes: a short name, and an explanation that points the way but gives no answer."""

from dataclasses import dataclass

from solver.text import Text


@dataclass(frozen=True)
class Mistake:
    """What a student and a teacher are told of one known mistake."""

    topic: str  # a part of the formula sheet
    name: Text
    message: Text
    # Whether it drops something that the exercise is there to teach. Draws keep it visible.
    essential: bool = False


def _mistake(
    topic: str, names: tuple[str, str], english: str, french: str, essential: bool = False
) -> Mistake:
    return Mistake(topic, Text(*names), Text(english, french), essential)


# Where a pipe has one kind of loss, or one fitting, these are the same mistake as the wider ones.
WIDER = {
    "fitting_omitted": ("fittings_omitted", "losses_omitted", "suction_loss_omitted"),
    "fittings_omitted": ("losses_omitted", "suction_loss_omitted"),
    "friction_omitted": ("losses_omitted", "suction_loss_omitted"),
}

MISTAKES = {
    "diameter_as_radius": _mistake(
        "continuity",
        ("Diameter used as a radius", "Diamètre pris pour un rayon"),
        "A diameter seems to have been used as a radius. A disc’s area is πD²/4.",
        "Un diamètre semble avoir été pris pour un rayon. L’aire d’un disque vaut πD²/4.",
    ),
    "ratio_not_squared": _mistake(
        "continuity",
        ("Diameter ratio not squared", "Rapport des diamètres non élevé au carré"),
        "A ratio of diameters seems not to have been squared. Speed varies inversely with the"
        " area, not with the diameter.",
        "Il semble manquer le carré d’un rapport de diamètres. La vitesse est inversement"
        " proportionnelle à la section, pas au diamètre.",
    ),
    "ratio_inverted": _mistake(
        "continuity",
        ("Ratio of sections inverted", "Rapport des sections inversé"),
        "A ratio of sections seems upside down. The liquid goes faster where the pipe is narrower.",
        "Un rapport de sections semble inversé. Le liquide va plus vite là où la conduite est"
        " plus étroite.",
    ),
    "wrong_section": _mistake(
        "continuity",
        ("Speed of the wrong section", "Vitesse d’une autre section"),
        "This fits the speed of another section. Check which section each term belongs to.",
        "Ce résultat correspond à la vitesse d’une autre section. Vérifiez à quelle section se"
        " rapporte chaque terme.",
    ),
    "speed_not_squared": _mistake(
        "bernoulli",
        ("Speed not squared", "Vitesse non élevée au carré"),
        "A speed seems not to have been squared. Kinetic terms and losses go as v².",
        "Il semble manquer le carré d’une vitesse. Les termes cinétiques et les pertes varient"
        " comme v².",
    ),
    "two_lost": _mistake(
        "bernoulli",
        ("The 2 of 2g lost", "Le 2 de 2g oublié"),
        "A factor 2 seems to be missing: the velocity head is v²/2g, and the dynamic pressure"
        " ρv²/2.",
        "Il semble manquer un facteur 2 : la hauteur cinétique vaut v²/2g, et la pression"
        " dynamique ρv²/2.",
    ),
    "root_forgotten": _mistake(
        "bernoulli",
        ("Square root forgotten", "Racine carrée oubliée"),
        "A square root seems to have been forgotten. Check the units of your result.",
        "Une racine carrée semble avoir été oubliée. Vérifiez l’unité de votre résultat.",
    ),
    "unit_not_converted": _mistake(
        "units",
        ("Unit not converted", "Unité non convertie"),
        "A value in {detail} seems to have gone into a formula without being converted.",
        "Une valeur en {detail} semble avoir été utilisée dans une formule sans être convertie.",
    ),
    "other_unit": _mistake(
        "units",
        ("Right number, other unit", "Bon nombre, autre unité"),
        "This number would be right in another unit. Convert it, or type its unit after it.",
        "Ce nombre serait juste dans une autre unité. Convertissez-le, ou précisez son unité.",
    ),
    "forms_mixed": _mistake(
        "units",
        ("Metres, pascals and J/kg mixed", "Mètres, pascals et J/kg mélangés"),
        "Heads, pressures and energies per kilogram seem to be mixed. A head times g is in J/kg,"
        " and times ρg in pascals.",
        "Hauteurs, pressions et énergies massiques semblent mélangées. Une hauteur multipliée par"
        " g est en J/kg, et par ρg en pascals.",
    ),
    "degrees_for_radians": _mistake(
        "units",
        ("Degrees taken for radians", "Degrés pris pour des radians"),
        "Degrees and radians seem to be mixed up. Check your calculator’s angle mode.",
        "Degrés et radians semblent confondus. Vérifiez le mode angulaire de votre calculatrice.",
    ),
    "other_g": _mistake(
        "units",
        ("Another value of g", "Autre valeur de g"),
        "This fits another value of g. Use the one in the data.",
        "Ce résultat correspond à une autre valeur de g. Utilisez celle des données.",
    ),
    "gauge_for_absolute": _mistake(
        "pressure",
        ("Gauge pressure for absolute", "Pression relative au lieu d’absolue"),
        "A gauge pressure seems to stand where an absolute one is needed. They differ by the"
        " atmospheric pressure.",
        "Une pression relative semble utilisée là où il faut une pression absolue. Elles"
        " diffèrent de la pression atmosphérique.",
    ),
    "absolute_for_gauge": _mistake(
        "pressure",
        ("Absolute pressure for gauge", "Pression absolue au lieu de relative"),
        "An absolute pressure seems to stand where a gauge one is needed. A gauge pressure is"
        " zero in the open air.",
        "Une pression absolue semble utilisée là où il faut une pression relative. La pression"
        " relative est nulle à l’air libre.",
    ),
    "atmosphere_added": _mistake(
        "pressure",
        ("Atmosphere counted on one side", "Pression atmosphérique comptée d’un seul côté"),
        "The atmospheric pressure seems to be counted at one point only. Use gauge pressures at"
        " both, or absolute ones at both: it then cancels.",
        "La pression atmosphérique semble comptée en un seul des deux points. Prenez deux"
        " pressions relatives, ou deux pressions absolues : elle se simplifie alors.",
    ),
    "suction_sign": _mistake(
        "pressure",
        ("Sign of a suction", "Signe d’une dépression"),
        "The sign seems to be missing. A pressure below atmospheric is a negative gauge pressure.",
        "Il semble manquer le signe. En dépression, la pression relative est négative.",
    ),
    "elevation_dropped": _mistake(
        "bernoulli",
        ("Elevation left out", "Cote oubliée"),
        "An elevation seems to be missing. Write z at both points, from the same datum.",
        "Il semble manquer une cote. Écrivez z aux deux points, à partir de la même référence.",
        essential=True,
    ),
    "elevation_sign": _mistake(
        "bernoulli",
        ("Sign of an elevation", "Signe d’une cote"),
        "An elevation seems to have the wrong sign. Which of the two points is the higher?",
        "Une cote semble avoir le mauvais signe. Lequel des deux points est le plus haut ?",
    ),
    "velocity_head_omitted": _mistake(
        "bernoulli",
        ("Velocity head left out", "Hauteur cinétique oubliée"),
        "A velocity head seems to be missing. It vanishes only where the liquid is at rest, not"
        " in a pipe or a jet.",
        "Il semble manquer une hauteur cinétique. Elle ne s’annule que là où le liquide est au"
        " repos, pas dans une conduite ni dans un jet.",
        essential=True,
    ),
    "velocity_head_sign": _mistake(
        "bernoulli",
        ("Sign of a velocity head", "Signe d’une hauteur cinétique"),
        "A velocity head seems to have the wrong sign. Where the liquid speeds up, its pressure"
        " falls.",
        "Une hauteur cinétique semble avoir le mauvais signe. Là où le liquide accélère, sa"
        " pression diminue.",
    ),
    "velocity_head_twice": _mistake(
        "bernoulli",
        ("Outlet’s velocity head counted twice", "Hauteur cinétique de sortie comptée deux fois"),
        "The outlet’s velocity head seems to be counted twice. It is either carried off by a jet"
        " or lost in a reservoir, never both.",
        "La hauteur cinétique de sortie semble comptée deux fois. Elle est soit emportée par un"
        " jet, soit perdue dans un réservoir, jamais les deux.",
    ),
    "losses_omitted": _mistake(
        "losses",
        ("All losses left out", "Toutes les pertes oubliées"),
        "This is what an ideal fluid would give. The head losses seem to be missing.",
        "C’est ce que donnerait un fluide parfait. Il semble manquer les pertes de charge.",
        essential=True,
    ),
    "as_if_at_rest": _mistake(
        "bernoulli",
        ("Liquid taken to be at rest", "Liquide supposé au repos"),
        "This is what a liquid at rest would give, from the levels and pressures alone. It flows:"
        " the velocity head and the losses seem to be missing.",
        "C’est ce que donnerait un liquide au repos, d’après les seules cotes et pressions. Or il"
        " s’écoule : il semble manquer la hauteur cinétique et les pertes de charge.",
    ),
    "friction_omitted": _mistake(
        "losses",
        ("Friction loss left out", "Perte régulière oubliée"),
        "The friction loss along the pipe seems to be missing from the balance.",
        "La perte de charge régulière, le long de la conduite, semble manquer dans le bilan.",
        essential=True,
    ),
    "fittings_omitted": _mistake(
        "losses",
        ("Local losses left out", "Pertes singulières oubliées"),
        "The local losses of the fittings seem to be missing from the balance.",
        "Les pertes de charge singulières semblent manquer dans le bilan.",
        essential=True,
    ),
    "fitting_omitted": _mistake(
        "losses",
        ("One fitting left out", "Une singularité oubliée"),
        "One of the local losses seems to be missing. Follow the pipe and count each fitting, as"
        " many times as it appears.",
        "Il semble manquer une des pertes singulières. Suivez la conduite et comptez chaque"
        " singularité, autant de fois qu’elle apparaît.",
    ),
    "loss_wrong_side": _mistake(
        "losses",
        ("Loss on the wrong side", "Perte du mauvais côté"),
        "A loss seems to be on the wrong side. The head upstream equals the head downstream plus"
        " the losses.",
        "Une perte semble placée du mauvais côté. La charge à l’amont est égale à la charge à"
        " l’aval plus les pertes.",
    ),
    "fanning": _mistake(
        "friction",
        ("Confusing Fanning and Darcy", "Coefficient de Fanning au lieu de celui de Darcy"),
        "Fanning’s and Darcy’s friction factors seem to be mixed up. Darcy’s, used here, is four"
        " times Fanning’s.",
        "Les coefficients de Fanning et de Darcy semblent confondus. Celui de Darcy, utilisé ici,"
        " vaut quatre fois celui de Fanning.",
    ),
    "wrong_friction_law": _mistake(
        "friction",
        ("Wrong friction law", "Mauvaise loi de frottement"),
        "This fits a friction law that does not apply here. Check the Reynolds number and the"
        " roughness against the statement.",
        "Ce résultat correspond à une loi de frottement qui ne s’applique pas ici. Cherchez dans"
        " l’énoncé celle qui convient à ce nombre de Reynolds et à cette rugosité.",
    ),
    "natural_logarithm": _mistake(
        "friction",
        ("ln in Colebrook’s equation", "ln dans la formule de Colebrook"),
        "The friction law seems to have been used with ln. Its logarithm is to base 10.",
        "La loi de frottement semble avoir été appliquée avec ln. Son logarithme est décimal.",
    ),
    "dynamic_viscosity": _mistake(
        "friction",
        ("μ used for ν", "μ pris pour ν"),
        "The dynamic and kinematic viscosities seem to be mixed up: Re = vD/ν, with ν = μ/ρ.",
        "Les viscosités dynamique et cinématique semblent confondues : Re = vD/ν, avec ν = μ/ρ.",
    ),
    "roughness_not_relative": _mistake(
        "friction",
        ("Roughness not divided by D", "Rugosité non divisée par D"),
        "The roughness seems not to have been divided by the diameter. Friction laws take ε/D.",
        "La rugosité ne semble pas avoir été divisée par le diamètre. Les lois de frottement"
        " utilisent la rugosité relative ε/D.",
    ),
    "efficiency_inverted": _mistake(
        "machines",
        ("Efficiency the wrong way", "Rendement appliqué à l’envers"),
        "The efficiency seems to be applied the wrong way. A machine always takes in more power"
        " than it gives out.",
        "Le rendement semble appliqué à l’envers. Une machine reçoit toujours plus de puissance"
        " qu’elle n’en fournit.",
    ),
    "efficiency_omitted": _mistake(
        "machines",
        ("Efficiency left out", "Rendement oublié"),
        "The efficiency seems to be missing. The power at the shaft is not the hydraulic power.",
        "Il semble manquer le rendement. La puissance sur l’arbre n’est pas la puissance"
        " hydraulique.",
    ),
    "vapour_pressure_omitted": _mistake(
        "cavitation",
        ("Vapour pressure left out", "Pression de vapeur oubliée"),
        "The vapour pressure seems to be missing. A liquid boils before its absolute pressure"
        " reaches zero.",
        "Il semble manquer la pression de vapeur. Un liquide bout avant que sa pression absolue"
        " ne s’annule.",
        essential=True,
    ),
    "suction_loss_omitted": _mistake(
        "cavitation",
        ("Suction loss left out of NPSH", "Perte à l’aspiration oubliée dans le NPSH"),
        "The losses of the suction line seem to be missing from the NPSH.",
        "Les pertes de charge à l’aspiration semblent manquer dans le NPSH.",
        essential=True,
    ),
    "manometer_density": _mistake(
        "pressure",
        ("ρm for ρm − ρ", "ρm au lieu de ρm − ρ"),
        "The manometer’s other leg is full of the flowing liquid, so it is the difference of"
        " densities that counts.",
        "L’autre branche du manomètre est pleine du liquide qui s’écoule : c’est la différence"
        " des masses volumiques qui compte.",
    ),
    "coefficient_omitted": _mistake(
        "orifices",
        ("Orifice or meter coefficient left out", "Coefficient d’orifice ou de débit oublié"),
        "A coefficient of contraction, speed or discharge seems to be missing.",
        "Il semble manquer un coefficient de contraction, de vitesse ou de débit.",
    ),
    "constant_outflow": _mistake(
        "orifices",
        ("Tank drained at its initial flow", "Vidange au débit initial"),
        "This supposes that the flow stays as it is at the start. It falls with the level, so you"
        " need the formula for the time to drain, which allows for that.",
        "Ce résultat suppose que le débit garde sa valeur initiale. Il diminue avec le niveau :"
        " prenez la formule de la durée de vidange, qui en tient compte.",
    ),
    "reaction_for_action": _mistake(
        "momentum",
        ("Reaction for action", "Réaction au lieu de l’action"),
        "This fits the opposite force. Which is asked: that of the liquid on the solid, or that of"
        " the solid on the liquid?",
        "Ce résultat correspond à la force opposée. Laquelle demande-t-on : celle du liquide sur"
        " le solide, ou celle du solide sur le liquide ?",
    ),
    "wrong_quadrant": _mistake(
        "momentum",
        ("Angle in the wrong quadrant", "Angle dans le mauvais quadrant"),
        "The tangent seems right, but not the quadrant. Sketch the two components, with their"
        " signs.",
        "La tangente semble juste, mais pas le quadrant. Dessinez les deux composantes, avec"
        " leurs signes.",
    ),
    "pressure_forces_omitted": _mistake(
        "momentum",
        ("Pressure forces left out", "Forces de pression oubliées"),
        "The pressure forces seem to be missing from the momentum balance. Each cut section"
        " carries pS as well as ρQv.",
        "Les forces de pression semblent manquer dans le bilan de quantité de mouvement. Sur"
        " chaque section, pS s’ajoute à ρQv.",
    ),
    "not_hydraulic_diameter": _mistake(
        "friction",
        ("Hydraulic diameter not used", "Diamètre hydraulique non utilisé"),
        "This section is not round. The laws of friction take its hydraulic diameter, 4S/P, where P"
        " is the wetted perimeter.",
        "Cette section n’est pas circulaire. Les lois de frottement utilisent son diamètre"
        " hydraulique, 4S/P, où P est le périmètre mouillé.",
    ),
    "weight_omitted": _mistake(
        "momentum",
        ("Weight left out", "Poids oublié"),
        "A weight seems to be missing from the vertical balance.",
        "Il semble manquer un poids dans le bilan vertical.",
    ),
    "affinity_not_squared": _mistake(
        "machines",
        ("Ratio of speeds not squared", "Rapport des vitesses non élevé au carré"),
        "A pump’s head goes as the square of its speed. Only its flow goes as the speed itself.",
        "La hauteur d’une pompe varie comme le carré de sa vitesse. Seul son débit varie comme la"
        " vitesse elle-même.",
    ),
    "upright_walls": _mistake(
        "orifices",
        ("Cone taken for a cylinder", "Cône pris pour un cylindre"),
        "This fits a tank with upright walls. In a cone, the surface shrinks as the level falls.",
        "Ce résultat correspond à des parois verticales. Dans un cône, la surface diminue quand le"
        " niveau baisse.",
    ),
    "one_speed_over_weir": _mistake(
        "channels",
        ("One speed for the whole weir", "Une seule vitesse pour tout le déversoir"),
        "The weir’s numerical factor seems to be missing. The speed is √(2gH) only at the crest,"
        " and falls to zero at the surface.",
        "Il semble manquer le facteur numérique du déversoir. La vitesse ne vaut √(2gH) qu’à la"
        " crête, et s’annule à la surface.",
    ),
    "whole_notch_angle": _mistake(
        "channels",
        ("Angle of the notch not halved", "Angle de l’échancrure non divisé par deux"),
        "The whole angle of the V seems to have been used. Its law takes the tangent of half that"
        " angle.",
        "L’angle total du V semble avoir été utilisé. La loi fait intervenir la tangente du"
        " demi-angle.",
    ),
    "head_from_the_bed": _mistake(
        "channels",
        ("Head not counted from the crest", "Charge non comptée depuis la crête"),
        "The whole depth of the pool seems to have been used. A weir’s head is only the part above"
        " its crest.",
        "Toute la profondeur du bassin semble avoir été utilisée. La charge d’un déversoir se"
        " compte depuis sa crête.",
    ),
    "critical_energy": _mistake(
        "channels",
        (
            "Critical depth for critical energy",
            "Tirant d’eau critique pris pour la charge critique",
        ),
        "The critical depth seems to stand for the least energy. That energy also has a velocity"
        " head, of half this depth.",
        "Le tirant d’eau critique semble pris pour la charge minimale. Celle-ci comprend aussi une"
        " hauteur cinétique, égale à sa moitié.",
    ),
    "not_interpolated": _mistake(
        "machines",
        ("Table not interpolated", "Tableau lu sans interpoler"),
        "This fits a row of the table taken as it is. The flow rate lies between two rows, so"
        " interpolate.",
        "Ce résultat correspond à une ligne du tableau prise telle quelle. Le débit tombe entre"
        " deux lignes : il faut interpoler.",
    ),
    "water_column": _mistake(
        "pressure",
        ("Height of water taken for a head", "Hauteur d’eau prise pour une hauteur de fluide"),
        "A height of water seems to have been used as a height of this fluid. Turn it into a"
        " pressure first, with the density of water.",
        "Une hauteur d’eau semble avoir été prise pour une hauteur de ce fluide. Convertissez-la"
        " d’abord en pression, avec la masse volumique de l’eau.",
    ),
    "other_quantity": _mistake(
        "bernoulli",
        ("Another quantity given", "Autre grandeur donnée"),
        "This looks like a datum, or a value found on the way, and not the quantity asked for."
        " Read the question again, and see what is left to do.",
        "Cela ressemble à une donnée ou à un résultat intermédiaire, et non à la grandeur"
        " demandée. Relisez la question, et voyez ce qu’il reste à faire.",
    ),
    "wrong_datum": _mistake(
        "bernoulli",
        ("One datum taken for another", "Une donnée prise pour une autre"),
        "A datum seems to have been taken for another of the same kind. Check on the figure"
        " which one each term needs.",
        "Une donnée semble avoir été prise pour une autre de même nature. Vérifiez sur le"
        " schéma laquelle convient à chaque terme.",
    ),
    "water_assumed": _mistake(
        "units",
        ("Water’s usual properties assumed", "Propriétés usuelles de l’eau supposées"),
        "This fits the usual density or viscosity of water. Take this fluid’s values from the"
        " data.",
        "Ce résultat correspond à la masse volumique ou à la viscosité usuelle de l’eau. Prenez"
        " celles de ce fluide dans les données.",
    ),
    "torricelli_misapplied": _mistake(
        "orifices",
        ("Torricelli’s formula misapplied", "Formule de Torricelli mal employée"),
        "This fits √(2gh). That holds only for a free jet from an open tank, with no loss and"
        " no machine, where h is the jet’s depth under the surface.",
        "Ce résultat correspond à √(2gh). Cette formule ne vaut que pour un jet libre issu d’un"
        " réservoir ouvert, sans perte ni machine, h étant la profondeur du jet sous la surface.",
    ),
    "flow_shared_equally": _mistake(
        "continuity",
        ("Flow shared equally", "Débit partagé à égalité"),
        "The flow seems to have been cut in two. Branches share it equally only if they are alike.",
        "Le débit semble avoir été divisé par deux. Des branches ne se le partagent à égalité"
        " que si elles sont identiques.",
    ),
    "lift_as_loss": _mistake(
        "losses",
        ("Height counted as a loss", "Dénivelée comptée comme une perte"),
        "A height seems to have been added to the losses. Lifting the liquid stores energy;"
        " only friction and fittings lose it.",
        "Une dénivelée semble avoir été ajoutée aux pertes. Élever le liquide ne dissipe pas"
        " d’énergie : seuls le frottement et les singularités le font.",
    ),
    "radius_for_diameter": _mistake(
        "friction",
        ("Radius used as a diameter", "Rayon pris pour un diamètre"),
        "A radius seems to have been used. The Reynolds number and the Darcy-Weisbach equation"
        " take the diameter.",
        "Un rayon semble avoir été utilisé. Le nombre de Reynolds et la formule de"
        " Darcy-Weisbach demandent le diamètre.",
    ),
    "square_of_difference": _mistake(
        "bernoulli",
        ("Square of a difference", "Carré d’une différence"),
        "(a − b)² and a² − b² seem to have been mixed up. Bernoulli’s equation subtracts the"
        " squares of the speeds; Borda’s loss squares their difference.",
        "(a − b)² et a² − b² semblent avoir été confondus. L’équation de Bernoulli soustrait"
        " les carrés des vitesses ; la perte de Borda élève leur différence au carré.",
    ),
    "pressure_omitted": _mistake(
        "pressure",
        ("Pressure left out", "Pression oubliée"),
        "A pressure seems to be missing. It drops out only where the liquid is open to the air.",
        "Il semble manquer une pression. Elle ne disparaît que là où le liquide est à l’air libre.",
    ),
    "sine_for_cosine": _mistake(
        "momentum",
        ("Sine and cosine swapped", "Sinus et cosinus échangés"),
        "Sine and cosine seem to have been swapped. The cosine goes with the axis from which"
        " the angle is measured.",
        "Sinus et cosinus semblent avoir été échangés. Le cosinus va avec l’axe à partir duquel"
        " l’angle est mesuré.",
    ),
    "components_added": _mistake(
        "momentum",
        ("Components added", "Composantes additionnées"),
        "The components seem to have been added. They are at right angles, so use Pythagoras’"
        " theorem.",
        "Les composantes semblent avoir été additionnées. Elles sont perpendiculaires :"
        " utilisez le théorème de Pythagore.",
    ),
    "momentum_omitted": _mistake(
        "momentum",
        ("Momentum left out", "Quantité de mouvement oubliée"),
        "Only the pressure forces seem to have been counted. Each cut section carries ρQv as"
        " well as pS.",
        "Seules les forces de pression semblent avoir été comptées. Sur chaque section, ρQv"
        " s’ajoute à pS.",
    ),
    "momentum_sign": _mistake(
        "momentum",
        ("Momentum of the wrong sign", "Signe de la quantité de mouvement"),
        "The momentum terms seem to have the wrong sign. At each section, ρQv pushes on the"
        " fitting the same way as pS.",
        "Les termes de quantité de mouvement semblent avoir le mauvais signe. Sur chaque"
        " section, ρQv pousse la pièce dans le même sens que pS.",
    ),
}
