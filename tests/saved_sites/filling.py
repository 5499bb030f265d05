"""Use a new site as its users would, and note in pages.json what they must find again.

`save` runs this with the code, and the test helpers, of the release that is being saved.
"""

import json
import os
from datetime import UTC, datetime
from pathlib import Path

from django.apps import apps
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.catalog.images import store_image
from hydraulics_site.accounts.models import User
from tests.authoring import CISTERN, DROP, drafted, edit, published, revise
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


def homework():
    from exercises.demo.sample_course import print_demo
    from exercises.homework.attachments import attach
    from exercises.homework.models import Paper, Receipt

    def signed_in(member):
        person = Student()
        person.client.force_login(User.objects.get(pk=member.user_id))
        return person

    print_demo()
    for receipt in Receipt.objects.all()[:3]:
        paper, student = receipt.paper, signed_in(receipt.paper.member)
        yield page(student, paper.assignment.get_absolute_url(), paper.assignment.title)
        for url in (receipt.get_absolute_url(), paper.parts.first().get_absolute_url()):
            yield page(student, url)
    now, photo = datetime.now(UTC), SimpleUploadedFile("working.png", picture())
    paper = Paper.objects.filter(assignment__due_at__gt=now, handed_in_at=None).first()
    yield page(signed_in(paper.member), attach(paper.pk, photo, now=now).get_absolute_url(), "PNG")


if __name__ == "__main__":
    pages = [*practice(), *authoring()]
    if apps.is_installed("exercises.homework"):
        pages += homework()
    Session.objects.update(expire_date=datetime(2200, 1, 1, tzinfo=UTC))
    notes = {"username": "ada", "password": PASSWORD, "pages": pages}
    text = json.dumps(notes, indent=1, ensure_ascii=False)
    Path(os.environ["SAVED"], "pages.json").write_text(text + "\n", encoding="utf-8")
