"""An installation: nodes joined by pipes, with fittings, machines and points along each pipe.

Every size is a formula over the exercise's data and the installation's unknowns. Pressures are
gauge pressures unless a name says otherwise.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeGuard

from solver.formulas.tree import (
    ONE,
    PI,
    ZERO,
    Expr,
    Symbol,
    bare,
    names_in,
    operands,
    tag_of,
    tagged,
)
from solver.quantities.units import Unit

FittingKind = Literal[
    "entrance", "exit", "bend", "valve", "check_valve", "strainer", "tee",
    "contraction", "expansion", "convergent", "diffuser", "other",
]  # fmt: skip
ReadingKind = Literal[
    "gauge", "piezometer", "pressure", "absolute_pressure", "piezometers", "manometer", "pitot",
    "jet_range", "jet_height",
]  # fmt: skip
TankKind = Literal["cone", "sphere", "lying_cylinder"]
WeirKind = Literal["rectangular", "v_notch", "broad_crested"]
LawName = Literal[
    "ideal", "fixed", "gradient", "laminar", "blasius", "colebrook", "haaland", "swamee_jain",
    "hazen_williams", "formula",
]  # fmt: skip

# The exercise's conventions give these names their values.
G, RHO, NU, P_ATM, P_VAPOUR = (Symbol(name) for name in ("g", "rho", "nu", "p_atm", "p_v"))


@dataclass(frozen=True)
class Bore:
    """A cross-section, given by exactly one of its diameter and its area.

    One that is not round has its wetted `perimeter` too, and the `sizes` of its `shape`.
    """

    diameter: Expr | None = None
    area: Expr | None = None
    perimeter: Expr | None = None
    shape: Literal["", "rectangle", "annulus"] = ""
    sizes: tuple[Expr, ...] = ()  # the width and the height, or the outer and inner diameters
    is_stated: bool = True  # else no answer depends on it, and its diameter is a stand-in

    @classmethod
    def rectangle(cls, width: Expr, height: Expr) -> "Bore":
        return cls(None, width * height, 2 * (width + height), "rectangle", (width, height))

    @classmethod
    def annulus(cls, outer: Expr, inner: Expr) -> "Bore":
        area, perimeter = PI * (outer**2 - inner**2) / 4, PI * (outer + inner)
        return cls(None, area, perimeter, "annulus", (outer, inner))

    @cached_property
    def area_formula(self) -> Expr:
        if self.diameter is not None:
            return PI * self.diameter**2 / 4
        assert self.area is not None
        return self.area

    @property
    def given(self) -> tuple[Expr, ...]:
        """The sizes by which it is given."""
        return self.sizes or tuple(filter(None, (self.diameter, self.area, self.perimeter)))


@dataclass(frozen=True, eq=False, kw_only=True)
class Node:
    name: str
    z: Expr
    x: Expr | None = None  # a hint for the drawing: only the order of these matters


@dataclass(frozen=True)
class Shape:
    """The walls of a tank that are not upright."""

    kind: TankKind
    bottom: Expr
    diameter: Expr
    size: Expr  # a lying cylinder's length; else the height above the bottom of the full diameter
    bottom_diameter: Expr = ZERO  # of a cone

    @property
    def sizes(self) -> tuple[Expr, ...]:
        return self.diameter, self.size, self.bottom_diameter


@dataclass(frozen=True, eq=False, kw_only=True)
class Reservoir(Node):
    """A tank. `z` is its surface, and `pressure` that of the gas above a closed one."""

    pressure: Expr | None = None
    bore: Bore | None = None  # of the surface
    narrow: bool | None = None  # whether the surface's speed counts; None if nothing says
    inflow: Expr | None = None  # poured in from above, which only moves the level
    bottom: Expr | None = None  # a hint for the drawing
    shape: Shape | None = None  # in place of `bore`

    @property
    def area(self) -> Expr | None:
        """The section of a tank with upright walls."""
        return self.bore.area_formula if self.bore else None

    @property
    def can_drain(self) -> bool:
        return bool(self.area or self.shape)


@dataclass(frozen=True, eq=False, kw_only=True)
class Atmosphere(Reservoir):
    """The still air that an intake draws from. To Bernoulli's equation it is a wide surface."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Channel(Reservoir):
    """A section of an open rectangular channel.

    Its pressure is hydrostatic, so it has the head of its surface: that of a narrow tank.
    """

    bed: Expr
    depth: Expr
    width: Expr

    @property
    def area(self) -> None:
        return None


@dataclass(frozen=True, eq=False, kw_only=True)
class Gate(Channel):
    """The section just after a sluice gate, where the stream is shallowest."""

    opening: Expr | None = None
    contraction: Expr | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Weir(Node):
    """The end of a pool, over which it spills. `z` is the crest."""

    shape: WeirKind
    size: Expr  # its width, or the whole angle of a V
    discharge_coefficient: Expr = ONE


@dataclass(frozen=True, eq=False, kw_only=True)
class Junction(Node):
    """A node where pipes meet with one total head. Between two pipes, it is a change of section."""

    demand: Expr | None = None  # flow drawn off here
    has_elevation: bool = True  # else `z` is only where it is drawn


@dataclass(frozen=True, eq=False, kw_only=True)
class Section(Node):
    """A cut through one pipe, where the drawing stops. A reading may give its pressure."""

    into_pump: bool = False  # drawn as a pump's inlet


@dataclass(frozen=True, eq=False, kw_only=True)
class ClosedEnd(Section):
    """A shut tap or a plug. The liquid is at rest from there to the first branch."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Outlet(Node):
    """A free jet at the end of one pipe, through a nozzle or an orifice if `bore` is set."""

    bore: Bore | None = None
    contraction: Expr = ONE  # Cc: the jet's area over the opening's
    speed_coefficient: Expr = ONE  # Cv: the real speed over the ideal one
    angle: Expr | None = None  # of the jet above the horizontal; None for a level one
    ground: Expr | None = None  # the level on which the jet lands


@dataclass(frozen=True, eq=False, kw_only=True)
class Part:
    """Something along a pipe. A bare `Part` is a corner that only the drawing needs."""

    at: Expr | None = None  # distance from the pipe's start
    z: Expr | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Point(Part):
    name: str
    z: Expr


@dataclass(frozen=True, eq=False, kw_only=True)
class Fitting(Part):
    """A local loss, `count` times over, given in one way.

    With none given, an expansion or a contraction takes its loss from the two sections.
    """

    kind: FittingKind
    count: int = 1
    k: Expr | None = None  # on this pipe's velocity head
    equivalent_length: Expr | None = None
    head_loss: Expr | None = None
    pressure_loss: Expr | None = None
    discharge_coefficient: Expr | None = None  # of a meter whose throat is this pipe
    is_residual: bool = False  # left over by measured pressures, so it may be negative


@dataclass(frozen=True)
class Table:
    """One pump's head, and maybe its efficiency and required NPSH, at each of some flows."""

    flow: tuple[Expr, ...]
    head: tuple[Expr, ...]
    efficiency: tuple[Expr, ...] = ()
    npsh: tuple[Expr, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Machine(Part):
    """A pump or a turbine, given by its head, its hydraulic power, its curve or its table."""

    name: str
    kind: Literal["pump", "turbine"]
    head: Expr | None = None  # of the whole set
    power: Expr | None = None  # of the whole set
    shaft_power: Expr | None = None  # given; it makes `power`, or else gives the efficiency
    curve: tuple[Expr, Expr, Expr] | None = None  # one pump's H = a - b Q - c Q²
    points: tuple[tuple[Expr, Expr], ...] = ()  # the (Q, H) to which `curve` was fitted
    count: int = 1  # identical pumps
    arrangement: Literal["series", "parallel"] = "series"
    efficiency: Expr = ONE
    motor_efficiency: Expr = ONE  # or a turbine's generator's
    rotations: tuple[Expr, Expr] | None = None  # its speed, and that at which `curve` holds
    table: Table | None = None
    is_fan: bool = False  # a pump in all but its name

    @property
    def noun(self) -> str:
        return "fan" if self.is_fan else self.kind

    @property
    def has_curve(self) -> bool:
        return bool(self.curve or self.table)

    @property
    def stages(self) -> int:
        return self.count if self.arrangement == "series" else 1

    @property
    def abreast(self) -> int:
        return self.count if self.arrangement == "parallel" else 1


@dataclass(frozen=True)
class Law:
    """A friction law. `value` is f, the gradient, Hazen-Williams' C, or a formula for f."""

    name: LawName
    value: Expr | None = None  # a formula may use Re and eps_r, the relative roughness
    below: float | None = None  # in a rule of several laws, the Reynolds number where it ends


@dataclass(frozen=True, eq=False, kw_only=True)
class Pipe:
    """A pipe of one section. Without a length it has no friction; of length 0 it is a hole."""

    name: str
    start: str
    end: str
    bore: Bore
    length: Expr | None = None
    roughness: Expr = ZERO
    friction: tuple[Law, ...] = (Law("ideal"),)
    along: tuple[Part, ...] = ()  # in order from the start
    flow: Expr | None = None  # given, from start to end
    speed: Expr | None = None  # given, from start to end
    reversible: bool = False  # whether the exercise allows a flow from end to start
    free_stream: bool = False  # it has no walls, as the wind

    @property
    def unplaced_machines(self) -> list[Machine]:
        """The machines whose position is not given, though the grade lines show one."""
        parts = () if self.friction[0].name == "ideal" else self.along
        return [part for part in parts if isinstance(part, Machine) and part.at is None]

    @property
    def viscosity(self) -> Expr | None:
        """The fluid's viscosity, if this pipe's friction depends on it."""
        first, *others = self.friction
        is_constant = first.name in ("ideal", "fixed", "gradient", "hazen_williams") and not others
        return None if is_constant else NU


@dataclass(frozen=True, eq=False, kw_only=True)
class Reading:
    """A pressure reading at one place, or between two. Each is one condition.

    `gauge` is a dial and `piezometer` a column above the axis; `pressure` and `absolute_pressure`
    have no instrument. With `piezometers` the column at the first place stands `value` higher than
    at the second, and with a `manometer` the first place has the higher piezometric head. `pitot`
    reads the velocity head, on a manometer if `density` is set. A `manometer` at one place has its
    other end open to the air. `jet_range` and `jet_height` measure the path of an outlet's jet.
    """

    kind: ReadingKind
    places: tuple[str, ...]
    value: Expr
    density: Expr | None = None  # of the manometer's liquid
    is_inverted: bool = False  # whether that is the lighter
    depth: Expr | None = None  # of an open manometer's inner surface, below the place
    angle: Expr | None = None  # of an inclined tube, along which `value` is read
    coefficient: Expr = ONE  # a Pitot tube's: the true speed over the one that it shows
    fall: Expr | None = None  # of a jet, from its outlet to the ground
    aim: Expr | None = None  # of a jet, above the horizontal

    @property
    def is_of_a_jet(self) -> bool:
        return self.kind in ("jet_range", "jet_height")

    @property
    def gives_a_speed(self) -> bool:
        return self.kind == "pitot" or self.is_of_a_jet

    @property
    def gives_a_pressure(self) -> bool:
        return len(self.places) == 1 and not self.gives_a_speed


@dataclass(frozen=True, eq=False, kw_only=True)
class ControlVolume:
    """A volume whose momentum balance gives the liquid's force on a solid.

    Angles turn from +x towards +z.

    A `fitting` is cut at `ports`: places, each with the direction of the flow there. A `vane` turns
    the level jet of the outlet `ports[0]` through that port's angle, and may move along +x at
    `speed`. A smooth `plate` meets that jet at that angle (90° is head on), and is pushed along
    its normal.
    """

    name: str
    kind: Literal["fitting", "vane", "plate"]
    ports: tuple[tuple[str, Expr], ...]
    speed: Expr = ZERO
    plan: bool = False  # seen from above: the second axis is y
    wheel: bool = False  # vanes that follow one another, so that they catch the whole jet
    slowing: Expr = ONE  # a vane's: the relative speed that leaves it over that which arrives
    beta: Expr = ONE  # the momentum coefficient, at every port
    liquid_volume: Expr = ZERO  # inside it, whose weight counts
    weight: Expr = ZERO  # of the solid


@dataclass(frozen=True, eq=False, kw_only=True)
class Dimension:
    """A height to draw between two elevations, beside a place."""

    value: Expr
    low: Expr
    high: Expr
    near: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Installation:
    nodes: dict[str, Node]
    pipes: dict[str, Pipe]
    unknowns: tuple[str, ...] = ()  # each needs one more condition
    units: dict[str, Unit] = field(default_factory=dict)  # in which to speak of the unknowns
    readings: tuple[Reading, ...] = ()
    volumes: dict[str, ControlVolume] = field(default_factory=dict)
    dimensions: tuple[Dimension, ...] = ()
    alpha: Expr = ONE  # the kinetic energy coefficient, in every section
    # What to do where the liquid would boil; "ignore" suits elevations that only the drawing needs.
    cavitation: Literal["refuse", "note", "ignore"] = "refuse"
    choose: Literal["smallest", "largest"] | None = None  # among several solutions

    @cached_property
    def parts(self) -> dict[str, tuple[Pipe, int]]:
        """The pipe and the rank in it of each named point and machine."""
        return {
            part.name: (pipe, rank)
            for pipe in self.pipes.values()
            for rank, part in enumerate(pipe.along)
            if isinstance(part, Point | Machine)
        }

    @cached_property
    def places(self) -> dict[str, Node | Point]:
        """Nodes and named points: all that has an elevation and a head."""
        points = {
            part.name: part
            for pipe in self.pipes.values()
            for part in pipe.along
            if isinstance(part, Point)
        }
        return {**self.nodes, **points}

    @cached_property
    def machines(self) -> dict[str, Machine]:
        return {
            part.name: part
            for pipe in self.pipes.values()
            for part in pipe.along
            if isinstance(part, Machine)
        }

    @cached_property
    def pipes_at(self) -> dict[str, tuple[Pipe, ...]]:
        return {
            name: tuple(pipe for pipe in self.pipes.values() if name in (pipe.start, pipe.end))
            for name in self.nodes
        }

    @cached_property
    def gauged(self) -> dict[str, Reading]:
        """The sections where the installation ends at a known pressure, each with its reading."""
        return {
            reading.places[0]: reading
            for reading in self.readings
            if reading.gives_a_pressure and isinstance(self.nodes.get(reading.places[0]), Section)
        }

    @cached_property
    def floating(self) -> bool:
        """Whether only differences of pressure are known, as in a venturi."""
        return not any(
            isinstance(node, Reservoir | Outlet) for node in self.nodes.values()
        ) and not any(reading.gives_a_pressure for reading in self.readings)

    @cached_property
    def is_open(self) -> bool:
        """Whether it is a channel or a weir, which has a free surface in place of pipes."""
        return any(isinstance(node, Channel | Weir) for node in self.nodes.values())

    @property
    def has_pipes(self) -> bool:
        """Whether it has walls along which to draw grade lines."""
        return not (self.is_open or all(pipe.free_stream for pipe in self.pipes.values()))

    @cached_property
    def still(self) -> frozenset[str]:
        """The pipes in which a closed end keeps the liquid at rest."""
        closed = (name for name, node in self.nodes.items() if isinstance(node, ClosedEnd))
        found = [pipe for name in closed for pipe in self.pipes_at[name]]
        for pipe in found:
            beside = (self.neighbour(pipe, end) for end in (pipe.start, pipe.end))
            found += [other for other in beside if other and other not in found]
        return frozenset(pipe.name for pipe in found)

    def moves_at(self, place: str) -> bool:
        """Tell whether the liquid has one speed at a place, other than zero."""
        pipe = self.pipe_of(place)
        return pipe is not None and pipe.name not in self.still

    def pipe_of(self, place: str) -> Pipe | None:
        """Return the one pipe through a place, or None at a wide tank or a junction."""
        if place in self.parts:
            return self.parts[place][0]
        is_on_one = isinstance(self.nodes[place], Section | Outlet) or self.surface_of(place)
        return self.pipes_at[place][0] if is_on_one else None

    def surface_of(self, place: str) -> Bore | None:
        """Return the section of a narrow tank, whose surface has a speed, or else None."""
        node = self.nodes.get(place)
        return node.bore if isinstance(node, Reservoir) and node.narrow else None

    def neighbour(self, pipe: Pipe, node: str) -> Pipe | None:
        """Return the pipe that carries on from `pipe` past `node` with the same flow, or None."""
        junction = self.nodes[node]
        others = [other for other in self.pipes_at[node] if other is not pipe]
        plain = isinstance(junction, Junction) and junction.demand is None and len(others) == 1
        return others[0] if plain else None

    def as_built(self) -> "Installation":
        """Return the installation with its unknowns as data, less the givens that found them."""
        if not self.unknowns:
            return self
        pipes = {key: replace(pipe, flow=None, speed=None) for key, pipe in self.pipes.items()}
        return replace(self, pipes=pipes, unknowns=(), readings=tuple(self.gauged.values()))

    def unknowns_in(self, *things: object) -> frozenset[str]:
        """Return the unknowns used by these formulas or by these pieces of installation."""
        return frozenset(names_in(*formulas_of(things))).intersection(self.unknowns)


def is_tank(node: object) -> TypeGuard[Reservoir]:
    """Tell whether a node is drawn as a tank."""
    return type(node) is Reservoir


def as_head(pressure: Expr) -> Expr:
    return tagged("as_head", pressure / (RHO * G))


def pressure_in(head: Expr | None) -> Expr | None:
    """Return the pressure by which a head was given, if it was."""
    return operands(bare(head), "/")[0] if head and tag_of(head) == "as_head" else None


def as_stated(size: Expr) -> Expr:
    """Return a size as the file states it, before it became a head or a pressure."""
    size = pressure_in(size) or size
    return operands(bare(size), "*")[-1] if tag_of(size) == "water_column" else size


def formulas_of(thing: object) -> Iterator[Expr]:
    if isinstance(thing, Expr):
        yield thing
    elif isinstance(thing, tuple | dict):
        for item in thing.values() if isinstance(thing, dict) else thing:
            yield from formulas_of(item)
    else:
        for name in getattr(thing, "__dataclass_fields__", ()):
            yield from formulas_of(getattr(thing, name))
