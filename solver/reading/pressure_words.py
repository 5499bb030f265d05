"""Checking the reference typed with a pressure (gauge, abs, vacuum) against the one asked."""

from solver.quantities.references import Reference, split_prefix, split_suffix
from solver.reading import refusals
from solver.reading.normalise import clean
from solver.reading.refusals import Unreadable

# One of the words for each, which both languages read.
_SPELLING: dict[Reference, str] = {
    "gauge": "(gauge)",
    "absolute": "(abs)",
    "vacuum": "(vacuum)",
    "difference": "(diff)",
}


def split_reference(typed: str) -> tuple[str, Reference | None, str]:
    """Split a typed pressure into its value and unit, its reference, and the suffix that says it.

    >>> split_reference("2 kPa(g).")
    ('2 kPa', 'gauge', '(g)')
    """
    rest, before = split_prefix(typed)
    text = whole = clean(rest)
    said = {before} if before else set()
    while (split := split_suffix(text))[1]:
        text = split[0]
        said.add(split[1])
    if "vacuum" in said:
        said.discard("gauge")  # a vacuum is read on a gauge
    if len(said) > 1:
        raise Unreadable(refusals.TWO_REFERENCES.fill(typed=typed.strip()))
    if not said:
        return typed, None, ""
    suffix = whole.removeprefix(text) + (f" {_SPELLING[before]}" if before else "")
    return text, said.pop(), suffix


def require_reference(said: Reference, asked: Reference | None, typed: str) -> None:
    """Refuse a reference that contradicts the one asked. None is contradicted by none."""
    if asked not in (None, said) and (said, asked) != ("vacuum", "gauge"):
        assert asked is not None
        raise Unreadable(
            refusals.OTHER_REFERENCE.fill(
                typed=typed.strip(),
                found=refusals.REFERENCES[said],
                wanted=refusals.REFERENCES[asked],
                advice=refusals.REFERENCE_ADVICE[asked],
            )
        )
