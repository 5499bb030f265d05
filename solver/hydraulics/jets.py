"""A free jet in the numerical solution: its path, its size, and its opening's coefficients."""

import cmath
import math

import numpy as np

from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Outlet
from solver.hydraulics.sizes import Impossible
from solver.text import Text

_UNDER_GROUND = Text(
    "The jet never gets above the ground.", "Le jet ne passe jamais au-dessus du sol."
)
_DOWNWARD = Text(
    "A jet rises only if its angle points upwards.",
    "Un jet ne monte que si son angle est dirigé vers le haut.",
)
_TOO_HIGH = Text(
    "The jet does not rise that high. A height below the outlet is negative.",
    "Le jet ne monte pas si haut. Une hauteur sous la sortie est négative.",
)


def _outlet(flow: Flow, name: str) -> Outlet:
    outlet = flow.installation.nodes[name]
    assert isinstance(outlet, Outlet)
    return outlet


def _velocity(flow: Flow, name: str) -> complex:
    angle = _outlet(flow, name).angle
    return cmath.rect(flow.speed(name), flow.value(angle) if angle else 0.0)


def jet_height(flow: Flow, name: str) -> float:
    velocity = _velocity(flow, name)
    if velocity.imag <= 0:
        raise Impossible(_DOWNWARD)
    return flow.mean_speed_head(name) - velocity.real**2 / (2 * flow.values["g"])


def jet_range(flow: Flow, name: str) -> float:
    ground, velocity = _outlet(flow, name).ground, _velocity(flow, name)
    assert ground is not None
    fall = flow.elevation(name) - flow.value(ground)
    times = np.roots([-flow.values["g"] / 2, velocity.imag, fall])
    if np.iscomplexobj(times) or times.max() <= 0:
        raise Impossible(_UNDER_GROUND)
    return velocity.real * float(times.max())


def speed_above(flow: Flow, name: str, height: float) -> float:
    """Return a jet's speed at a height above its outlet."""
    velocity = _velocity(flow, name)
    upward_squared = velocity.imag**2 - 2 * flow.values["g"] * height
    if height > 0 and (velocity.imag <= 0 or upward_squared <= 0):
        raise Impossible(_TOO_HIGH)
    return math.hypot(velocity.real, math.sqrt(upward_squared))


def diameter_above(flow: Flow, name: str, height: float) -> float:
    return 2 * math.sqrt(flow.discharge(name) / speed_above(flow, name, height) / math.pi)


def speed_coefficient(flow: Flow, name: str) -> float:
    return flow.value(_outlet(flow, name).speed_coefficient)


def contraction_coefficient(flow: Flow, name: str) -> float:
    return flow.value(_outlet(flow, name).contraction)


def discharge_coefficient(flow: Flow, name: str) -> float:
    return speed_coefficient(flow, name) * contraction_coefficient(flow, name)
