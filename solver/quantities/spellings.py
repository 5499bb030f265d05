"""The units that we know, and the ways in which people spell them."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product

from solver.quantities import dimensions as d
from solver.text import Text


@dataclass(frozen=True, slots=True)
class Entry:
    """A known unit and its spellings. `size` is in SI, or is Pint's name for the unit."""

    text: str
    dimension: d.Dimension
    size: Fraction | float | str
    words: str = ""  # names in the singular, without accents or capitals
    symbols: str = ""  # other symbols, in their own case
    label: Text | None = None
    zero: float = 0.0  # how many of this unit lie between absolute zero and its own
    water: bool = False
    currency: str = ""


_PREFIXES = {
    "u": (-6, "micro"),
    "m": (-3, "milli"),
    "c": (-2, "centi"),
    "d": (-1, "deci"),
    "da": (1, "deca"),
    "h": (2, "hecto"),
    "k": (3, "kilo"),
    "M": (6, "mega"),
    "G": (9, "giga"),
}


def _metric(entry: Entry, prefixes: str) -> Iterator[Entry]:
    yield entry
    label = entry.label or Text.same(entry.text)
    for prefix in prefixes.split():
        power, word = _PREFIXES[prefix]
        shown = "µ" if prefix == "u" else prefix
        yield replace(
            entry,
            text=prefix + entry.text,
            size=Fraction(entry.size) * Fraction(10) ** power,
            words=" ".join(word + name for name in entry.words.split()),
            symbols=" ".join(prefix + symbol for symbol in entry.symbols.split()),
            label=Text(shown + label.en, shown + label.fr),
        )


def _money(code: str, words: str = "", sign: str = "") -> Entry:
    return Entry(code, d.MONEY, 1, words, sign, Text.same(sign or code), currency=code)


_same = Text.same
_MILLI = Fraction(1, 1000)

ENTRIES = (
    *_metric(Entry("m", d.LENGTH, 1, "metre meter"), "u m c d h k"),
    Entry("in", d.LENGTH, "inch", "inch inches pouce", "po"),
    Entry("ft", d.LENGTH, "foot", "foot feet pied"),
    Entry("yd", d.LENGTH, "yard", "yard"),
    Entry("mi", d.LENGTH, "mile", "mile"),
    Entry("mH2O", d.LENGTH, 1, "", "mCE", Text("mH₂O", "mCE"), water=True),
    Entry("cmH2O", d.LENGTH, Fraction(1, 100), "", "cmCE", Text("cmH₂O", "cmCE"), water=True),
    Entry("mmH2O", d.LENGTH, _MILLI, "", "mmCE", Text("mmH₂O", "mmCE"), water=True),
    Entry("ftH2O", d.LENGTH, "foot", "", "ftCE", _same("ftH₂O"), water=True),
    Entry("inH2O", d.LENGTH, "inch", "", "inCE", _same("inH₂O"), water=True),
    Entry("ha", d.AREA, 10_000, "hectare"),
    Entry("acre", d.AREA, "acre", "acre"),
    *_metric(Entry("L", d.VOLUME, _MILLI, "litre liter", "l"), "u m c d h k"),
    Entry("ML", d.VOLUME, 1000, "megalitre megaliter"),
    Entry("gal", d.VOLUME, "gallon", "gallon"),
    Entry("igal", d.VOLUME, "imperial_gallon"),
    Entry("bbl", d.VOLUME, "oil_barrel", "barrel baril"),
    Entry("s", d.TIME, 1, "second seconde sec"),
    Entry("ms", d.TIME, _MILLI, "millisecond milliseconde"),
    Entry("min", d.TIME, 60, "minute min", "mn"),
    Entry("h", d.TIME, 3600, "hour heure hr"),
    Entry("d", d.TIME, 86_400, "day jour", label=Text("d", "jour")),
    Entry("yr", d.TIME, "year", "year an annee", label=Text("yr", "an")),
    Entry("Hz", d.TIME**-1, 1, "hertz"),
    Entry("mph", d.SPEED, "mile / hour"),
    Entry("fps", d.SPEED, "foot / second"),
    Entry("fpm", d.SPEED, "foot / minute"),
    Entry("kt", d.SPEED, Fraction(1852, 3600), "knot noeud nœud"),
    Entry("igpm", d.FLOW, "imperial_gallon / minute"),
    Entry("igph", d.FLOW, "imperial_gallon / hour"),
    Entry("imgd", d.FLOW, "megaimperial_gallon / day", "migd"),
    Entry("gpm", d.FLOW, "gallon / minute", "usgpm"),
    Entry("gph", d.FLOW, "gallon / hour"),
    Entry("mgd", d.FLOW, "megagallon / day"),
    Entry("cfs", d.FLOW, "foot ** 3 / second", "cusec"),
    Entry("cfm", d.FLOW, "foot ** 3 / minute"),
    *_metric(Entry("g", d.MASS, _MILLI, "gram gramme"), "m k"),
    Entry("t", d.MASS, 1000, "tonne"),
    Entry("lbm", d.MASS, "pound"),
    Entry("slug", d.MASS, "slug", "slug"),
    *_metric(Entry("N", d.FORCE, 1, "newton"), "m da k M"),
    Entry("kgf", d.FORCE, "force_kilogram"),
    Entry("tf", d.FORCE, "force_metric_ton"),
    Entry("dyn", d.FORCE, Fraction(1, 100_000), "dyne"),
    Entry("lbf", d.FORCE, "force_pound", "lb pound livre"),
    Entry("kip", d.FORCE, "kip", "kip"),
    *_metric(Entry("Pa", d.PRESSURE, 1, "pascal"), "m h k M G"),
    *_metric(Entry("bar", d.PRESSURE, 100_000, "bar"), "m"),
    Entry("atm", d.PRESSURE, "atmosphere", "atmosphere"),
    Entry("mHg", d.PRESSURE, "meter_Hg"),
    Entry("ftHg", d.PRESSURE, "foot_Hg"),
    Entry("mmHg", d.PRESSURE, "mmHg"),
    Entry("cmHg", d.PRESSURE, "cmHg"),
    Entry("inHg", d.PRESSURE, "inHg"),
    Entry("Torr", d.PRESSURE, "torr", "torr"),
    Entry("psi", d.PRESSURE, "psi"),
    Entry("psf", d.PRESSURE, "force_pound / foot ** 2"),
    Entry("ksi", d.PRESSURE, "ksi"),
    Entry("ksf", d.PRESSURE, "kip / foot ** 2"),
    *_metric(Entry("J", d.ENERGY, 1, "joule"), "m k M G"),
    *_metric(Entry("Wh", d.ENERGY, 3600, "wattheure watthour"), "k M G"),
    Entry("Btu", d.ENERGY, "Btu"),
    *_metric(Entry("W", d.POWER, 1, "watt"), "m k M G"),
    Entry("hp", d.POWER, "horsepower", "horsepower bhp"),
    Entry("ch", d.POWER, "metric_horsepower", "cheval chevaux cv", "PS"),
    *_metric(Entry("St", d.KINEMATIC_VISCOSITY, Fraction(1, 10_000), "stoke"), "c"),
    *_metric(Entry("P", d.DYNAMIC_VISCOSITY, Fraction(1, 10), "poise", "Po"), "c"),
    *_metric(Entry("Pl", d.DYNAMIC_VISCOSITY, 1, "poiseuille"), "m"),
    Entry("rad", d.ANGLE, 1, "radian rad rd"),
    Entry("deg", d.ANGLE, math.pi / 180, "degree degre deg", "°", _same("°")),
    Entry("rev", d.ANGLE, math.tau, "revolution turn tour tr", label=Text("rev", "tr")),
    Entry("rpm", d.ANGLE / d.TIME, math.tau / 60),
    Entry("K", d.TEMPERATURE, 1, "kelvin", "°K degK"),
    Entry("degC", d.TEMPERATURE, 1, "celsius", "°C C", _same("°C"), zero=273.15),
    Entry("degF", d.TEMPERATURE, Fraction(5, 9), "fahrenheit", "°F F", _same("°F"), zero=459.67),
    Entry("degR", d.TEMPERATURE, Fraction(5, 9), "rankine", "°R", _same("°R")),
    Entry("%", d.NONE, Fraction(1, 100), "percent pourcent"),
    Entry("‰", d.NONE, _MILLI, "permille"),
    _money("EUR", "euro", "€"),
    Entry("cEUR", d.MONEY, Fraction(1, 100), "centime", "c€", _same("c€"), currency="EUR"),
    Entry("kEUR", d.MONEY, 1000, "", "k€", _same("k€"), currency="EUR"),
    _money("USD", "dollar", "$"),
    _money("GBP", "", "£"),
    *(_money(code) for code in ("CAD", "CHF", "DZD", "MAD", "TND", "XAF", "XOF")),
)


def _fold(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _indexes() -> tuple[dict[str, Entry], dict[str, list[Entry]]]:
    symbols: dict[str, Entry] = {}
    folded: dict[str, list[Entry]] = {}
    for entry in ENTRIES:
        own = [entry.text, *entry.symbols.split()]
        symbols |= dict.fromkeys(own, entry)
        words = [word + plural for word in entry.words.split() for plural in ("", "s")]
        for spelling in {_fold(spelling) for spelling in own + words}:
            folded.setdefault(spelling, []).append(entry)
    return symbols, folded


_BY_SYMBOL, _BY_FOLDED = _indexes()


def entries_for(word: str) -> list[Entry]:
    """Find the unit with exactly this symbol, or else all that the word could name.

    The second search ignores case and accents.
    """
    return [_BY_SYMBOL[word]] if word in _BY_SYMBOL else _BY_FOLDED.get(_fold(word), [])


# Two symbols that are often typed with nothing between them, in lower case.
RUN_TOGETHER = {
    "ms": ("m", "s"),
    "ls": ("L", "s"),
    "lmin": ("L", "min"),
    "kmh": ("km", "h"),
    "fts": ("ft", "s"),
    "pas": ("Pa", "s"),
    "mpas": ("mPa", "s"),
    "nm": ("N", "m"),
    "ns": ("N", "s"),
    "kgm": ("kg", "m"),
    "kgs": ("kg", "s"),
    "jkg": ("J", "kg"),
}
# The symbols that books run together before an exponent, as in kNm⁻². Longest first.
_JOINED = (
    "kPa", "min", "kN", "kg", "km", "cm", "mm", "mL", "ft", "lb", "in", "Pa", "kJ", "hr",
    "N", "J", "W", "L", "l", "m", "g", "s", "h", "d",
)  # fmt: skip


def symbols_in(word: str) -> tuple[str, ...]:
    """Split a word into the fewest unit symbols that spell it, or else leave it whole.

    >>> symbols_in("kNm"), symbols_in("mms"), symbols_in("zorks")
    (('kN', 'm'), ('mm', 's'), ('zorks',))
    """
    splits = (
        split
        for count in (2, 3)
        for last in _JOINED
        if word.endswith(last)
        for first in product(_JOINED, repeat=count - 1)
        if "".join(split := (*first, last)) == word
    )
    return next(splits, (word,))


# Abbreviations of the trade, in lower case.
_TRADE = {
    **{f"l{letters}": f"L/{time}" for letters, time in (("ps", "s"), ("pm", "min"), ("ph", "h"))},
    **{"lpd": "L/d", "kld": "kL/d", "mld": "ML/d", "cmh": "m3/h", "cmd": "m3/d", "cmm": "m3/min"},
    **{"gps": "gal/s", "gpd": "gal/d", "cfh": "ft3/h", "bpd": "bbl/d", "tph": "t/h"},
    **{"pcf": "lb/ft3", "ksc": "kgf/cm2", "mps": "m/s", "kmph": "km/h", "rps": "rev/s"},
    **{"sqm": "m2", "cum": "m3", "cbm": "m3", "cuft": "ft3", "cft": "ft3", "kwhr": "kWh"},
    **{"ftlb": "ft.lbf", "ftlbf": "ft.lbf", "knm": "kN.m"},
}
_WATER = (
    r"(?:(?:of |de |d')?h2[o0]|c\.?[ea]\.?|w\.?[cgs]\.?|aq|(?:de )?(?:colonne )?d'eau|eau"
    r"|(?:of )?water(?: column| gau?ge| head)?)(?![a-z])"
)
_MERCURY = r"(?:(?:of |de (?:colonne de )?)?(?:hg|mercury|mercure)(?: column)?)\b"
# A height of any other fluid is a plain length.
_FLUIDS = (
    r"(?:(?:the )?(?:flowing )?fluid|liquid|(?:crude |fuel )?oil|air|gas|gasoline|petrol|kerosene"
    r"|diesel|brine|sea ?water|glycerine?|alcohol|fluide|liquide|huile|gaz|essence|p[eé]trole|fioul"
    r"|gazole|k[eé]ros[eè]ne|saumure|eau de mer|glyc[eé]rine|alcool)"
)
OF_THE_FLUID = re.compile(
    rf" \(?(?:of |de |d')?(?:colonne d(?:e |'))?(?:{_FLUIDS}(?: column| head)?|head|charge)\)?$",
    re.IGNORECASE,
)
_COLUMNS = {
    "mm": "mm|millim[eè]t(?:re|er)s?",
    "cm": "cm|centim[eè]t(?:re|er)s?",
    "m": "m|m[eè]t(?:re|er)s?",
    "ft": "ft|foot|feet",
    "in": "in|inch|inches",
}
_IMPERIAL = r"(?:imp(?:[eé]ria(?:l|ux)|\.)?|uk)"

# Names of several words, each with the spelling that it comes down to. They apply in this order.
PHRASES = tuple(
    (re.compile(pattern, re.IGNORECASE), spelling)
    for pattern, spelling in (
        (rf"^({'|'.join(_COLUMNS.values())})\.?{OF_THE_FLUID.pattern}", r"\1"),
        *((rf"\b(?:{names})\.? ?{_WATER}", f"{unit}CE") for unit, names in _COLUMNS.items()),
        *((rf"\b(?:{names})\.? ?{_MERCURY}", f"{unit}Hg") for unit, names in _COLUMNS.items()),
        (r"\bm ?(?:c\.?[fl]\.?|ngf)$", "m"),
        (r"(?:°|\bdeg(?:rees?|r[eé]s?)?) ?([cfkr])(?:elsius|ahrenheit|elvin|ankine)?\b", r"°\1"),
        (r"\b(?:per|pour)[ -]cents?\b", "%"),
        (r"\b(?:per|pour)[ -]mille\b", "‰"),
        (r"(watt)s?[ -](h(?:eure|our))", r"\1\2"),
        (r"\b(chev(?:al|aux))[ -]vapeur\b", r"\1"),
        (r"\bpounds?[ -]force\b", "lbf"),
        (r"\bpounds?[ -]mass\b", "lbm"),
        (r"\bkilogram(?:me)?s?[ -]force\b", "kgf"),
        (r"\b(lb|kg)(?:_\(?|\()([fm])\b\)?", r"\1\2"),
        (r"\b(lb|kg)-f\b", r"\1f"),
        (r"\bu\.?s\.? ?(gal|gpm)", r"\1"),
        (r"\b(gal(?:lons?)?|gpm) ?(?:\(us\)|us\b)", r"\1"),
        (rf"\b{_IMPERIAL} ?(?:(gal)(?:lons?|s)?|(gp[mh]))\b", r"i\1\2"),
        (rf"\b(?:(gal)(?:lons?|s)?|(gp[mh])) ?(?:\({_IMPERIAL}\)|{_IMPERIAL}(?!\w))", r"i\1\2"),
        (r"\bmetric tons?\b", "t"),
        (r"^(?:%o|o/oo|°/(?:oo|°°))$", "‰"),
        (r"^k (pa|w|n)\b", r"k\1"),
        (r"\bmicrons?\b", "um"),
        *((rf"\b{letters}\b(?![-^]| -)", spelling) for letters, spelling in _TRADE.items()),
        (r"\b(?:kph|kmh)$", "km/h"),
        (r"\bcumecs?\b", "m3/s"),
        (r"^cc\b", "cm3"),
        (r"^cms$", "m3/s"),
        (r"\bmpa[ .]?s$(?<!(?-i:MPa.s))", "mPa.s"),
        (r"\b(?:square|sq)\b\.? ?([^\W\d]+)", r"\g<1>2"),
        (r"\b(?:cubic|cu)\b\.? ?([^\W\d]+)", r"\g<1>3"),
        (r" (?:squared|(?:au )?carr[eé]e?s?)\b", "2"),
        (r" (?:cubed|(?:au )?cubes?)\b", "3"),
        (r" ?\b(?:per|par) | [aà] l(?:a |')", "/"),
        (r"(?-i:/ ?j)\b", "/d"),
    )
)

# What a spelling means where its first meaning has the wrong dimension.
SECOND_MEANINGS = tuple(
    (re.compile(pattern, re.IGNORECASE), spelling)
    for pattern, spelling in (
        (r"\b(?:lbs?|pounds?|livres?)\b", "lbm"),
        (r"^kg(?=/[cm]?m\^?2$)", "kgf"),
        (r"^pcf$", "lbm/ft3"),
        (r"^j$", "d"),
        (r"^cms$", "cm"),
    )
)
