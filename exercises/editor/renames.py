"""Rename a thing, and with it every formula, text and connection that refers to it."""

import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from typing import Any

from exercises.editor import names
from exercises.editor.bound_forms import Binder, Control
from exercises.editor.draft_data import Data, get, mapping_at, put, rekey
from exercises.editor.form_entries import Space
from exercises.editor.installation_form import INSTALLATION
from solver.exercise.data import CONVENTIONS
from solver.exercise.fluid import FLUID_NAMES
from solver.formulas.evaluation import OPERATIONS
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.hydraulics.quantities import KINDS
from solver.text import Refusal, Text

_SYMBOL = re.compile(r"(?=.{1,30}$)[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
_LABEL = re.compile(r"(?=.{1,20}$)_?[A-Za-z0-9]+(_[A-Za-z0-9]+)*")
_IN_TEXT = re.compile(r"(\{\{|\[\[)((?:[^][{}]|\[[^][]*\])*)(\}\}|\]\])")
_CALL = re.compile(r"(\s*\w+\s*\()(.*)(\)\s*)", re.DOTALL)

_TAKEN = Text(
    "The name {new} is already used, so this is still {old}.",
    "Le nom {new} est déjà utilisé : ceci s’appelle donc toujours {old}.",
)
_NOT_A_NAME = Text(
    "“{new}” cannot be a name, so this is still {old}. Use a few unaccented letters and digits,"
    " as in D_2.",
    "« {new} » ne peut pas servir de nom : ceci s’appelle donc toujours {old}. Utilisez quelques"
    " lettres sans accent et des chiffres, comme dans D_2.",
)
_READ_BY_NAME = Text(
    "The installation finds this datum by its name, so this is still {old}. To show another"
    " symbol, fill in “Symbol” under “More settings”.",
    "L’installation reconnaît cette donnée à son nom : elle s’appelle donc toujours {old}. Pour"
    " afficher un autre symbole, remplissez « Symbole » sous « Autres réglages ».",
)


def rename(data: Data, control: Control, new: str) -> None:
    """Rename what this control names, and every reference to it.

    Raises `Refusal`, and then changes nothing.
    """
    old, space = control.value, control.entry.space
    if new == old:
        return
    is_local = control.is_key and control.path[0::2] == ("questions", "where")
    space = "symbol" if is_local else space
    siblings = mapping_at(data, control.path[:-1]) if control.is_key else {}
    if not (_SYMBOL if space == "symbol" else _LABEL).fullmatch(new):
        raise Refusal(_NOT_A_NAME.fill(new=new[:40], old=old))
    if (
        new in siblings
        or new in _taken(data, space)
        or (space == "symbol" and _is_mentioned(data, new))
        or (space == "symbol" and not is_local and new in _local_symbols(data))
    ):
        raise Refusal(_TAKEN.fill(new=new, old=old))
    is_a_datum = control.path[0] == "parameters" or "unknowns" in control.path[:2]
    is_the_fluids = old in CONVENTIONS or (
        old in FLUID_NAMES and not _is_mentioned_in_a_size(data, old)
    )
    if is_a_datum and is_the_fluids and data.get("installation"):
        raise Refusal(_READ_BY_NAME.fill(old=old))  # the default would silently take its place
    if is_local:
        _Renaming(data, space, old, new).in_question(control.path[1])
        rekey(siblings, old, new)
    elif old and space in ("symbol", "place", "volume"):
        _Renaming(data, space, old, new).everywhere()
    elif control.is_key:
        rekey(siblings, old, new)
    else:
        put(data, control.path, new)


def _taken(data: Data, space: Space) -> set[str]:
    taken = set(names.names_in_space(data, space))
    if space != "symbol":
        return taken
    # A parameter may take a convention's name, and so stand in for it.
    controls = Binder(data, "en").controls()
    defined = {c.value for c in controls if c.entry.space == "symbol" and c.widget != "values"}
    return (taken - (CONVENTIONS.keys() - defined)) | {*OPERATIONS, "pi"}


def _is_mentioned_in_a_size(data: Data, name: str) -> bool:
    """Tell whether the installation or the conventions name this symbol, and so follow a change."""
    word = re.compile(rf"\b{re.escape(name)}\b")
    sizes = (
        control
        for control in Binder(data, "en").controls()
        if control.path[:1] in (("installation",), ("conventions",))
    )
    return any(one.widget == "formula" and word.search(one.value) for one in sizes)


def _local_symbols(data: Data) -> set[str]:
    questions = mapping_at(data, ("questions",)).values()
    return {name for question in questions for name in mapping_at(question, ("where",))}


def _is_mentioned(data: Data, name: str) -> bool:
    """Tell whether this name is a convention that a formula or a text uses.

    A symbol renamed to it would merge with the convention for good.
    """
    if name not in CONVENTIONS:
        return False
    trial = deepcopy(data)
    _Renaming(trial, "symbol", name, f"{name}_renamed").everywhere()
    return bool(trial != data)


class _Renaming:
    def __init__(self, data: Data, space: Space, old: str, new: str) -> None:
        self.data, self.space, self.old, self.new = data, space, old, new

    def everywhere(self) -> None:
        controls = list({(c.path, c.is_key): c for c in self._controls()}.values())
        for control in controls:
            self._change(control)
        keys = [c for c in controls if c.is_key and c.value == self.old and self._is_renamed(c)]
        # The deepest first, while the paths that lead to them still hold.
        for control in sorted(keys, key=lambda c: -len(c.path)):
            rekey(mapping_at(self.data, control.path[:-1]), self.old, self.new)

    def in_question(self, key: str | int) -> None:
        """Rename a formula question's own symbol, within that question only.

        The symbol is unknown elsewhere, even to `where` and `equals`.
        """
        for control in self._controls():
            inside = control.path[:2] == ("questions", key)
            if inside and control.path[2:3] not in (("where",), ("equals",)):
                self._change(control)

    def _change(self, control: Control) -> None:
        held = get(self.data, control.path)
        change = None if control.is_key else self._change_for(control)
        if change and (changed := _on_texts(held, change)) != held:
            put(self.data, control.path, changed)

    def _controls(self) -> Iterator[Control]:
        binder = Binder(self.data, "en", hidden=True)
        yield from binder.controls()
        for case in mapping_at(self.data, ("cases",)):
            yield from binder.whole(INSTALLATION, "", ("cases", case, "changes")).walk()

    def _is_renamed(self, key: Control) -> bool:
        if key.path[:2] == ("conventions", "symbols"):
            return self.space == "symbol"
        return self.space == ("place" if key.entry.space == "port" else key.entry.space)

    def _change_for(self, control: Control) -> Callable[[str], str] | None:
        if "friction" in control.path and self.old in ("Re", "eps_r"):
            return None  # a friction rule has its own
        if control.widget == "find":
            return self._find
        if control.widget == "values":
            return self._formula if control.entry.space == self.space else None
        if control.widget == "name":
            return self._name if control.entry.space == self.space else None
        changes: dict[tuple[str, str], Callable[[str], str]] = {
            ("place", "node"): self._name,
            ("place", "place"): self._name,
            ("place", "pipe"): self._name,
            ("symbol", "formula"): self._formula,
            ("symbol", "line"): self._text,
            ("symbol", "prose"): self._text,
        }
        return changes.get((self.space, control.widget))

    def _name(self, text: str) -> str:
        return text.replace(self.old, self.new) if text.strip() == self.old else text

    def _formula(self, text: str) -> str:
        """Rename the symbol in a formula, but not a unit: the L of 10 L/s, or the m of 2[m]."""
        if re.match(r"\s*[-−+]?\s*\d", text):
            try:
                parse_formula(text, "fr")  # which also takes the 1,852 of a French text
            except FormulaError:
                return text
        word = rf"\[[^][]*\]|(?<![\w.]){re.escape(self.old)}(?![A-Za-z0-9_])"  # \w takes ² too
        return re.sub(word, lambda found: self._name(found[0]), text)

    def _text(self, text: str) -> str:
        return _IN_TEXT.sub(lambda found: found[1] + self._formula(found[2]) + found[3], text)

    def _find(self, text: str) -> str:
        if not (call := _CALL.fullmatch(text)):
            return self._name(text) if self.space == "symbol" else text
        kind = KINDS.get(call[1].strip(" (").replace("_y", "_z"))
        parts = re.split(r"([,;])", call[2])
        named = 1 if kind and kind.formulas else len(parts)  # formulas follow their name
        if self.space == "symbol":
            parts[named:] = map(self._formula, parts[named:])
        elif (self.space == "volume") == bool(
            kind and kind.subject in ("volume", "moving", "plate")
        ):
            parts[:named] = map(self._name, parts[:named])
        return call[1] + "".join(parts) + call[3]


def _on_texts(held: Any, change: Callable[[str], str]) -> Any:
    if isinstance(held, dict):
        return {k: text if k == "stale" else _on_texts(text, change) for k, text in held.items()}
    if isinstance(held, list):
        return [_on_texts(text, change) for text in held]
    return change(held) if isinstance(held, str) else held
