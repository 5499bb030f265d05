import solver
from tests.editing import Tab
from tests.solver.writing import source


def test_the_kind_of_pressure_is_chosen_for_a_datum_and_for_a_question(teacher):
    questions = {"p": {"text": "How much?", "formula": "2*x"}}
    tab = Tab(teacher, source=source(data={"x": "2 bar"}, questions=questions))
    tab.type("data-parameters-list-0-reference", "absolute")
    tab.type("questions-0-reference", "vacuum")
    stored = solver.parse_exercise(tab.stored)
    assert (stored.parameters["x"].reference, stored.questions["p"].reference) == (
        "absolute",
        "vacuum",
    )


def test_the_order_of_choices_is_set_and_left_to_the_default_again(teacher):
    choices = {"a": {"text": "Friction", "right": True}, "b": {"text": "Gravity"}}
    tab = Tab(teacher, source=source(questions={"why": {"text": "Why?", "choices": choices}}))
    for setting, shuffles in [("false", False), ("", True)]:
        tab.type("questions-0-shuffle", setting)
        assert solver.parse_exercise(tab.stored).questions["why"].shuffles == shuffles
