"""Reduce English or French text to the terms that a search compares, and weigh a match."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from exercises.catalog.search import fold

MOST_WORDS = 12
SHORTEST_PREFIX = 3

_SMALL_WORDS = frozenset(
    """a an and are as at by do does for from how in is it of on or the to what why with
    au aux avec ce comment d dans de des du en est et l la le les par pour qu que quel quelle
    sur un une""".split()  # noqa: SIM905
)
# Other words for the same thing in the same language. Texts are indexed in both languages already.
_SYNONYMS = {
    "velocity": ("speed",),
    "discharge": ("debit",),
    "flowrate": ("debit",),
    "vapor": ("vapour",),
    "syphon": ("siphon",),
    "minor": ("singuliere",),
    "major": ("reguliere",),
    "lineaire": ("reguliere",),
    "size": ("sizing",),
    "tuyau": ("conduite",),
    "hmt": ("pompe",),
    "hgl": ("grade",),
    "egl": ("grade",),
}
_SINGULARS = (
    (re.compile(r"(?<=[ey]au)x$|(?<=[^s])s$"), ""),
    (re.compile(r"aux$"), "al"),
    # A French singular takes these two as well, and so meets its plural.
    (re.compile(r"(?:(?<=ss)|(?<=[cs]h)|(?<=x))e$"), ""),
    (re.compile(r"ie$"), "y"),
)
_ENDING = re.compile(r"(?<=\w{5})(?:ement|ation|ate|ing|ed|er)$")


def singular(word: str) -> str:
    """Return the form that a folded word shares with its plural. It need not be a word.

    >>> [singular(word) for word in ("losses", "loss", "tuyaux", "canaux", "viscosities")]
    ['loss', 'loss', 'tuyau', 'canal', 'viscosity']
    """
    for ending, replacement in _SINGULARS if len(word) > 3 else ():
        word = ending.sub(replacement, word)
    return word


def index_of(tiers: Iterable[str]) -> str:
    """Write each text's terms on a line, between spaces. The most telling text comes first.

    >>> index_of(["Pumps, pump", "Pertes"])
    ' pump \\n perte '
    """
    lines = (dict.fromkeys(map(singular, fold(text).split())) for text in tiers)
    return "\n".join(f" {' '.join(terms)} " for terms in lines)


@dataclass(frozen=True)
class Term:
    """A word of a query, as the pieces of an index that match it."""

    typed: str
    whole: tuple[str, ...]
    partial: tuple[str, ...]  # the start of a longer word

    @classmethod
    def of(cls, word: str) -> "Term":
        base = singular(word)
        whole = tuple(f" {one} " for one in (base, *_SYNONYMS.get(base, ())))
        starts = dict.fromkeys(
            [word, _ENDING.sub("", base)] if len(word) >= SHORTEST_PREFIX else []
        )
        return cls(word, whole, tuple(f" {one}" for one in starts))

    def weight(self, index: str) -> float:
        """Add up its matches: each line is worth a third of the last, and part of a word half."""
        return sum(self._match(line) / 3**rank for rank, line in enumerate(index.split("\n")))

    def _match(self, line: str) -> float:
        if any(piece in line for piece in self.whole):
            return 1
        return 0.5 * any(piece in line for piece in self.partial)


def terms_of(query: str) -> list[Term]:
    """Read a query. Small words count only where there is nothing else."""
    words = list(dict.fromkeys(fold(query).split()))
    telling = [word for word in words if word not in _SMALL_WORDS]
    return [Term.of(word) for word in (telling or words)[:MOST_WORDS]]


def score(terms: Iterable[Term], index: str) -> float:
    """Say how well an index matches: 0 unless it has every term."""
    weights = [term.weight(index) for term in terms]
    return sum(weights) if all(weights) else 0
