"""Mark the texts that an edit may have made false, so that their author reads them again."""

import re

from exercises.editor import names
from exercises.editor.bound_forms import TEXTS, Binder
from exercises.editor.draft_data import Data, get, list_at, mapping_at, put, text_at
from exercises.editor.removals import sizes_in_use
from solver.exercise.schema.keys import keys_of
from solver.exercise.schema.parts import PARTS, FittingSpec, kind_of_part
from solver.exercise.stale_texts import SEPARATOR, causes_of, mentions
from solver.text import LANGUAGES

_QUANTITY = re.compile(r"[-−]?(?=[\d.,]*[1-9])(?:[\d.,]+ *[^\W\d_]\S*|\d+[.,]\d+)")
_FITTINGS = keys_of(FittingSpec)["fitting"].options


def set_causes(text: Data, language: str, causes: list[str]) -> None:
    marks = mapping_at(text, ("stale",)) | {language: SEPARATOR.join(dict.fromkeys(causes))}
    text["stale"] = {key: mark for key, mark in marks.items() if mark}
    if not text["stale"]:
        del text["stale"]


def rewritten(text: Data, language: str, words: str, *, is_catching_up: bool) -> Data:
    """Return a text with new words in one language. The other is stale, unless this follows it."""
    (other,) = set(LANGUAGES) - {language}
    before, twin, causes = (
        text_at(text, (language,)),
        text_at(text, (other,)),
        causes_of(text, language),
    )
    text = text | {language: words}
    if words != before:
        set_causes(text, language, [one for one in causes_of(text, language) if one != other])
        if twin and words and not (is_catching_up or causes or before in ("", twin)):
            set_causes(text, other, [*causes_of(text, other), language])
    return text


def facts_of(binder: Binder) -> set[str]:
    """Return the words by which a text may quote a draft: its places, its parts and its values."""
    found = set(names.names_in_space(binder.data, "place")) - set(
        mapping_at(binder.data, names.PIPES)
    )
    for installation in names.installations(binder.data):
        for pipe in mapping_at(installation, ("pipes",)).values():
            for part in list_at(pipe, ("along",)):
                kind = kind_of_part(part)
                noun = _FITTINGS.get(text_at(part, ("fitting",))) or PARTS[kind].name
                if kind not in ("point", "corner") and text_at(part, ("fitting",)) != "other":
                    found |= {noun.en.lower(), noun.fr.lower()}
    sizes = (
        control.value.replace(",", ".")
        for control in binder.controls()
        if control.entry.usual or control.path[::2] == ("parameters", "value")
    )
    found |= {
        f"{{{{{name}}}}}"
        for name in sizes_in_use(binder.data) & mapping_at(binder.data, ("parameters",)).keys()
    }
    return found | set(filter(_QUANTITY.fullmatch, sizes))


def texts_of(binder: Binder) -> dict[tuple[str | int, ...], Data]:
    """Return each sentence or label of a draft by its place, as a mapping from its languages."""
    controls = (one for one in binder.controls() if one.widget in TEXTS and one.value)
    held = {
        one.path: get(binder.data, one.path)
        for one in controls
        if not {"symbol", "symbols"} & {*one.path}
    }
    return {
        path: {binder.languages[0]: text} if isinstance(text, str) else dict(text)
        for path, text in held.items()
    }


def mark_quotes(binder: Binder, facts_before: set[str]) -> None:
    """Mark each text that quotes a fact which has gone, and unmark it if the fact is back."""
    facts = facts_of(binder)
    gone = sorted(facts_before - facts)
    for path, text in texts_of(binder).items():
        marks = text.get("stale")
        for language in LANGUAGES:
            kept = [one for one in causes_of(text, language) if one not in facts]
            quoted = [one for one in gone if mentions(text_at(text, (language,)), one)]
            set_causes(text, language, kept + quoted)
        if text.get("stale") != marks:
            put(binder.data, path, text)
