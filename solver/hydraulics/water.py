"""Properties of liquid water at atmospheric pressure, 0 to 100 °C. Temperatures are in kelvins."""

import math

FREEZING, BOILING = 273.15, 373.15


def density(temperature: float) -> float:
    """The density by Kell's 1975 equation, in kg/m³.

    >>> round(density(293.15), 1)
    998.2
    """
    t = temperature - FREEZING
    powers = (999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12)
    return sum(a * t**n for n, a in enumerate(powers)) / (1 + 16.879850e-3 * t)


def viscosity(temperature: float) -> float:
    """The dynamic viscosity by Pátek and others (2009), in Pa·s.

    >>> round(viscosity(293.15) * 1000, 3)
    1.002
    """
    terms = ((280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40.0))
    return 1e-6 * sum(a * math.pow(temperature / 300, b) for a, b in terms)


def vapour_pressure(temperature: float) -> float:
    """The vapour pressure by Wagner and Pruss's saturation line, in Pa.

    >>> round(vapour_pressure(293.15))
    2339
    """
    critical_temperature, critical_pressure = 647.096, 22.064e6
    gap = 1 - temperature / critical_temperature
    terms = (
        (-7.85951783, 1.0), (1.84408259, 1.5), (-11.7866497, 3.0),
        (22.6807411, 3.5), (-15.9618719, 4.0), (1.80122502, 7.5),
    )  # fmt: skip
    exponent = critical_temperature / temperature * sum(a * math.pow(gap, b) for a, b in terms)
    return critical_pressure * math.exp(exponent)
