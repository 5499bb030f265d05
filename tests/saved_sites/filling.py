"""Use a new site as its users would, and note in pages.json what they must find again.

`save` runs this in a copy of the last commit. What a page shows must not depend on the date.
"""

import json
import os
from datetime import UTC, datetime, timedelta
from pathlib import Path

from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.catalog.images import store_image
from exercises.conversations.models import Conversation, MailChoices
from exercises.conversations.writing import reply
from exercises.demo.sample_course import print_demo
from exercises.exams.models import Exam
from exercises.gradebook.final.excuses import excuse
from exercises.gradebook.final.offline import Given, record_marks
from exercises.gradebook.final.weights import set_weights
from exercises.gradebook.models import Category
from exercises.homework import assignments, hand_ins
from exercises.homework.attachments import attach
from exercises.homework.models import Paper, Receipt
from exercises.homework.question_points import set_question_points
from exercises.homework.timed import clocks, pools
from hydraulics_site.accounts.models import User
from tests.authoring import CISTERN, DROP, drafted, edit, published, revise
from tests.course import Classroom
from tests.forms import submit
from tests.gradebook import gradebook_url
from tests.homework import Work, begin, set_test
from tests.homework import published as published_jet
from tests.marking import EXPLAINED_JET, add_items, save, screen_url
from tests.pictures import picture
from tests.student import PASSWORD, TANK, Student
from tests.teacher import Teacher


def page(person, url, *shows):
    content = person.client.get(url, follow=True).content.decode(errors="replace")
    missing = [text for text in shows if text not in content]
    assert not missing, (url, missing)
    return {"session": person.client.cookies["sessionid"].value, "url": url, "shows": shows}


def practice():
    ada = Student().sign_up("ada").open(TANK).answer(v_B="12 m/s").ask_hint("v_B")
    ada.answer(v_B="10 m/s").speak("fr").answer(Q="10,0 L/s", S_C="cinquante").speak("en")
    yield page(ada, ada.link, 'value="10 m/s"', 'value="10,0 L/s"', 'data-verdict="correct"')
    ada.open(f"{TANK}?h=20+m").answer(v_B="20 m/s").open_correction()
    yield page(ada, ada.url, "<math")
    yield page(ada, "/progress/", "Torricelli")
    visitor = Student().open(TANK).answer(v_B="7.3 m/s")
    yield page(visitor, visitor.link, 'value="7.3 m/s"', 'data-verdict="incorrect"')


def authoring():
    daniel = Teacher("daniel", is_superuser=True)
    image = store_image(picture())
    drop = published(daniel, f"{DROP}image: {{file: {image.name}, alt: Red and blue}}\n")
    emilie = Student().sign_up("émilie").open(drop.get_absolute_url()).answer(v="4")
    revise(drop, DROP.replace("falling drop", "second drop"))
    edit(drop, DROP.replace("falling drop", "drop not yet published"))
    cistern = published(daniel, CISTERN, "private")
    broken = drafted(daniel, "title: [half typed")
    yield page(emilie, emilie.link, "A falling drop", 'value="4"', image.name)
    yield page(emilie, f"/images/{image.name}", "PNG")
    yield page(emilie, drop.get_absolute_url(), "A second drop")
    yield page(daniel, cistern.get_absolute_url(), "Xanthe")
    yield page(daniel, f"/teach/edit/{drop.slug}/", "drop not yet published")
    yield page(daniel, f"/teach/edit/{broken.slug}/", "half typed")


def signed_in(member):
    person = Student()
    person.client.force_login(User.objects.get(pk=member.user_id))
    return person


def homework():
    print_demo()
    for receipt in Receipt.objects.all()[:3]:
        paper, student = receipt.paper, signed_in(receipt.paper.member)
        yield page(student, paper.assignment.get_absolute_url(), paper.assignment.title)
        for url in (receipt.get_absolute_url(), paper.parts.first().get_absolute_url()):
            yield page(student, url)
    now, photo = datetime.now(UTC), SimpleUploadedFile("working.png", picture())
    paper = Paper.objects.filter(assignment__due_at__gt=now, handed_in_at=None).first()
    yield page(signed_in(paper.member), attach(paper.pk, photo, now=now).get_absolute_url(), "PNG")


def learning():
    nora = Student().sign_up("nora").open(TANK + "other-way-round/")
    nora.open(nora.page.select_one("main li a")["href"])
    yield page(nora, nora.link, "<math")
    submit(nora.open("/exam/"), "#set-up", topics=["tanks"], minutes=20)
    submit(nora.open(Exam.objects.get().get_absolute_url()), "#hand-in")
    yield page(nora, nora.url)


def module():
    now, room = datetime.now(UTC), Classroom(Teacher("henri"), "A whole module")
    teacher, start, day = room.teacher, now - timedelta(days=3), timedelta(days=1)
    kofi, lea = room.student("kofi", "A", lab="L1"), room.student("lea", "B", lab="L2")
    tim, by = room.assistant("tim", "A"), {"by": teacher.member, "now": now}
    test = set_test(room, published_jet(teacher, EXPLAINED_JET), start, room_code="4821")
    set_question_points(test.items.get(), {"v": 4, "Q": 0, "why": 6})
    drawn = [assignments.add_item(test, published_jet(teacher), 5) for _ in range(2)]
    pools.set_pool(test, drawn, 1, 5)
    end = start + day + timedelta(hours=2)
    assignments.extend(test, room.group("L2", 2), end, end, opens_at=start + day, now=start)
    clocks.set_extra_time(lea.member, 25, now=start)
    begin(kofi, test, start)
    work = Work(kofi, test)
    work.answer(start, v=work.v, why="The level falls.")
    hand_ins.hand_in(work.paper.pk, now=start)
    [item] = add_items(teacher, test, Level="3")
    save(tim.open(screen_url(work)), ticked=[item], comment="And the head?")

    tests, labs = Category(name="Tests", weight=3), Category(name="Labs", weight=1)
    set_weights(room.course, [tests, labs], {test: tests})
    report = room.course.offline_work.create(
        title="Lab report", out_of=10, category=labs, is_released=True
    )
    record_marks(report, {kofi.member: Given(9), lea.member: Given(6)}, **by)
    excuse(test, [lea.member], **by)
    submit(kofi.open(work.part.url("ask", key="why")), text="Why only half?", purpose="contest")
    asked = Conversation.objects.get(student=kofi.member)
    reply(asked, teacher.member, "Say what drives the jet.", read_up_to=10**6, now=now)
    MailChoices.objects.create(user=kofi.user, reminders=False)

    # Kofi has 7/15 and 9/10, which weigh 3 and 1: 11.5 out of 20.
    yield page(kofi, kofi.open(room.url).follow("Your mark").url, "11.5", "Lab report")
    yield page(kofi, work.part.get_absolute_url(), "The level falls.", "And the head?")
    yield page(kofi, asked.get_absolute_url(), "Why only half?", "Say what drives the jet.")
    yield page(lea, room.url, "You are excused")
    yield page(tim, screen_url(work), "The level falls.", "checked")
    yield page(teacher, gradebook_url(room.course), "11.5", "Lab report")
    yield page(teacher, test.get_absolute_url() + "invigilate/", "4821", "L2", "+25")


if __name__ == "__main__":
    pages = [*practice(), *authoring(), *homework(), *learning(), *module()]
    Session.objects.update(expire_date=datetime(2200, 1, 1, tzinfo=UTC))
    notes = {"username": "ada", "password": PASSWORD, "pages": pages}
    text = json.dumps(notes, indent=1, ensure_ascii=False)
    Path(os.environ["SAVED"], "pages.json").write_text(text + "\n", encoding="utf-8")
