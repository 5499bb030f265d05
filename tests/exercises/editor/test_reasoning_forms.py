import pytest

import solver
from tests.editing import Tab


@pytest.fixture
def tab(teacher):
    return Tab(teacher)


def ask_for_a_formula(tab, **fields):
    tab.press("add", "questions", "expression_question")
    card = tab.reply["focus"]
    usual = {
        "text-en": "Write it.",
        "write": "sqrt(2*g*h)",
        "in_terms_of": "g; h",
        "equals": "4*Q/(pi*D^2)",
    }
    for name, value in (usual | fields).items():
        tab.type(f"{card}-{name}", value)
    return card


def test_a_tick_adds_the_set_up_and_takes_it_away(tab):
    tab.type("questions-0-set_up", "true")
    tab.type("questions-0-set_up_points", "2,5")
    assert solver.parse_exercise(tab.stored).questions["Q_setup"].points == 2.5
    tab.type("questions-0-set_up", "")
    assert "Q_setup" not in solver.parse_exercise(tab.stored).questions


def test_a_wrong_key_is_shown_at_its_field(tab):
    card = ask_for_a_formula(tab, write="sqrt(g*h)")
    assert "but the solution gives" in tab.error(f"{card}-write")
    assert not tab.forms.find(id=f"{card}-tolerance")


def test_a_formula_follows_a_renaming_and_has_symbols_of_its_own(tab):
    card = ask_for_a_formula(tab, write="sqrt(S*h)", in_terms_of="S; h")
    tab.press("add", f"{card}-where-list", "local_symbol")
    tab.type(f"{card}-where-list-0-value", "2*g")
    tab.type("data-parameters-list-0-key", "H")
    tab.type("questions-0-key", "q")
    marks = solver.parse_exercise(tab.stored).variant().mark({"expression": "u = √H √S"})
    assert marks["expression"].verdict == "correct"


def test_a_datum_cannot_take_the_name_of_a_questions_own_symbol(tab):
    card = ask_for_a_formula(tab)
    tab.press("add", f"{card}-where-list", "local_symbol")
    tab.type("data-parameters-list-0-key", "S")
    assert "still h" in tab.error("data-parameters-list-0-key")


def test_the_field_of_a_formula_stays_while_it_is_retyped(tab):
    tab.press("add", "questions", "expression_question")
    field = f"{tab.reply['focus']}-write"
    for typed in ("sqrt(g*h)", ""):
        tab.type(field, typed)
        assert tab.forms.find(id=field)["value"] == typed


@pytest.mark.parametrize("slug", ["water-tower", "siphon-draining"])
def test_the_print_pages_leave_room_for_reasoning_and_give_its_key(teacher, slug):
    teacher.open("/teach/print/", {"slug": slug, "kind": "test", "part": ["questions", "key"]})
    assert teacher.page.select(".question-paper .whole-line")
    assert teacher.page.select(".answer-key .formula math")
    assert not teacher.page.select(".question-paper .formula")
