"""The places where a line of tokens has more than one reading, and the tree of each reading.

One line of text cannot show where a fraction's bar, a root or an exponent ends.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from solver.formulas.function_names import OF_AN_ANGLE, ROOTS, is_function, with_exponent
from solver.formulas.grammar import Token, parse_tokens
from solver.formulas.student_tokens import Written, angle_token, number_token
from solver.formulas.tree import Expr

_OPEN, _CLOSE, _TIMES = Token("(", "("), Token(")", ")"), Token("*", "*")
_FACTORS = ("number", "name", "function", "(")
_DEPTHS = {"(": 1, ")": -1}
_FRACTIONAL_POWERS = ("3/2", "5/2", "7/2", "2/3", "4/3", "5/3", "8/3")
_WITH_SEVERAL_ARGUMENTS = ("min", "max", "atan2", "if", "pow")


@dataclass(frozen=True, slots=True)
class Choice:
    """One way to read a doubtful place. By default, the tokens stay as they are."""

    span: tuple[int, int] | None = None  # the tokens to put in parentheses
    swap: tuple[int, tuple[Token, ...]] | None = None  # a token, and those that replace it
    is_far: bool = False  # the span holds a division or a sum
    is_firm: bool = False  # custom is so strong that, if this fits, no other is considered


Doubt = list[Choice]  # the likeliest first


class Line:
    def __init__(self, written: Sequence[Written]) -> None:
        self.written = _with_raised_functions(written)
        self.kinds = [_kind(one.token) for one in self.written] + ["end"] * 5
        self.texts = [one.token.text for one in self.written] + [""] * 5

    def doubts(self) -> Iterator[Doubt]:
        kinds = self.kinds
        for at, kind in enumerate(kinds):
            if kind == "function" and self._lacks_parentheses(at):
                yield self._arguments(at + 1)
            elif kind == "^" and (exponents := self._exponents(at + 1)):
                yield exponents
            elif kind == "/" and kinds[at + 1] in _FACTORS and not self._is_in_a_root_power(at):
                yield self._divisors(at + 1)
            if kind != "end" and (other := self._other_sense(at)):
                yield [Choice(), Choice(swap=(at, other))]

    def read(self, choices: Sequence[Choice]) -> Expr:
        spans = [choice.span for choice in choices if choice.span]
        for start, end in (choice.span for choice in choices if choice.span and choice.is_far):
            # The divisor of 1/√1+K grows with its root.
            spans = [(a, end if a < start < b < end else b) for a, b in spans]
        swaps = dict(choice.swap for choice in choices if choice.swap)
        tokens: list[Token] = []
        for at in range(len(self.written) + 1):
            tokens += [_CLOSE for span in spans if span[1] == at]
            own = swaps.get(at) or [one.token for one in self.written[at : at + 1]]
            for token in (*(_OPEN for span in spans if span[0] == at), *own):
                if tokens and _stand_side_by_side(tokens[-1], token):
                    tokens.append(_TIMES)
                tokens.append(token)
        return parse_tokens(tokens)

    def _lacks_parentheses(self, at: int) -> bool:
        is_signed = self.texts[at] == "exp" and self.kinds[at + 1] == "-"
        return is_signed or self.kinds[at + 1] in ("number", "name", "function")

    def _is_tight(self, at: int) -> bool:
        """Tell whether a factor starts here, with no space before it."""
        return self.kinds[at] in _FACTORS and not self.written[at].spaced

    def _level(self, start: int) -> list[int]:
        """List positions from here to the end of the enclosing parentheses, less nested ones."""
        places, depth = [], 0
        for at in range(start, len(self.written) + 1):
            if not depth:
                places.append(at)
            depth += _DEPTHS.get(self.kinds[at], 0)
            if depth < 0:
                break
        return places

    def _caller(self, at: int) -> int | None:
        """Find the position of the function whose parentheses directly enclose this one."""
        depth = 0
        for place in reversed(range(at)):
            depth += _DEPTHS.get(self.kinds[place], 0)
            if depth > 0:
                return place - 1 if self.kinds[place - 1] == "function" else None
        return None

    def _factor_end(self, start: int) -> int:
        """Find where the factor that starts here ends, with its exponent."""
        end = start
        while True:
            while self.kinds[end] in ("function", "-", "+"):
                end += 1
            if self.kinds[end] not in ("number", "name", "("):
                return end
            depth = 0
            while self.kinds[end] != "end":
                depth += _DEPTHS.get(self.kinds[end], 0)
                end += 1
                if not depth:
                    break
            if self.kinds[end] != "^":
                return end
            end += 1

    def _ends(self, start: int) -> list[int]:
        """List where each of the factors that stand side by side from here ends."""
        ends = [self._factor_end(start)]
        while self.kinds[ends[-1]] in _FACTORS:
            ends.append(self._factor_end(ends[-1]))
        return ends

    def _reaches(self, start: int, at_once: bool = False, is_root: bool = False) -> list[int]:
        """List where a fraction bar, a root or an argument may end, the likeliest first.

        Usually it ends at a space, a root or a product's sign.
        """
        ends = self._ends(start)
        tight = ("number", "name", "(") if is_root else ("number", "name")
        usual = next(
            end
            for end in ends
            if at_once or self.kinds[end] not in tight or self.written[end].spaced
        )
        past_signs, last = [], ends[-1]
        while self.kinds[last] == "*" and self.kinds[last + 1] in _FACTORS:
            past_signs += self._ends(last + 1)
            last = past_signs[-1]
        ends.sort(key=lambda end: (end != usual, -end))
        # √g.h.2 is all under the root, but K is not under the bar of v²/2.g.K.
        return [*ends, *sorted(past_signs, reverse=is_root)]

    def _sum_ends(self, sign: int) -> list[int]:
        """List where each term ends from this + or − on, the last first."""
        ends: list[int] = []
        for at in self._level(sign)[1:] if self.kinds[sign] in ("+", "-") else ():
            if self.kinds[at] in ("+", "-", ")", ";", "end"):
                ends.insert(0, at)
            if self.kinds[at] == ";":
                break
        return ends

    def _arguments(self, start: int) -> Doubt:
        """List the choices of argument for a root or a function without parentheses."""
        is_root = self.texts[start - 1] in ROOTS.values()
        ends = self._reaches(start, is_root=is_root)
        last, far = max(ends), []
        is_divided = self.kinds[last] == "/" and self.kinds[last + 1] in ("number", "name", "(")
        if is_divided:
            far += self._reaches(last + 1)
        if is_root:
            far += self._sum_ends(last)

        def is_firm(end: int) -> bool:
            if end == last and far:
                if is_root:  # √3/2 and √2+1, but nobody means √1
                    is_a_number = self.kinds[start:end] == ["number"]
                    return is_a_number and self.texts[start] != "1"
                return self.texts[start - 1] in OF_AN_ANGLE and self.kinds[last + 1] != "number"
            # A number that multiplied the root would be written before it.
            return end == ends[0] or (end == last and self.kinds[end - 1] == "number")

        return _spans(start, ends, far, is_firm)

    def _is_in_a_root_power(self, at: int) -> bool:
        return self.texts[max(at - 2, 0) : at] in (["^", "1"], ["**", "1"])

    def _exponents(self, start: int) -> Doubt:
        """List the choices for an exponent followed by a slash: in h^3/2, it is 3 or 3/2."""
        first = start + (self.kinds[start] == "-")
        if self.kinds[first : first + 3] != ["number", "/", "number"]:
            return []
        fraction = Choice((start, first + 3), is_firm=True)
        if self.texts[start] == "1":
            return [fraction, Choice()]
        is_usual = "".join(self.texts[first : first + 3]) in _FRACTIONAL_POWERS
        return [Choice(is_firm=not is_usual and self.texts[first] != "1"), fraction]

    def _divisors(self, start: int) -> Doubt:
        kinds, texts = self.kinds, self.texts
        before = kinds[max(start - 3, 0) : start - 1]
        is_a_coefficient = before[-1:] == ["number"] == [kinds[start]] and before[0] != "^"
        is_closed = kinds[start] == "(" or kinds[start : start + 2] == ["function", "("]
        ends = self._reaches(start, at_once=is_a_coefficient or is_closed)
        far = self._sum_ends(start + 1) if texts[start] == "1" else []  # nobody divides by 1

        def is_firm(end: int) -> bool:
            factors = [texts[at] for at in range(start, end) if kinds[at] != "*"]
            if factors == ["2", "g"]:
                return True  # the velocity head is read as a whole: v²/2g(1 + K)
            if far or end != ends[0]:
                return False
            if factors[:2] == ["2", "g"] and self._factor_end(start + 2) == end:
                return False  # so K may or may not be under the bar of v²/2gK
            if kinds[start:end] == ["number"]:  # 1/2ρv² and 4/3πr³, but not 1/2K or 1/2π √(g/L)
                if not (is_a_coefficient and kinds[end] == "name" and self._is_tight(end)):
                    return True
                after = self._factor_end(end)
                if texts[start : end + 1] == ["2", "pi"]:
                    return kinds[after] == "name" and self._is_tight(after)
                return kinds[after] in (*_FACTORS, "*", "/")
            if is_closed:  # h/(2g)(1 + K), but not h/(1 − r)(1 + r)
                is_a_sum = any(kinds[at] in ("+", "-") for at in self._level(start + 1))
                return not (is_a_sum and kinds[end] == "(" and self._is_tight(end))
            # A space ends the divisor, unless the bar has spaces around it too.
            is_followed = kinds[end] in _FACTORS
            return not is_followed or not (self._is_tight(end) or self.written[start].spaced)

        return _spans(start, ends, far, is_firm)

    def _other_sense(self, at: int) -> tuple[Token, ...]:
        """Return what else the token may stand for: `log` for ln, the 30 of sin 30 for 30°."""
        token = self.written[at].token
        if token.number is None or token.number.unit:
            return self.written[at].other
        caller = self._caller(at)
        name = "" if caller is None else self.texts[caller]
        whole, comma, decimals = token.text.partition(",")
        if comma and caller is not None and name in _WITH_SEVERAL_ARGUMENTS:
            separators = [p for p in self._level(caller + 2) if self.kinds[p] == ";"]
            # Beside “;” or a comma with a space after it, a tight comma is a decimal mark.
            if all(self.texts[p] == "," and self._is_tight(p + 1) for p in separators):
                return number_token(whole), Token(";", ","), number_token(decimals)
        if self.texts[at - 1] in OF_AN_ANGLE:
            is_an_angle = not self._is_tight(at + 1)
        else:
            is_a_term = self.kinds[at - 1] in "(+-" and self.kinds[at + 1] in ")+-"
            is_an_angle = name in OF_AN_ANGLE and is_a_term
        if is_an_angle and token.number.value > math.tau:
            return (angle_token(token, "deg"),)
        return self.written[at].other


def _spans(start: int, near: list[int], far: list[int], is_firm: Callable[[int], bool]) -> Doubt:
    return [
        *(Choice((start, end), is_firm=is_firm(end)) for end in near),
        *(Choice((start, end), is_far=True) for end in far),
    ]


def _kind(token: Token) -> str:
    return "function" if is_function(token) else token.kind


def _stand_side_by_side(left: Token, right: Token) -> bool:
    kinds = _kind(left), _kind(right)
    return (
        kinds[0] in ("number", "name", ")")
        and kinds[1] in _FACTORS
        and kinds != ("number", "number")
    )


def _with_raised_functions(written: Sequence[Written]) -> list[Written]:
    """Make one token of sin², and of sin⁻¹."""
    line = list(written)
    for at in reversed(range(len(line))):
        if not is_function(line[at].token):
            continue
        tokens = [one.token for one in line[at + 1 : at + 6]]
        shape = "".join("n" if token.number else token.kind[0] for token in tokens)
        length = next((len(s) for s in ("^n", "^-n", "^(n)", "^(-n)") if shape.startswith(s)), 0)
        numbers = [token.number.value for token in tokens[:length] if token.number]
        if not numbers:
            continue
        exponent = -numbers[0] if "-" in shape[:length] else numbers[0]
        if token := with_exponent(line[at].token, exponent):
            others = (with_exponent(other, exponent) for other in line[at].other)
            one = replace(line[at], token=token, other=tuple(filter(None, others)))
            line[at : at + 1 + length] = [one]
    return line
