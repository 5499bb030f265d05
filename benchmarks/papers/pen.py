"""A student's pen: it rounds what it writes down, and makes the one mistake planted in it."""

import math
from collections.abc import Iterator
from types import SimpleNamespace
from typing import NamedTuple

Data = SimpleNamespace
Work = Iterator[tuple[str, float | str]]

PASSES = 60  # of an iteration; far more than any here needs
FOOT = 0.3048
POUND = 0.45359237 * 9.80665  # of force
SLUG = POUND / FOOT
_IN_SI = {
    "mm": 1e-3,
    "cm2": 1e-4,
    "mL": 1e-6,
    "L/s": 1e-3,
    "m3/h": 1 / 3600,
    "bar": 1e5,
    "kPa": 1e3,
}


class Plant(NamedTuple):
    mistake: str
    place: str = ""  # none for a habit, which is made throughout the paper


def three_digits(number: float) -> float:
    return float(f"{number:.3g}")


def to_the_centimetre(metres: float) -> float:
    """Round a level or a head to the centimetre, but never to fewer than three digits.

    >>> to_the_centimetre(1107.346), to_the_centimetre(0.04053)
    (1107.35, 0.0405)
    """
    return round(metres, 2) if abs(metres) >= 1 else three_digits(metres)


class Pen:
    def __init__(self, g: float, rounding: bool = False, planted: Plant | None = None) -> None:
        self.rounding, self.planted = rounding, planted
        self.offered: dict[Plant, None] = {}
        self._g = g

    def __call__(self, number: float) -> float:
        """Write a number down."""
        return three_digits(number) if self.rounding else number

    def head(self, metres: float) -> float:
        """Write a level or a head down."""
        return to_the_centimetre(metres) if self.rounding else metres

    def makes(self, mistake: str, place: str = "") -> bool:
        self.offered[Plant(mistake, place)] = None
        return self.planted == (mistake, place)

    def habit(self, mistake: str, place: str) -> bool:
        """Say whether this mistake is planted, either at this place alone or throughout."""
        return self.makes(mistake) | self.makes(mistake, place)

    def keep(self, term: float, mistake: str, place: str = "") -> float:
        """Return the term, or 0 if this mistake is planted and leaves it out."""
        return 0.0 if self.makes(mistake, place) else term

    @property
    def g(self) -> float:
        if self.makes("other_g"):
            return 9.81 if self._g == 10 else 10.0
        return self._g

    def converted(self, value: float, unit: str, place: str = "") -> float:
        """Return in SI a datum stated in `unit`, unless the planted mistake is not to convert."""
        forgotten = self.makes("unit_not_converted", unit)
        if place:
            forgotten |= self.makes("unit_not_converted", place)
        return value / _IN_SI[unit] if forgotten else value

    def feet(self, metres: float) -> float:
        """Return in feet a size stated in inches, unless the planted mistake is not to convert."""
        return metres / FOOT * (12 if self.makes("unit_not_converted", "in") else 1)

    def pounds_per_square_foot(self, pascals: float) -> float:
        """Return in lbf/ft² a pressure stated in psi, unless the mistake is not to convert."""
        return pascals * FOOT**2 / POUND / (144 if self.makes("unit_not_converted", "psi") else 1)

    def angle(self, radians: float) -> float:
        return math.degrees(radians) if self.makes("degrees_for_radians") else radians

    def height(self, z: float, place: str = "") -> float:
        """Return an elevation that is one term among others. A mistake may drop or negate it."""
        sign = -1 if self.makes("elevation_sign", place) else 1
        return sign * self.keep(z, "elevation_dropped", place)

    def area(self, diameter: float) -> float:
        return self(math.pi * diameter**2 / (1 if self.makes("diameter_as_radius") else 4))

    def area_ratio(self, diameter: float, other: float) -> float:
        ratio = other / diameter if self.makes("ratio_inverted") else diameter / other
        return self(ratio if self.makes("ratio_not_squared") else ratio**2)

    def two(self, place: str = "") -> float:
        return 1.0 if self.habit("two_lost", place) else 2.0

    def root(self, square: float, place: str = "") -> float:
        if square < 0:
            raise ValueError("the root of a negative number")
        return square if self.makes("root_forgotten", place) else math.sqrt(square)

    def half_square(self, speed: float, place: str = "") -> float:
        return (speed if self.habit("speed_not_squared", place) else speed**2) / self.two(place)

    def velocity_head(self, speed: float, place: str = "") -> float:
        return self.head(self.half_square(speed, place) / self.g)

    def speed(self, head: float, place: str = "") -> float:
        """Return the speed that has this velocity head."""
        return self(self.root(self.two(place) * self.g * head, place))

    def pressure_head(self, pressure: float, density: float) -> float:
        """Return the pressure head p/ρg, or p/ρ if that is mistaken for a head."""
        return self.head(pressure / density / (1 if self.makes("forms_mixed") else self.g))

    def outlet(self, term: float) -> float:
        """Return the velocity head that a free jet carries off. A mistake may drop or double it."""
        times = 2 if self.makes("velocity_head_twice") else 1
        return times * self.keep(term, "velocity_head_omitted", "outlet")

    def fittings(self, **counted: tuple[int, float]) -> float:
        """Sum the loss coefficients, from each fitting's number and coefficient."""
        return sum(
            (number - self.makes("fitting_omitted", name)) * K
            for name, (number, K) in counted.items()
        )

    def loss(self, loss: float, place: str = "", omitted: str = "losses_omitted") -> float:
        """Return the whole loss between two points, as it goes into their balance."""
        sign = -1 if self.makes("loss_wrong_side", place) else 1
        return sign * self.keep(loss, omitted, place)

    def both(self, friction: float, fittings: float, place: str = "") -> float:
        friction = self.keep(friction, "friction_omitted", place)
        return friction + self.keep(fittings, "fittings_omitted", place)

    def darcy(self, f: float) -> float:
        """Return the factor of L/D · v²/2g: f, or by mistake the 4f of those taught Fanning's."""
        return 4 * f if self.makes("fanning", "loss") else f

    def reynolds(self, speed: float, diameter: float, data: Data) -> float:
        viscosity = data.nu * data.rho if self.makes("dynamic_viscosity") else data.nu
        return self(speed * diameter / viscosity)

    def log(self, number: float) -> float:
        return math.log(number) if self.makes("natural_logarithm") else math.log10(number)

    def relative(self, roughness: float, diameter: float) -> float:
        return self(roughness if self.makes("roughness_not_relative") else roughness / diameter)

    def friction(self, f: float, reynolds: float) -> float:
        """Write down a turbulent friction factor, or by mistake Fanning's or the laminar one."""
        if self.makes("wrong_friction_law", "laminar"):
            f = 64 / reynolds
        return self(f / 4 if self.makes("fanning", "law") else f)

    def colebrook(self, reynolds: float, roughness: float, diameter: float) -> float:
        if self.makes("wrong_friction_law", "Blasius"):
            return self(0.316 * reynolds**-0.25)
        relative, f = self.relative(roughness, diameter), 0.02
        for _ in range(PASSES):
            last, f = f, (2 * self.log(relative / 3.7 + 2.51 / (reynolds * math.sqrt(f)))) ** -2
            if f == last:
                break
        return self.friction(f, reynolds)

    def drawn(self, power: float, efficiency: float) -> float:
        """Return the power that a pump takes in to give this power."""
        if self.makes("efficiency_inverted"):
            return self(power * efficiency)
        return self(power if self.makes("efficiency_omitted") else power / efficiency)

    def action(self, force: float) -> float:
        """Write down the liquid's force on the solid, or by mistake the reaction."""
        return self(-force if self.makes("reaction_for_action") else force)
