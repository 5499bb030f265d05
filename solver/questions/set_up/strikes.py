"""A student's set-up of Bernoulli's equation, and the string that stores it.

>>> Strikes.read("A,B;loss=ideal;p:A=open;z:B=")
Strikes(first='A', second='B', reasons={'loss': 'ideal', 'p:A': 'open', 'z:B': ''})
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from solver.text import Text

REASONS = {
    "open": Text("open to the air", "à l’air libre"),
    "wide": Text("wide surface, or at rest", "grande surface, ou au repos"),
    "same_diameter": Text("same diameter", "même diamètre"),
    "same_level": Text("same level", "même cote"),
    "same_pressure": Text("same pressure", "même pression"),
    "datum": Text("taken as the datum", "origine des cotes"),
    "no_machine": Text("there is none", "il n’y en a pas"),
    "ideal": Text("ideal fluid, no loss", "fluide parfait, sans perte"),
}
_TERMS = {
    "p": Text("pressure at {at}", "pression en {at}"),
    "z": Text("elevation of {at}", "cote de {at}"),
    "v": Text("speed at {at}", "vitesse en {at}"),
    "pump": Text("pump", "pompe"),
    "turbine": Text("turbine", "turbine"),
    "loss": Text("losses", "pertes"),
}


def sides_between(start: str, end: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Return the terms on each side of the full Bernoulli equation.

    They are the same whatever lies between the points.
    """
    upstream, downstream = ([f"{letter}:{at}" for letter in "pzv"] for at in (start, end))
    return (*upstream, "pump"), (*downstream, "turbine", "loss")


def term_name(term: str) -> Text:
    kind, _, place = term.partition(":")
    return _TERMS[kind].fill(at=place)


@dataclass(frozen=True)
class Strikes:
    first: str = ""
    second: str = ""
    reasons: Mapping[str, str] = field(default_factory=dict)  # by struck term; "" if not yet said

    @classmethod
    def read(cls, text: str) -> "Strikes":
        """Parse a stored set-up. Any text is accepted: marking says whether it makes sense."""
        points, *strikes = "".join(text.split()).split(";")
        first, _, second = points.partition(",")
        parts = (strike.partition("=") for strike in strikes if strike)
        return cls(first, second, {term: reason for term, _, reason in parts})

    @property
    def terms(self) -> tuple[str, ...]:
        upstream, downstream = sides_between(self.first, self.second)
        return upstream + downstream

    @property
    def text(self) -> str:
        if not (self.first or self.second):
            return ""
        strikes = sorted(f"{term}={reason}" for term, reason in self.reasons.items())
        return ";".join([f"{self.first},{self.second}", *strikes])
