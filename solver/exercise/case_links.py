"""What the cases of an exercise share: unknowns of one name, and answers that carry over."""

from collections.abc import Sequence

from solver.derivation.notebook import CASE_MARK
from solver.exercise.case_loader import CaseReader
from solver.exercise.data import CONVENTIONS
from solver.exercise.find_loader import read_find
from solver.exercise.step_loader import OutlineReader
from solver.hydraulics.installation import Installation
from solver.hydraulics.quantities import KINDS, Quantity


def part_unknowns(readers: Sequence[CaseReader], outline: OutlineReader) -> None:
    """Give each case its own copy of an unknown that several have, since its value may differ.

    The plain name stays with the case of the step that bears it, or else with the first.
    """
    for name in dict.fromkeys(name for reader in readers for name in reader.units):
        owners = [reader for reader in readers if name in reader.units and name not in CONVENTIONS]
        asked = [case for step in outline.specs if step.name == name for case in step.case]
        owners.sort(key=lambda reader: [reader.case] != asked[:1])
        for rank, reader in enumerate(owners[1:], 1):
            reader.rename(name, f"{name}{CASE_MARK}{rank}")


def carry_over(
    reader: CaseReader,
    installation: Installation,
    later: Sequence[CaseReader],
    outline: OutlineReader,
) -> dict[str, Quantity]:
    """Declare the results of this case that a later one takes as sizes, and return them."""
    is_first, found = reader.case == next(iter(outline.spec.cases), ""), {}
    for step in outline.specs:
        name = step.name or ""
        is_its_own = step.case[:1] == [reader.case] or (not step.case and is_first)
        if not (name and any(one.uses(name) for one in later)):
            continue
        if name in installation.unknowns:
            found[name] = Quantity("unknown", (name,))
        elif step.find and is_its_own and name not in outline.scope.dimensions:
            with outline.document.at(*outline.location_of(name), "find"):
                found[name] = outline.quantity(
                    step, read_find(step.find, installation, outline.scope)
                )
                kind = KINDS.get(found[name].kind)
                dimension = kind.dimension if kind else outline.scope.dimensions[step.find]
                outline.scope.declare(name, dimension)
    outline.carried |= found
    return found
