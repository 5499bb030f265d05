"""The mistakes that reasoning questions name. They are seen in the answer, not in a number."""

from dataclasses import dataclass

from solver.marking.sketch_rules import RULES
from solver.text import Text


@dataclass(frozen=True)
class Named:
    topic: str  # a part of the formula sheet
    name: Text


def _named(topic: str, english: str, french: str) -> Named:
    return Named(topic, Text(english, french))


REASONING_MISTAKES = {
    **{key: Named(rule.topic, rule.name) for key, rule in RULES.items()},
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
