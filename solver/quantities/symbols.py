"""From a name that can be typed, such as rho_m, to the symbol of a textbook."""

import re
from functools import lru_cache

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau "
    "upsilon phi chi psi omega"
)
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_GREEK |= {"eps": "ε", "lam": "λ", "Pi": "Π"}

_DIFFERENCE = re.compile(r"(?:d|[Dd]elta)([A-Za-z])")
_NUMBERED = re.compile(r"([^\W\d]+)(\d+)")


@lru_cache(maxsize=1024)
def split_symbol(symbol: str) -> tuple[str, str]:
    """Split a typed name into the base and the subscript of its printed symbol.

    >>> [split_symbol(symbol) for symbol in ("rho_m", "z_B_max", "dp_loss", "S1", "Re")]
    [('ρ', 'm'), ('z', 'B,max'), ('Δp', 'loss'), ('S', '1'), ('Re', '')]
    """
    base, *subscripts = [part for part in symbol.split("_") if part] or [symbol]
    if numbered := _NUMBERED.fullmatch(base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    if base == "Delta" and subscripts and subscripts[0].isalpha():
        base = "Δ" + _letter(subscripts.pop(0))
    elif difference := _DIFFERENCE.fullmatch(base):
        base = "Δ" + difference[1]
    return _letter(base), ",".join(_letter(part) for part in subscripts)


def _letter(name: str) -> str:
    return _GREEK.get(name, name)
