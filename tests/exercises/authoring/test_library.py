from io import BytesIO

import PIL.Image
import pytest
from django.urls import reverse

from exercises.authoring import urls
from exercises.authoring.models import Draft
from exercises.authoring.personal_data import settle
from exercises.catalog.bank import BANK, load_bank
from exercises.catalog.images import store_image
from exercises.catalog.models import Exercise, Version
from exercises.editor.models import SoundDraft
from tests.authoring import CISTERN, DROP, drafted, edit, fresh, published, revise
from tests.course import Classroom
from tests.editing import Tab
from tests.homework import assign
from tests.pictures import picture
from tests.student import Student, words

SECRET = DROP.replace("A drop falls", "Secretly, a drop falls")


def shelf(teacher, name):
    rows = teacher.open("/teach/").page.select(f"#{name} li")
    return {row["data-slug"]: words(row.select_one(".entry")) for row in rows}


def act(person, route, exercise, form=None, status=200):
    return person.post(reverse(route, args=[exercise.slug]), form, status)


def copy_of(teacher, slug):
    teacher.post(reverse("copy-exercise", args=[slug]))
    draft = Draft.objects.filter(exercise__owner=teacher.user).latest("pk")
    assert teacher.url == reverse("edit", args=[draft.exercise.slug])
    return draft


def test_own_exercises_show_their_state(teacher):
    changed = published(teacher, visibility="teachers")
    edit(changed, SECRET)
    expected = {
        drafted(teacher): "A falling drop Draft, never published ·",
        drafted(teacher, "title: ["): "Untitled exercise Draft",
        drafted(teacher, "title: {fr: <b>Goutte}"): "<b>Goutte Draft",
        published(teacher): "A falling drop Public ·",
        published(teacher, visibility="private"): "A falling drop Private ·",
        changed: "A falling drop Shared with teachers · unpublished changes",
    }
    own = shelf(teacher.open("/").follow("Teach"), "own")
    for exercise, beginning in expected.items():
        assert own.pop(exercise.slug).startswith(beginning)
    assert not own


def test_another_teacher_sees_what_is_shared_and_the_bank(teacher, other_teacher):
    shared = {published(teacher, visibility=one).slug for one in ("teachers", "public")}
    published(teacher, visibility="private")
    act(teacher, "remove-exercise", published(teacher), {"archive": ""})
    assert set(shelf(other_teacher, "shared")) == shared
    assert set(shelf(other_teacher, "built-in")) == {path.stem for path in BANK.rglob("*.yaml")}
    assert shelf(other_teacher, "own") == shelf(other_teacher, "archived") == {}


def test_only_its_owner_manages_an_exercise(teacher, other_teacher, student):
    exercise = published(teacher)
    replaced = exercise.replaced_drafts.create(source=SECRET, saved_at=exercise.draft.saved_at)
    parts = {"slug": exercise.slug, "digest": exercise.current.digest, "number": replaced.pk}
    student.sign_up()
    for route in urls.urlpatterns:
        url = reverse(route.name, kwargs={name: parts[name] for name in route.pattern.converters})
        for method in ("get", "post"):
            visitor, pupil, colleague = (
                getattr(person.client, method)(url, {"visibility": "private", "revision": 1})
                for person in (Student(), student, other_teacher)
            )
            if visitor.status_code != 405:
                assert visitor.url.startswith("/accounts/sign-in/")
                assert pupil.status_code == 403
                assert colleague.status_code == 404 or route.name in ("library", "copy-exercise")
    assert (fresh(exercise).visibility, fresh(exercise).draft.source) == ("public", DROP)


def test_a_built_in_exercise_cannot_be_removed(teacher):
    teacher.post(reverse("remove-exercise", args=["torricelli-tank"]), status=404)


def test_a_copy_takes_ones_own_draft_but_only_anothers_published_version(teacher, other_teacher):
    exercise = published(teacher, visibility="teachers")
    edit(exercise, SECRET)
    assert copy_of(teacher, exercise.slug).source == SECRET
    copy = copy_of(other_teacher, exercise.slug)
    assert (copy.source, copy.exercise.visibility, copy.exercise.current) == (DROP, "private", None)
    act(other_teacher, "copy-exercise", published(teacher, visibility="private"), status=404)


def test_a_new_release_leaves_a_copy_alone(teacher, tmp_path):
    copy = copy_of(teacher, "torricelli-tank")
    version = revise(copy.exercise, copy.source)
    for slug in ("torricelli-tank", copy.exercise.slug):
        (tmp_path / f"{slug}.yaml").write_text(CISTERN, encoding="utf-8")
    load_bank(tmp_path)
    assert Exercise.objects.get(slug="torricelli-tank").current.source == CISTERN
    kept = fresh(copy.exercise)
    assert (kept.current, kept.draft.source, kept.archived) == (version, copy.source, False)


def test_an_exercise_without_attempts_is_deleted_with_its_versions(teacher, other_teacher):
    exercise = published(teacher)
    revise(exercise, SECRET)
    copy = copy_of(other_teacher, exercise.slug)
    assert "is deleted" in act(teacher, "remove-exercise", exercise).text()
    assert not Version.objects.filter(exercise__built_in=False).exists()
    assert list(Exercise.objects.filter(built_in=False)) == [copy.exercise]


def test_an_exercise_with_attempts_is_archived_and_can_come_back(teacher, student):
    exercise = published(teacher)
    page = reverse("remove-exercise", args=[exercise.slug])
    assert teacher.open(page).page.select(".destroys")
    link = student.open(exercise.get_absolute_url()).answer(v="4").link
    revise(exercise, SECRET)  # the attempt is on a version that is no longer current

    assert "archived, not deleted" in teacher.post(page).text()
    assert not teacher.open(page).page.select(".destroys")
    assert fresh(exercise).versions.count() == 2
    assert list(shelf(teacher, "archived")) == [exercise.slug]
    assert "A falling drop" not in student.open("/").text()
    assert student.open(link).verdict("v") == "correct"
    act(teacher, "unarchive-exercise", exercise)
    assert "A falling drop" in student.open("/").text()


def test_an_exercise_set_as_homework_is_not_offered_for_deletion(teacher):
    exercise = published(teacher)
    assign(Classroom(teacher), exercise.current)
    page = reverse("remove-exercise", args=[exercise.slug])
    assert "is set as homework" in teacher.open(page).text()
    assert not teacher.page.select(".destroys")
    assert "archived, not deleted" in teacher.post(page).text()


def test_an_heir_gets_none_of_the_unpublished_work(teacher, other_teacher, student):
    exercise = published(teacher)
    student.open(exercise.get_absolute_url()).answer(v="4")
    Tab(teacher, exercise.slug).type("source", SECRET)
    assert SoundDraft.objects.get().source == SECRET
    list(settle(teacher.user, other_teacher.user))
    assert not SoundDraft.objects.exists()
    assert Tab(other_teacher, exercise.slug).stored == DROP


@pytest.mark.parametrize(
    "source",
    [DROP, DROP.replace(", among: [0.2, 0.8, 1.8]", "")],
    ids=["drawn", "fixed"],
)
def test_an_exercise_with_no_installation_works_everywhere(teacher, student, source):
    slug = published(teacher, source).slug
    for link in teacher.open("/teach/").page.select(f"[data-slug={slug}] a"):
        assert b"A falling drop" in teacher.client.get(link["href"], follow=True).content
    thumbnail = student.open("/?q=falling").page.select_one(".card img")["src"]
    assert student.client.get(thumbnail).url == "/static/icon.svg"
    student.follow("A falling drop").follow("New numbers").follow("Use my own numbers")
    student.open(student.page.select_one(".own-numbers")["action"], {"h": "5 m"})
    assert "conserved" in student.ask_hint("v").text()
    assert student.answer(v="10").verdict("v") == "correct"
    assert "10 m/s" in student.open_correction().text(".worked")
    assert "A falling drop" in student.open("/progress/").text("#attempts")


def test_the_statement_and_the_correction_show_the_image(teacher, student):
    PIL.Image.new("RGB", (4, 3), "blue").save(png := BytesIO(), "PNG")
    name = store_image(png.getvalue()).name
    exercise = published(teacher, DROP + f"image: {{file: {name}, alt: 'A \"big\" drop'}}\n")
    for page in (student.open(exercise.get_absolute_url()).page, student.open_correction().page):
        image = page.select_one(".picture img")
        assert image["alt"] == 'A "big" drop'
        assert student.client.get(image["src"]).content == png.getvalue()


@pytest.mark.parametrize(
    ("source", "is_photo"), [(DROP, True), (CISTERN, False)], ids=["drop", "tank"]
)
def test_only_a_thumbnail_that_is_a_photo_is_kept_from_the_dark_theme(
    teacher, student, source, is_photo
):
    name = store_image(picture()).name
    slug = published(teacher, f"{source}\nimage: {{file: {name}, alt: A photo}}\n").slug
    thumbnail = student.open("/").page.select_one(f".card img[src*='/{slug}/']")
    served = student.client.get(thumbnail["src"], follow=True)["Content-Type"]
    assert ("photo" in thumbnail.get("class", []), "svg" not in served) == (is_photo, is_photo)
