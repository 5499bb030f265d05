"""A schematic in the making. Its only way to print a value is `size`, which knows only the data."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from solver.figures.drawing.canvas import Canvas
from solver.figures.drawing.geometry import Box, Pose
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.placement import Anchor, Label
from solver.figures.drawing.text import Line
from solver.figures.schematic.layout import Layout
from solver.formulas.tree import Expr, Symbol, bare
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, as_stated


@dataclass
class Scene:
    """A schematic's layout and canvas, and the labels that are still to be placed."""

    flow: Flow
    layout: Layout
    notation: FigureNotation
    canvas: Canvas
    labels: list[Label] = field(default_factory=list)  # to place once all is drawn
    angles: list[Label] = field(default_factory=list)  # the same, but first: they have least room
    names: dict[str, Box] = field(default_factory=dict)  # where each place's name was written
    said: set[str] = field(default_factory=set)  # the sizes that have a label
    clear_spots: dict[str, list[Pose]] = field(default_factory=dict)  # along each pipe
    shapes: dict[tuple[str | int, ...], list[str]] = field(default_factory=dict)  # by entry

    @property
    def installation(self) -> Installation:
        return self.flow.installation

    @contextmanager
    def drawing(self, *entry: str | int) -> Iterator[None]:
        """Note the shapes that are drawn meanwhile as those of an entry of the installation."""
        first = len(self.canvas.shapes)
        yield
        self.shapes[entry] = self.canvas.shapes[first:]

    def pose(self, place: str) -> Pose:
        return self.layout.pose(self.installation, place)

    def radius(self, place: str) -> float:
        return self.layout.radius(self.installation, place)

    def name_of(self, formula: Expr | None) -> str | None:
        """Return the name of a size that is one datum or one unknown, and so has a label."""
        symbol = formula and bare(as_stated(formula))
        if isinstance(symbol, Symbol) and (
            symbol.name in self.notation.data or symbol.name in self.installation.unknowns
        ):
            return symbol.name
        return None

    def size(self, formula: Expr | None) -> Line:
        """Return a size's label, and note it as written. It is empty if the size has none."""
        if (name := self.name_of(formula)) is None:
            return ()
        self.said.add(name)
        unknown = name in self.installation.unknowns
        return self.notation.equation(name, "?" if unknown else self.notation.data[name])

    def new_sizes(self, formulas: Iterable[Expr | None]) -> list[Line]:
        return [self.size(f) for f in formulas if (n := self.name_of(f)) and n not in self.said]

    def label(
        self,
        lines: Iterable[Line],
        anchors: Sequence[Anchor],
        indoors: bool = False,
        tag: Line = (),
        optional: bool = False,
    ) -> None:
        if written := [line for line in lines if line]:
            self.labels.append(Label(written, anchors, indoors=indoors, tag=tag, optional=optional))


def beside(pose: Pose, reach: float, below: bool = False) -> Anchor:
    side = -pose.side if below else pose.side
    return Anchor(pose.spot, reach, (side, -side))
