"""The mistakes that reasoning questions name. They are seen in the answer, not in a number."""

from dataclasses import dataclass

from solver.text import Text


@dataclass(frozen=True)
class Named:
    topic: str  # a part of the formula sheet
    name: Text


def _named(topic: str, english: str, french: str) -> Named:
    return Named(topic, Text(english, french))


REASONING_MISTAKES = {
    "lines_surface": _named(
        "bernoulli", "Lines off a free surface", "Lignes hors de la surface libre"
    ),
    "lines_closed_tank": _named(
        "bernoulli",
        "Lines misplaced in a closed tank",
        "Lignes mal placées dans un réservoir fermé",
    ),
    "lines_rise": _named(
        "bernoulli", "Energy line rising without a pump", "Ligne de charge qui monte sans pompe"
    ),
    "lines_pump": _named("machines", "No rise at a pump", "Pas de saut à la pompe"),
    "lines_turbine": _named("machines", "No drop at a turbine", "Pas de chute à la turbine"),
    "lines_friction": _named("friction", "No slope for friction", "Pas de pente due au frottement"),
    "lines_fitting": _named("losses", "No step at a local loss", "Pas de chute à une singularité"),
    "lines_no_loss": _named(
        "bernoulli", "Energy line falling with no loss", "Ligne de charge qui baisse sans perte"
    ),
    "lines_order": _named(
        "bernoulli",
        "Hydraulic line not under the energy line",
        "Ligne piézométrique pas sous la ligne de charge",
    ),
    "lines_same_gap": _named(
        "continuity", "Gap changing at the same speed", "Écart qui varie à vitesse égale"
    ),
    "lines_narrowing": _named(
        "continuity",
        "Gap not wider in a narrower section",
        "Écart non accru dans une section réduite",
    ),
    "lines_widening": _named(
        "continuity",
        "Gap not smaller in a wider section",
        "Écart non réduit dans une section élargie",
    ),
    "lines_recovery": _named(
        "bernoulli", "No pressure recovered at a widening", "Pas de remontée à un élargissement"
    ),
    "lines_jet": _named(
        "bernoulli", "Hydraulic line off a free jet", "Ligne piézométrique hors du jet libre"
    ),
    "lines_exit": _named(
        "losses",
        "Hydraulic line off the level at an exit",
        "Ligne piézométrique hors du niveau à la sortie",
    ),
    "lines_suction": _named("bernoulli", "Suction not shown", "Dépression non représentée"),
    "lines_pressure": _named(
        "bernoulli", "Suction shown where there is none", "Dépression représentée à tort"
    ),
    "no_streamline": _named(
        "bernoulli", "Points on no common streamline", "Points sans ligne de courant commune"
    ),
    "too_many_unknowns": _named(
        "bernoulli", "Points that leave several unknowns", "Points qui laissent plusieurs inconnues"
    ),
    "machine_missed": _named(
        "machines", "A path that misses the machine", "Trajet qui ne passe pas par la machine"
    ),
    "beside_the_question": _named(
        "bernoulli", "Points that miss what is sought", "Points étrangers à la grandeur cherchée"
    ),
    "pressure_struck": _named(
        "pressure", "A pressure wrongly struck out", "Pression barrée à tort"
    ),
    "elevation_struck": _named(
        "bernoulli", "An elevation wrongly struck out", "Cote barrée à tort"
    ),
    "speed_struck": _named("bernoulli", "A speed wrongly struck out", "Vitesse barrée à tort"),
    "machine_struck": _named("machines", "A machine wrongly struck out", "Machine barrée à tort"),
    "losses_struck": _named("losses", "Losses wrongly struck out", "Pertes barrées à tort"),
    "term_kept": _named("bernoulli", "A term left that drops out", "Terme non simplifié"),
    "wrong_reason": _named(
        "bernoulli", "A term struck out for a wrong reason", "Terme barré pour une mauvaise raison"
    ),
    "formula_factor": _named(
        "bernoulli",
        "A wrong numerical factor in a formula",
        "Facteur numérique faux dans une formule",
    ),
    "formula_sign": _named("bernoulli", "A wrong sign in a formula", "Signe faux dans une formule"),
    "formula_term": _named(
        "bernoulli", "A term missing from a formula", "Terme oublié dans une formule"
    ),
}
