"""Reading exercise files: as people save them, and with the faults that people make."""

import codecs

import pytest

import solver
from tests.solver.writing import BANK, bank

SIPHON = (BANK / "siphon-two-reservoirs.yaml").read_text(encoding="utf-8")


def problems(source):
    with pytest.raises(solver.InvalidExercise) as refusal:
        solver.parse_exercise(source)
    return refusal.value.problems


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + SIPHON.encode(),
        SIPHON.encode("utf-16"),
        SIPHON.encode("utf-16-le"),
        SIPHON.encode("utf-16-be"),
        SIPHON.encode("cp1252"),
        SIPHON.replace("\n", "\r\n").encode(),
        SIPHON.replace("0.", "0,").replace("9.81", "9,81").encode(),
    ],
    ids=["bom", "utf-16", "little-endian", "big-endian", "windows", "crlf", "decimal-commas"],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, content):
    (tmp_path / "siphon.yaml").write_bytes(content)
    found, clean = solver.load_exercise(tmp_path / "siphon.yaml"), bank("siphon-two-reservoirs")
    assert found.statement == clean.statement
    assert found.variant().answers == clean.variant().answers
    assert found.variant(seed=5).data == clean.variant(seed=5).data


@pytest.mark.parametrize(
    ("right", "wrong", "english", "french"),
    [
        (
            "diameter: d",
            "diamter: d",
            "no key named diamter here; did you mean diameter?",
            "pas de clé nommée diamter",
        ),
        ("diameter: d", "diameter: D", "did you mean d?", "D"),
        ("diameter: d", "diameter: f", "a pure number", "un nombre sans dimension"),
        (
            "length: L",
            "length: L + g",
            "adds an acceleration to a length",
            "ajoute une accélération à une longueur",
        ),
        ("diameter: d", "diameter: 32", "32 has no unit", "32 n’a pas d’unité"),
        ("diameter: d", "diameter: d - 18 mm", "write 18[mm]", "écrivez 18[mm]"),
        ("level: 2\n", "level: easy\n", "level must be a whole number", "nombre entier"),
        ("topic: siphons", "topic: pipes", "topic must be 'tanks'", "topic doit valoir"),
        ("format: 1", "format: 2", "format must be '1'", "format doit valoir"),
        ("value: 50 mm", "value: 50 zorks", "zorks", "zorks"),
        ("      to: 2\n", "      to: 3\n", "no node named 3", "pas de nœud nommé 3"),
        (
            "find: speed(tube)",
            "find: sped(tube)",
            "did you mean speed?",
            "pas de grandeur nommée sped",
        ),
        (
            "find: pressure(M)",
            "find: pressure(X)",
            "which “X” is not",
            "« X »".replace(" ", "\u00a0"),
        ),
        ("unit: kPa", "unit: kW", "is a pressure, which is not measured in", "ne se mesure pas"),
        ("that: z_2 < z_1", "that: z_2 - z_1", "must be a test", "un test"),
        ("      length: L\n", "      diameter: d\n", "diameter is given twice", "figure deux fois"),
        ("value: 20 m", "value: a: b", "not valid YAML", "YAML valide"),
        ("{name: Q, find", "{name: d, find", "the name d is already used", "déjà utilisé"),
        (
            "find: flow(tube)",
            "find: flow(tube), formula: v*pi*d^2",
            "The steps give Q = 0.0185",
            "Les étapes donnent Q = 0,0185",
        ),
    ],
)
def test_a_fault_is_reported_at_its_line_with_its_cause(right, wrong, english, french):
    (problem,) = problems(SIPHON.replace(right, wrong, 1))
    line = SIPHON[: SIPHON.index(right)].count("\n") + 1
    assert line - 3 <= problem.line <= line  # or at the head of its entry
    assert english in problem.cause("en")
    assert french in problem.cause("fr")


def test_a_statement_cannot_show_an_answer():
    (problem,) = problems(SIPHON.replace("rises to {{h}}", "rises to {{v}}"))
    assert "v" in problem.cause("en")
    assert SIPHON.splitlines()[problem.line - 2 : problem.line] == ["statement:", "  en: |"]


ALIASES = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 18)
)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "the file must be a set of keys"),
        ("- a list", "the file must be a set of keys"),
        ("\x00\x01", "not a text file"),
        ("a: " + "[" * 5000, "nested over 20 levels"),
        ("a: &a [*a]", "nested over 20 levels"),
        (ALIASES, "over 20 000 parts"),
        ("#" * 300_000, "over 200 kB"),
        ("{a: 1}: 2", "a key must be a plain name"),
        ("format: !!python/object/apply:os.getcwd []", "format must be"),
    ],
    ids=range(9),
)
def test_what_is_no_exercise_is_refused(source, cause):
    assert any(cause in problem.cause("en") for problem in problems(source))
