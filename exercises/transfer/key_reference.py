"""Write docs/keys.md, the list of every key of an exercise file, from the format itself."""

from collections.abc import Iterator
from pathlib import Path

from solver.exercise.schema.data import ConstraintSpec, ConventionsSpec, ParameterSpec
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.friction import LawSpec
from solver.exercise.schema.installation import (
    CaseSpec,
    DimensionSpec,
    InstallationSpec,
    ReadingSpec,
    VolumeSpec,
)
from solver.exercise.schema.keys import Spec, Translations, keys_of
from solver.exercise.schema.nodes import NODES
from solver.exercise.schema.parts import PARTS, RowSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.exercise.schema.questions import (
    ChoiceSpec,
    ImageSpec,
    MistakeSpec,
    QuestionSpec,
    StepSpec,
)

PAGE = Path("docs") / "keys.md"
ENTRIES: dict[str, type[Spec]] = {
    "The file": ExerciseSpec,
    "A text": Translations,
    "An image": ImageSpec,
    "Conventions": ConventionsSpec,
    "A parameter": ParameterSpec,
    "A constraint": ConstraintSpec,
    "The installation": InstallationSpec,
    **{f"A node of kind `{name}`": kind.spec for name, kind in NODES.items()},
    "A pipe": PipeSpec,
    "A law in a friction rule": LawSpec,
    **{f"Along a pipe: a {name}": kind.spec for name, kind in PARTS.items()},
    "A row of a maker’s table": RowSpec,
    "A reading": ReadingSpec,
    "A control volume": VolumeSpec,
    "A dimension": DimensionSpec,
    "A case": CaseSpec,
    "A step": StepSpec,
    "A question": QuestionSpec,
    "A choice": ChoiceSpec,
    "A mistake": MistakeSpec,
}
_OPENING = """# Every key of an exercise file

[The exercise file](exercise-format.md) says how they go together. A key in bold is required.
`make keys` writes this page from `solver/exercise/schema/`.
"""


def _rows(spec: type[Spec]) -> Iterator[str]:
    required = {f.alias or name for name, f in spec.model_fields.items() if f.is_required()}
    for name, key in keys_of(spec).items():
        examples = key.options or filter(None, [key.usual.partition(" = ")[2]])
        shown = f"**`{name}`**" if name in required else f"`{name}`"
        yield f"| {shown} | {key.description.en} | {', '.join(f'`{one}`' for one in examples)} |\n"


def key_reference() -> str:
    tables = (
        f"\n## {title}\n\n| Key | Holds | Such as |\n|---|---|---|\n{''.join(_rows(spec))}"
        for title, spec in ENTRIES.items()
    )
    return _OPENING + "".join(tables)


if __name__ == "__main__":
    PAGE.write_text(key_reference(), encoding="utf-8")
