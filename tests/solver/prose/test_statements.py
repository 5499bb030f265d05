"""The statements and questions that the site writes, and what else a page must show."""

import json

import pytest

import solver
from solver.exercise.checks import check, first_look
from solver.exercise.document import Document
from solver.exercise.notation import Notation
from solver.formulas.mathml import Typesetter
from solver.formulas.richtext import check_text, render_text
from solver.formulas.tree import names_in
from solver.hydraulics.installation import formulas_of
from solver.hydraulics.quantities import KINDS, plain_kind
from solver.presentation import pages
from solver.prose.quantities import WORDINGS
from tests.solver.writing import SLUGS, bank, exercise, jet, line, source, tank


def unworded(text):
    file = Document(text).data
    del file["statement"]
    for question in file["questions"].values():
        if not question.keys() & {"choices", "write", "model_answer"}:
            question.pop("text", None)
    return solver.parse_exercise(json.dumps(file))


def test_a_line_is_described_in_both_languages():
    along = [{"fitting": "bend", "K": 0.3, "count": 2}, {"pump": "P", "head": "H", "at": 0}]
    sizes = {"length": "20 m", "roughness": "0.1 mm", "friction": "haaland", "flow": "9 L/s"}
    one = unworded(
        source(line(tank(0), jet("4.5 m"), {"H": "m"}, along=along, **sizes), {"H": "H"})
    )
    english, french = (Notation(one.variant(), language) for language in ("en", "fr"))
    assert english.plain(one.statement).replace("\u00a0", " ") == (
        "Water flows from tank A to the free jet at B. Tank A is open to the air, and its surface"
        " is at elevation 0. The jet leaves B into the open air, at elevation z_B = 4.5 m. The pipe"
        " has diameter D = 0.1 m, length L = 20 m and roughness ε = 0.1 mm. The flow rate is"
        " Q = 9 L/s. Along the pipe the flow meets 2 bends (loss coefficient K_1 = 0.3, each), then"
        " pump P (head H = ?, at the start). The friction factor is given by Haaland’s"
        " formula. Neglect any other loss."
    )
    assert "à la cote z_B\u00a0=\u00a04,5\u00a0m" in french.plain(one.statement)
    assert one.questions["H"].text.fr == "Que vaut la hauteur manométrique de la pompe P ?"


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if bank(slug).cases])
def test_every_installation_of_the_bank_is_described_with_all_its_sizes(slug):
    one = unworded(bank(slug).source)
    for language in ("en", "fr"):
        check_text(one.statement(language), one.dimensions, language)
        assert all(question.text(language) for question in one.questions.values())
    for case in one.cases.values():
        pipes = case.installation.pipes.values()
        sizes = [(pipe.bore, pipe.length, pipe.roughness, pipe.flow) for pipe in pipes]
        levels = [node.z for name, node in case.installation.nodes.items() if name[0] != "_"]
        for name in names_in(*formulas_of(tuple(sizes + levels))):
            is_a_datum = name in one.parameters and not one.parameters[name].is_convention
            assert not is_a_datum or name in one.statement.en


def test_every_quantity_has_its_words():
    assert {plain_kind(kind) for kind in KINDS} - WORDINGS.keys() == {"machine_head"}


def test_with_no_installation_a_statement_is_needed():
    file = json.loads(source(data={"h": "2 m"}, questions={"v": {"formula": "sqrt(2*g*h)"}}))
    del file["statement"]
    with pytest.raises(solver.InvalidExercise, match="write a statement"):
        solver.parse_exercise(json.dumps(file))


def test_a_size_written_as_a_formula_is_shown_with_the_data():
    half = line(tank("5 m"), jet(0), length="L/2", f=0.02)
    rows = pages.data(exercise(half, {"v": "speed(B)"}, data={"L": "8 m"}).variant(), "en")
    (row,) = (row for row in rows if (row.label, row.value) == ("Length", "L/2"))
    assert "<math" in row.formula_html


@pytest.mark.parametrize(
    ("question", "is_said"),
    [
        ({"find": "speed(B)"}, False),
        ({"find": "pressure(M)"}, True),
        ({"grade_lines": True}, True),
    ],
)
def test_a_formula_that_only_places_a_point_on_the_figure_is_left_unsaid(question, is_said):
    along = [{"point": "M", "z": "min(1[m], L)", "at": "L/8"}]
    installation = line(tank("5 m"), jet(0), length="L", f=0.02, along=along)
    one = unworded(source(installation, data={"L": "8 m"}, questions={"x": question}))
    assert "point M" in one.statement.en
    assert ("min(" in one.statement.en, "L/8" in one.statement.en) == (is_said, is_said)


POINT, ENTRANCE = {"point": "M", "z": 0, "at": "3 m"}, {"fitting": "entrance", "K": 0.5}
EXIT = {"fitting": "exit", "K": 1}


@pytest.mark.parametrize(
    ("along", "named"),
    [
        ([POINT, ENTRANCE, EXIT], ["an entrance"]),
        ([ENTRANCE | {"at": "2 m"}, EXIT], ["an entrance"]),
        ([ENTRANCE, EXIT, POINT], ["an exit is "]),
        ([ENTRANCE, POINT, EXIT], []),
        ([POINT | {"at": 0}, ENTRANCE, EXIT], []),
    ],
)
def test_the_checks_name_a_fitting_where_none_can_be(along, named):
    pipe = line(tank("5 m"), tank("1 m"), length="8 m", f=0.02, along=along)
    errors = first_look(exercise(pipe, {"Q": "flow(p)"})).errors
    assert [error.cause.en[:11] for error in errors] == named


def test_a_tolerance_draws_advice_with_its_cure_and_no_warning():
    report = check(exercise(line(tank("5 m"), jet(0)), {"v": "speed(B)"}), 3)
    assert report.warnings == []
    assert [dict(one.cure) for one in report.advice] == [{"v": "0.5 %"}]  # √(10/9.81) is 0.96 % up


def test_another_g_draws_no_advice_where_no_tolerance_would_show_it():
    # Only the 0.8 m of velocity head depends on g, in a head of 21 m.
    pumped = line(
        tank(0), jet("20 m"), {"H": "m"}, speed="4 m/s", along=[{"pump": "P", "head": "H"}]
    )
    report = check(exercise(pumped, {"H": "H"}), 3)
    assert not any("value of g" in one.problem.cause.en for one in report.advice)


def test_what_a_fan_adds_is_a_difference_and_draws_no_warning():
    fan = [{"fan": "F", "pressure_rise": "dp"}]
    blown = line({"kind": "atmosphere", "z": 0}, jet(0), {"dp": "Pa"}, speed="9 m/s", along=fan)
    one = exercise(blown, {"dp": "dp"}, conventions={"fluid": "air"})
    assert (one.questions["dp"].reference, first_look(one).warnings) == ("difference", [])


@pytest.mark.parametrize(("renamed", "letter"), [({}, "K"), ({"K": "zeta"}, "zeta")])
def test_the_coefficient_of_an_exit_is_named_in_each_language(renamed, letter):
    joined = line(tank("5 m"), tank(0), along=[EXIT])
    variant = exercise(joined, {"Q": "flow(p)"}, conventions={"symbols": renamed}).variant()
    shown = [Notation(variant, language).symbols["K_exit"] for language in ("en", "fr")]
    assert shown == [f"{letter}_exit", f"{letter}_sortie"]


@pytest.mark.parametrize("slug", SLUGS)
def test_no_exercise_of_the_bank_draws_a_warning(slug):
    assert first_look(bank(slug)).warnings == []


@pytest.mark.parametrize(
    ("typed", "html"),
    [
        ("2*3*4", "2*3*4"),
        ("rho*g*h and (a)*(b)*c", "rho*g*h and (a)*(b)*c"),
        ("2**3 and 2**4", "2**3 and 2**4"),
        ("*v*² and 2*3*4", "<em>v</em>² and 2*3*4"),
        ("2 * 3 * 4", "2 * 3 * 4"),
        ("an *open* **tank**, (*A*)", "an <em>open</em> <strong>tank</strong>, (<em>A</em>)"),
    ],
)
def test_a_star_between_operands_stays_as_typed(typed, html):
    assert render_text(typed, Typesetter("en"), {}, inline=True) == html
