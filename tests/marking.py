"""An assignment with a written question, and what markers do on its pages."""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from exercises.catalog.models import Exercise
from exercises.homework.attachments import attach
from exercises.homework.models import Part
from exercises.marking.models import RubricItem
from tests.course import Classroom
from tests.forms import filled, submit
from tests.homework import JET, Work, assign, published
from tests.pictures import picture

# Of ten points, the speed is worth three, the flow two, and the explanation five.
EXPLAINED_JET = JET + "  why: {text: Why does it slow, points: 5, model_answer: '{{h}} falls.'}"


def assign_written(classroom, **rules):
    return assign(classroom, published(classroom.teacher, EXPLAINED_JET), **rules)


def marking_url(assignment, route="marking-question", *parts, key="why"):
    return reverse(route, args=[assignment.course_id, assignment.items.first().pk, key, *parts])


def screen_url(work, key="why"):
    paper = work.part.paper
    return marking_url(paper.assignment, "marking-paper", paper.pk, key=key)


def add_items(teacher, assignment, key="why", **points):
    """Each keyword is an item's comment. Gives their ids."""
    for comment, given in points.items():
        teacher.open(marking_url(assignment, "rubric", key=key))
        submit(teacher, "#new-item", **{"new-comment": comment, "new-points": given})
    return [RubricItem.objects.get(comment=comment).pk for comment in points]


def save(marker, status=200, **typed):
    """Send the marking form of the page that they are on."""
    return submit(marker, "#assessment", status, **typed)


def change_item(teacher, item, comment, points, status=200):
    typed = {f"item-{item}-comment": comment, f"item-{item}-points": points}
    return submit(teacher, f"#item-{item}", status, **typed)


def remove_item(teacher, item, status=200):
    return teacher.post(*filled(teacher, f"#item-{item} [name=remove]"), status=status)


def seed_site():
    """For a real server: three students' answers. Prints the queue's address."""
    classroom, now = Classroom(), timezone.now()
    end, siphon = now + timedelta(days=1), Exercise.objects.get(slug="siphon-stops").current
    assignment = assign(classroom, siphon, 4, opens_at=now, due_at=end, closes_at=end)
    for name in ("Ada", "Bob", "Cyd"):
        work = Work(classroom.student(name, "A"), assignment)
        work.answer(now, v="3.1", why="The level goes down.\nThen air gets in, and the flow stops.")
        Part.objects.filter(pk=work.part.pk).update(working="v = sqrt(2*g*z_A)")
        attach(work.part.paper_id, SimpleUploadedFile(f"{name}.png", picture()), now=now)
    print(classroom.url + "marking/")
