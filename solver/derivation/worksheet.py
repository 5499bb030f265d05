"""The working on one case of an installation: what is known, and under which name."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from solver.derivation.notebook import Notebook
from solver.derivation.steps import Step, Wording
from solver.formulas.tree import ONE, Expr, Symbol, names_in
from solver.hydraulics.equations import Network
from solver.hydraulics.installation import Bore, Fitting, Installation, Outlet, Pipe
from solver.hydraulics.paths import Path, Stretch, path_of
from solver.hydraulics.quantities import KINDS, Quantity
from solver.quantities.dimensions import Dimension
from solver.text import EMPTY, Text

_IN_PIPE = Text(" in pipe {name}", " dans la conduite {name}")
_OF_PIPE = Text(" of pipe {name}", " de la conduite {name}")
_AT = Text(" at {name}", " en {name}")


def unknown(name: str) -> Quantity:
    return Quantity("unknown", (name,))


def head(place: str) -> Quantity:
    return Quantity("head", (place,))


def subscripted(base: str, subscript: str) -> str:
    return f"{base}_{subscript.strip('_')}" if subscript else base


class Working:
    """The state of the derivation for one case: what is known, named and planned.

    A *section* is a pipe, a narrow tank, or an outlet whose jet has its own area. It has one speed.
    """

    def __init__(
        self, book: Notebook, case: str, installation: Installation, turned: frozenset[str]
    ) -> None:
        self.book, self.case = book, case
        self.installation = installation  # with every pipe pointing along its flow
        self.turned = turned
        self.network = Network(installation)
        self.known: dict[Quantity, Expr] = {}
        self.named: dict[Quantity, str] = {}  # by the teacher, for steps still to be derived
        self.writers: dict[Quantity, Callable[[], object]] = {}  # the plan for what is not known
        self.guessed: list[Quantity] = []  # what that plan finds by iteration
        self.loss_needs: dict[Stretch, frozenset[Quantity]] = {}  # shared by many balances
        self.sections = list(dict.fromkeys(self._all_sections()))

    def _all_sections(self) -> Iterator[str]:
        for pipe in self.installation.pipes.values():
            yield self.section(pipe.name)
            ends = (end for end in (pipe.start, pipe.end) if self.installation.pipe_of(end))
            yield from map(self.section, ends)

    def pipe(self, name: str) -> Pipe:
        pipe = self.installation.pipes.get(name) or self.installation.pipe_of(name)
        assert pipe is not None
        return pipe

    def section(self, name: str) -> str:
        node, pipe = self.installation.nodes.get(name), self.pipe(name)
        if self.installation.surface_of(name) not in (None, pipe.bore) or (
            isinstance(node, Outlet)
            and (node.contraction != ONE or node.bore not in (None, pipe.bore))
        ):
            return name
        chain = self.network.chain_through[pipe.name]
        return next(other.name for other in chain if other.bore == pipe.bore)

    def bore(self, section: str) -> Bore:
        node = self.installation.nodes.get(section)
        if not isinstance(node, Outlet):
            return self.installation.surface_of(section) or self.installation.pipes[section].bore
        opening = node.bore or self.pipe(section).bore
        return (
            opening
            if node.contraction == ONE
            else Bore(area=node.contraction * opening.area_formula)
        )

    def speed_of(self, name: str) -> Quantity:
        return Quantity("speed", (self.section(name),))

    def flow_of(self, name: str) -> Quantity:
        return Quantity("flow", (self.network.chain_through[self.pipe(name).name][0].name,))

    def unknowns_in(self, *things: object) -> frozenset[Quantity]:
        return frozenset(map(unknown, self.installation.unknowns_in(*things)))

    def loss_of(self, kind: str, path: Path) -> Quantity:
        """Return the quantity that names a loss of this kind over a path.

        A stretch that holds all of a pipe's loss of this kind stands for the pipe.
        """
        stretch, whole = path[0], Stretch.whole(path[0].pipe)
        outlet = self.installation.nodes[whole.end]
        lossy_end = isinstance(outlet, Outlet) and outlet.speed_coefficient != ONE
        all_fittings = (stretch.end == whole.end or not lossy_end) and all(
            part in stretch.parts for part in whole.parts if isinstance(part, Fitting)
        )
        if (
            len(path) == 1
            and (kind == "friction_loss" or all_fittings)
            and (kind == "fitting_loss" or stretch.length == whole.length)
        ):
            return Quantity(kind, (stretch.pipe.name,))
        return Quantity(kind, (stretch.start, path[-1].end))

    def canonical(self, quantity: Quantity) -> Quantity:
        """Return the standard form of a quantity that can be asked for in several ways."""
        if quantity.kind == "flow":
            return self.flow_of(quantity.names[0])
        if quantity.kind in ("speed", "area", "velocity_head"):
            return Quantity(quantity.kind, (self.section(quantity.names[0]),))
        if quantity.kind.endswith("loss") and (path := path_of(self.installation, quantity.names)):
            return self.loss_of(quantity.kind, path)
        return quantity

    def label(self, name: str) -> str:
        """Return a pipe's or section's subscript: its number, or else a place on the figure."""
        if name not in self.installation.pipes or name.isdigit():
            return name
        places = (
            p for p in self.installation.places if self.installation.pipe_of(p) is self.pipe(name)
        )
        shown = (
            p for p in places if not p.startswith("_") and self.section(p) == self.section(name)
        )
        return min(shown, default=name)

    def subscript(self, name: str, among: int) -> str:
        return self.label(name) if among > 1 else ""

    def where(self, name: str, among: int, of: bool = False) -> Text:
        """Return words that tell a pipe or a section from the others, if there are others."""
        label, pipes = self.label(name), self.installation.pipes
        if among == 1 or list(pipes) == [label] or label.startswith("_"):
            return EMPTY
        return ((_OF_PIPE if of else _IN_PIPE) if label in pipes else _AT).fill(name=label)

    def value(self, variable: Quantity) -> Expr:
        """Return the symbol of a flow, speed, head or unknown, writing its step first if needed."""
        if variable not in self.known:
            self.writers[variable]()
        return self.known[variable]

    def ready(self, formula: Expr) -> Expr:
        """Write the steps for the unknowns in an installation's formula; return it unchanged."""
        for name in names_in(formula):
            if name in self.installation.unknowns:
                self.value(unknown(name))
        return formula

    def open(self, key: Quantity, usual_name: str = "") -> Symbol:
        """Name a quantity before its formula is written, which may then lead back to it."""
        kind, name = key.kind, key.names[0]
        if kind == "speed":
            usual_name = subscripted("v", self.subscript(name, len(self.sections)))
        elif kind == "flow":
            usual_name = subscripted("Q", self.subscript(name, len(self.network.chains)))
        elif kind == "head":
            usual_name = subscripted("H", name)
        if kind != "unknown":
            name = self.named.pop(key, "") or self.book.claim(usual_name, self.case)
        self.known[key] = symbol = Symbol(name)
        return symbol

    def close(
        self, key: Quantity, formula: Expr | None, said: Wording | Text, **details: Any
    ) -> Expr:
        symbol = self.known[key]
        assert isinstance(symbol, Symbol)
        is_unknown = key.kind == "unknown"
        dimension = self.book.dimensions[symbol.name] if is_unknown else KINDS[key.kind].dimension
        step = Step(symbol.name, formula, dimension, key.kind, quantities=((self.case, key),))
        self.book.steps[symbol.name] = replace(step, wording=Wording.of(said), **details)
        return symbol

    def define(
        self,
        key: Quantity,
        usual_name: str,
        formula: Expr | None,
        said: Wording | Text,
        **details: Any,
    ) -> Expr:
        """Write a quantity's step, unless writing its formula has already led to it."""
        if key in self.known:
            return self.known[key]
        self.open(key, usual_name)
        return self.close(key, formula, said, **details)

    def aside(
        self,
        usual_name: str,
        formula: Expr,
        dimension: Dimension,
        role: str,
        said: Wording | Text,
        **details: Any,
    ) -> Expr:
        """Write an intermediate step that is no quantity of the installation; return its symbol."""
        for step in self.book.steps.values():
            if step.formula == formula and step.role == role:
                return Symbol(step.name)
        name = self.book.claim(usual_name, self.case)
        self.book.steps[name] = Step(
            name, formula, dimension, role, wording=Wording.of(said), **details
        )
        return Symbol(name)


# Writes the steps of a quantity. A pressure may start from a chosen place, the last argument.
Writer = Callable[[Working, Quantity, str], Expr]
