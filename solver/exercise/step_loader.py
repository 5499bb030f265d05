"""Reading the steps from the file, those that questions define included."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count

from solver.derivation.outline import Item, Request, SetUp
from solver.derivation.steps import Remark, Step
from solver.exercise.data import require_convention
from solver.exercise.derived_choices import Judged, judged_by
from solver.exercise.document import Document, Location
from solver.exercise.find_loader import read_find
from solver.exercise.fluid import Fluid
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.questions import Computed, QuestionSpec, StepSpec
from solver.exercise.scope import Scope, checked_text, only_one
from solver.formulas.dimensions import dimension_of
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.formulas.tree import Apply, Expr, Symbol, names_in, rewrite, tagged, walk
from solver.hydraulics.connectivity import NO_PLACE
from solver.hydraulics.installation import Fitting, Installation, formulas_of
from solver.hydraulics.quantities import FORMS, HEADS, IN_OTHER_FORMS, KINDS, Quantity
from solver.quantities.dimensions import ANGLE, Dimension, describe
from solver.quantities.units import Unit, parse_unit, parse_unit_for
from solver.text import Refusal, Text

_ROLE_TAGS = {
    "elevation": "elevation",
    "efficiency": "efficiency",
    "friction_factor": "darcy",
    "loss_coefficient": "fitting:other",
    "velocity_head": "kinetic",
}

_NO_NAME = Text(
    "a step with a value needs a name", "une étape qui a une valeur demande un nom (name)"
)
_NO_VALUE = Text(
    "nothing gives {name}: add find or formula, or a step of that name",
    "rien ne donne {name} : ajoutez find ou formula, ou une étape de ce nom",
)
_ITSELF = Text(
    "{name} cannot be computed from itself: use equation",
    "{name} ne peut pas se calculer à partir de lui-même : utilisez equation",
)
_AN_UNKNOWN = Text(
    "{name} is already an unknown: write find: {name} to ask for it, or choose another name here",
    "{name} est déjà une inconnue : écrivez find: {name} pour la demander, ou choisissez ici un"
    " autre nom",
)
_NO_CASE = Text("there is no case named {name}", "il n’y a pas de cas nommé {name}")
_NO_INSTALLATION = Text("this needs an installation", "ceci demande une installation")
_UNIT = Text(
    "{name} is {kind}, which is not measured in “{unit}”",
    "{name} est {kind}, ce qui ne se mesure pas en « {unit} »",
)
_EQUATION = Text(
    "an equation has the form a = b, uses its own name, and needs a first guess in start",
    "une équation est de la forme a = b, utilise son propre nom, et demande une première"
    " estimation dans start",
)
_ROLE = Text(
    "a role is the name of a quantity, such as friction_loss",
    "un rôle est le nom d’une grandeur, comme friction_loss",
)
_NOT_YET = Text(
    "this case takes {name} from an earlier one, so the question or the step of {name} must come"
    " first",
    "ce cas reprend {name} d’un cas précédent : la question ou l’étape de {name} doit donc venir"
    " avant",
)


_Entry = tuple[Location, StepSpec]


class OutlineReader:
    def __init__(self, document: Document, spec: ExerciseSpec, scope: Scope, fluid: Fluid) -> None:
        self.document, self.spec, self.scope = document, spec, scope
        self.cases: Mapping[str, Installation] = {}
        self.steps: dict[str, Step] = {}
        self.units: dict[str, Unit] = {}  # of the unknowns
        self.symbols = {
            name: p.symbol.text() for name, p in spec.parameters.items() if p.symbol.text()
        }
        self._roles: dict[str, str] = {name: p.role for name, p in spec.parameters.items()}
        self.is_water = True
        self.aliases: dict[str, Mapping[str, Expr]] = {}  # by case, for unknowns that it repeats
        self.carried: dict[str, Quantity] = {}  # the results that a later case takes as sizes
        self._tags: dict[str, str] = {}
        self._read_from: dict[str, StepSpec] = {}
        self._entries: list[_Entry] = [(("steps", n), step) for n, step in enumerate(spec.steps)]
        named = {step.name for step in spec.steps}
        self.deciding: dict[str, str] = {}  # for each choice that `find` asks, a step's name
        for key, question in spec.questions.items():
            if judged := judged_by(question):
                self.deciding[key] = self._deciding_step(key, question, *judged)
            elif question.asks_for_a_number and (
                key not in named or question.find or question.formula
            ):
                fields = {name: getattr(question, name) for name in Computed.model_fields}
                self._entries.append(
                    (("questions", key), StepSpec.model_construct(name=key, **fields))
                )
        self._entries = _with_the_fluid(self._entries, fluid)

    def _deciding_step(self, key: str, question: QuestionSpec, judged: Judged, of: str) -> str:
        """Name the step that decides a choice, and add it unless the file finds that value."""
        find = f"{judged.kind}({of})"
        others: list[tuple[str | None, Computed]] = [(one.name, one) for one in self.spec.steps]
        for name, one in [*others, *self.spec.questions.items()]:
            if name and (one.find or "").replace(" ", "") == find and one.case == question.case:
                return name
        taken = {*self.scope.dimensions, *self.spec.questions, *(one.name for one in self.specs)}
        usual = judged.usual_name
        names = chain([usual], (f"{usual}_{n}" for n in count(2)))
        name = next(one for one in names if one not in taken)
        step = StepSpec.model_construct(name=name, find=find, case=question.case)
        self._entries.append((("questions", key), step))
        return name

    def preliminaries(self, unknowns: set[str]) -> list[Step]:
        """Read the teacher's formulas that need only the data, and so may size the installation."""
        for location, spec in self._entries:
            if spec.formula and spec.name and not spec.find and spec.name not in unknowns:
                try:
                    uses = names_in(parse_formula(spec.formula))
                except FormulaError:
                    uses = ()  # a plain value, or a fault that reading the step will report
                if all(name in self.scope.dimensions for name in uses):
                    self._step(location, spec)
        return list(self.steps.values())

    @property
    def specs(self) -> list[StepSpec]:
        return [spec for _, spec in self._entries]

    def location_of(self, name: str) -> Location:
        return next(location for location, spec in self._entries if spec.name == name)

    def quantity(self, spec: StepSpec, found: Quantity) -> Quantity:
        """Return what a step finds, in the form that its unit asks for."""
        return _in_unit(found, self._unit_asked(spec), self.is_water)

    def _found(self, spec: StepSpec, find: str, case: str) -> Quantity:
        own = self.aliases[case].get(find)
        find = own.name if isinstance(own, Symbol) else find
        for name in names_in(*formulas_of(self.cases[case])) if self.carried else ():
            if name in self.carried and name not in (*self.steps, *self.cases[case].unknowns):
                raise Refusal(_NOT_YET.fill(name=name))
        return self.quantity(spec, read_find(find, self.cases[case], self.scope))

    def items(self, cases: Mapping[str, Installation]) -> list[tuple[Location, Item]]:
        self.cases = cases
        self._learn_roles()
        items: list[tuple[Location, Item]] = []
        current = None
        for location, spec in self._entries:
            with self.document.at(*location):
                case = (
                    self._cases(spec)[0]
                    if spec.find or spec.bernoulli or self._is_unknown(spec)
                    else current
                )
                if case != current and case:
                    items.append(
                        (location, Remark(self.spec.cases[case].title.text(), heading=True))
                    )
                current = case
                items += [(location, item) for item in self._items(location, spec)]
        return items

    def _learn_roles(self) -> None:
        """Tag each datum with its role in the installation, such as elevation or efficiency.

        The tags let the known mistakes apply to a teacher's steps.
        """
        for installation in self.cases.values():
            sizes: list[tuple[Expr | None, str]] = [
                (m.efficiency, "efficiency") for m in installation.machines.values()
            ]
            sizes += [
                (term, "elevation")
                for place in installation.places.values()
                for term in walk(place.z)
            ]
            for pipe in installation.pipes.values():
                sizes += [(law.value, "darcy") for law in pipe.friction if law.name == "fixed"]
                sizes += [
                    (part.k, f"fitting:{part.kind}")
                    for part in pipe.along
                    if isinstance(part, Fitting)
                ]
            self._tags |= {
                size.name: tag
                for size, tag in sizes
                if isinstance(size, Symbol) and size.name not in installation.unknowns
            }

    def _tagged(self, formula: Expr) -> Expr:
        def rule(node: Expr) -> Expr | None:
            name = node.name if isinstance(node, Symbol) else ""
            tag = _ROLE_TAGS.get(self._roles.get(name, "")) or self._tags.get(name)
            return tagged(tag, node) if tag else None

        return rewrite(formula, rule)

    def _is_unknown(self, spec: StepSpec) -> bool:
        return not spec.find and any(spec.name in case.unknowns for case in self.cases.values())

    def _cases(self, spec: StepSpec) -> list[str]:
        if not self.cases:
            raise Refusal(_NO_INSTALLATION)
        for name in spec.case:
            if name not in self.cases:
                raise Refusal(_NO_CASE.fill(name=name))
        owners = [
            name for name, case in self.cases.items() if (spec.find or spec.name) in case.unknowns
        ]
        return spec.case or (owners or list(self.cases))[:1]

    def _items(self, location: Location, spec: StepSpec) -> list[Item]:
        items: list[Item] = (
            [Remark(spec.heading.text(), heading=True)] if spec.heading.text() else []
        )
        for place in (*(spec.bernoulli or ()), *filter(None, [spec.origin])):
            if place not in self.cases[self._cases(spec)[0]].places:
                raise Refusal(NO_PLACE.fill(name=place))
        if spec.name is None:
            if spec.find or spec.formula or spec.equation:
                raise Refusal(_NO_NAME)
            items += [Remark(self._reason(location, spec))] if spec.text.text() else []
        if spec.bernoulli:
            items.append(SetUp(self._cases(spec)[0], spec.bernoulli))
        if spec.name is None:
            return items
        early = self.steps.get(spec.name) if self._read_from.get(spec.name) is spec else None
        step = early or self._step(location, spec)
        if step.formula is None:
            return [*items, Request(step, spec.origin or "")]
        return [*items, replace(step, formula=self._tagged(step.formula))]

    def _reason(self, location: Location, spec: StepSpec) -> Text:
        names = list(self.scope.dimensions)
        return checked_text(spec.text, names, self.document, *location, "text")

    def _step(self, location: Location, spec: StepSpec) -> Step:
        name = spec.name or ""
        with self.document.at(*location, "find"):
            find = spec.find or (name if self._is_unknown(spec) else None)
            cases = self._cases(spec) if find else []
            quantities = tuple((case, self._found(spec, find or "", case)) for case in cases)
        with self.document.at(*location, "formula" if spec.equation is None else "equation"):
            formula, start, dimension = self._formula(
                spec, quantities[0][1] if quantities else None
            )
        with self.document.at(*location):
            if spec.role and spec.role not in KINDS:
                raise Refusal(_ROLE)
            role = spec.role or (quantities[0][1].kind if quantities else "")
            if name not in self.carried and not (
                quantities
                and quantities[0][1] == Quantity("unknown", (name,))
                and name not in self.steps
            ):
                if spec.find and name in self.units:
                    raise Refusal(_AN_UNKNOWN.fill(name=name))
                self.scope.declare(name, dimension)
            require_convention(name, dimension)
            usual = self.units.get(name) or (parse_unit("deg") if dimension == ANGLE else None)
            with self.document.at(*location, "unit"):
                unit = usual if spec.unit is None else unit_for(name, spec.unit, dimension)
            step = Step(
                name,
                formula,
                dimension,
                role,
                self._reason(location, spec),
                unit,
                spec.equation is not None,
                start,
                quantities=quantities,
            )
        self.steps[name], self._roles[name], self._read_from[name] = step, role, spec
        if spec.symbol.text():
            self.symbols[name] = spec.symbol.text()
        return step

    def _unit_asked(self, spec: StepSpec) -> str | None:
        question = self.spec.questions.get(spec.name or "")
        return spec.unit or (question.unit if question else None)

    def _formula(
        self, spec: StepSpec, quantity: Quantity | None
    ) -> tuple[Expr | None, Expr | None, Dimension]:
        name, dimension = spec.name or "", None
        if quantity:
            is_unknown = quantity.kind == "unknown"
            dimension = (
                self.scope.dimensions[quantity.names[0]]
                if is_unknown
                else KINDS[quantity.kind].dimension
            )
        if only_one(spec, "formula", "equation", required=False) == "equation":
            if spec.start is None:
                raise Refusal(_EQUATION)
            start = self.scope.formula(spec.start, dimension)
            dimension = dimension or dimension_of(start, self.scope.dimensions)
            equation = self.scope.formula(spec.equation or "", None, **{name: dimension})
            if not (
                isinstance(equation, Apply) and equation.op == "=" and name in names_in(equation)
            ):
                raise Refusal(_EQUATION)
            return equation, start, dimension
        if spec.formula is not None:
            formula = self.scope.formula(spec.formula, dimension)
            if name in names_in(formula):
                raise Refusal(_ITSELF.fill(name=name))
            return formula, None, dimension or dimension_of(formula, self.scope.dimensions)
        if dimension is None:
            raise Refusal(_NO_VALUE.fill(name=name))
        return None, None, dimension


def _in_unit(quantity: Quantity, unit: str | None, is_water: bool) -> Quantity:
    """Give a head or a pressure the form that its unit asks for, such as a height of water."""
    with suppress(Refusal):  # reading the unit will say why
        for form, dimension in FORMS.items() if unit else ():
            kind, read = f"{quantity.kind}_as_{form}", parse_unit_for(unit or "", dimension)
            is_a_column = read.water and not (is_water and quantity.kind in HEADS)
            fits = is_a_column if form == "water" else True
            if kind in IN_OTHER_FORMS and read.dimension == dimension and fits:
                return replace(quantity, kind=kind)
    return quantity


def _with_the_fluid(entries: list[_Entry], fluid: Fluid) -> list[_Entry]:
    """Begin with the steps that give the fluid's density and viscosity, which any other may use."""
    first: list[_Entry] = [(("conventions", key), step) for key, step in fluid.given_steps()]
    named = {step.name: (where, fluid.resolved(step)) for where, step in entries if step.name}
    for name in (*sorted(fluid.unknowns), *fluid.sought):
        added = (
            ("installation", "unknowns", name),
            fluid.resolved(StepSpec.model_construct(name=name)),
        )
        first.append(named.get(name, added))
    done = {step.name for _, step in first}
    others = ((where, fluid.resolved(step)) for where, step in entries if step.name not in done)
    return [*first, *others]


def unit_for(name: str, text: str, dimension: Dimension) -> Unit:
    unit = parse_unit_for(text, dimension)
    if unit.dimension != dimension:
        raise Refusal(_UNIT.fill(name=name, kind=describe(dimension), unit=text))
    return unit
