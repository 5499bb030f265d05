"""The fluid as books give it: by name, or by another property than its ρ and ν."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.keys import Translations
from solver.exercise.schema.questions import StepSpec
from solver.exercise.scope import written_quantity
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.text import Refusal, Text

# At 20 °C and one atmosphere, in SI: ρ, ν and the vapour pressure.
FLUIDS = {
    "water": (998.2, 1.004e-6, 2339),
    "seawater": (1025, 1.05e-6, 2300),
    "air": (1.204, 1.516e-5, 0),
    "ethanol": (789, 1.52e-6, 5900),
    "gasoline": (680, 4.3e-7, 55_100),
    "kerosene": (804, 2.39e-6, 3110),
    "glycerin": (1260, 1.18e-3, 0.014),
    "mercury": (13_550, 1.15e-7, 0.17),
    "sae30_oil": (891, 3.25e-4, 0),
}


class Property(NamedTuple):
    """A property that a book gives in place of ρ or ν, which the solver works with."""

    name: str  # as a datum
    gives: str
    dimension: Dimension
    label: Text
    to_formula: str  # of what it gives, from `{x}`
    from_formula: str
    law: Text


# By their key in the conventions. Densities come first, since ν needs ρ.
PROPERTIES = {
    "gamma": Property(
        "gamma",
        "rho",
        dims.SPECIFIC_WEIGHT,
        Text("Specific weight", "Poids volumique"),
        "({x})/g",
        "rho*g",
        Text(
            "The specific weight is the density times gravity.",
            "Le poids volumique est le produit de la masse volumique par la pesanteur.",
        ),
    ),
    "relative_density": Property(
        "d_r",
        "rho",
        dims.NONE,
        Text("Relative density (specific gravity)", "Densité"),
        "({x})*{water}",
        "rho/{water}",
        Text(
            "The relative density compares a density with that of water.",
            "La densité compare une masse volumique à celle de l’eau.",
        ),
    ),
    "air_at": Property(
        "T_air",
        "rho",
        dims.TEMPERATURE,
        Text("Temperature of the air", "Température de l’air"),
        "p_atm/({air}*({x}))",
        "p_atm/({air}*rho)",
        Text(
            "Air is an ideal gas: its density is its absolute pressure over its gas constant times"
            " its absolute temperature.",
            "L’air est un gaz parfait : sa masse volumique est sa pression absolue divisée par le"
            " produit de sa constante par sa température absolue.",
        ),
    ),
    "mu": Property(
        "mu",
        "nu",
        dims.DYNAMIC_VISCOSITY,
        Text("Dynamic viscosity", "Viscosité dynamique"),
        "({x})/rho",
        "rho*nu",
        Text(
            "The dynamic viscosity is the kinematic viscosity times the density.",
            "La viscosité dynamique est le produit de la viscosité cinématique par la masse"
            " volumique.",
        ),
    ),
}
_BY_NAME = {one.name: one for one in PROPERTIES.values()}
FLUID_NAMES = frozenset(_BY_NAME)
KNOWN_BY_NAME = ("mu", "gamma")  # a parameter so named is the fluid's
_WATER = {"SI": "1000[kg/m3]", "US": "1.94[slug/ft3]"}
_AIR = "287[J/(kg.K)]"
_SI_UNITS = {"rho": "kg/m3", "nu": "m2/s"}
_US_UNITS = {"rho": "slug/ft3", "nu": "ft2/s"}
_TEXTS = (
    "text",
    "title",
    "heading",
    "hints",
    "explanation",
    "message",
    "reply",
    "outcome",
    "model_answer",
)

_TWICE = Text(
    "{first} and {second} both give the fluid’s {what}: keep one",
    "{first} et {second} donnent tous deux {what} du fluide : n’en gardez qu’un",
)
_WHAT = {"rho": Text("density", "la masse volumique"), "nu": Text("viscosity", "la viscosité")}
_NEEDS_DENSITY = Text(
    "with an unknown density, give the kinematic viscosity (nu) and not mu",
    "avec une masse volumique inconnue, donnez la viscosité cinématique (nu) et non mu",
)


class Fluid:
    """How a file gives its fluid's density and viscosity. `data` is the file as plain data."""

    def __init__(self, spec: ExerciseSpec, data: dict[str, Any]) -> None:
        self._spec, conventions = spec, spec.conventions
        declared = self._declared = spec.installation.unknowns if spec.installation else {}
        # The unknowns that are found as ρ or ν, with their units.
        in_the_installation = [*strings_in(data.get("installation"))]
        self.sought = {
            name: unit
            for name, unit in declared.items()
            if name in _BY_NAME and not is_used(name, in_the_installation)
        }
        self.unknowns = {_BY_NAME[name].gives for name in self.sought} | (declared.keys() & _WHAT)
        self.given: dict[str, str] = {}  # the value or formula of each property, by its key
        taken = {name: name for name in _WHAT if self._is_stated(name)}
        taken |= dict.fromkeys(self.unknowns, "unknowns")
        for key, one in PROPERTIES.items():
            if (value := getattr(conventions, key)) is not None:
                if one.gives in taken:
                    what = _WHAT[one.gives]
                    raise Refusal(_TWICE.fill(first=taken[one.gives], second=key, what=what))
                self.given[key], taken[one.gives] = value, key
            elif one.gives not in taken and self._stands_in(one, data):
                self.given[key], taken[one.gives] = one.name, key
        if "mu" in self.given and "rho" in self.unknowns:
            raise Refusal(_NEEDS_DENSITY)

    def _is_stated(self, name: str) -> bool:
        spec = self._spec
        computed = {step.name for step in spec.steps if step.formula}
        computed |= {key for key, question in spec.questions.items() if question.formula}
        return name in (*spec.conventions.model_fields_set, *spec.parameters, *computed)

    def _stands_in(self, one: Property, data: dict[str, Any]) -> bool:
        """Tell whether a parameter named `mu` or `gamma` is this fluid's.

        One that a formula uses may be another liquid's.
        """
        parameter, conventions = self._spec.parameters.get(one.name), self._spec.conventions
        if not parameter or conventions.water_at or one.name not in KNOWN_BY_NAME:
            return False
        formulas = strings_in(
            [data.get(key) for key in ("installation", "cases", "steps", "questions")]
        )
        try:
            dimension = written_quantity(parameter.value, one.dimension)[1].dimension
        except Refusal:  # reading the parameter will say why
            return False
        return dimension == one.dimension and not is_used(one.name, formulas)

    @property
    def computed(self) -> set[str]:
        """The conventions that a step gives."""
        return {PROPERTIES[key].gives for key in self.given} | self.unknowns

    def plain_values(self) -> Iterator[tuple[str, Property, str]]:
        """Yield each property that is a datum of its own: its key, what it is, and its value."""
        for key, value in self.given.items():
            if _is_plain(value) and PROPERTIES[key].name not in self._spec.parameters:
                yield key, PROPERTIES[key], value

    def as_unknowns(self, declared: dict[str, str | None]) -> dict[str, str | None]:
        """Put ρ or ν in place of the unknown properties that follow from them."""
        units = _US_UNITS if self._spec.conventions.units == "US" else _SI_UNITS
        kept = {name: unit for name, unit in declared.items() if name not in self.sought}
        found = (_BY_NAME[name].gives for name in declared if name in self.sought)
        return kept | {name: units[name] for name in found}

    def given_steps(self) -> Iterator[tuple[str, StepSpec]]:
        """Yield the step that finds ρ or ν from each given property, with that property's key."""
        for key, value in self.given.items():
            one = PROPERTIES[key]
            formula = self._filled(one.to_formula, one.name if _is_plain(value) else value)
            yield (
                key,
                StepSpec.model_construct(name=one.gives, formula=formula, text=_words(one.law)),
            )

    def resolved(self, step: StepSpec) -> StepSpec:
        """Give its formula to a step that asks for a property of the fluid."""
        name = step.find or ("" if step.formula or step.equation else step.name)
        is_known = step.find not in self._declared  # then `find` may ask for any property
        if is_known and step.find in _WHAT and step.find not in self.unknowns:
            return step.model_copy(update={"find": None, "formula": step.find})
        if name not in _BY_NAME or not (name in self.sought or (is_known and step.find)):
            return step
        one = _BY_NAME[name]
        text = step.text if step.text.text() else _words(one.law)
        unit = self.sought.get(name) if step.unit is None else step.unit
        changes = {"find": None, "formula": self._filled(one.from_formula), "text": text}
        return step.model_copy(update=changes | {"unit": unit})

    def _filled(self, formula: str, x: str = "") -> str:
        return formula.format(x=x, water=_WATER[self._spec.conventions.units], air=_AIR)


def is_used(name: str, formulas: Iterable[str]) -> bool:
    return any(re.search(rf"\b{name}\b", formula) for formula in formulas)


def _is_plain(value: str) -> bool:
    return value.lstrip("-−")[:1].isdigit()


def _words(text: Text) -> Translations:
    return Translations(en=text.en, fr=text.fr)


def strings_in(data: object) -> Iterator[str]:
    """Yield the strings of plain data, less its texts."""
    if isinstance(data, str):
        yield data
    elif isinstance(data, list):
        for item in data:
            yield from strings_in(item)
    elif isinstance(data, dict):
        yield from strings_in([value for key, value in data.items() if key not in _TEXTS])
