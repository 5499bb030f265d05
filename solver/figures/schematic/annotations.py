"""The names and sizes written on a schematic."""

from collections import Counter
from dataclasses import replace

from solver.figures.drawing.canvas import BLUE, INK, WHITE
from solver.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box, Pose, heading, unit
from solver.figures.drawing.placement import Anchor, Label, in_one_line, place, place_close
from solver.figures.drawing.text import Line, bold, plain
from solver.figures.schematic.heights import elevation_labels, level_anchors
from solver.figures.schematic.instruments import draw_dial
from solver.figures.schematic.pipework import mark_spot
from solver.figures.schematic.scene import Scene, beside
from solver.formulas.tree import Expr, Symbol, names_in, operands, tag_of
from solver.grade_lines.course import is_hole
from solver.grade_lines.names import fitting_name, is_shown, machine_name, pipe_name
from solver.hydraulics.installation import (
    RHO,
    Atmosphere,
    Fitting,
    Junction,
    Machine,
    Outlet,
    Pipe,
    Point,
    Reservoir,
    is_tank,
)
from solver.text import Text

_PLAIN_TO_SEE = ("entrance", "exit", "tee", "convergent", "contraction", "expansion")
_SHAPES = {
    "cone": Text("cone", "cône"),
    "sphere": Text("sphere", "sphère"),
    "lying_cylinder": Text("cylinder, from its end", "cylindre vu en bout"),
}
_STILL_AIR = Text("still air", "air au repos")
_EVERY_PIPE = Text("All pipes: ", "Toutes les conduites : ")


def place_spot(scene: Scene, name: str) -> complex:
    if name not in scene.layout.tanks:
        return scene.pose(name).spot
    mark = mark_spot(scene.flow, scene.layout, name)
    return mark + (17 if mark.real < scene.layout.tanks[name].box.centre.real else -17)


def draw_dots(scene: Scene) -> None:
    for name in filter(is_shown, scene.installation.places):
        scene.canvas.disc(place_spot(scene, name), 2.9, INK, WHITE, 0.8)


def write_names(scene: Scene) -> None:
    """Write the name of each shown place.

    Names go before sizes, so that each stands right beside its point.
    """
    for name in filter(is_shown, scene.installation.places):
        if name in scene.layout.tanks:
            anchors = [Anchor(place_spot(scene, name), 2, (UP, DOWN))]
        else:
            pose, reach = scene.pose(name), scene.radius(name) + 1
            reach = reach if scene.installation.has_pipes else 3
            anchors = [
                beside(Pose(pose.at(shift), pose.direction), reach) for shift in (0, -13, 13)
            ]
        label = Label([bold(name)], anchors, indoors=True)
        if place_close(scene.canvas, label):
            box = scene.names[name] = scene.canvas.text_boxes[-1]
            # A number right beside a name such as 2 would read as one with it.
            scene.canvas.ink.take(box, 9)
        else:
            place(scene.canvas, label)


def draw_demand(scene: Scene, junction: Junction) -> None:
    """Draw a junction's demand as a labelled arrow, in the widest gap between its pipes."""
    if junction.demand is None:
        return
    spot, radius = scene.layout.spots[junction.name], scene.radius(junction.name)
    taken = [
        unit(scene.layout.tracks[pipe.name].corners[-2 if pipe.end == junction.name else 1] - spot)
        for pipe in scene.installation.pipes_at[junction.name]
    ]
    eighths = (1, 3, 7, 5) if spot.real > scene.canvas.width / 2 - 1 else (3, 1, 5, 7)
    ways = [DOWN, *(heading(-0.7854 * n) for n in eighths), RIGHT, LEFT, UP]
    way = max(ways, key=lambda w: min(0.7, *(abs(w - other) for other in taken)))
    ends = [spot + way * (radius + 2), spot + way * (radius + 28)]
    supplied = not scene.installation.unknowns_in(junction.demand) and (
        scene.flow.value(junction.demand) < 0
    )
    scene.canvas.arrow(ends[supplied], ends[not supplied], BLUE, 1.8)
    tag = bold(junction.name) if is_shown(junction.name) else ()
    scene.label([scene.size(junction.demand)], [Anchor(ends[1], 1, (way, DOWN))], tag=tag)


def draw_over_tank(scene: Scene, tank: Reservoir) -> None:
    """Draw a closed tank's dial, and an arrow for the flow that is poured into it."""
    box = scene.layout.tanks[tank.name].box
    if tank.pressure is not None:
        dial = draw_dial(scene.canvas, complex(box.centre.real, box.top), UP)
        scene.label([scene.size(tank.pressure)], [dial])
    if tank.inflow is not None:
        tip = complex(box.right - 12, box.top + 2)
        scene.canvas.arrow(tip + 28 * UP, tip, BLUE, 1.8)
        scene.label([scene.size(tank.inflow)], [Anchor(tip + 22 * UP, 3, (RIGHT, UP))])


def draw_intake(scene: Scene, air: Atmosphere) -> None:
    """Draw the air that gathers into an intake, or spreads out of a duct."""
    pose = scene.pose(air.name)
    enters = scene.installation.pipes_at[air.name][0].start == air.name
    for side in (-1, 1):
        along = 1 if enters else -1
        ends = [pose.at(-16 * along, side * 44), pose.at(10 * along, side * 24)]
        scene.canvas.arrow(ends[not enters], ends[enters], BLUE, 1.3)
    scene.label([scene.notation.words(_STILL_AIR)], [Anchor(pose.spot, 48, (UP, DOWN))])


def lumped_loss(scene: Scene, pipe: Pipe) -> Fitting | None:
    """Return the fitting whose one K stands for all of a pipe's local losses, if there is one.

    It is written with the pipe's sizes, and not drawn.
    """
    fittings = [part for part in pipe.along if isinstance(part, Fitting)]
    if len(fittings) != 1 or pipe.length is None or len(scene.installation.pipes) == 1:
        return None
    (only,) = fittings
    return only if only.kind == "other" and only.k and only.count == 1 else None


def label_fitting(scene: Scene, pipe: Pipe, rank: int, fitting: Fitting, reach: float) -> None:
    losses = (
        fitting.k, fitting.equivalent_length, fitting.head_loss, fitting.pressure_loss,
        fitting.discharge_coefficient,
    )  # fmt: skip
    sizes = [scene.size(loss) for loss in losses if scene.name_of(loss)]
    track = scene.layout.tracks[pipe.name]
    alike = [
        (other, part)
        for other, part in enumerate(pipe.along)
        if isinstance(part, Fitting)
        and part.kind == fitting.kind
        and part.k
        and part.k == fitting.k
    ]
    ranks = [rank]
    if len(alike) > 2:
        # One label serves for many of a kind.
        if rank != alike[-1][0]:
            return
        ranks = [other for other, _ in reversed(alike)]
        fitting = replace(fitting, count=sum(part.count for _, part in alike))
    poses = [pose for each in ranks for pose in track.poses[each]]
    anchors = [beside(pose, reach, below=pose.spot == track.corners[0]) for pose in poses]
    first = Box.around([anchors[0].spot], 3)
    in_a_tank = any(tank.box.meets(first) for tank in scene.layout.tanks.values())
    name = scene.notation.words(fitting_name(fitting))
    if sizes or fitting.kind not in _PLAIN_TO_SEE:
        if in_a_tank and abs(poses[0].direction.real) < 0.5:
            anchors += [Anchor(poses[0].spot, below, (DOWN,)) for below in (26, 34)]
        scene.label([name, *sizes], anchors, indoors=in_a_tank)


def label_machine(scene: Scene, pipe: Pipe, rank: int, machine: Machine, reach: float) -> None:
    name = scene.notation.words(machine_name(machine))
    sizes = scene.new_sizes(
        [
            machine.head,
            machine.shaft_power or machine.power,
            machine.efficiency,
            *(machine.rotations or ())[:1],
        ]
    )
    pose = scene.layout.tracks[pipe.name].poses[rank][0]
    scene.label([name, *sizes], [beside(pose, reach, below=True)])


def label_places(scene: Scene) -> None:
    elevations = elevation_labels(scene)
    for name, there in {**scene.installation.places, **scene.installation.machines}.items():
        formulas: list[Expr | None] = []
        if isinstance(there, Outlet):
            bore = (there.bore.diameter or there.bore.area) if there.bore else None
            pipe = scene.installation.pipes_at[name][0]
            hole = pipe.bore.given if is_hole(scene.flow, pipe) else ()
            formulas = [*hole, bore, there.contraction, there.speed_coefficient]
        elif isinstance(there, Point):
            pipe = scene.installation.parts[name][0]
            formulas = [there.at] if there.at != pipe.length else []
        elif is_tank(there):
            box = scene.layout.tanks[name].box
            under = Anchor(complex(box.centre.real, box.bottom), 2, (DOWN, UP))
            if there.shape:
                kind = scene.notation.words(_SHAPES[there.shape.kind])
                right = Anchor(complex(box.right, box.top + 30), 4, (RIGHT,))
                left = Anchor(complex(box.left, box.top + 30), 4, (LEFT,))
                shown = (one for one in there.shape.sizes if one != there.z)
                scene.label([kind, *scene.new_sizes(shown)], [right, left])
            else:
                scene.label(
                    scene.new_sizes(map(Symbol, names_in(there.area))), [under], indoors=True
                )
        lines = [elevations.get(name, ()), *scene.new_sizes(formulas)]
        scene.label(lines, level_anchors(scene, name), indoors=True)


def _wall_sizes(pipe: Pipe) -> list[Expr | None]:
    return [pipe.roughness, *(law.value for law in pipe.friction)]


def _measured(pipe: Pipe) -> list[Expr | None]:
    """List the data that give a pipe's flow: itself, a mass flow, or a volume and a time."""
    if pipe.flow and tag_of(pipe.flow):
        return [Symbol(name) for name in names_in(pipe.flow) if name != RHO.name]
    return [pipe.flow]


def label_pipes(scene: Scene) -> None:
    pipes = scene.installation.pipes
    uses = Counter(size for pipe in pipes.values() for size in set(_wall_sizes(pipe)))
    first = next(iter(pipes.values()))
    shared = scene.new_sizes(size for size in _wall_sizes(first) if 1 < uses[size] == len(pipes))
    heights = set(scene.said)  # an upright pipe's length may be there already, as a dimension
    crowded = scene.layout.view == "diagram" and len(pipes) > 5
    if shared:
        scene.canvas.footnotes.append(scene.notation.words(_EVERY_PIPE) + in_one_line(shared, ", "))
    for pipe in pipes.values():
        track = scene.layout.tracks[pipe.name]
        bore, *other_sizes = pipe.bore.given
        repeated = scene.name_of(bore) in scene.said
        is_said = repeated and is_hole(scene.flow, pipe)
        lines: list[Line] = [scene.size(None if is_said else bore), *scene.new_sizes(other_sizes)]
        lumped = lumped_loss(scene, pipe)
        lengths = operands(pipe.length, "+") if pipe.length else ()
        if all(scene.name_of(length) not in (None, *heights) for length in lengths):
            lines += map(scene.size, lengths)
        lines += scene.new_sizes(
            [*_wall_sizes(pipe), lumped.k if lumped else None, *_measured(pipe), pipe.speed]
        )
        title = pipe_name(pipe.name)
        tag = scene.notation.words(title) if title and len(pipes) > 1 else ()
        if crowded:
            # The sizes go in a key under the diagram, where there is room for them.
            tag = plain(f"({pipe.name.lstrip('_')})")
            if sizes := [line for line in lines if line]:
                scene.canvas.footnotes.append(tag + plain(" ") + in_one_line(sizes, ", "))
            lines = [tag]
        elif not _is_known_by_its_places(pipe):
            lines.insert(0, tag)
        poses = scene.clear_spots[pipe.name][:3]
        if len(lines) > 3 and not _lowest_in_parallel(scene, pipe):  # not beside a short splay
            poses.sort(key=lambda pose: abs(pose.direction.real) > 0.9)
        lowest = pipe is _lowest_in_parallel(scene, pipe)
        anchors = [beside(pose, track.width / 2 + 2, lowest) for pose in poses]
        anchors += [
            Anchor(poses[0].at(shift), anchors[0].reach, anchors[0].sides)
            for shift in (-16, 16)
            if abs(track.corners[-1] - track.corners[0]) > 70
        ]
        if _is_known_by_its_places(pipe):
            points = [scene.pose(part.name) for part in pipe.along if isinstance(part, Point)]
            anchors[:0] = [
                Anchor(p.spot, anchors[0].reach, (-p.side,))
                for p in points[:1]
                if not p.direction.imag
            ]
        anchors[:0] = _over_a_throat(scene, pipe)
        optional = repeated and not crowded and not any(lines[2:]) and _is_known_by_its_places(pipe)
        scene.label(lines, anchors, tag=tag, optional=optional)


def _over_a_throat(scene: Scene, pipe: Pipe) -> list[Anchor]:
    """Return anchors over the names of a level pipe that lies between two wider ones.

    Beside them, its label would stand by a cone, and could be the wider pipe's.
    """
    if min(map(scene.radius, (pipe.start, pipe.end))) <= scene.layout.tracks[pipe.name].width / 2:
        return []
    return [
        Anchor(complex(box.centre.real, box.top), 0, (UP,))
        for part in pipe.along
        if isinstance(part, Point)
        and (box := scene.names.get(part.name))
        and not (pose := scene.pose(part.name)).direction.imag
        and box.bottom < pose.spot.imag
    ]


def _is_known_by_its_places(pipe: Pipe) -> bool:
    """Tell whether a pipe is a mere passage, whose name would only be taken for a point's."""
    return pipe.length is None and not any(isinstance(part, Fitting) for part in pipe.along)


def _lowest_in_parallel(scene: Scene, pipe: Pipe) -> Pipe | None:
    bundle = [
        p
        for p in scene.installation.pipes_at[pipe.start]
        if {p.start, p.end} == {pipe.start, pipe.end}
    ]
    return bundle[-1] if len(bundle) > 1 else None
