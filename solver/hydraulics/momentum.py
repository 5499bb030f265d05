"""The force of the liquid on a solid, by the momentum balance of a control volume."""

import cmath
import math
from dataclasses import dataclass

from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import ControlVolume, Installation
from solver.hydraulics.sizes import Impossible
from solver.text import Text

_OUTRUN = Text(
    "The jet never reaches a solid that runs from it as fast as the jet, or faster.",
    "Le jet n’atteint jamais un obstacle qui fuit aussi vite que lui, ou plus vite.",
)


@dataclass(frozen=True)
class Port:
    """A place where liquid crosses the control surface. Sizes are in newtons."""

    place: str
    angle: float  # the direction of the flow
    entering: bool
    pressure_force: float  # p S, which pushes into the volume
    momentum_flux: float  # ρ Q v


@dataclass(frozen=True)
class Balance:
    ports: tuple[Port, ...]
    weight: float  # of the liquid inside
    force: complex  # of the liquid on the solid: x + i z


def enters(installation: Installation, volume: ControlVolume, place: str) -> bool:
    """Tell whether liquid enters the control volume at this port.

    It does if the pipes lead from this port to another one, with no port between.
    """
    others = {name for name, _ in volume.ports} - {place}
    pipe, rank = installation.parts.get(place, (None, -1))
    waiting = [pipe] if pipe else [p for p in installation.pipes_at[place] if p.start == place]
    for current in waiting:
        ahead = current.along[rank + 1 :] if current is pipe else current.along
        if others & {current.end, *(getattr(part, "name", None) for part in ahead)}:
            return True
        waiting += [
            p
            for p in installation.pipes_at[current.end]
            if p.start == current.end and p not in waiting
        ]
    return False


def balance(flow: Flow, volume: ControlVolume) -> Balance:
    """Compute the momentum balance of a control volume: its ports, and the force on the solid.

    The flow is steady.
    """
    ports = _fitting(flow, volume) if volume.kind == "fitting" else _jet(flow, volume)
    force = sum(
        cmath.rect(
            (port.pressure_force + port.momentum_flux) * (1 if port.entering else -1), port.angle
        )
        for port in ports
    )
    weight = flow.specific_weight * flow.value(volume.liquid_volume)
    return Balance(ports, weight, force - 1j * weight)


def _fitting(flow: Flow, volume: ControlVolume) -> tuple[Port, ...]:
    return tuple(
        Port(
            place,
            flow.value(angle),
            enters(flow.installation, volume, place),
            flow.pressure(place) * flow.area(place),
            flow.value(volume.beta)
            * flow.values["rho"]
            * flow.discharge(place)
            * flow.speed(place),
        )
        for place, angle in volume.ports
    )


def _jet(flow: Flow, volume: ControlVolume) -> tuple[Port, ...]:
    """Return the ports of a jet that strikes a vane or a plate.

    They are in the frame of the solid, where the jet stays at ambient pressure.
    """
    place, angle = volume.ports[0][0], flow.value(volume.ports[0][1])
    relative = flow.speed(place) - flow.value(volume.speed)
    if relative <= 0:
        raise Impossible(_OUTRUN)
    caught = flow.discharge(place) if volume.wheel else flow.area(place) * relative
    flux = flow.value(volume.beta) * flow.values["rho"] * caught * relative
    arriving = Port(place, 0.0, True, 0.0, flux)
    if volume.kind == "vane":
        return arriving, Port("", angle, False, 0.0, flux * flow.value(volume.slowing))
    # A smooth plate takes no force along itself, which decides how the jet splits.
    forward = (1 + math.cos(angle)) / 2
    return (
        arriving,
        Port("", angle, False, 0.0, flux * forward),
        Port("", angle + math.pi, False, 0.0, flux * (1 - forward)),
    )
