"""Files that went through a web page, a message or several editors."""

import unicodedata

import pytest

import solver
from solver.exercise.document import Document, decode

CLEAN = "title:\n  en: A weir\n  fr: Déversoir à crête épaisse\nlevel: 1\n"
DATA = {"title": {"en": "A weir", "fr": "Déversoir à crête épaisse"}, "level": "1"}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode().replace("à".encode(), "à".encode("cp1252")),
        unicodedata.normalize("NFD", CLEAN).encode(),
        f"```yaml\n{CLEAN}```\n".encode(),
        f"\n```\n{CLEAN}```".replace("\n", "\r\n").encode("utf-16"),
    ],
    ids=["stray-byte", "separate-accents", "fence", "fence-on-windows"],
)
def test_it_reads_as_the_clean_one(content):
    assert Document(decode(content)).data == DATA


def test_windows_1252_that_looks_like_utf_8_in_one_place():
    text = "fr: Réservoir «\xa0fermé\xa0»"
    assert decode(text.encode("cp1252")) == text


def test_an_emoji_as_json_writes_it():
    assert Document(r'{"en": "\ud83d\udca7"}').data == {"en": "💧"}


@pytest.mark.parametrize(
    ("source", "line", "english", "french"),
    [
        (CLEAN.replace("  fr", "\tfr"), 3, "has a tab", "tabulation"),
        ("format:\xa01\n" + CLEAN, 1, "no-break space", "insécable"),
        (CLEAN.replace("en: ", "en:\xa0"), 2, "no-break space", "insécable"),
        (CLEAN.replace("  ", "\xa0\xa0"), 2, "no-break space", "insécable"),
        (CLEAN.replace("à", "\x0b"), 3, "U+000B", "Supprimez-le"),
        (CLEAN.replace("A weir", r'"\ud800"'), 2, "U+D800", "Supprimez-le"),
        (CLEAN.replace("A weir", r'"\0"'), 2, "U+0000", "Supprimez-le"),
        (CLEAN.replace("A weir", ""), 2, "en has no value", "en n’a pas de valeur"),
        (" \n", 1, "the file is empty", "le fichier est vide"),
    ],
)
def test_a_cause_that_cannot_be_seen_is_named(source, line, english, french):
    with pytest.raises(solver.InvalidExercise) as refusal:
        solver.parse_exercise(decode(source.encode()))
    (problem,) = (one for one in refusal.value.problems if english in one.cause("en"))
    assert problem.line == line
    assert french in problem.cause("fr")
