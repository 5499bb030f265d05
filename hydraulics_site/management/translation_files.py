"""Extract and compile the site's French with Babel, so that no system gettext is needed."""

import re
from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import extract
from babel.messages.mofile import read_mo, write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation import templatize

from solver.text import Text

_KEYWORDS = {"_": None, "gettext": None, "gettext_lazy": None, "ngettext": (1, 2)}
_PLACEHOLDER = re.compile(r"%\(\w+\)[sd]")


def messages_in(sources: Iterable[Path]) -> Catalog:
    found = Catalog(locale="fr", fuzzy=False)
    for path in sources:
        code = path.read_text(encoding="utf-8")
        if path.suffix == ".html":
            # Django leaves the calls among filler, with indents that Python would not accept.
            code = "\n".join(line.strip() for line in templatize(code).splitlines())
        for _, message, _, _ in extract("python", BytesIO(code.encode()), _KEYWORDS):
            found.add(message)
    return found


def update(po: Path, wanted: Catalog) -> None:
    """Add the new messages to the .po file, drop the unused ones, and compile it."""
    catalog = _read(po)
    catalog.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
    with po.open("wb") as file:
        write_po(file, catalog, width=100, sort_output=True, ignore_obsolete=True)
    po.with_suffix(".mo").write_bytes(_compile(catalog))


def problems(po: Path, wanted: Catalog) -> Iterator[str]:
    catalog = _read(po)
    for message in filter(_is_not_header, wanted):
        french = catalog.get(message.id)
        if french is None or french.fuzzy or not all(_forms(french.string)):
            yield f"No French for {message.id!r}"
        elif _placeholders(french.string) != _placeholders(message.id):
            yield f"The French for {message.id!r} has other placeholders"
    for message in filter(_is_not_header, catalog):
        if message.id not in wanted:
            yield f"{message.id!r} is no longer used"
    mo = po.with_suffix(".mo")
    if not mo.exists() or _contents(mo.read_bytes()) != _contents(_compile(catalog)):
        yield f"{mo.name} is not compiled from {po.name} as it is now"


def _read(po: Path) -> Catalog:
    with po.open("rb") as file:
        return read_po(file, locale="fr")


def _compile(catalog: Catalog) -> bytes:
    """Compile a catalogue to the bytes of a .mo file, with French no-break spaces.

    Translators type plain spaces; those that must not break are set here.
    """
    typeset = Catalog(locale="fr", fuzzy=False)
    typeset.mime_headers = catalog.mime_headers  # with the rule for plurals
    for message in filter(_is_not_header, catalog):
        forms = [Text.same(form)("fr") for form in _forms(message.string)]
        typeset.add(message.id, forms if message.pluralizable else forms[0], flags=message.flags)
    compiled = BytesIO()
    write_mo(compiled, typeset)
    return compiled.getvalue()


def _contents(compiled: bytes) -> dict[tuple[str, ...], tuple[str, ...]]:
    messages = filter(_is_not_header, read_mo(BytesIO(compiled)))
    return {_forms(message.id): _forms(message.string) for message in messages}


def _is_not_header(message: Message) -> bool:
    return bool(message.id)


def _forms(text: str | Iterable[str] | None) -> tuple[str, ...]:
    return (text or "",) if text is None or isinstance(text, str) else tuple(text)


def _placeholders(text: str | Iterable[str] | None) -> set[str]:
    return set(_PLACEHOLDER.findall(" ".join(_forms(text))))
