import pytest

from exercises.gradebook.urls import urlpatterns
from tests import final_mark
from tests.course import Classroom
from tests.gradebook import (
    edited,
    everything_stored,
    export_url,
    gradebook_url,
    mark,
    next_version,
    paper_url,
    regrade_url,
    results_url,
    target,
    void_url,
)
from tests.homework import Work, assign
from tests.student import Student
from tests.test_every_route import routes

POSTED_ONLY = ("/excuse/", "/delete/")


@pytest.fixture
def requests(classroom, jets, ada):
    """For each route, its address and what may be posted to it."""
    Work(ada, jets).answer(v="1")
    version = next_version(jets, edited("The speed", "Speed"))
    course, student = classroom.course, ada.member.pk
    part = course.categories.create(name="All", weight=1, takes="both")
    work = course.offline_work.create(title="Exam", out_of=20).pk
    upload = course.uploads.create(sheets=[["", [[1, ["Name", "Mark"]]], ""]]).pk
    weights = final_mark.category(f"category-{part.pk}", name="All", weight="2")

    def at(route, *parts, form=None):
        return {route: (final_mark.url(route, course, *parts), form)}

    found = {
        "gradebook": (gradebook_url(classroom.course), None),
        "export-marks": (export_url(classroom.course, "xlsx"), None),
        "assignment-results": (results_url(jets), None),
        "marked-paper": (paper_url(jets, ada), {"target": target(jets, "v"), "points": "6"}),
        "regrade": (regrade_url(jets), {"version": version.pk, "after": 0}),
        "void-questions": (void_url(jets), {"void": "v"}),
        **at("weights", form=weights),
        **at("falling-behind"),
        **at("student-mark", student),
        **at("change-excuse", student, form={"excuse": jets.pk}),
        **at("offline-work", form={"title": "Viva", "out_of": "5", "category": part.pk}),
        **at("offline-marks", work, form={f"mark-{student}": "12"}),
        **at("offline-settings", work, form={"title": "June", "out_of": "20", "category": part.pk}),
        **at("offline-import", work),
        **at("offline-preview", work, upload),
        **at("offline-delete", work, form={"with_marks": "on"}),
    }
    assert {*found, "own-mark"} == {name for name, _ in routes(urlpatterns)}
    return found.values()


def test_a_co_teacher_may_do_everything(classroom, requests):
    colleague = classroom.co_teacher()
    for url, form in requests:
        assert colleague.client.get(url).status_code == (405 if url.endswith(POSTED_ONLY) else 200)
        if form:
            before = everything_stored()
            if colleague.post(url, form).page.select("#confirmation"):
                colleague.confirm()
            assert everything_stored() != before


def test_nobody_else_sees_or_changes_anything(ada, other_teacher, requests):
    before = everything_stored()
    for url, form in requests:
        for outsider in (ada, other_teacher):
            assert outsider.client.get(url).status_code == 404
            assert outsider.client.post(url, form).status_code == 404
        assert Student().open(url).url.startswith("/accounts/sign-in/")
    assert everything_stored() == before


def test_ones_own_course_is_no_way_into_another(classroom, jets, ada, other_teacher):
    theirs = Classroom(other_teacher)
    own = assign(theirs)
    for url in (results_url(jets), paper_url(jets, ada), regrade_url(jets), void_url(jets)):
        other_teacher.open(url.replace(classroom.url, theirs.url), status=404)
    other_teacher.open(paper_url(own, ada), status=404)
    mark(other_teacher, own, theirs.student("bob"), target=target(jets, "v"), status=404)


def test_a_trial_is_not_a_paper_to_mark(classroom, jets):
    classroom.teacher.open(paper_url(jets, classroom.teacher), status=404)
