"""The texts to offer in place of one that has two readings."""

from collections.abc import Callable, Iterable

from solver.reading.refusals import Unreadable

ValueOf = Callable[[str, str], float]  # of a text in a language; it may raise `Unreadable`

_MOST_OFFERED = 4
_MOST_TRIED = 24  # each doubt in a text doubles its readings


def alternatives(candidates: Iterable[str], language: str, value_of: ValueOf) -> tuple[str, ...]:
    """Return the candidate texts with further doubts settled, so both languages read them alike.

    There are none where the doubts are too many for a row of buttons.
    """
    offered: dict[float, str] = {}
    for text, value in _readable(candidates, language, value_of):
        # English has every doubt that French has, and more: 1,234 must become 1.234.
        for plain, same in _readable([text], "en", value_of):
            if same == value:
                offered.setdefault(value, plain.replace("**", "^").replace("*", "×"))
    return tuple(offered.values()) if len(offered) <= _MOST_OFFERED else ()


def _readable(texts: Iterable[str], language: str, value_of: ValueOf) -> list[tuple[str, float]]:
    waiting, found = list(texts), []
    for _ in range(_MOST_TRIED):
        if not waiting:
            break
        text = waiting.pop(0)
        try:
            found.append((text, value_of(text, language)))
        except Unreadable as refusal:
            waiting[:0] = refusal.readings
    return [] if waiting else found
