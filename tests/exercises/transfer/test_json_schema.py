import json

import pytest
from django.test import Client
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

import solver
from exercises.catalog.bank import BANK
from tests.files import JET, with_image

pytestmark = pytest.mark.django_db  # a process's first request reads the site's key


def served(**query):
    return Client().get("/teach/exercise.schema.json", query).json()


def faults(source):
    """As an editor finds them, in YAML with its numbers and booleans."""
    data = json.loads(json.dumps(YAML(typ="safe").load(source)))
    return [error.message for error in Draft7Validator(served()).iter_errors(data)]


def test_a_visitor_gets_a_sound_schema():
    Draft7Validator.check_schema(served())
    assert served()["required"][0] == "format"


@pytest.mark.parametrize("path", sorted(BANK.rglob("*.yaml")), ids=lambda path: path.stem)
def test_the_bank_is_valid(path):
    assert faults(path.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    ("usual", "other"),
    [
        ("format: 1", 'format: "1"'),
        ("level: 1", 'level: "2"'),
        ("step: 0.5", 'step: "0,5"'),
        ("[2 %, 5 cm/s]", "2 %"),
        ("text: It is,", "text: True,"),
        ("label: Height", "label: {fr: 2024}"),
        ("20 mm}", "20 mm, length: 2 m, friction: blasius, reversible: no}"),
        ("20 mm}", "20 mm, along: [{z: 0}, {point: 1, z: 0}, {fitting: bend, K: 0.3}]}"),
        (JET, with_image("schéma 1.png")),
    ],
)
def test_what_the_loader_takes_is_valid(usual, other):
    assert usual in JET
    source = JET.replace(usual, other)
    solver.parse_exercise(source)
    assert faults(source) == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("statement:", "sumary: A jet\nstatement:"),
        ("diameter:", "diamter:"),
        ("range:", "rnage:"),
        ("fr: Un", "fra: Un"),
        ("z: 0", "z: 0, level: 0"),
        ("20 mm}", "20 mm, along: [{fitting: bend, k: 1}]}"),
        ("20 mm}", "20 mm, friction: moody}"),
        ("20 mm}", "20 mm, reversible: maybe}"),
        ("  h: {", "  2h: {"),
        ("questions:", "cases: {a: {title: A, changes: {pipe: {}}}}\nquestions:"),
        ("format: 1", "format: 2"),
        ("level: 1", "level: 4"),
        ("[1, 9]", "[1, 5, 9]"),
        ("step: 0.5", "step: half"),
        ("topic: tanks\n", ""),
    ],
)
def test_what_the_loader_refuses_is_not(right, wrong):
    source = JET.replace(right, wrong)
    with pytest.raises(solver.InvalidExercise):
        solver.parse_exercise(source)
    assert faults(source)


@pytest.mark.parametrize(("language", "word"), [("en", "difficulty"), ("fr", "difficulté")])
def test_every_key_is_explained(language, word):
    schema = served(language=language)
    models = [schema, *schema["definitions"].values()]
    keys = [item for model in models for item in model.get("properties", {}).items()]
    assert [key for key, value in keys if not value["description"]] == []
    assert word in schema["properties"]["level"]["description"]
