"""The tokens of a formula that a student types, where `2gh` is three and `Δh` is one."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from solver.formulas.grammar import FUNCTIONS, FormulaError, Token, did_you_mean, stray_sign
from solver.formulas.tree import Number
from solver.quantities.symbols import split_symbol
from solver.text import OR, Text, join, listing

_WORDS = {name: name for name in (*FUNCTIONS, "pi") if name != "colebrook"} | {
    "π": "pi", "Pi": "pi", "PI": "pi", "racine": "sqrt", "rac": "sqrt", "Sqrt": "sqrt",
    "SQRT": "sqrt", "Racine": "sqrt", "RACINE": "sqrt", "arcsin": "asin", "arccos": "acos",
    "arctan": "atan", "log": "log",
}  # fmt: skip
_SIGNS = {
    **{sign: sign for sign in "+-*/^();"},
    **dict.fromkeys("−–—‐", "-"), **dict.fromkeys("×·⋅∙•∗.", "*"), **dict.fromkeys("÷⁄∕", "/"),
    **dict.fromkeys("[{", "("), **dict.fromkeys("]}", ")"), "**": "^", ",": ";",
}  # fmt: skip
_LOOK_ALIKES = {"p": "ρ", "n": "η", "u": "μ", "v": "ν", "y": "γ", "e": "ε", "a": "α", "w": "ω"}
_ROOT_IN_WORDS = re.compile(r"(?i)racine(?:\s+carr[ée]e)?(?:\s+de\b)?|square\s+root(?:\s+of\b)?")
_X_BETWEEN_FACTORS = r"(?:(?<=[\w)])|(?<=[\w)]\s))[xX](?=\s*(?:[^\W_]|[(√]))"
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_PIECE = re.compile(
    r"(?P<number>(?:[0-9]+(?:[.,][0-9]+)?|(?<![\w)])\.[0-9]+)(?:[eE][-+][0-9]{1,3}|E[0-9]{1,3})?)"
    r"|(?P<run>[^\W\d_]\w*)|\*\*|\S"
)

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


def plain_symbol(symbol: str) -> str:
    """
    >>> plain_symbol("dh"), plain_symbol("rho_m"), plain_symbol("z_B_max")
    ('Δh', 'ρ_m', 'z_B_max')
    """
    return "_".join(filter(None, split_symbol(symbol))).replace(",", "_")


def _spellings(symbol: str) -> Iterator[str]:
    base, subscript = split_symbol(symbol)
    bases = {base, symbol.partition("_")[0] if "_" in symbol or not subscript else base}
    if len(base) == 1 and (name := unicodedata.name(base, "")).startswith("GREEK SMALL"):
        bases.add(name.split()[-1].lower().replace("lamda", "lambda"))
    if len(base) == 2 and base[0] == "Δ":
        bases |= {d + base[1] for d in ("d", "Δ_", "delta", "Delta", "delta_", "Delta_")}
    bare = "".join(c for c in unicodedata.normalize("NFD", subscript) if c.isascii())
    yield symbol
    for start, tie, end in product(bases, ("_", ""), (subscript, bare or subscript)):
        yield start + tie * bool(end) + end.replace(",", tie)


@dataclass(frozen=True, eq=False)
class Alphabet:
    """`symbols` gives each allowed name the symbols that it is shown as, the reader's first.
    `others` are the exercise's other symbols, which must not pass for a loose spelling."""

    symbols: Mapping[str, tuple[str, ...]]
    others: Iterable[str] = ()

    def shown(self, name: str) -> str:
        return plain_symbol(self.symbols[name][0])

    @cached_property
    def names(self) -> dict[str, str]:
        """By spelling. One that would fit two symbols is left out."""
        found: dict[str, str] = {}
        for rank in reversed(range(max(map(len, self.symbols.values()), default=0))):
            found |= _unambiguous(
                {(s, n) for n, shown in self.symbols.items() for s in _spellings(shown[rank])}
            )
        return {name: name for name in self.symbols} | found | _WORDS

    @cached_property
    def _folded(self) -> dict[str, str]:
        """A phone's keyboard makes `zc` of z_C. Where both S and s are symbols, case counts."""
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
        """The spellings and names in a run of letters, longest first. A number has no name."""
        rests: dict[int, list[tuple[str, str]]] = {len(run): []}
        for start in reversed(range(len(run))):
            for end in reversed(range(start + 1, min(start + 40, len(run)) + 1)):
                if end in rests and (name := self._name(run[start:end], loosely)):
                    rests[start] = [(run[start:end], name), *rests[end]]
                    break
            else:
                digits = re.match(r"[0-9]+", run[start:])
                if digits and (end := start + digits.end()) in rests:
                    after_a_word = run[:start].endswith(tuple(_WORDS))
                    if after_a_word or (loosely and self._is_a_factor(run, start, end)):
                        rests[start] = [(digits[0], ""), *rests[end]]
        return rests.get(0)

    def _is_a_factor(self, run: str, start: int, end: int) -> bool:
        """The 2 of ρ2g is one. That of v2, or of S2g beside an S_1, is a subscript."""
        numbered = re.compile(re.escape(run[start - 1 : start]) + "[0-9]")
        return end < len(run) and not any(map(numbered.match, (*self.names, *self._foreign)))

    def _culprit(self, run: str) -> str:
        """What is left of a run without the symbols at its ends, unless it is more like a word."""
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
        if likely:
            return _LIKELY.fill(names=listing(likely, OR))
        close = did_you_mean(unknown, (symbol for symbol in shown if len(symbol) > 1))
        return close or _USE.fill(names=listing(shown))

    def _run(self, run: str, strictly: bool) -> Iterator[Token]:
        pieces = self._cut(run, loosely=False)
        if not (pieces or strictly or run in self._foreign):
            pieces = self._cut(run, loosely=True)
        if not pieces:
            unknown = self._culprit(run)
            raise FormulaError(join([_UNKNOWN.fill(name=unknown), self._advice(unknown)], ""))
        for spelling, name in pieces:
            yield Token("name", name) if name else _number(spelling)

    def _with_times_for_x(self, text: str) -> str:
        """2xgxh is a product, but the x of z_max or exp is not a sign."""
        if "x" in self.names:
            return text
        spellings = sorted({*self.names, *self._foreign} - {"x"}, key=len, reverse=True)
        pattern = f"({'|'.join(map(re.escape, spellings))})|{_X_BETWEEN_FACTORS}"
        return re.sub(pattern, lambda found: found[1] or "*", text)

    def tokens(self, text: str, strictly: bool = False) -> list[Written]:
        """`strictly` takes no symbol in another letter case."""
        text = self._with_times_for_x(_tidied(text))
        found = []
        for match in _PIECE.finditer(text):
            typed, spaced = match[0], text[: match.start()][-1:].isspace()
            if match["number"]:
                tokens = [_number(typed)]
            elif match["run"]:
                tokens = list(self._run(typed, strictly))
            elif typed == "√":
                tokens = [Token("name", "sqrt")]
            elif typed in _SIGNS:
                tokens = [Token(_SIGNS[typed], typed)]
            else:
                raise stray_sign(typed)
            found += [Written(token, spaced and not rank) for rank, token in enumerate(tokens)]
        return found


def _unambiguous(pairs: set[tuple[str, str]]) -> dict[str, str]:
    counts = Counter(spelling for spelling, _ in pairs)
    return {spelling: name for spelling, name in pairs if counts[spelling] == 1}


def _number(digits: str) -> Token:
    value = float(digits.replace(",", "."))
    if not math.isfinite(value):
        raise FormulaError(_HUGE)
    return Token("number", digits, Number(value))


def _tidied(text: str) -> str:
    r"""
    >>> _tidied(r"S₁² x \rho_{m} ∆ h")
    'S1^(2) x rho_m Δh'
    """
    text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda raised: f"^({raised[0].translate(_RAISED)})", text)
    text = re.sub("[½¼¾⅓⅔]", lambda part: f"({part[0]})", text)
    text = unicodedata.normalize("NFKC", text.replace("∆", "Δ").replace("ˆ", "^"))
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    text = re.sub(r"\\(?:cdot|times)", "*", re.sub(r"\\(?:left|right)|\$", "", text))
    text = re.sub(r"\\(?=[A-Za-z])", "", text)
    text = re.sub(r"_\{([\w,]+)\}", lambda part: "_" + part[1].replace(",", "_"), text)
    text = re.sub(r"(Δ|[Dd]elta)\s+(?=\w)", r"\1", text)
    return re.sub(r"\|([^|]+)\|", r"(abs(\1))", _ROOT_IN_WORDS.sub("sqrt", text))
