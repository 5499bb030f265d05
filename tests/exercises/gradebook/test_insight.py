import pytest

from tests.gradebook import paper_url, results_url, rows, target
from tests.homework import Work
from tests.student import words


@pytest.fixture
def people(classroom, jets):
    """Each student's tries at the speed, as multiples of the right one."""
    no_two, no_root = (lambda v: v / 2**0.5), (lambda v: v * v)
    tries = {
        "ada": [float],
        "bob": [no_two, float],
        "cyd": [no_two, lambda v: 1.001 * no_two(v), no_root, float],
        "dan": [no_two],
        "gone": [no_root],
    }
    people = {name: classroom.student(name, "A" if name < "c" else "B") for name in tries}
    for name, slips in tries.items():
        work = Work(people[name], jets)
        for slip in slips:
            work.answer(v=slip(work.v))
    people["gone"].member.active = False
    people["gone"].member.save()
    Work(classroom.student("eve"), jets).answer(v="no idea")
    Work(classroom.student("idle"), jets)
    trial = Work(classroom.teacher, jets)
    trial.answer(v=no_root(trial.v))
    return people


def test_the_plot_and_its_table_count_success_by_tries(classroom, jets, people):
    teacher, speed = classroom.teacher.open(results_url(jets)), f"#{target(jets, 'v')}"
    assert "started: 5 of 6" in teacher.text("#summary")
    assert [row[:2] for row in rows(teacher, speed)] == [
        ["Right in 1 try", "1"],
        ["Right in 2 tries", "1"],
        ["Right in 3 or more", "1"],
        ["Partly right", "0"],
        ["Not right", "1"],
        ["No answer", "1"],
    ]
    assert "3 of the 4 who answered. Mean number of tries: 2." in teacher.text(speed)
    assert [int(bar["width"]) for bar in teacher.page.select(f"{speed} rect")][2:5] == [32, 0, 32]


def test_mistakes_count_students_and_lead_to_their_papers(classroom, jets, people):
    teacher = classroom.teacher.open(results_url(jets))
    often, once = map(words, teacher.page.select("#class-mistakes summary"))
    assert often.startswith("3 of 5: ") and "2" in often[8:]
    assert once.startswith("1 of 5: ") and "root" in once
    links = teacher.page.select_one("#class-mistakes .names").select("a")
    assert [link.text for link in links] == ["Bob Student", "Cyd Student", "Dan Student"]
    assert teacher.follow("Bob Student").url == paper_url(jets, people["bob"])
    assert teacher.page.select_one("#" + links[0]["href"].partition("#")[2])


def test_a_group_narrows_it(classroom, jets, people):
    teacher = classroom.teacher.open(results_url(jets), {"group": classroom.group("A").pk})
    assert [words(one)[:7] for one in teacher.page.select("#class-mistakes summary")] == ["1 of 2:"]
