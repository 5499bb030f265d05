"""Homework links to the lessons, as far as its rules show mistakes and help."""

from exercises.catalog.models import Exercise
from tests.exercises.homework.test_student_pages import Tab
from tests.exercises.learn.test_course_pages import follow_to_lesson, way_back
from tests.homework import assign


def tank_with_a_mistake(classroom, ada, **rules):
    tab = Tab(ada, assign(classroom, Exercise.objects.get(slug="torricelli-tank").current, **rules))
    tab.check("v_B", f"{(10 * tab.work.datum('h')) ** 0.5:.4g}")  # the 2 is lost
    return tab


def test_a_mistake_and_a_rung_lead_to_a_lesson_and_back(classroom, ada):
    tab = tank_with_a_mistake(classroom, ada, highest_rung="law")
    tab.request("help", key="v_B", rung="law")()
    for source, skill in (("#feedback-v_B", "bernoulli"), ("#law-v_B", "jets")):
        page = tab.reload().url
        assert follow_to_lesson(ada, source) == skill
        assert way_back(ada) == f"{page}#question-v_B"


def test_no_link_tells_of_a_mistake_while_verdicts_are_withheld(classroom, ada):
    tab = tank_with_a_mistake(classroom, ada, feedback="after_closing")
    assert tab.reload().verdict("v_B") == "received"
    assert not ada.page.select(".lesson-link")
