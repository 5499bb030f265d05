"""Detect whether a question's choices have an order that shuffling would spoil."""

import re
from collections.abc import Sequence

from solver.formulas.tree import names_in
from solver.marking.questions import Choice
from solver.text import LANGUAGES

_SHORT = 6  # words; a longer choice is a reasoning, whatever words it holds

_ABOUT_THE_OTHERS = re.compile(
    r"\b(?:(?:none|all|any|each|one) of (?:these|those|them|the (?:above|others))"
    r"|(?:aucune?|toute?s|tous) (?:de |des )?(?:ces|celles|ceux|réponses|propositions)"
    r"|(?:answers?|choices?|réponses?|propositions?) (?:above|ci-dessus|précédentes?))\b"
    r"|^(?:both|neither|none|other|les deux|ni l.une? ni l.autre|aucune?|autre)\W*$"
    r"|^(?:both|neither) (?:of|[a-d])\b|^[a-d] (?:and|et) [a-d]\W*$|^\(?[a-d1-9]\) ",
    re.IGNORECASE,
)
_YES_OR_NO = re.compile(r"\W*(?:yes|no|true|false|oui|non|vrai|faux)\W*(?:$|[,:;.])", re.IGNORECASE)
_NUMBER = re.compile(r"(?:\S+ ){0,2}\W*(?:\d|\{\{)")
_SCALES = tuple(
    re.compile(rf"\b(?:{words})", re.IGNORECASE)
    for words in (
        "lamina|transit|turbulent|smooth|rough|lisse|rugueu|critical|critique",
        "ris(?:e|ing)|fall|drop|stay|remain|increas|decreas|unchanged|same|constant|equal|higher"
        "|lower|larger|smaller|greater|less|more|faster|slower|doubl|halve|quadrupl|positi|n[eé]gati"
        "|zero|monte|descend|baisse|augmente|diminue|reste|inchang|même|égal|plus|moins|nul"
        "|supérieur|inférieur|change",
        r"^(?:just )?(?:at|before|after|near)\b|upstream|downstream"
        r"|^(?:juste )?(?:au|à|avant|après)\b",
    )
)


def has_natural_order(choices: Sequence[Choice]) -> bool:
    """Tell whether the choices have an order that shuffling would spoil.

    In doubt the order is kept, which can never make a question unreadable.
    """
    tested = {frozenset(names_in(choice.when)) for choice in choices}
    if len(choices) > 2 and len(tested) == 1 and all(tested):
        return True  # ranges of one value
    return all(choice.place for choice in choices) or any(
        _reads_in_order([choice.text(language).strip() for choice in choices])
        for language in LANGUAGES
    )


def _reads_in_order(texts: list[str]) -> bool:
    if any(map(_ABOUT_THE_OTHERS.search, texts)) or sum(map(_is_yes_or_no, texts)) > 1:
        return True
    if any(len(text.split()) > _SHORT for text in texts):
        return False
    return all(map(_NUMBER.match, texts)) or any(all(map(scale.search, texts)) for scale in _SCALES)


def _is_yes_or_no(text: str) -> bool:
    return bool(_YES_OR_NO.match(text))
