"""What the drawing's palette, and the edits that guard against a false exercise, do to a file."""

import math
from random import Random

import pytest
from pytest import approx

import solver
from exercises.editor.bound_forms import Binder
from exercises.editor.drawing import parts_of
from exercises.editor.edits import Outcome
from exercises.editor.forms import forms_of
from exercises.editor.palette import tools_at
from exercises.editor.parsed_drafts import read
from exercises.editor.remarks import values_drawn, variants
from exercises.editor.starter_files import starter_source
from solver.exercise.checks import check, first_look
from solver.exercise.document import Document
from solver.loader import parse_draft
from solver.text import Refusal
from tests.exercises.editor.test_edits import PIPE, TANK, after, data_after

BLANK = starter_source("blank")
DRAWN = after(BLANK, ("place", "installation", "reservoir:0"))
JET, ALONG = "installation-nodes-list-1", f"{PIPE}-along-list"
ASKED = after(DRAWN, ("ask", "questions", "v_B speed(B)"))
FITTED = after(ASKED, ("place", PIPE, "bend:0"), ("place", PIPE, "valve:1"))
DIAMETER = "data-parameters-list-1-value"


def warnings(source):
    return [one.cause.en for one in first_look(parse_draft(source)).warnings]


def along(source):
    parts = Document(source).data["installation"]["pipes"]["1"]["along"]
    return [part.get("fitting", "point") for part in parts]


@pytest.mark.parametrize("start", ["reservoir", "section", "atmosphere", "gate", "weir"])
def test_each_start_is_sound_and_words_itself(start):
    exercise = parse_draft(after(BLANK, ("place", "installation", f"{start}:0")))
    assert "flows" in exercise.statement.en
    assert not first_look(exercise).errors


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.django_db
@pytest.mark.slow
def test_any_run_of_the_palette_leaves_a_draft_that_can_be_shown(seed):
    random, source, sound = Random(seed), BLANK, BLANK
    for _ in range(9):
        binder = Binder(Document(source).data, "en")
        part = random.choice(parts_of(binder) or [binder.tabs["installation"]])
        tools = [("place", part.id, f"{one.key}:0") for one in tools_at(binder.data, part.path, 0)]
        removal = [("take_out", part.id, "")] * (part.widget == "card")
        source = after(source, random.choice(tools + removal))
        assert not any("Gradeline failed" in one.cause.en for one in read(source).problems)
        assert 'id="drawing"' in forms_of(Outcome(source), f"drawing:{part.id}", sound).html
        sound = source if read(source).exercise else sound


def test_an_entrance_goes_first_and_nothing_goes_after_an_exit():
    source = after(
        DRAWN,
        ("place", JET, "reservoir:0"),
        ("place", PIPE, "point:1"),
        ("add", ALONG, "fitting"),
        ("set", f"{ALONG}-1-fitting", "entrance"),
    )
    assert along(source) == ["entrance", "point", "exit"]


def test_a_part_takes_its_questions_and_instruments_with_it():
    source = after(ASKED, ("place", PIPE, "valve:0"), ("place", PIPE, "gauge:0"))
    source = after(source, ("ask", "questions", "p_M p_M"))
    assert list(parse_draft(source).questions) == ["v_B", "p_M"]
    exercise = parse_draft(after(source, ("take_out", f"{ALONG}-0", "")))
    assert list(exercise.questions) == ["v_B"]
    assert "gauge" not in exercise.statement.en


@pytest.mark.parametrize("part", ["installation-pipes-list-1", "installation-nodes-list-1"])
def test_removing_a_pipe_or_its_junction_closes_the_line(part):
    source = after(ASKED, ("place", PIPE, "change:0"), ("take_out", part, ""))
    assert Document(source).data == Document(ASKED).data


def test_a_size_becomes_an_unknown_and_a_value_again():
    level = "installation-nodes-list-0-level"
    source = after(DRAWN, ("set", f"{PIPE}-flow", "10 L/s"), ("declare", level, "unknown"))
    source = after(source, ("ask", "questions", "z_A z_A"))
    speed = 0.01 / (math.pi * 0.025**2)
    assert parse_draft(source).variant().answers == approx({"z_A": speed**2 / 19.62})
    data = data_after(source, ("set", level, "3 m"))
    assert "unknowns" not in data["installation"] and not data["questions"]


def test_a_case_keeps_only_how_it_differs():
    source = after(
        after(ASKED, ("set", f"{PIPE}-flow", "")),
        ("add", "drawing-cases-list", "case"),
        ("set", "case1-nodes-list-0-level", "8 m"),
        ("set", "case1-pipes-list-0-diameter", ""),
    )
    changes = {"nodes": {"A": {"level": "8 m"}}, "pipes": {"1": {"diameter": None}}}
    data = Document(source).data
    assert data["cases"]["b"]["changes"] == changes
    assert data["installation"] == Document(ASKED).data["installation"]


def test_a_text_goes_on_meaning_its_own_fitting():
    source = after(FITTED, ("set", "text-statement-en", "The valve has {{K_2}}."))
    for edit in (("place", PIPE, "entrance:0"), ("take_out", f"{ALONG}-0", "")):
        assert parse_draft(after(source, edit)).parameters["K_2"].nominal == 2


def test_the_checks_name_a_file_that_relies_on_the_order_of_its_fittings():
    (warning,) = warnings(FITTED + "statement: The valve has {{K_2}}.\n")
    assert "moves when a fitting is added" in warning


@pytest.mark.parametrize(
    "typed", [["0.05 m"], ["", "0", "0.05", "0.05 ", "0.05 m"], ["5 c", "5 cm"]]
)
def test_a_list_follows_the_unit_of_its_value_however_it_is_typed(typed):
    source = after(TANK, *(("set", DIAMETER, one) for one in typed))
    diameter = parse_draft(source).parameters["D"]
    assert [diameter.unit.to_si(one) for one in diameter.among] == approx([0.04, 0.05, 0.065])


def test_a_range_and_its_step_follow_the_unit_too():
    edits = [("set", "data-parameters-list-0-value", one) for one in ("300", "300 cm")]
    height = data_after(TANK, *edits)["parameters"]["h"]
    assert (height["range"], height["step"]) == (["200", "600"], "50")


def test_the_checks_name_a_value_that_is_far_from_its_draws():
    (warning,) = warnings(TANK.replace("value: 50 mm", "value: 0.05 m"))
    assert "students draw it from 40" in warning
    assert warnings(TANK) == []


def test_the_values_drawn_are_shown_as_multiples_of_the_step():
    exercise = parse_draft(TANK.replace("[2, 6]", "[2.2, 4.2]"))
    assert values_drawn(exercise.parameters["h"]).en == "Students draw: 2.5; 3; 3.5; 4\u00a0m"
    assert "12 variants" in variants(exercise).en


def test_varying_gives_round_ranges_and_leaves_a_value_that_a_text_spells_out():
    source = after(ASKED, ("set", "text-statement-en", "A pipe of 50 mm."), ("vary", "data", ""))
    (level,) = Document(source).data["parameters"].values()
    assert (level["value"], level["range"], level["step"]) == ("2 m", ["1.6", "2.4"], "0.2")
    with pytest.raises(Refusal, match="Nothing more"):
        after(source, ("vary", "data", ""))


def test_varying_narrows_ranges_that_would_be_refused():
    pumped = after(
        ASKED,
        ("set", f"{JET}-z", "30 m"),
        ("place", PIPE, "pump:0"),
        ("set", f"{PIPE}-flow", ""),
        ("set", f"{ALONG}-0-head", "28.5 m"),
        ("vary", "data", ""),
    )
    report = check(solver.parse_exercise(pumped), 20)
    assert not report.errors and report.refused_share < 0.45
    assert len({tuple(one.numbers.values()) for one in report.variants}) > 10


def test_a_translation_is_stale_until_it_follows_or_is_confirmed():
    source = after(TANK, ("set", "text-statement-en", "Oil leaves a tank."))
    (warning,) = warnings(source)
    assert "English text has changed since this French one" in warning
    follows = [(do, "text-statement-fr", "De l’huile" + do) for do in ("set", "catch_up")]
    assert warnings(after(source, *follows)) == []
    assert warnings(after(source, ("confirm", "text-statement-fr", ""))) == []
    assert warnings(after(source, ("language", "", "en"))) == []


def test_a_hint_that_quotes_a_changed_value_or_a_lost_part_is_stale_until_it_is_back():
    hint = "questions-0-hints-list-0-value"
    source = after(
        FITTED,
        ("set", f"{hint}-en", "The valve is on a pipe of 50 mm."),
        ("set", f"{hint}-fr", "La vanne est sur un tuyau de 50 mm."),
    )
    assert warnings(source) == []
    narrower = after(source, ("set", f"{PIPE}-diameter", "40 mm"))
    assert ["“50 mm”" in one for one in warnings(narrower)] == [True, True]
    assert warnings(after(narrower, ("set", f"{PIPE}-diameter", "50 mm"))) == []
    english, french = warnings(after(source, ("take_out", f"{ALONG}-1", "")))
    assert "“valve”" in english and "“vanne”" in french


def test_the_wording_can_be_taken_over_as_it_stands():
    source = after(FITTED, ("take_over", "text-statement-fr", ""))
    assert Document(source).data["statement"]["fr"] == parse_draft(FITTED).statement.fr
    assert parse_draft(source).variant().answers == approx(parse_draft(FITTED).variant().answers)


@pytest.mark.django_db
def test_a_statement_is_told_which_data_it_leaves_out():
    source = after(ASKED, ("set", "text-statement-en", "A tank at {{z_A}}."))
    source = after(source, ("place", PIPE, "valve:0"))
    assert "The answers need K_1," in forms_of(Outcome(source), "text").html


def test_each_case_offers_its_own_value_of_an_unknown_and_an_idle_case_is_named():
    source = after(DRAWN, ("set", f"{JET}-z", "12 m"), ("place", PIPE, "pump:0"))
    source = after(source, ("ask", "questions", "H_P H_P"), ("add", "drawing-cases-list", "case"))
    assert warnings(source) == ["no question is about case b: ask one there, or remove it"]
    source = after(
        source, ("set", "case1-nodes-list-1-z", "15 m"), ("ask", "questions", "b H_P_b H_P")
    )
    first, second = parse_draft(source).variant().answers.values()
    assert second - first == approx(3)


def test_a_wording_that_quotes_a_part_which_is_removed_is_stale_in_both_languages():
    source = after(FITTED, ("take_over", "text-statement-fr", ""), ("take_out", f"{ALONG}-0", ""))
    assert sum("“{{K_1}}”" in one for one in warnings(source)) == 2


def card_of(source, id, language="en"):
    return next(one for one in parts_of(Binder(Document(source).data, language)) if one.id == id)


@pytest.mark.parametrize(
    ("start", "more"), [("weir", set()), ("gate", {"speed", "loss", "flow_per_width"})]
)
def test_an_open_flow_has_no_field_of_a_pipe(start, more):
    source = after(BLANK, ("place", "installation", f"{start}:0"))
    card = card_of(source, PIPE)
    assert card.label == "Open flow 1"
    keys = {one.path[-1] for one in card.children if not one.is_key}
    assert keys == {"from", "to", "flow", "mass_flow", "volume", "time"} | more


def test_a_pipe_that_now_ends_at_a_weir_still_shows_the_diameter_to_clear():
    card = card_of(after(DRAWN, ("set", f"{JET}-kind", "weir")), PIPE)
    assert [one.value for one in card.children if one.path[-1] == "diameter"] == ["50 mm"]


def test_a_fan_shows_its_pressure_first_and_can_go_on_any_pipe_of_an_air_line():
    source = after(BLANK, ("place", "installation", "atmosphere:0"), ("place", PIPE, "change:1"))
    fan = card_of(source, f"{ALONG}-0")
    assert [one.path[-1] for one in fan.usual] == ["fan", "pressure_rise", "efficiency"]
    tools = {one.key for one in tools_at(Document(source).data, ("installation", "pipes", "2"), 0)}
    assert tools & {"fan", "pump", "turbine"} == {"fan"}


WEIR = after(BLANK, ("place", "installation", "weir:0"))


@pytest.mark.django_db
def test_a_weir_offers_the_flow_over_it():
    assert 'value=" Q flow(1)"' in forms_of(Outcome(WEIR), f"drawing:{JET}").html


def test_a_weir_takes_the_size_of_its_new_shape():
    notch = after(WEIR, ("ask", "questions", "Q flow(1)"), ("set", f"{JET}-shape", "v_notch"))
    flow = 8 / 15 * 0.62 * math.sqrt(19.62) * 0.3**2.5  # tan 45° is 1
    assert parse_draft(notch).variant().answers == approx({"Q": flow})
    back = data_after(notch, ("set", f"{JET}-shape", "rectangular"))
    assert back["installation"] == Document(WEIR).data["installation"]
