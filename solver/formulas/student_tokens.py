"""The tokens of a formula that a student types, where `2gh` is three and `Δh` is one."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

from solver.formulas.function_names import COMMON_WORDS, INVERSES, RARE_WORDS, ROOTS, word_token
from solver.formulas.grammar import FormulaError, Token, did_you_mean, stray_sign
from solver.formulas.tree import Number
from solver.quantities.symbols import split_symbol
from solver.quantities.units import parse_unit
from solver.text import EMPTY, OR, Text, join, listing

_SIGNS = {
    **{sign: sign for sign in "+-*/^();"},
    **dict.fromkeys("−–—‐‒➖", "-"), **dict.fromkeys("×·⋅∙•∗.✕✖⨯", "*"),
    **dict.fromkeys("÷⁄∕:➗⌟", "/"), **dict.fromkeys("[{", "("), **dict.fromkeys("]}", ")"),
    "➕": "+", "**": "^", ",": ";",
}  # fmt: skip
_MOST_LISTED = 20
_LOOK_ALIKES = {"p": "ρ", "n": "η", "u": "μ", "v": "ν", "y": "γ", "e": "ε", "a": "α", "w": "ω"}
_X_BETWEEN_FACTORS = r"(?:(?<=[\w)])|(?<=[\w)]\s))[xX](?=\s*(?:[^\W_]|[(√∛∜]))"
_DIGITS = r"[0-9]+(?:[.,][0-9]+)?|(?<![\w)])\.[0-9]+"
_RUN = r"[^\W\d_][\w\u0300-\u036f]*"
_ANGLE_UNIT = re.compile(r"\s*(?:°|\[?(?:deg(?:rees?|rés?)?|(?P<radians>rad(?:ians?)?))\b\]?)")
# e^2 is more likely a slip for ε² than 7.39.
_EXPONENTIAL = re.compile(r"\s*(?:\^|\*\*)(?!\s*[({]?[0-9.,]+(?:[)}]|(?![\w.,])))")
_INDEX = re.compile(r"[({\[]([0-9A-Za-z])[)}\]]")
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{2}0")

_UNKNOWN = Text(
    "“{name}” is not a symbol of this question", "« {name} » n’est pas un symbole de cette question"
)
_USE = Text(". Use {names}", ". Utilisez {names}")
_LIKELY = Text("; did you mean {names}?", " ; vouliez-vous dire {names} ?")
_HUGE = Text("a number is too large", "un nombre est trop grand")


@dataclass(frozen=True, slots=True)
class Written:
    token: Token
    spaced: bool = False  # a space comes before it
    other: tuple[Token, ...] = ()  # what else it may stand for


def plain_symbol(symbol: str, between_subscripts: str = "_") -> str:
    """Spell a symbol in plain text, with Greek letters and underscores before subscripts.

    >>> plain_symbol("dh"), plain_symbol("rho_m"), plain_symbol("z_B_max")
    ('Δh', 'ρ_m', 'z_B_max')
    """
    return "_".join(filter(None, split_symbol(symbol))).replace(",", between_subscripts)


def _spellings(symbol: str) -> Iterator[str]:
    base, subscript = split_symbol(symbol)
    bases = {base, symbol.partition("_")[0] if "_" in symbol or not subscript else base}
    if len(base) == 1 and (name := unicodedata.name(base, "")).startswith("GREEK SMALL"):
        bases.add(name.split()[-1].lower().replace("lamda", "lambda"))
    if len(base) == 2 and base[0] == "Δ":
        bases |= {d + base[1] for d in ("d", "Δ_", "delta", "Delta", "delta_", "Delta_")}
    bare = "".join(c for c in unicodedata.normalize("NFD", subscript) if c.isascii())
    bases |= {base.replace("′", "'")}
    yield symbol
    for start, tie, end in product(bases, ("_", ""), (subscript, bare or subscript)):
        yield start + tie * bool(end) + end.replace(",", tie)


@dataclass(frozen=True, eq=False)
class Alphabet:
    """The symbols and function names that a student may type, used to cut text into tokens.

    `symbols` gives each allowed name the symbols that it is shown as, the reader's first. `others`
    are the exercise's other symbols, which must not pass for a loose spelling. `words` are the
    names of functions and of π.
    """

    symbols: Mapping[str, tuple[str, ...]]
    others: Iterable[str] = ()
    language: str = "en"
    words: Mapping[str, str] = field(default_factory=lambda: COMMON_WORDS)

    def shown(self, name: str) -> str:
        return plain_symbol(self.symbols[name][0])

    def extended(self, names: Iterable[str]) -> "Alphabet":
        """Return this alphabet with more names, each of which is its own symbol."""
        added = {name: (name,) for name in names}
        wider = replace(self, symbols={**self.symbols, **added})
        spelt = {spelling: name for name in added for spelling in _spellings(name)}
        vars(wider)["names"] = spelt | self.names | {name: name for name in added}
        return wider

    @cached_property
    def fallbacks(self) -> tuple["Alphabet", ...]:
        """Other ways to cut letters, for a text that makes no sense with this one: `tg` as the
        tangent, then `asin` as a·sin and `pi` as p_i."""
        symbols = replace(self, words={}).names
        wider = {word: name for word, name in RARE_WORDS.items() if word not in symbols}
        wider |= self.words
        hiding = {*symbols, *(INVERSES.values() if "a" in symbols else ())}
        narrower = {word: name for word, name in wider.items() if word not in hiding}
        tables = [wider] if narrower == wider else [wider, narrower]
        return tuple(replace(self, words=words) for words in tables)

    @cached_property
    def names(self) -> dict[str, str]:
        """The name that each spelling stands for. A spelling that fits two symbols is left out."""
        found: dict[str, str] = {}
        for rank in reversed(range(max(map(len, self.symbols.values()), default=0))):
            found |= _unambiguous(
                {(s, n) for n, shown in self.symbols.items() for s in _spellings(shown[rank])}
            )
        return {name: name for name in self.symbols} | found | dict(self.words)

    @cached_property
    def _folded(self) -> dict[str, str]:
        """The symbols' names by lower-case spelling, as a phone's keyboard makes `zc` of z_C.

        Where both S and s are symbols, case counts.
        """
        return _unambiguous(
            {
                (spelling.lower(), name)
                for spelling, name in self.names.items()
                if name in self.symbols
            }
        )

    @cached_property
    def _foreign(self) -> set[str]:
        return {spelling for symbol in self.others for spelling in _spellings(symbol)}

    def _name(self, spelling: str, loosely: bool) -> str | None:
        if spelling in self.names or not loosely or spelling in self._foreign:
            return self.names.get(spelling)
        if any(other.startswith(spelling + "_") for other in self.symbols):
            return None  # S may be S_1 as well as s
        return self._folded.get(spelling.lower())

    def _cut(self, run: str, loosely: bool) -> list[tuple[str, str]] | None:
        """Split a run of letters into (spelling, name) pairs, trying the longest spelling first.

        A number has no name. Return None if the run cannot be split.
        """
        rests: dict[int, list[tuple[str, str]]] = {len(run): []}
        for start in reversed(range(len(run))):
            for end in reversed(range(start + 1, min(start + 40, len(run)) + 1)):
                if end in rests and (name := self._name(run[start:end], loosely)):
                    rests[start] = [(run[start:end], name), *rests[end]]
                    break
            else:
                digits = re.match(r"[0-9]+", run[start:])
                if digits and (end := start + digits.end()) in rests:
                    after_a_word = run[:start].endswith(tuple(self.words))
                    if after_a_word or (loosely and self._is_a_factor(run, start, end)):
                        rests[start] = [(digits[0], ""), *rests[end]]
        return rests.get(0)

    def _is_a_factor(self, run: str, start: int, end: int) -> bool:
        """Tell whether digits in a run of letters are a factor rather than a subscript.

        The 2 of ρ2g is a factor. That of v2, or of S2g beside an S_1, is a subscript.
        """
        numbered = re.compile(re.escape(run[start - 1 : start]) + "[0-9]")
        return end < len(run) and not any(map(numbered.match, (*self.names, *self._foreign)))

    def _culprit(self, run: str) -> str:
        """Find the part of an unreadable run of letters to name in the error message.

        It is what is left without the symbols at its ends, unless the run is more like a word.
        """
        if run in self._foreign or len(run) > 30:
            return run[:30]
        starts = (n for n in range(len(run)) if run[n].isalpha() and run[n - 1 : n] != "_")
        start = max((n for n in starts if self._cut(run[:n], True) is not None), default=0)
        ends = (n for n in range(start + 1, len(run)) if run[n].isalpha() and run[n - 1] != "_")
        end = next((n for n in ends if self._cut(run[n:], True)), len(run))
        return run if end - start > 3 and run.isalpha() else run[start:end]

    def _advice(self, unknown: str) -> Text:
        shown = [self.shown(name) for name in self.symbols]
        letters = (unknown.lower(), _LOOK_ALIKES.get(unknown))
        likely = [s for s in shown if s.partition("_")[0].removeprefix("Δ").lower() in letters]
        if unknown[-1] in "23" and unknown[:-1] in self.names and unknown not in self._foreign:
            likely = [unknown[:-1] + "²³"[int(unknown[-1]) - 2]]  # a pasted exponent falls flat
        if likely:
            return _LIKELY.fill(names=listing(likely, OR))
        close = did_you_mean(unknown, (symbol for symbol in shown if len(symbol) > 1))
        return close or (_USE.fill(names=listing(shown)) if len(shown) <= _MOST_LISTED else EMPTY)

    def _run(self, run: str, strictly: bool) -> Iterator[Token]:
        pieces = self._cut(run, loosely=False)
        if not (pieces or strictly or run in self._foreign):
            pieces = self._cut(run, loosely=True)
        if not pieces:
            unknown = self._culprit(run)
            raise FormulaError(join([_UNKNOWN.fill(name=unknown), self._advice(unknown)], ""))
        for spelling, name in pieces:
            if name in self.symbols:
                yield Token("name", name)
            else:
                yield word_token(name) if name else number_token(spelling)

    def _with_times_for_x(self, text: str) -> str:
        """Replace an x that means "times" with *, unless x is a symbol.

        2xgxh is a product, but the x of z_max or exp is not a sign.
        """
        if "x" in self.names or "x" not in text.lower():
            return text
        spellings = sorted({*self.names, *self._foreign} - {"x"}, key=len, reverse=True)
        pattern = f"({'|'.join(map(re.escape, spellings))})|{_X_BETWEEN_FACTORS}"
        return re.sub(pattern, lambda found: found[1] or "*", text)

    @cached_property
    def _piece(self) -> re.Pattern[str]:
        """The pattern that matches the next number, run of letters or sign.

        Where e or E_1 is a symbol, 2e+3h and 2E1 have no power of ten.
        """
        small = r"e[-+−][0-9]{1,3}(?!\w)" if "e" in self.names else "e[-+−][0-9]{1,3}"
        powers = [small, r"E[-+−][0-9]{1,3}" + r"(?!\w)" * ("E" in self.names)]
        for letter in "eE":
            if not any(re.fullmatch(f"{letter}[0-9]+", name) for name in self.names):
                powers += [letter + "[0-9]{1,3}"] * (letter == "E" or "e" not in self.names)
        has_primes = any("'" in spelling for spelling in self.names)
        run = _RUN + r"(?:'\w*)*" * has_primes
        return re.compile(
            rf"(?P<number>(?:{_DIGITS})(?:{'|'.join(powers)})?)|(?P<run>{run})|\*\*|\S"
        )

    def tokens(self, text: str, strictly: bool = False) -> list[Written]:
        """Cut a `plain_line` into tokens. `strictly` takes no symbol in another letter case."""
        text = self._with_times_for_x(text)
        found, place = [], 0
        while match := self._piece.search(text, place):
            typed, spaced, place = match[0], match.start() > place, match.end()
            if match["number"]:
                tokens = [number_token(typed)]
                unit = _ANGLE_UNIT.match(text, place)
                if unit and not self._cut(unit[0].strip(), loosely=False):
                    tokens = [angle_token(tokens[0], "rad" if unit["radians"] else "deg")]
                    place = unit.end()
            elif match["run"]:
                power, index = _EXPONENTIAL.match(text, place), _INDEX.match(text, place)
                if power and self._ends_in_eulers_number(typed):
                    before = self._run(typed[:-1], strictly) if typed[:-1] else ()
                    tokens, place = [*before, word_token("exp")], power.end()
                elif index and self._takes_an_index(typed, index[1]):
                    tokens, place = list(self._run(f"{typed}_{index[1]}", strictly)), index.end()
                else:
                    tokens = list(self._run(typed, strictly))
            elif typed in ROOTS:
                tokens = [word_token(ROOTS[typed])]
            elif typed in _SIGNS:
                tokens = [Token(_SIGNS[typed], typed)]
            else:
                raise stray_sign(typed)
            found += [self._written(one, spaced and not rank) for rank, one in enumerate(tokens)]
        return found

    def _takes_an_index(self, run: str, index: str) -> bool:
        """Tell whether a bracketed character after a run of letters is its subscript.

        z(B) is z_B, unless z is a symbol too. v(0) and v{1} are never products.
        """
        if run.endswith(tuple(self.words)):
            return False
        if index in "01":
            return True
        return f"{run}_{index}" in self.names and not self._cut(run, loosely=True)

    def _ends_in_eulers_number(self, run: str) -> bool:
        if not run.endswith("e") or self._cut(run, loosely=run != "e"):
            return False
        return self._cut(run[:-1], loosely=True) is not None

    def _written(self, token: Token, spaced: bool) -> Written:
        if token.text == "log" and "log" not in self.symbols:
            return Written(word_token("log10"), spaced, (word_token("ln"),))
        # Decimals seldom end in a zero, so 1,414 is taken for 1.414 but 1,000 is asked about.
        if _MAYBE_THOUSANDS.fullmatch(token.text) and not self.language.startswith("fr"):
            return Written(token, spaced, (number_token(token.text.replace(",", "")),))
        return Written(token, spaced)


def _unambiguous(pairs: set[tuple[str, str]]) -> dict[str, str]:
    counts = Counter(spelling for spelling, _ in pairs)
    return {spelling: name for spelling, name in pairs if counts[spelling] == 1}


def number_token(digits: str) -> Token:
    value = float(digits.replace(",", ".").replace("−", "-"))
    if not math.isfinite(value):
        raise FormulaError(_HUGE)
    return Token("number", digits, Number(value))


def angle_token(number: Token, spelling: str) -> Token:
    assert number.number is not None
    unit = parse_unit(spelling)
    return replace(number, number=Number(unit.to_si(number.number.value), unit.text))
