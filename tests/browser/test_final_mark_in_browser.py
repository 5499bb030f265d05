"""A teacher gives a course its weights and an exam, and a student reads how their mark is made."""

import pytest
from playwright.sync_api import expect

from tests.server import gradeline

pytestmark = pytest.mark.own_site

SEED = """
from datetime import timedelta
from django.utils import timezone
from exercises.homework.models import Paper
from tests.course import Classroom
from tests.homework import assign, published

room, due = Classroom(), timezone.now() - timedelta(days=1)
ada = room.student("ada", last_name="Lovelace", student_id="0042", listed=True).member
room.student("bob", last_name="de La Tour-Manning", student_id="0043", group="TD 2")
version, times = published(room.teacher), {"due_at": due, "closes_at": due}
for title, points in (("Tanks and jets", 4), ("Friction in pipes", 9), ("Pumps", 7)):
    sheet = assign(room, version, title=title, opens_at=due - timedelta(days=7), **times)
    Paper.objects.create(assignment=sheet, member=ada, points=points, due_at=due)
print(room.url)
"""


def test_from_the_weights_to_a_students_page(visit, folder):
    seeded = gradeline(folder, "manage", "shell", "--no-imports", "-c", SEED)
    assert seeded.returncode == 0, seeded.stderr

    def signed_in(username, path, **options):
        person = visit(seeded.stdout.strip() + path, **options)
        person.sign_in(username)
        return person

    teacher = signed_in("henri", "gradebook/weights/", width=390)
    page = teacher.page
    for field, text in {"0-name": "Homework", "0-weight": "2", "0-drops": "1"}.items():
        page.fill(f"#id_new-{field}", text)
    page.fill("#id_new-1-name", "Exams")
    page.fill("#id_new-1-weight", "3")
    teacher.press("Save the weights")
    teacher.press("Confirm")
    teacher.inspect("final-weights")

    teacher.follow("Work on paper")
    page.fill("#id_title", "June exam")
    page.select_option("#id_category", label="Exams")
    page.check("#id_is_released")
    teacher.press("Add the column")
    teacher.follow("Import from a spreadsheet")
    page.fill(
        "#id_text", "Name;Student number;Mark\nAda Lovelace;42;11\nBob;43;8,5\nHenry Darcy;7;3"
    )
    teacher.press("Show the preview")
    teacher.inspect("final-import")
    teacher.press("Import these marks")
    teacher.inspect_layout("final-confirm")
    teacher.press("Confirm")
    teacher.inspect("final-column")
    teacher.follow("Marks")
    teacher.inspect("final-gradebook")
    teacher.follow("Falling behind")
    teacher.inspect_layout("final-behind")
    teacher.follow("Bob de La Tour-Manning")
    teacher.inspect("final-student")

    student = signed_in("ada", "gradebook/mine/", width=390, language="fr")
    # Without the 4, homework is 16/20: (2 × 16 + 3 × 11) / 5.
    expect(student.page.locator("#final strong")).to_have_text("13 / 20")
    student.inspect_layout("final-own")
