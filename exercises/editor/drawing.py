"""The drawing tab: the schematic with its parts to click, and the part that is selected."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import solver
from exercises.editor import names
from exercises.editor.bound_forms import Binder, Control
from exercises.editor.draft_data import mapping_at, text_at
from exercises.editor.palette import tools_at
from exercises.editor.question_presets import Pick
from exercises.editor.removals import pipes_at
from exercises.editor.tabs import DRAWING
from solver.exercise.fluid import is_used
from solver.exercise.notation import Notation
from solver.figures.schematic.statement import scene_of
from solver.figures.schematic.targets import Target, targets
from solver.page_parts.illustrations import figure_notation

_LISTS = ("nodes", "pipes", "along", "readings", "control_volumes")


@dataclass(frozen=True)
class Selection:
    """The selected part: its control's id, and a stretch if it is a pipe.

    It is written in the tab's name, after "drawing".
    """

    id: str = "installation"
    slot: int = 0

    @classmethod
    def of(cls, tab: str) -> "Selection":
        _, id, slot, *_ = [*tab.split(":"), "", ""]
        return cls(
            id or cls.id, int(slot) if slot.isascii() and slot.isdigit() and len(slot) < 3 else 0
        )

    def __str__(self) -> str:
        return f"{DRAWING}:{self.id}" + (f":{self.slot}" if self.slot else "")


def parts_of(binder: Binder) -> list[Control]:
    """List the cards that can be selected."""
    cards = (one for one in binder.tabs["installation"].walk() if one.widget == "card")
    return [card for card in cards if card.path[-2] in _LISTS]


def part_holding(binder: Binder, id: str) -> Control | None:
    """Return the innermost part that is this control, or holds it."""
    holding = [card for card in parts_of(binder) if f"{id}-".startswith(f"{card.id}-")]
    return holding[-1] if holding else None


def _own_fields(card: Control) -> list[Control]:
    return [one for child in card.children if child.path[-1] != "along" for one in child.walk()]


def _with_its_data(card: Control, binder: Binder) -> Control:
    """Return a part's card without the parts along it, and with the value of each datum it uses."""
    values = {
        one.path[1]: one
        for one in binder.tabs["data"].walk()
        if one.path[::2] == ("parameters", "value")
    }

    def filled(holder: Control) -> Control:
        used = [
            name for name in values if holder.entry.usual and is_used(str(name), [holder.value])
        ]
        data = [replace(values.pop(name), label=f"{name} =") for name in used]
        children = [filled(one) for one in holder.children if one.path[-1] != "along"]
        return replace(holder, children=children + data)

    return filled(card)


def _hotspots(
    binder: Binder, exercise: solver.Exercise, found: list[Target], selection: Selection
) -> Iterator[dict[str, Any]]:
    parts = parts_of(binder)
    for target in found:
        card, focus = next((one for one in parts if one.path[1:] == target.where), None), ""
        if target.size:
            parameter = exercise.parameters.get(target.size)
            paths = [where[-2:] for where in parameter.written_at] if parameter else []
            fields = (
                (part, field)
                for part in parts
                for field in _own_fields(part)
                if field.entry.usual
                and (field.path[-2:] in paths or is_used(target.size, [field.value]))
            )
            card, focus = next(((part, field.id) for part, field in fields), (None, ""))
        if card:
            chosen = Selection(card.id, target.slot)
            is_selected = chosen == selection and not target.size
            yield {
                "shapes": target.shapes,
                "tab": chosen,
                "focus": focus,
                "is_selected": is_selected,
                "label": card.label,
            }


def _picture(binder: Binder, drawn: solver.Exercise | None, selection: Selection) -> dict[str, Any]:
    if not (drawn and drawn.cases and binder.data.get("installation")):
        return {}
    variant = drawn.variant()
    flow = variant.flows.get(binder.case) or next(iter(variant.flows.values()))
    scene = scene_of(flow, figure_notation(variant, binder.language))
    return {
        "svg": scene.canvas.svg().removesuffix("</svg>"),
        "hotspots": list(_hotspots(binder, drawn, list(targets(scene)), selection)),
    }


def _names_of(card: Control, binder: Binder) -> set[str]:
    """Return the names that questions about a part are asked of: its own, and its unknowns'."""
    own = {text_at(binder.data, (*card.path, key)) for key in names.NAMED_PARTS} | {card.path[-1]}
    if text_at(binder.data, (*card.path, "kind")) in ("weir", "gate"):  # its flow is asked there
        own |= set(pipes_at(binder.data, str(card.path[-1])))
    fields = [one.value for one in _own_fields(card) if one.entry.usual]
    unknowns = {name for name in mapping_at(binder.data, names.UNKNOWNS) if is_used(name, fields)}
    return {one for one in own if isinstance(one, str)} | unknowns


def drawing_context(
    binder: Binder, selection: Selection, drawn: solver.Exercise | None, picks: list[Pick]
) -> dict[str, Any]:
    """Describe the tab. `drawn` is the draft as it last was with no error."""
    language, root = binder.language, binder.tabs["installation"]
    card = part_holding(binder, selection.id)
    about = _names_of(card, binder) if card else set(mapping_at(binder.data, names.UNKNOWNS))
    case = binder.case or next(iter(mapping_at(binder.data, ("cases",))), "")
    tools = tools_at(binder.data, card.path if card else (), selection.slot)
    cases = binder.tabs[DRAWING].children[0]
    return {
        **_picture(binder, drawn, selection),
        "root": root,
        "card": card and _with_its_data(card, binder),
        "tools": [
            {
                "value": f"{one.key}:{selection.slot}",
                "group": one.group(language),
                "label": one.label(language),
            }
            for one in tools
        ],
        "parts": [
            {
                "tab": Selection(one.id),
                "label": one.label,
                "is_selected": one is card,
                "has_errors": any(field.errors for field in [one, *_own_fields(one)]),
            }
            for one in parts_of(binder)
        ],
        "offers": [
            {"id": pick.id, "label": pick.offer.label(language)}
            for pick in picks
            if pick.offer.case == case
            and about & {name.partition("__")[0] for name in pick.offer.about}
        ],
        "cases": [
            {
                "tab": Selection(f"case{rank}"),
                "card": one,
                "is_selected": one.path[-1] == binder.case,
            }
            for rank, one in enumerate(cases.children)
        ],
        "case_list": cases,
        "asked": [
            {"card": one, "text": _wording(drawn, str(one.path[-1]), language)}
            for one in binder.tabs["questions"].children
        ],
    }


def _wording(exercise: solver.Exercise | None, key: str, language: str) -> str:
    if not exercise or key not in exercise.questions:
        return key
    return Notation(exercise.variant(), language).plain(exercise.questions[key].text)
