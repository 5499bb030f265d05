"""The messages for an answer that cannot be read: what was read, what is wrong and what to do."""

from collections.abc import Iterable

from solver.text import Refusal, Text


class Unreadable(Refusal):
    """Raised when what was typed is not one value of the kind expected. Unreadable is not wrong.

    Where it has several meanings, `readings` holds a whole text for each, to type in its place.
    """

    def __init__(self, message: Text, language: str = "en", readings: Iterable[str] = ()) -> None:
        super().__init__(message, language)
        self.readings = tuple(readings)


def two_readings(text: str, span: tuple[int, int], first: str, second: str) -> Unreadable:
    """Build the refusal of a text whose `span` could mean either `first` or `second`."""
    start, end = span
    message = TWO_READINGS.fill(typed=text[start:end], first=first, second=second)
    return Unreadable(
        message, readings=[text[:start] + one + text[end:] for one in (first, second)]
    )


EMPTY = Text("Nothing was typed. Type a number.", "Rien n’a été saisi. Saisissez un nombre.")
TOO_LONG = Text(
    "This is longer than {limit} characters. Type only the value and its unit.",
    "Cette saisie dépasse {limit} caractères. Ne saisissez que la valeur et son unité.",
)
NO_NUMBER = Text(
    "“{typed}” does not start with a number. Type a value in figures, such as 4.63 or 2e-3.",
    "« {typed} » ne commence pas par un nombre. Saisissez une valeur en chiffres, "
    "comme 4,63 ou 2e-3.",
)
NOT_ONE_VALUE = Text(
    "I cannot read “{typed}” as one value. Type a single number or calculation, then its unit.",
    "Je ne peux pas lire « {typed} » comme une seule valeur. Saisissez un seul nombre ou calcul, "
    "puis son unité.",
)
MALFORMED = Text(
    "“{typed}” is not a number. Use one decimal mark, and spaces only between groups of three "
    "digits.",
    "« {typed} » n’est pas un nombre. Mettez un seul séparateur décimal, et des espaces seulement "
    "entre des groupes de trois chiffres.",
)
TWO_READINGS = Text(
    "“{typed}” could mean {first} or {second}. Type the one that you mean.",
    "« {typed} » peut se lire {first} ou {second}. Saisissez l’écriture qui convient.",
)
OUT_OF_RANGE = Text(
    "“{typed}” is too large or too small to work with. Check the power of ten.",
    "« {typed} » est trop grand ou trop petit pour être traité. Vérifiez la puissance de dix.",
)
BAD_CALCULATION = Text(
    "I cannot read this calculation: {cause}.", "Je ne peux pas lire ce calcul : {cause}."
)
NO_VALUE = Text("This calculation has no value: {cause}.", "Ce calcul n’a pas de valeur : {cause}.")
WHICH_ANGLE = Text(
    "The angle in {name}(…) could be in degrees or radians. Write {name}(30°) or {name}(0.5 rad).",
    "L’angle de {name}(…) peut être en degrés ou en radians. Écrivez {name}(30°) ou"
    " {name}(0,5 rad).",
)
INVERSE_ANGLE = Text(
    "{name}(…) could give degrees or radians here. Type it alone, or type the angle itself.",
    "Ici, {name}(…) peut donner des degrés ou des radians. Saisissez-le seul, ou saisissez "
    "l’angle lui-même.",
)
BAD_PARTS = Text(
    "The parts of “{typed}” do not fit together. Write them as in {example}, or use one unit.",
    "Les parties de « {typed} » ne s’accordent pas. Écrivez-les comme dans {example}, "
    "ou utilisez une seule unité.",
)
WRONG_DIMENSION = Text(
    "I read {quantity}, {found}. This field asks for {wanted}, in {unit} for example.",
    "J’ai lu {quantity}, soit {found}. Ce champ attend {wanted}, par exemple en {unit}.",
)
NOT_PURE = Text(
    "I read {quantity}, {found}. This field asks for a number with no unit.",
    "J’ai lu {quantity}, soit {found}. Ce champ attend un nombre sans unité.",
)
WRONG_CURRENCY = Text(
    "I read {quantity}, and I do not convert currencies. Give the value in {unit}.",
    "J’ai lu {quantity}, et je ne convertis pas les devises. Donnez la valeur en {unit}.",
)
LETTERS = Text(
    "I read “{typed}”, a calculation with letters in it. Put numbers in their place, or give the"
    " result.",
    "J’ai lu « {typed} », un calcul qui contient des lettres. Remplacez-les par des nombres, ou"
    " donnez le résultat.",
)
RANGE = Text(
    "“{typed}” could be a range from {low} to {high}, or a subtraction. Type a single value, or"
    " ({low})-{high} to subtract.",
    "« {typed} » peut être un intervalle de {low} à {high}, ou une soustraction. Saisissez une"
    " seule valeur, ou ({low})-{high} pour soustraire.",
)
UNCERTAINTY = Text(
    "“{typed}” looks like a value with a margin. Type one value, without the margin.",
    "« {typed} » ressemble à une valeur avec une marge. Saisissez une seule valeur, sans la marge.",
)
OTHER_REFERENCE = Text(
    "I read “{typed}” as {found}. This field asks for {wanted}: {advice}.",
    "J’ai lu « {typed} » comme {found}. Ce champ attend {wanted} : {advice}.",
)
REFERENCES = {
    "gauge": Text("a gauge pressure", "une pression relative"),
    "absolute": Text("an absolute pressure", "une pression absolue"),
    "vacuum": Text("a vacuum", "une dépression"),
    "difference": Text("a difference", "une différence"),
}
REFERENCE_ADVICE = {
    "gauge": Text(
        "count it from the atmospheric pressure", "comptez-la à partir de la pression atmosphérique"
    ),
    "absolute": Text(
        "include the atmospheric pressure in it", "incluez-y la pression atmosphérique"
    ),
    "vacuum": Text(
        "say how far the pressure is below the atmosphere’s",
        "indiquez de combien la pression est inférieure à celle de l’atmosphère",
    ),
    "difference": Text(
        "it is neither gauge nor absolute, so type only the value and its unit",
        "elle n’est ni relative ni absolue, ne saisissez donc que la valeur et son unité",
    ),
}
TWO_REFERENCES = Text(
    "“{typed}” names two kinds of pressure, such as gauge and absolute. Keep only one.",
    "« {typed} » désigne deux sortes de pression, par exemple relative et absolue. N’en gardez"
    " qu’une.",
)
