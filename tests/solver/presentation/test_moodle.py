import json
import math
import re
from xml.etree.ElementTree import fromstring

import pytest

import solver
from solver.presentation import commands
from solver.presentation.moodle.quiz import category, quiz_file
from solver.presentation.series import draw_series
from tests.moodle import questions_in
from tests.solver.writing import BANK

# With no installation, so that no plot is drawn. v = √(2gh).
DROP = """\
format: 1
slug: drop
title: {en: A drop, fr: Une goutte}
topic: tanks
level: 1
statement: A drop falls from {{h}}.
conventions: {g: 10 m/s2}
parameters:
  h: {label: Height, value: 5 m, range: [1, 9], step: 0.5}
questions:
  v: {text: How fast?, formula: sqrt(2*g*h), unit: km/h, points: 2.5, tolerance: [2 %, 20 cm/s]}
  high:
    text: Is that high?
    choices:
      under: {text: It is not, when: "h < 4.2[m]"}
      over: {text: It is, when: "h > 4.2[m]"}
"""


@pytest.fixture
def export(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")

    def export(source=DROP, variants=1, language=None, series=1, status=0):
        (path := tmp_path / "exercise.yaml").write_text(source, encoding="utf-8")
        assert commands.export_moodle(path, variants, language, series) == status
        out, notes = capsys.readouterr()
        return out and questions_in(out.encode()), notes

    return export


def height(question):
    return float(re.search(r"falls from ([\d.]+)", question.text)[1])


def test_each_variant_has_its_data_answers_tolerance_unit_and_correction(export):
    questions, notes = export(variants=12)
    assert len({height(one) for one in questions}) == 12
    for question in questions:
        h, (number, choice) = height(question), question.fields
        speed = 3.6 * math.sqrt(20 * h)
        assert number.ranges == [pytest.approx((speed, max(0.02 * speed, 0.72)))]
        assert "= _ km/h (± 2 % or ± 0.72 km/h)" in question.text
        assert [one.text for one in choice.answers if one.is_right] == [
            "It is" if h > 4.2 else "It is not"
        ]
        assert (number.weight, choice.weight) == (5, 2)
        worked = float(re.search(r"Question 1: ([\d.]+) km/h", question.feedback)[1])
        assert worked == pytest.approx(speed, rel=1e-3)
    assert "total of 7" in notes


def test_french_keeps_a_decimal_point_in_its_fields(export):
    [question], _ = export(language="fr")
    assert question.name == "Une goutte, variante 1"
    assert "0,72 km/h" in question.text
    assert question.fields[0].ranges == export()[0][0].fields[0].ranges


def test_another_series_gives_other_data(export):
    first, again, other = ([*map(height, export(variants=5, series=n)[0])] for n in (1, 1, 2))
    assert first == again != other


def test_no_variant_comes_twice(export):
    questions, notes = export(DROP.replace("range: [1, 9], step: 0.5", "among: [2, 5]"), 5)
    assert sorted(map(height, questions)) == [2, 5]
    assert "2 of 5" in notes


@pytest.mark.parametrize(
    ("written", "values"),
    [
        ("formula: h*1e-9, unit: m", [5e-9]),
        ("formula: -h*1e12, unit: m", [-5e12]),
        ("formula: h - h, unit: m", [0]),
        ("formula: -atan(h/h), unit: deg", [-45, 315]),
    ],
)
def test_small_large_zero_and_angular_answers(export, written, values):
    source = DROP.partition("  v:")[0].replace(", range: [1, 9], step: 0.5", "")
    [question], _ = export(f"{source}  x: {{text: Find it., {written}}}\n")
    assert [value for value, _ in question.fields[0].ranges] == pytest.approx(values, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "{1:SHORTANSWER:=x} {#1}",
        "=a~b#c} %50% R&D &",
        "<script>x</script> ]]> \"a\" 'b'",
        "@@PLUGINFILE@@/x",
        "a \\",
    ],
)
def test_a_teachers_text_stays_text(export, text):
    quoted = json.dumps(f"`{text}`")
    source = (
        DROP.replace("text: It is not", f"reply: {quoted}, text: {quoted}")
        .replace("How fast?", quoted)
        .replace("A drop,", f"{json.dumps(text)},")
        .replace("Height", json.dumps(text))
        .replace("[1, 9]", "[5, 9]")
    )
    [question], _ = export(source)
    _, choice = question.fields
    assert sorted(choice.answers) == [(False, text, text), (True, "It is", "")]
    assert question.text.count(text) == 2
    assert not re.search(r"<script|\{#|@@", question.html + question.name.replace(text, ""))


def test_a_title_makes_one_category():
    exercise = solver.parse_exercise(DROP.replace("A drop,", '"/L/s",'))
    path = fromstring(quiz_file([category(exercise, "drop", 1, "en", {})])).findtext(".//text")
    assert re.split("(?<!/)/(?!/)", path) == ["$course$", "top", "Gradeline", " //L//s (drop)"]


def test_an_image_is_taken_from_beside_the_file_or_reported(export, tmp_path):
    source = DROP + "image: {file: rig.png, alt: The rig}\n"
    assert "rig.png was not found" in export(source)[1]
    (tmp_path / "rig.png").write_bytes(b"pixels")
    assert export(source)[0][0].images() == [b"pixels"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("title: [", "error"),
        (DROP + 'constraints: [{that: "h > 4.9[m] and h < 5.1[m]"}]\n', "No sound data"),
        (DROP.replace("h < 4.2", "h < 0.2"), "0 right choices"),
    ],
    ids=["broken", "no draw", "no right choice"],
)
def test_a_fault_writes_no_xml(export, source, cause):
    questions, notes = export(source.replace("[1, 9]", "[1, 4]"), 3, status=1)
    assert not questions
    assert cause in notes


def test_the_figures_are_embedded_and_what_is_left_out_is_named(export):
    [question], notes = export((BANK / "torricelli-tank.yaml").read_text(encoding="utf-8"))
    for part in ("questiontext", "generalfeedback"):
        assert fromstring(question.images(part)[0]).tag == "{http://www.w3.org/2000/svg}svg"
    assert "v_formula is left out: Moodle cannot mark a formula" in notes


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(BANK.rglob("*.yaml")), ids=lambda path: path.stem)
def test_what_moodle_takes_as_right_is_right_on_the_site(path):
    exercise = solver.load_exercise(path)
    [question] = questions_in(quiz_file([category(exercise, "x", 1, "fr", {})]))
    [variant] = draw_series(exercise, 1, 1)
    asked = [one for one in exercise.questions.values() if one not in exercise.reasoning_questions]
    for one, field in zip(asked, question.fields, strict=True):
        if field.kind != "NUMERICAL":
            assert len(field.answers) == len(one.choices)
            assert any(answer.is_right for answer in field.answers)
            continue
        for value, margin in field.ranges:
            for share in (-1.01, -0.99, 0.99, 1.01):
                typed = f"{value + share * margin!r} {one.unit.text}"
                verdict = variant.mark({one.key: typed}, language="en")[one.key].verdict
                assert (verdict == "correct") == (abs(share) < 1), (one.key, typed)
    assert "<svg" not in question.element.findtext("generalfeedback/text")
