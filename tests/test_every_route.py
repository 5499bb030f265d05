"""Who reaches what. Every route is tried by everyone, and a route that is not listed here fails."""

from copy import deepcopy
from datetime import date

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from exercises.authoring.models import ReplacedDraft
from exercises.catalog.images import store_image
from exercises.catalog.models import Exercise
from exercises.conversations.writing import ask
from exercises.courses.models import Upload
from exercises.exams.models import Exam
from exercises.homework import assignments, attachments, hand_ins
from exercises.homework.ledger import problem_of
from exercises.inverses.storage import inverses_of
from exercises.lms.models import Column, CourseLink, Identity, Platform
from exercises.practice.links import Problem
from hydraulics_site.accounts.models import Invitation
from solver.presentation import pages
from tests.course import Classroom
from tests.homework import (
    AFTERWARDS,
    CLOSES,
    ON_TIME,
    OPENS,
    Work,
    assign,
    begin,
    published,
    set_test,
)
from tests.pictures import picture
from tests.student import Student
from tests.teacher import Teacher

# The classmate is in the student's course. The other teacher has a course of their own.
# The assistant has the student's lab. The other assistant has the classmate's group.
THE_TEAM = {"teacher", "assistant", "other assistant"}
ANYONE = {"visitor", "student", "classmate", "other teacher", "administrator"} | THE_TEAM
SIGNED_IN = ANYONE - {"visitor"}
SITE_TEACHERS = {"teacher", "other teacher", "administrator"}
THE_COURSE = {"student", "classmate"} | THE_TEAM
ITS_MARKERS = {"teacher", "assistant"}
ITS_READERS = {"student"} | ITS_MARKERS
THE_STUDENT, THE_TEACHER, THE_ADMINISTRATOR = {"student"}, {"teacher"}, {"administrator"}
NOBODY = set()  # without a secret link, or without a setting that is off here

# The exercise in every address is the teacher's private one, which is also the homework.
ADMITTED = [
    (
        ANYONE,
        """redo practise-skill
        catalogue formula-sheet image progress explore theorem explorer explorer-update
        explorer-thumbnail learn learn-skill lesson lesson-update lesson-turn
        schema join-course sign-up sign-in sign-out set-language health
        lms-keys lms-frame moody mock-exam""",
    ),
    (SIGNED_IN, "courses archived-courses account account-address download-data ask-erasure"),
    (SITE_TEACHERS, "library new-exercise starter-thumbnail import new-course"),
    (
        THE_ADMINISTRATOR,
        """teachers revoke-invitation site-accounts site-account erase-account lms-platforms
        lms-new-platform lms-platform lms-delete-platform lms-forget
        lms-registration-link lms-rotate-key
        change-rights courses-without-teacher give-teacher""",
    ),
    (
        THE_TEACHER,
        """thumbnail exercise new-numbers variant check aid keep hint correction figure own-numbers
        use-numbers help steps working preview-help preview-steps what-if what-if-update
        inverses save-inverse
        copy-exercise remove-exercise unarchive-exercise publish run-checks check-progress
        share-exercise history restore-version restore-draft edit save-draft take-advice
        preview preview-pane
        preview-check preview-aid preview-hint preview-figure export print print-figure
        export-options print-draft-figure
        course-people course-add-student course-person course-presence course-merge course-link
        course-links course-import course-preview course-settings course-code course-add-teacher
        course-remove-teacher course-add-assistant course-assistant
        course-add-group course-group
        archive-course unarchive-course delete-course
        copy-course new-assignment assignment-rules add-item change-item
        question-points
        duplicate-assignment
        publish-assignment delete-assignment
        regrade void-questions
        weights change-excuse
        offline-settings offline-delete offline-import offline-preview
        lms-course lms-retry lms-sync lms-untie lms-column""",
    ),
    (THE_TEACHER, "sittings withdraw-sitting pool extra-time"),
    ({"student", "classmate"}, "begin-test"),
    (THE_STUDENT, "test-clock"),
    (THE_TEAM, "marking marking-names marking-question marking-next"),
    (ITS_MARKERS, "marking-paper"),
    (THE_TEACHER, "rubric"),
    (THE_COURSE, "messages course-calendar"),
    (ITS_READERS, "conversation"),
    (ITS_MARKERS, "conversation-figure"),
    (THE_STUDENT, "homework-ask"),
    (NOBODY, "ask mail-choices"),  # practice of this exercise is not the student's to ask about
    (THE_COURSE, "course own-mark assignment open-item attach hand-in"),
    (
        THE_TEAM,
        """trial change-trial extensions invigilate gradebook export-marks assignment-results
        falling-behind offline-work offline-marks class-skills""",
    ),
    (ITS_MARKERS, "withdraw-extension marked-paper student-mark"),
    (ITS_MARKERS, "homework-plot"),  # the correction is not out yet
    (ITS_READERS, "homework-part homework-correction homework-figure attachment receipt"),
    (THE_TEACHER, "preview-plot print-plot"),
    (NOBODY, "plot"),  # until they open its correction
    (
        THE_STUDENT,
        """homework-check homework-keep homework-discard homework-hint homework-aid
        homework-help homework-steps homework-working
        withdraw-attachment exam exam-part exam-check exam-keep exam-aid exam-figure
        exam-formulas exam-correction exam-hand-in""",
    ),
    (
        NOBODY,
        """join activate reset-password forgotten-password lms-login lms-launch
        lms-frame-reply lms-arrive lms-admit lms-register""",
    ),
]
WHO = {route: people for people, routes in ADMITTED for route in routes.split()}

ANSWER, FILE, NAME = "7.654321", "private-working.pdf", "Lovelace"
REFUSALS = {400, 401, 403, 404, 405, 410}
GUARDED_APPS = ("catalog", "exams", "authoring", "courses", "homework", "gradebook")
GUARDED_APPS += (
    "marking",
    "conversations",
)


def routes(patterns=None, parts=()):
    """Each name, with the parts of its address."""
    for one in get_resolver().url_patterns if patterns is None else patterns:
        names = (*parts, *one.pattern.regex.groupindex)
        if isinstance(one, URLResolver):
            yield from routes(one.url_patterns, names)
        else:
            yield one.name, names


class World:
    def __init__(self):
        classroom, elsewhere = Classroom(), Classroom(Teacher("osborne"))
        self.other_course = elsewhere.course
        self.people = {
            "visitor": Student(),
            "student": classroom.student("ada", lab="Lab", last_name=NAME),
            "classmate": classroom.student("bob", group="B"),
            "teacher": classroom.teacher,
            "assistant": classroom.assistant("tim", "Lab"),
            "other assistant": classroom.assistant("una", "B"),
            "other teacher": elsewhere.teacher,
            "administrator": Teacher("daniel", is_superuser=True),
        }
        ada, course = self.people["student"], classroom.course
        source = Exercise.objects.get(slug="torricelli-tank").current.source
        version = published(classroom.teacher, source)
        assignment = assign(classroom, version, highest_rung="solution")
        work = Work(ada, assignment).answer(v_B=ANSWER)
        upload = SimpleUploadedFile(FILE, b"%PDF-1.7")
        attachment = attachments.attach(work.paper.pk, upload, now=ON_TIME)
        assignments.extend(assignment, ada.member, CLOSES, CLOSES, now=ON_TIME)
        platform = Platform.objects.create(name="LMS", issuer="https://lms.example", client_id="1")
        link = CourseLink.objects.create(platform=platform, course=course, launched_on=date.today())
        variant = problem_of(work.part).variant
        exam = Exam.objects.create(user=ada.user, topics=[], started_at=ON_TIME, due_at=CLOSES)
        sat = Problem.drawn(Exercise.objects.get(slug="suction-limit").current)
        formula = next(one.key for one in pages.fields(sat.variant, "en") if one.presenter)
        typed = {formula: [ANSWER, "en", ON_TIME.isoformat()]}
        exam.parts.create(number=1, version=sat.version, data=dict(sat.variant.data), drafts=typed)
        asking = {"purpose": "help", "now": ON_TIME}
        self.parts = {
            "exam_id": exam.pk,
            "conversation_id": ask(ada.member, work.part, "v_B", ANSWER, **asking).pk,
            "slug": version.exercise.slug,
            "digest": version.digest,
            "language": "en",
            "key": "v_B",
            "number": 1,
            "rung": "law",
            "skill": "jets",
            "code": course.join_code,
            "kind": "csv-en",
            "extension": "png",
            "course_id": course.pk,
            "member_id": ada.member.pk,
            "group_id": classroom.group("B").pk,
            "upload_id": uploaded_list(classroom),
            "work_id": course.offline_work.create(title="Exam", out_of=20).pk,
            "assignment_id": assignment.pk,
            "item_id": work.part.item_id,
            "paper_id": work.part.paper_id,
            "part_id": work.part.pk,
            "attachment_id": attachment.pk,
            "receipt_id": hand_ins.hand_in(work.paper.pk, now=ON_TIME).pk,
            "change": "disable",
            "orphan_id": course.pk,
            "launch_id": course.pk,
            **dict.fromkeys(["token", "secret", "ticket"], "unknown"),
        }
        drawing = {"key": pages.statement_figures(variant, "en")[0].key}
        plot = pages.correction_figures(variant, "en")[0]
        draft = ReplacedDraft.objects.create(exercise=version.exercise, saved_at=ON_TIME)
        column = Column.objects.create(link=link, assignment=assignment)
        test = set_test(classroom, opens=OPENS)  # it is over, so it closes no other page
        begin(ada, test, OPENS)
        of_the_test = "begin-test test-clock sittings withdraw-sitting pool invigilate"
        self.particular = {
            **each(of_the_test, {"assignment_id": test.pk}),
            "save-inverse": {"slug": inverses_of(version)[0].slug},
            **each("figure preview-figure print-figure homework-figure", drawing),
            **each("plot preview-plot print-plot homework-plot", {"key": plot.key}),
            **each("exam-check exam-keep exam-aid", {"key": formula}),
            "exam-figure": {"key": pages.statement_figures(sat.variant, "en")[0].key},
            "conversation-figure": drawing,
            "print-draft-figure": drawing | {"extension": "svg"},
            **each("aid preview-aid homework-aid", {"key": "v_formula"}),
            **each("explorer explorer-update explorer-thumbnail", {"slug": "siphon"}),
            **each("lesson lesson-update lesson-turn", {"slug": "flow-rate"}),
            **each("lms-platform lms-delete-platform", {"number": platform.pk}),
            **each("lms-sync lms-untie", {"number": link.pk}),
            "lms-column": {"number": column.pk},
            "lms-forget": {"number": Identity.objects.create(user=ada.user).pk},
            "image": {"name": store_image(picture()).name},
            "starter-thumbnail": {"name": "siphon"},
            "restore-draft": {"number": draft.pk},
            "withdraw-extension": {"number": assignment.extensions.get().pk},
            "course-remove-teacher": {"member_id": classroom.co_teacher().member.pk},
            "course-assistant": {"member_id": self.people["assistant"].member.pk},
            **each("site-account change-rights", {"number": ada.user.pk}),
            "revoke-invitation": {"number": Invitation.objects.create(expires_at=AFTERWARDS).pk},
        }
        # These two routes refuse an empty form. The others ignore these fields.
        self.form = {"visibility": "teachers", "joined": self.people["classmate"].member.pk}
        self.stored = stored()

    def url(self, route, names, **replaced):
        parts = self.parts | self.particular.get(route, {}) | replaced
        query = {"slug": parts["slug"]} if route in ("export", "export-options", "print") else None
        return reverse(route, kwargs={name: parts[name] for name in names}, query=query)

    def request(self, person, method, url):
        """The response, and whether it changed anything. Nothing of it lasts."""
        client = self.people[person].client
        cookies = deepcopy(client.cookies)
        with transaction.atomic():
            response = client.post(url, self.form) if method == "post" else client.get(url)
            has_changed = method == "post" and stored() != self.stored
            transaction.set_rollback(True)
        client.cookies = cookies
        return response, has_changed


def uploaded_list(classroom):
    file = SimpleUploadedFile("list.csv", b"First name,Last name\nSample,Student\n")
    classroom.teacher.post(classroom.url + "people/import/", {"file": file})
    return Upload.objects.get().pk


def each(names, parts):
    return dict.fromkeys(names.split(), parts)


def stored():
    models = (model for app in GUARDED_APPS for model in apps.get_app_config(app).get_models())
    light = (model for model in models if model._meta.model_name not in ("version", "exercise"))
    owned = Exercise.objects.exclude(owner=None)
    return [list(rows.order_by("pk").values()) for rows in (owned, *(m.objects for m in light))]


def is_refusal(response):
    to_sign_in = response.status_code == 302 and response.url.startswith("/accounts/sign-in/?next=")
    return response.status_code in REFUSALS or to_sign_in


def shows_the_students_work(response):
    return not response.streaming and any(s.encode() in response.content for s in (ANSWER, FILE))


def names_the_student(response):
    return not response.streaming and NAME.encode() in response.content


@pytest.fixture
def world(site, settings, monkeypatch):
    settings.SESSION_COOKIE_AGE = 10**9
    monkeypatch.setattr(timezone, "now", lambda: ON_TIME)
    monkeypatch.setattr("exercises.authoring.checks.in_background", lambda check: None)
    return World()


def test_every_route_is_listed_and_none_that_is_gone():
    assert {name for name, _ in routes()} == set(WHO)


@pytest.mark.parametrize("person", sorted(ANYONE))
@pytest.mark.slow
def test_each_person_reaches_what_is_theirs_and_nothing_else(world, person):
    faults = []
    for route, names in routes():
        url = world.url(route, names)
        tries = [world.request(person, method, url) for method in ("get", "post")]
        statuses = [response.status_code for response, _ in tries]
        is_admitted = not all(is_refusal(response) for response, _ in tries)
        if is_admitted != (person in WHO[route]):
            faults.append(f"{route} answered {statuses}")
        if not is_admitted and any(has_changed for _, has_changed in tries):
            faults.append(f"{route} refused, but changed something")
        if person not in ITS_READERS and any(shows_the_students_work(one) for one, _ in tries):
            faults.append(f"{route} shows the student's work")
        if person == "other assistant" and any(names_the_student(one) for one, _ in tries):
            faults.append(f"{route} names the student")
    assert faults == []


def test_a_teachers_own_course_in_the_address_opens_nothing_of_another(world):
    faults = []
    for route, names in routes():
        if "course_id" in names and set(names) - {"course_id", "kind"}:
            url = world.url(route, names, course_id=world.other_course.pk)
            for method in ("get", "post"):
                response, has_changed = world.request("other teacher", method, url)
                if has_changed or not (is_refusal(response) or response.status_code == 302):
                    faults.append(f"{method} {route} answered {response.status_code}")
    assert faults == []


def test_a_removed_student_reaches_nothing_of_the_course(world):
    member = world.people["student"].member
    member.active = False
    member.save()
    for route, names in routes():
        is_their_own = "exam_id" in names  # a mock exam belongs to no course
        if WHO[route] in (THE_COURSE, ITS_READERS, THE_STUDENT) and not is_their_own:
            url = world.url(route, names)
            assert all(is_refusal(world.request("student", m, url)[0]) for m in ("get", "post"))


def test_a_removed_assistant_reaches_nothing_of_the_course(world):
    member = world.people["assistant"].member
    member.active = False
    member.save()
    for route, names in routes():
        if "assistant" in WHO[route] and "other teacher" not in WHO[route]:
            url = world.url(route, names)
            assert all(is_refusal(world.request("assistant", m, url)[0]) for m in ("get", "post"))


def test_the_walk_can_see_the_students_work(world):
    for route in ("receipt", "homework-part", "marked-paper"):
        url = world.url(route, dict(routes())[route])
        assert shows_the_students_work(world.request("teacher", "get", url)[0])
    for route in ("gradebook", "export-marks", "extensions", "invigilate"):
        url = world.url(route, dict(routes())[route])
        assert names_the_student(world.request("assistant", "get", url)[0])
