import html
import json
import re

import pytest

import solver
from solver.presentation import pages
from tests.solver.writing import SLUGS, bank, exercise, jet, line, source, tank


def words(markup):
    return html.unescape(re.sub(r"<[^>]+>", "", markup)).replace("\u2062", "")


def all_of(block):
    pieces = (
        block.text_html,
        *block.lines_html,
        *block.chain_html,
        *block.items_html,
        *block.closing_html,
    )
    return " ".join(map(words, pieces))


def test_bernoulli_is_set_up_with_each_dropped_term_and_its_reason():
    first = next(
        b
        for b in pages.correction(bank("torricelli-tank").variant(), "en")
        if b.kind == "bernoulli"
    )
    assert "from A to B" in words(first.text_html)
    assert first.lines_html[0].count('class="struck"') == 4  # two pressures, a speed and the loss
    for reason in ("open to the air", "hardly moves", "jet at B is at atmospheric", "ideal"):
        assert any(reason in item for item in first.items_html)


def test_a_step_is_its_law_then_the_numbers_then_the_result():
    blocks = pages.correction(bank("siphon-two-reservoirs").variant(), "fr")
    law, numbers, result = map(words, next(b for b in blocks if b.question == "Q").chain_html)
    assert re.sub(r"\s", "", law) == "Q=vS"
    assert re.findall(r"[\d,]+", numbers) == ["2,359", "0,001963"]
    assert "0,004632" in result
    assert "4,632" in result


def test_an_absolute_pressure_is_derived_with_the_atmosphere_at_the_surface():
    blocks = pages.correction(bank("siphon-draining").variant(), "en")
    setup = blocks[[block.question for block in blocks].index("p_A") - 1]
    assert "atm" in words(setup.closing_html[0])
    assert not any("gauge" in item for item in setup.items_html)


def test_only_the_law_of_the_regime_is_worked():
    step = next(
        b for b in pages.correction(bank("pipe-losses").variant(), "en") if b.question == "f"
    )
    assert "≥2000" in re.sub(r"\s", "", all_of(step))
    assert "64" not in all_of(step)


@pytest.mark.parametrize(
    ("slug", "settled"),
    [("inclined-pipe", "28.67"), ("diameter-by-colebrook", "244.2"), ("three-reservoirs", "89.49")],
)
def test_an_implicit_case_shows_a_short_table_that_starts_elsewhere_and_ends_on_the_answer(
    slug, settled
):
    (table,) = [b.table for b in pages.correction(bank(slug).variant(), "en") if b.table]
    assert 2 <= len(table.rows) <= 8
    assert table.rows[0][1] != settled == table.rows[-1][1]


def test_us_exercises_are_worked_in_feet():
    step = next(b for b in pages.correction(bank("two-pumps").variant(), "en") if b.question == "k")
    assert all(number in all_of(step) for number in ("1500", "32.2", "0.6667"))


def test_a_field_says_how_many_decimals_an_absolute_tolerance_needs():
    advice = {
        field.key: field.advice for field in pages.fields(bank("water-tower").variant(), "en")
    }
    assert advice["H_pump"] == "Give 2 decimals."
    assert advice["v"] == ""


@pytest.mark.parametrize(
    ("slug", "keys"),
    [
        ("tee-force", ["grade-lines", "volume1"]),
        ("pump-operating-point", ["grade-lines", "curves1"]),
        ("pumping-station", ["grade-lines", "moody1"]),
        ("siphon-draining", ["grade-lines", "level"]),
        ("sudden-expansion", ["grade-lines-1", "grade-lines-2"]),
    ],
)
def test_the_figures_follow_from_what_is_asked(slug, keys):
    assert [figure.key for figure in pages.correction_figures(bank(slug).variant(), "en")] == keys


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_correction_answers_each_question_once_and_leaves_no_raw_markup(slug, language):
    variant = bank(slug).variant(seed=1)
    blocks = pages.correction(variant, language)
    assert sorted(block.question for block in blocks if block.question) == sorted(variant.answers)
    fields = pages.fields(variant, language)
    shown = " ".join(
        [
            words(pages.statement(variant, language)),
            *map(all_of, blocks),
            *(words(text) for field in fields for text in (field.prompt_html, *field.hints_html)),
        ]
    )
    assert not re.findall(r"\S*(?:[{}\\$_]|\[\[|\*)\S*", shown)
    assert {pages.field_topic(variant, f.key) for f in fields} - {""} <= {
        part[0] for part in pages.formula_sheet(language)
    }


def test_a_teachers_text_stays_text():
    hostile = "<script>x</script> <img src=x> $\\text{<b>}$"
    file = json.loads(source(line(tank("5 m"), jet(0)), {"v": "speed(B)"}, statement=hostile))
    file["questions"]["v"] |= {"text": hostile, "hints": [hostile], "symbol": "<i>"}
    file["steps"] = [{"text": hostile, "heading": hostile}]
    variant = solver.parse_exercise(json.dumps(file)).variant()
    markup = (
        pages.statement(variant, "en")
        + repr(pages.fields(variant, "en"))
        + repr(pages.correction(variant, "en"))
    )
    assert "&lt;script&gt;" in markup
    assert not re.search(r"<(script|img|b|i)\b", markup)


def test_a_size_written_as_a_plain_value_is_a_datum():
    along = [{"fitting": "valve", "K": 3, "z": "1 m"}, {"point": "M", "at": "5 m", "z": "2 m"}]
    variant = exercise(
        line(tank("6 m"), jet(0), diameter="80 mm", length="20 m", f=0.02, along=along),
        {"v": "speed(p)"},
    ).variant()
    rows = {row.label: row.value.replace("\u00a0", " ") for row in pages.data(variant, "en")}
    assert rows == {
        "Level (A)": "6 m",
        "Darcy friction factor": "0.02",
        "Diameter": "80 mm",
        "Length": "20 m",
        "Loss coefficient (a valve)": "3",
        "Distance along the pipe (M)": "5 m",
        "Elevation (M)": "2 m",
        "Gravity": "9.81 m/s²",
    }
    assert "80\u00a0mm" in words(pages.draw(variant, "schematic", "en"))


@pytest.mark.parametrize("first", ["flow(p)", "speed(p)"])
def test_an_iteration_that_would_diverge_is_not_taught(first):
    along = [{"fitting": "valve", "K": 2}]
    variant = exercise(
        line(tank("20 m"), tank(0), length="900 m", hazen_williams=120, along=along), {"x": first}
    ).variant()
    blocks = pages.correction(variant, "en")
    (table,) = [block.table for block in blocks if block.table]
    gaps = [abs(solver.read_quantity(row[-1])) for row in table.rows]
    assert "put each result back" not in " ".join(map(all_of, blocks))
    assert len(gaps) > 1
    assert gaps == sorted(gaps, reverse=True)


def test_a_metric_formula_in_a_us_exercise_gives_metres_first():
    installation = line(
        tank("z"),
        tank(0),
        {"z": "ft"},
        diameter="1 ft",
        length="1000 ft",
        hazen_williams=100,
        flow="0.1 m3/s",
    )
    variant = exercise(
        installation, {"h": "friction_loss(p)"}, conventions={"units": "US"}
    ).variant()
    *_, numbers, result = map(
        words, next(b for b in pages.correction(variant, "en") if b.question == "h").chain_html
    )
    metres = 10.67 * 304.8 * (0.1 / 100) ** 1.852 / 0.3048**4.87
    assert "304.8" in numbers
    assert re.findall(r"[\d.]+", result) == [f"{metres:.4g}", f"{metres / 0.3048:.4g}"]


def test_doubtful_data_are_flagged_with_the_statement_and_a_starved_pump_in_the_correction():
    variant = bank("water-tower").variant(given={"L": "20 m", "Q": "2000 m3/h"})
    assert "shorter than the height" in pages.statement(variant, "en")
    (warning,) = [block for block in pages.correction(variant, "en") if block.kind == "warning"]
    assert "pump P would cavitate" in warning.text_html


def test_the_correction_starts_by_converting_the_data():
    (conversion,) = pages.correction(bank("water-tower").variant(), "en")[0].lines_html
    assert re.findall(r"[\d.]{2,}", words(conversion)) == ["180", "0.05"]


def test_a_bare_formula_and_a_test_on_the_data_point_to_no_one_part_of_the_sheet():
    choices = {"less": {"text": "Less", "when": "a < b"}, "more": {"text": "More", "when": "a > b"}}
    questions = {"x": {"text": "?", "formula": "a*b"}, "c": {"text": "?", "choices": choices}}
    variant = exercise(data={"a": "2 m", "b": "3 m"}, questions=questions).variant()
    assert [pages.field_topic(variant, key) for key in questions] == ["", ""]
