import pytest

OFFER = {"en": "The other way round", "fr": "Problème inverse"}


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_a_student_finds_the_diameter_that_carries_a_flow(visit, width, language):
    student = visit("/exercises/laminar-oil-line/", width=width, language=language)
    student.follow(OFFER[language])
    student.inspect("inverses")
    with student.page.expect_navigation():
        student.page.locator(".card a").first.click()
    student.check("D", "1 m")
    student.expect_verdict("D", "incorrect")
    student.inspect("inverse")
