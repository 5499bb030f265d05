from tests.authoring import DROP, published


def test_drills_are_listed_apart_from_problems(student, teacher):
    own = published(teacher, DROP + "drill: true\n")
    page = student.open("/").page
    drills = {link["href"] for link in page.select("#drills a")}
    assert len(drills) == 15
    assert own.get_absolute_url() in drills
    assert not drills & {link["href"] for link in page.select("#shelves .card a")}


def test_once_a_drill_is_solved_one_press_gives_the_next_numbers(student):
    student.open("/exercises/drill-gauge-absolute/")  # -35 kPa, under 98 kPa
    assert not student.answer(p_abs="133").page.select("#next-numbers")
    first = student.answer(p_abs="63").link
    student.follow("Next numbers")
    assert student.link != first
    assert student.typed("p_abs") == ""
    assert not student.page.select("#next-numbers")


def test_a_problem_does_not_offer_them(student, teacher):
    student.open(published(teacher).get_absolute_url()).answer(v="4")
    assert "full credit" in student.text("#tally")
    assert not student.page.select("#next-numbers")
