"""Physical dimensions, such as length or pressure, and their names in English and French."""

from dataclasses import dataclass
from fractions import Fraction

from solver.text import Text

Exponent = Fraction | int

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def exact(exponent: Exponent | float) -> Exponent:
    """Return the fraction that a float stands for. A whole one is an int, which compares faster.

    >>> exact(1 / 3), exact(2.0)
    (Fraction(1, 3), 2)
    """
    if isinstance(exponent, float):
        exponent = Fraction(exponent).limit_denominator(100_000)
    return exponent.numerator if exponent.denominator == 1 else exponent


def write_exponent(exponent: Exponent, *, raised: bool = True) -> str:
    """Write an exponent as it follows a unit's symbol.

    >>> [write_exponent(n) for n in (1, -3, Fraction(1, 3), Fraction(37, 100))]
    ['', '⁻³', '^(1/3)', '^0.37']
    """
    if exponent == 1:
        return ""
    if exponent.denominator == 1:
        return str(exponent).translate(_SUPERSCRIPTS) if raised else str(exponent)
    return f"^{float(exponent)}" if 1000 % exponent.denominator == 0 else f"^({exponent})"


@dataclass(frozen=True, slots=True)
class Dimension:
    length: Exponent = 0
    mass: Exponent = 0
    time: Exponent = 0
    temperature: Exponent = 0
    angle: Exponent = 0
    money: Exponent = 0

    @property
    def exponents(self) -> tuple[Exponent, ...]:
        return self.length, self.mass, self.time, self.temperature, self.angle, self.money

    def __mul__(self, other: "Dimension") -> "Dimension":
        pairs = zip(self.exponents, other.exponents, strict=True)
        return Dimension(*(exact(mine + theirs) for mine, theirs in pairs))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Exponent | float) -> "Dimension":
        power = exact(power)
        return Dimension(*(exact(exponent * power) for exponent in self.exponents))


NONE = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
ANGLE = Dimension(angle=1)
MONEY = Dimension(money=1)
AREA = LENGTH**2
VOLUME = LENGTH**3
SPEED = LENGTH / TIME
ACCELERATION = SPEED / TIME
FLOW = VOLUME / TIME
FORCE = MASS * ACCELERATION
PRESSURE = FORCE / AREA
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
SPECIFIC_ENERGY = ENERGY / MASS
DENSITY = MASS / VOLUME
SPECIFIC_WEIGHT = FORCE / VOLUME
KINEMATIC_VISCOSITY = AREA / TIME
DYNAMIC_VISCOSITY = PRESSURE * TIME

_NAMES = {
    NONE: Text("a pure number", "un nombre sans dimension"),
    LENGTH: Text("a length", "une longueur"),
    MASS: Text("a mass", "une masse"),
    TIME: Text("a time", "une durée"),
    TEMPERATURE: Text("a temperature", "une température"),
    ANGLE: Text("an angle", "un angle"),
    MONEY: Text("a sum of money", "une somme d’argent"),
    AREA: Text("an area", "une aire"),
    VOLUME: Text("a volume", "un volume"),
    SPEED: Text("a speed", "une vitesse"),
    ACCELERATION: Text("an acceleration", "une accélération"),
    FLOW: Text("a flow rate", "un débit"),
    MASS / TIME: Text("a mass flow rate", "un débit massique"),
    FORCE: Text("a force", "une force"),
    PRESSURE: Text("a pressure", "une pression"),
    ENERGY: Text("an energy", "une énergie"),
    POWER: Text("a power", "une puissance"),
    SPECIFIC_ENERGY: Text("an energy per unit mass", "une énergie massique"),
    DENSITY: Text("a density", "une masse volumique"),
    SPECIFIC_WEIGHT: Text("a specific weight", "un poids volumique"),
    KINEMATIC_VISCOSITY: Text("a kinematic viscosity", "une viscosité cinématique"),
    DYNAMIC_VISCOSITY: Text("a dynamic viscosity", "une viscosité dynamique"),
    ANGLE / TIME: Text("a speed of rotation", "une vitesse de rotation"),
    MONEY / ENERGY: Text("a price of energy", "un prix de l’énergie"),
}
_UNNAMED = Text("a quantity in {unit}", "une grandeur en {unit}")


def describe(dimension: Dimension) -> Text:
    """Name a dimension in words, or else by its SI base units.

    >>> describe(FLOW)("fr"), describe(TIME**2 / LENGTH**5)("en")
    ('un débit', 'a quantity in m⁻⁵·s²')
    """
    if dimension in _NAMES:
        return _NAMES[dimension]
    bases = zip(("m", "kg", "s", "K", "rad", "€"), dimension.exponents, strict=True)
    return _UNNAMED.fill(unit="·".join(base + write_exponent(n) for base, n in bases if n))
