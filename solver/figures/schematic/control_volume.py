"""A control volume with the vectors that cross it, and under it the force that they give."""

import cmath
import math
from itertools import pairwise

from scipy.spatial import ConvexHull

from solver.figures.drawing.canvas import BLUE, GREEN, GREY, INK, RED, WATER, WIDTH, Canvas, through
from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Pose, arc, heading, unit
from solver.figures.drawing.measures import draw_axes, draw_extension
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen, draw_legend
from solver.figures.drawing.placement import Anchor, Label, place, write_footnotes, write_paragraph
from solver.figures.drawing.text import Line, bold, italic, plain
from solver.figures.schematic.jets import draw_plate, draw_vane
from solver.formulas.tree import ONE, is_zero
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import ControlVolume
from solver.hydraulics.momentum import Balance, Port, balance
from solver.text import Text

_PRESSURE = Pen(RED, 2.2)
_MOMENTUM = Pen(BLUE, 2.2, "6 2.5")
_BOUNDARY = Pen(GREY, 1.2, "3 3")
_LEGEND = {
    _BOUNDARY: Text("control volume", "volume de contrôle"),
    _PRESSURE: Text("pressure force", "force de pression"),
    _MOMENTUM: Text("momentum flux", "débit de quantité de mouvement"),
}
_RESULTANT = Text("Force of the liquid on the solid", "Force du liquide sur le solide")
_WEIGHT = Text("The liquid inside weighs", "Le liquide contenu pèse")
_MOVING = Text(
    "Flows and speeds are relative to the moving solid.",
    "Les débits et les vitesses sont relatifs au solide en mouvement.",
)
_ARM = 72.0
_ARROW = 50.0
_CLEARANCE = 26.0  # between a wall and the boundary: room for a name

# Where each port is cut, with the direction of the flow there, and its width.
Cuts = list[tuple[Pose, float]]


def control_volume(flow: Flow, name: str, notation: FigureNotation) -> str:
    volume = flow.installation.volumes[name]
    forces = balance(flow, volume)
    pressed = any(_is_pressed(port, forces) for port in forces.ports)
    pens = [pen for pen in _LEGEND if pressed or pen is not _PRESSURE]
    canvas, second = Canvas(), "y" if volume.plan else "z"
    cuts, boundary = _draw_body(canvas, flow, volume, forces.ports)
    canvas.line([*boundary, boundary[0]], _BOUNDARY.colour, _BOUNDARY.width, _BOUNDARY.dash)
    labels: list[Label] = []
    for port, (pose, width) in zip(forces.ports, cuts, strict=True):
        if port.place and is_shown(port.place):
            anchors = [
                Anchor(
                    pose.at(depth if port.entering else -depth),
                    width / 2 + 1,
                    (pose.side, -pose.side),
                )
                for depth in (12, 18)
            ]
            labels.insert(0, Label([bold(port.place)], anchors))
        labels += _draw_vectors(
            canvas, notation, port, pose, _is_pressed(port, forces), volume.beta != ONE
        )
    for label in labels:
        place(canvas, label)
    draw_axes(canvas, second)
    draw_legend(canvas, ((pen, notation.words(_LEGEND[pen])) for pen in pens))
    if forces.weight:
        weight = notation.equation("W", _force(notation, forces.weight))
        canvas.footnotes.append(notation.words(_WEIGHT) + plain(" ") + weight)
    if not is_zero(volume.speed):
        canvas.footnotes.append(notation.words(_MOVING))
    write_footnotes(canvas)
    _draw_resultant(canvas, notation, forces, second)
    write_footnotes(canvas)
    return canvas.svg()


def _scale_of(forces: Balance) -> float:
    return max(abs(port.pressure_force) + port.momentum_flux for port in forces.ports)


def _is_pressed(port: Port, forces: Balance) -> bool:
    return abs(port.pressure_force) > 1e-7 * _scale_of(forces)


def _force(notation: FigureNotation, force: float) -> str:
    return notation.quantity(force, notation.unit("force"))


def _draw_body(
    canvas: Canvas, flow: Flow, volume: ControlVolume, ports: tuple[Port, ...]
) -> tuple[Cuts, list[complex]]:
    """Draw the fitting, vane or plate. Return the ports' cuts, and the boundary through them."""
    centre = complex(WIDTH / 2, 0)
    if volume.kind != "fitting":
        entry, angle = Pose(centre - _ARM, RIGHT), ports[1].angle
        if volume.kind == "vane":
            leaving = draw_vane(canvas, entry.spot, centre - 10, angle, 14, tail=22)
            cuts = [(entry, 14.0), (Pose(leaving.at(22), leaving.direction), 14.0)]
            turn = math.copysign(1, angle)
            hub = centre - 10 + UP * 44 * turn
            back = [hub + DOWN * turn * heading(angle * n / 8) * 77 for n in range(9)]
            return cuts, _hull(cuts, back)
        draw_plate(canvas, entry.spot, centre + 10, angle, 14, arrows=False)
        exits = [Pose(centre + 10 + heading(p.angle) * 58, heading(p.angle)) for p in ports[1:]]
        cuts = [(entry, 14.0), *((pose, 8.0) for pose in exits)]
        return cuts, _hull(cuts, [])
    largest = max(flow.area(port.place) for port in ports)
    widths = [max(14, 44 * (flow.area(port.place) / largest) ** 0.45) for port in ports]
    if len(ports) == 2 and ports[0].entering != ports[1].entering:
        order = 1 if ports[0].entering else -1
        cuts, body = _draw_bend(canvas, centre, ports[::order], widths[::order])
        return cuts[::order], _hull(cuts, body)
    return _draw_fork(canvas, centre, ports, [width * 0.75 for width in widths])


def _draw_fork(
    canvas: Canvas, centre: complex, ports: tuple[Port, ...], widths: list[float]
) -> tuple[Cuts, list[complex]]:
    arms = [heading(port.angle) * (-1 if port.entering else 1) for port in ports]
    # Legs that leave close to each other are drawn longer, to part their vectors.
    close = [[other for other in arms if 0 < abs(arm - other) < 0.95] for arm in arms]
    ends = [arm * _ARM * (1.6 if near else 0.75) for arm, near in zip(arms, close, strict=True)]
    hub = centre - (min(end.real for end in ends) + max(end.real for end in ends)) / 2 - 2
    cuts = [
        (Pose(hub + end, heading(port.angle)), width)
        for end, port, width in zip(ends, ports, widths, strict=True)
    ]
    for colour, wall in ((INK, 3), (WATER, 0)):
        for arm, (pose, width) in zip(arms, cuts, strict=True):
            canvas.path(through([hub - arm, pose.spot]), colour, width + wall)
        canvas.fill(arc(hub, (max(widths) + wall) / 2 - 0.6, 0, math.tau), colour)
    outline = []
    for rank in sorted(range(len(arms)), key=lambda rank: cmath.phase(arms[rank])):
        (pose, width), arm = cuts[rank], arms[rank]
        canvas.take_line([hub, pose.spot], width + 3)
        for side in (-1, 1):
            crowded = any((other / arm).imag * side > 0 for other in close[rank])
            outline.append(
                pose.spot + arm * 1j * side * (width / 2 + (4 if crowded else _CLEARANCE))
            )
    return cuts, outline


def _draw_bend(
    canvas: Canvas, centre: complex, ports: tuple[Port, ...], widths: list[float]
) -> tuple[Cuts, list[complex]]:
    """Draw a body that turns and tapers from one port to the other. A nozzle only tapers."""
    start, turn = ports[0].angle, ports[1].angle - ports[0].angle
    turn = turn if abs(turn) <= math.pi else math.remainder(turn, math.tau)
    shares = [min(max((n - 5) / 14, 0), 1) for n in range(25)]
    step, spots = max(5.6, abs(turn) * 3.4), [0j]
    for share, following in pairwise(shares):
        spots.append(spots[-1] + step * heading(start + turn * (share + following) / 2))
    shift = centre - (min(s.real for s in spots) + max(s.real for s in spots)) / 2
    axis = [Pose(s + shift, heading(start + turn * t)) for s, t in zip(spots, shares, strict=True)]
    sizes = [widths[0] + (widths[1] - widths[0]) * share for share in shares]
    walls = [
        [
            pose.spot + pose.direction * side * size / 2
            for pose, size in zip(axis, sizes, strict=True)
        ]
        for side in (1j, -1j)
    ]
    canvas.fill(walls[0] + walls[1][::-1], WATER)
    for wall in walls:
        canvas.line(wall, INK, 1.5)
    body = [
        p.at(0, side * (w / 2 + _CLEARANCE))
        for p, w in zip(axis, sizes, strict=True)
        for side in (1, -1)
    ]
    return [(axis[0], widths[0]), (axis[-1], widths[1])], body


def _hull(cuts: Cuts, body: list[complex]) -> list[complex]:
    spots = body + [
        pose.at(0, side * (width / 2 + _CLEARANCE)) for pose, width in cuts for side in (1, -1)
    ]
    return [spots[index] for index in ConvexHull([(s.real, s.imag) for s in spots]).vertices]


def _draw_vectors(
    canvas: Canvas, notation: FigureNotation, port: Port, pose: Pose, pressed: bool, has_beta: bool
) -> list[Label]:
    """Draw a port's momentum flux and pressure force outside its cut, and return their labels.

    The pressure pushes in, and the momentum follows the flow.
    """
    outward = -pose.direction if port.entering else pose.direction
    index = port.place if is_shown(port.place) else ""

    def vector(pen: Pen, side: int, inward: bool, symbol: Line, size: float) -> Label:
        near = pose.at(0, 7 * side * pressed) + outward * 4
        far = near + outward * _ARROW
        canvas.arrow(*((far, near) if inward else (near, far)), pen.colour, pen.width, pen.dash)
        away = pose.side * side
        anchors = [
            Anchor(near + outward * 12, 4, (unit(away + outward * 0.6),)),
            Anchor((near + far) / 2, 4, (away,)),
            Anchor(far, 4, (unit(away + outward * 0.5), away, outward)),
            Anchor(far + outward * 30, 4, (away,)),
        ]
        if pen is _PRESSURE:
            anchors.append(Anchor(far + outward * 30, 38, (-away,)))
        return Label(
            [symbol + plain(f" = {_force(notation, size)}")], anchors, pen.colour, foldable=True
        )

    flux = notation.symbol("rho") + notation.symbol("Q", index) + notation.symbol("v", index)
    flux = notation.symbol("beta") * has_beta + flux
    labels = [vector(_MOMENTUM, -1 if pressed else 1, port.entering, flux, port.momentum_flux)]
    if pressed:
        area = notation.symbol("area" if "area" in notation.symbols else "S", index)
        symbol = notation.symbol("p", index) + area
        labels.append(vector(_PRESSURE, 1, True, symbol, port.pressure_force))
    return labels


def _draw_resultant(canvas: Canvas, notation: FigureNotation, forces: Balance, second: str) -> None:
    title = bold(_RESULTANT(notation.language))
    top = write_paragraph(canvas, title, canvas.ink.span()[1] + 16)
    noise = 1e-9 * _scale_of(forces)
    force = complex(
        *(part if abs(part) > noise else 0 for part in (forces.force.real, forces.force.imag))
    )
    if not force:
        canvas.footnotes.append(notation.equation("R", _force(notation, 0)))
        return
    angle = cmath.phase(force)
    arrow = heading(angle) * 118
    origin = complex(WIDTH / 2 - arrow.real / 2, top + 34 + max(-arrow.imag, 22 * (angle > 0)))
    tip = origin + arrow
    labels = [
        Label(
            [
                notation.equation("R", _force(notation, abs(force))),
                notation.equation("theta", notation.number(math.degrees(angle)) + "°"),
            ],
            [Anchor(tip, 3, (unit(arrow),))],
            GREEN,
        )
    ]
    if force.real and force.imag:
        for part, end, index in (
            (force.real, arrow.real, "x"),
            (force.imag, 1j * arrow.imag, second),
        ):
            draw_extension(canvas, origin + end, tip)
            canvas.arrow(origin, origin + end, INK, 1.3)
            away = (
                (UP if force.imag < 0 else DOWN)
                if index == "x"
                else (RIGHT if force.real < 0 else LEFT)
            )
            anchors = [Anchor(origin + end * share, 4, (away,)) for share in (0.6, 0.85, 1)]
            labels.append(Label([notation.equation("R", _force(notation, part), index)], anchors))
    canvas.arrow(origin, tip, GREEN, 3)
    if angle:
        draw_extension(canvas, origin, origin + 52)
        sweep = arc(origin, 30, 0, angle)
        canvas.line(sweep, INK, 0.9)
        if abs(angle) > 0.4:
            canvas.arrowhead(sweep[-1], unit(sweep[-1] - sweep[-2]), INK, 6)
        anchors = [
            Anchor(origin + 30 * heading(angle * s), 1, (heading(angle * s),)) for s in (0.5, 0.25)
        ]
        labels.append(Label([notation.symbol("theta")], anchors))
        if force.real <= 0:
            labels.insert(0, Label([italic("x")], [Anchor(origin + 52, 1, (RIGHT,))]))
    canvas.disc(origin, 2.5, INK)
    for label in labels:
        place(canvas, label)
