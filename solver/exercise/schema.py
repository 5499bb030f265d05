"""The shape of an exercise file. docs/exercise-format.md says what each key means."""

from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    model_validator,
)

from solver.hydraulics.installation import FittingKind, ReadingKind
from solver.quantities.references import Reference
from solver.text import Text

Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$", max_length=30)]
Label = Annotated[str, Field(pattern=r"^_?[A-Za-z0-9]+(_[A-Za-z0-9]+)*$", max_length=20)]
Formula = str
Number = Annotated[
    float,
    BeforeValidator(lambda text: text.replace(",", ".") if isinstance(text, str) else text),
    Field(allow_inf_nan=False),
]
Strings = Annotated[list[str], BeforeValidator(lambda one: [one] if isinstance(one, str) else one)]
Count = Annotated[int, Field(ge=1, le=100)]
Topic = Literal[
    "tanks", "measurement", "siphons", "losses", "networks", "machines", "forces", "demonstrations"
]

FluidName = Literal[
    "water", "seawater", "air", "ethanol", "gasoline", "kerosene", "glycerin", "mercury",
    "sae30_oil",
]  # fmt: skip

ROUGH_LAWS = ("colebrook", "haaland", "swamee_jain")  # those of the Moody chart
_TRUE = ("true", "yes", "on", "y", "t", "1")  # as pydantic reads them


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class Translations(Spec):
    """A text in English and French. One language is enough: it then stands for both."""

    en: str = ""
    fr: str = ""

    def text(self) -> Text:
        return Text(self.en or self.fr, self.fr or self.en)


Words = Annotated[
    Translations, BeforeValidator(lambda one: {"en": one} if isinstance(one, str) else one)
]
NOTHING = Translations()


class LawSpec(Spec):
    law: Literal["ideal", "laminar", "blasius", "colebrook", "haaland", "swamee_jain"] | None = None
    f: Formula | None = None
    below: Annotated[Number, Field(gt=0)] | None = None


Friction = Annotated[
    list[LawSpec],
    BeforeValidator(lambda one: [{"law": one}] if isinstance(one, str) else one),
    Field(min_length=1, max_length=6),
]


class ConventionsSpec(Spec):
    g: str
    rho: str = "1000 kg/m3"
    nu: str = "1e-6 m2/s"
    p_atm: str = "101325 Pa"
    p_v: str = "2340 Pa"
    fluid: FluidName | None = None
    water_at: Formula | None = None
    mu: Formula | None = None
    gamma: Formula | None = None
    relative_density: Formula | None = None
    friction: Friction | None = None
    bernoulli: Literal["m", "Pa", "J/kg"] = "m"
    units: Literal["SI", "US"] = "SI"
    symbols: dict[Name, Words] = {}


class ParameterSpec(Spec):
    value: str
    label: Words
    symbol: Words = NOTHING
    range: tuple[Formula, Formula] | None = None
    among: Annotated[list[str], Field(min_length=1, max_length=200)] | None = None
    draw: Formula | None = None
    step: Annotated[Number, Field(gt=0)] | None = None
    role: Literal["", "elevation", "efficiency", "friction_factor", "loss_coefficient"] = ""
    reference: Reference | None = None


class ConstraintSpec(Spec):
    that: Formula
    otherwise: Words = NOTHING
    warn: bool = False


class NodeSpec(Spec):
    x: Formula | None = None


class ReservoirSpec(NodeSpec):
    kind: Literal["reservoir"]
    level: Formula
    pressure: Formula | None = None
    diameter: Formula | None = None
    area: Formula | None = None
    narrow: bool | None = None
    inflow: Formula | None = None
    bottom: Formula | None = None


class JunctionSpec(NodeSpec):
    kind: Literal["junction"]
    z: Formula
    demand: Formula | None = None


class SectionSpec(NodeSpec):
    kind: Literal["section"]
    z: Formula
    into_pump: bool = False


class OutletSpec(NodeSpec):
    kind: Literal["outlet"]
    z: Formula
    diameter: Formula | None = None
    area: Formula | None = None
    Cc: Formula | None = None
    Cv: Formula | None = None
    Cd: Formula | None = None
    angle: Formula | None = None
    ground: Formula | None = None


class CornerSpec(Spec):
    at: Formula | None = None
    z: Formula | None = None


class PointSpec(CornerSpec):
    point: Label
    z: Formula


class FittingSpec(CornerSpec):
    fitting: FittingKind
    count: Count = 1
    K: Formula | None = None
    equivalent_length: Formula | None = None
    head_loss: Formula | None = None
    pressure_loss: Formula | None = None
    Cd: Formula | None = None


class MachineSpec(CornerSpec):
    head: Formula | None = None
    power: Formula | None = None
    efficiency: Formula = "1"
    motor_efficiency: Formula = "1"


class TurbineSpec(MachineSpec):
    turbine: Label


class PumpSpec(MachineSpec):
    pump: Label
    curve: tuple[Formula, Formula, Formula] | None = None
    points: Annotated[list[tuple[Formula, Formula]], Field(min_length=3, max_length=20)] | None = (
        None
    )
    count: Count = 1
    arrangement: Literal["series", "parallel"] = "series"
    rotation: Formula | None = None
    rated_rotation: Formula | None = None


def _kind_of_part(part: Any) -> str:
    keys = part if isinstance(part, dict) else ()
    return next(
        (f"<{key}>" for key in ("point", "fitting", "pump", "turbine") if key in keys), "<corner>"
    )


PartSpec = Annotated[
    Annotated[PointSpec, Tag("<point>")]
    | Annotated[FittingSpec, Tag("<fitting>")]
    | Annotated[PumpSpec, Tag("<pump>")]
    | Annotated[TurbineSpec, Tag("<turbine>")]
    | Annotated[CornerSpec, Tag("<corner>")],
    Discriminator(_kind_of_part),
]
AnyNodeSpec = Annotated[
    ReservoirSpec | JunctionSpec | SectionSpec | OutletSpec, Discriminator("kind")
]


class PipeSpec(Spec):
    start: Label = Field(alias="from")
    end: Label = Field(alias="to")
    diameter: Formula | None = None
    inner_diameter: Formula | None = None
    width: Formula | None = None
    height: Formula | None = None
    area: Formula | None = None
    perimeter: Formula | None = None
    length: Formula | None = None
    loss: Formula | None = None
    roughness: Formula = "0"
    friction: Friction | None = None
    f: Formula | None = None
    gradient: Formula | None = None
    hazen_williams: Formula | None = None
    along: Annotated[list[PartSpec], Field(max_length=30)] = []
    flow: Formula | None = None
    mass_flow: Formula | None = None
    volume: Formula | None = None
    time: Formula | None = None
    speed: Formula | None = None
    reversible: bool = False


class ReadingSpec(Spec):
    kind: ReadingKind
    at: Strings
    value: Formula
    density: Formula | None = None
    depth: Formula | None = None
    angle: Formula | None = None
    coefficient: Formula | None = None


class VolumeSpec(Spec):
    kind: Literal["fitting", "vane", "plate"] = "fitting"
    ports: Annotated[dict[Label, Formula], Field(min_length=1)]
    speed: Formula = "0"
    plan: bool = False
    slowing: Formula | None = None
    beta: Formula | None = None
    liquid_volume: Formula | None = None
    weight: Formula | None = None


class DimensionSpec(Spec):
    value: Formula
    low: Formula = Field(alias="from")
    high: Formula = Field(alias="to")
    near: Label


class InstallationSpec(Spec):
    nodes: Annotated[dict[Label, AnyNodeSpec], Field(max_length=500)]
    pipes: Annotated[dict[Label, PipeSpec], Field(min_length=1)]
    unknowns: Annotated[dict[Name, str | None], Field(max_length=10)] = {}
    readings: Annotated[list[ReadingSpec], Field(max_length=30)] = []
    control_volumes: dict[Label, VolumeSpec] = {}
    dimensions: Annotated[list[DimensionSpec], Field(max_length=20)] = []
    alpha: Formula | None = None
    cavitation: Literal["refuse", "note", "ignore"] = "refuse"
    choose: Literal["smallest", "largest"] | None = None


class CaseSpec(Spec):
    title: Words
    changes: dict[str, Any] = {}
    schematic: bool = True


class Computed(Spec):
    """How a value is obtained: derived (`find`), by a formula, or both, which checks the
    formula."""

    find: str | None = None
    formula: Formula | None = None
    case: Strings = []
    origin: Label | None = Field(None, alias="from")
    unit: str | None = None
    reference: Reference | None = None
    symbol: Words = NOTHING


class StepSpec(Computed):
    name: Name | None = None
    equation: Formula | None = None
    start: Formula | None = None
    role: str = ""
    text: Words = NOTHING
    heading: Words = NOTHING
    bernoulli: tuple[Label, Label] | None = None


class ImageSpec(Spec):
    file: Annotated[str, Field(pattern=r"^\w[\w -]*(\.[\w -]+)*$", max_length=100)]
    alt: Words


class MistakeSpec(Spec):
    formula: Formula
    message: Words


class ChoiceSpec(Spec):
    text: Words
    when: Formula | None = None
    right: bool = False
    reply: Words = NOTHING


class QuestionSpec(Computed):
    text: Words
    hints: Annotated[list[Words], Field(max_length=10)] = []
    points: Annotated[Number, Field(gt=0)] = 1
    tolerance: Annotated[Strings, Field(max_length=2)] = []
    unit_rule: Literal["shown", "typed", "exact"] = "shown"
    follow_through: Annotated[Number, Field(ge=0, le=1)] = 1
    mistakes: Annotated[list[MistakeSpec], Field(max_length=20)] = []
    choices: Annotated[dict[Label, ChoiceSpec], Field(min_length=2, max_length=12)] | None = None
    shuffle: bool | None = None
    explanation: Words = NOTHING
    outcome: Words = NOTHING
    image: ImageSpec | None = None
    grade_lines: bool = False
    through: Label | None = None
    set_up: bool = False
    set_up_points: Annotated[Number, Field(gt=0)] = 1
    write: Formula | None = None
    in_terms_of: Annotated[Strings, Field(max_length=20)] = []
    equals: Formula | None = None
    where: Annotated[dict[Name, Formula], Field(max_length=10)] = {}

    @model_validator(mode="before")
    @classmethod
    def _grade_lines_need_no_text(cls, keys: Any) -> Any:
        is_ticked = isinstance(keys, dict) and str(keys.get("grade_lines")).lower() in _TRUE
        return {"text": {}} | keys if is_ticked else keys

    @property
    def asks_for_a_formula(self) -> bool:
        return self.write is not None or bool(self.in_terms_of or self.equals or self.where)

    @property
    def asks_for_a_number(self) -> bool:
        return self.choices is None and not (self.asks_for_a_formula or self.grade_lines)


class ExerciseSpec(Spec):
    format: Literal["1"]
    slug: Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=50)]
    title: Words
    summary: Words = NOTHING
    topic: Topic
    level: Annotated[int, Field(ge=1, le=3)]
    statement: Words
    image: ImageSpec | None = None
    conventions: ConventionsSpec
    parameters: Annotated[dict[Name, ParameterSpec], Field(max_length=200)] = {}
    constraints: Annotated[list[ConstraintSpec], Field(max_length=50)] = []
    installation: InstallationSpec | None = None
    cases: Annotated[dict[Label, CaseSpec], Field(max_length=6)] = {}
    steps: Annotated[list[StepSpec], Field(max_length=200)] = []
    questions: Annotated[dict[Name, QuestionSpec], Field(min_length=1, max_length=50)]


class DraftSpec(ExerciseSpec):
    """An exercise that may have no question yet."""

    questions: Annotated[dict[Name, QuestionSpec], Field(max_length=50)] = {}
