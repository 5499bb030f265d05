import unicodedata
from zipfile import ZIP_BZIP2, ZIP_STORED

import pytest

import solver
from exercises.authoring.models import Draft
from exercises.catalog.images import prepare_image, store_image
from exercises.catalog.models import Exercise, Image
from exercises.transfer.limits import MAX_UPLOAD
from hydraulics_site.server.lanes import LARGEST_REQUEST
from tests.files import JET, published, upload, with_image, zipped
from tests.pictures import phone_photo, picture

RIG = prepare_image(phone_photo()).name


def uploaded_images():
    return Image.objects.exclude(name__endswith=".svg")


def sources():
    return [draft.source for draft in Draft.objects.order_by("pk")]


def test_a_file_becomes_a_private_draft_word_for_word(teacher, other_teacher):
    upload(teacher, {"jet.yaml": JET})
    assert "1 exercise was imported" in teacher.text()
    exercise = Draft.objects.get(source=JET).exercise
    assert (exercise.owner, exercise.visibility, exercise.current) == (
        teacher.user,
        "private",
        None,
    )
    other_teacher.open("/teach/export/", {"slug": exercise.slug}, status=404)


def test_an_import_replaces_nothing(teacher):
    mine = published(teacher)
    again = JET.replace("slug: jet", f"slug: {mine.slug}")
    built_in = JET.replace("slug: jet", "slug: torricelli-tank")
    upload(teacher, {"a.yaml": again, "b.yaml": built_in})
    assert sources() == [JET, again, built_in]
    assert Exercise.objects.get(slug="torricelli-tank").owner is None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_reads_as_a_clean_one(teacher, encoding):
    upload(teacher, {"jet.yaml.txt": JET.replace("\n", "\r\n").encode(encoding)})
    assert sources() == [JET]


def test_decimal_commas_read_as_points(teacher):
    upload(teacher, {"jet.yaml": JET.replace("value: 5 m", "value: 1,8 m").replace("0.5", "0,5")})
    assert solver.parse_exercise(*sources()).variant().answers["v"] == pytest.approx(6)


def test_an_exercise_may_have_no_question_yet(teacher):
    upload(teacher, {"jet.yaml": JET.partition("questions:")[0]})
    assert len(sources()) == 1


@pytest.mark.parametrize("name", ["rig.jpg", '"rig.jpg"', r'"\x72ig.jpg"'])
def test_an_image_takes_its_stored_name_and_the_comments_stay(teacher, name):
    upload(teacher, {"jet.yaml": with_image(name), "RIG.JPG": phone_photo()})
    assert sources() == [with_image(f'"{RIG}"' if name == '"rig.jpg"' else RIG)]
    assert uploaded_images().get().name == RIG


def test_an_image_that_the_site_has_need_not_be_sent(teacher):
    store_image(phone_photo())
    upload(teacher, {"jet.yaml": with_image(RIG)})
    assert sources() == [with_image(RIG)]


def test_each_folder_keeps_its_own_image(teacher):
    files = {"1/a.yaml": with_image("fig.png"), "2/b.yaml": with_image("fig.png")}
    images = {"2/images/fig.png": picture(), "1/fig.png": phone_photo()}
    upload(teacher, {"all.zip": zipped(files | images)})
    assert sources() == [with_image(RIG), with_image(prepare_image(picture()).name)]


@pytest.mark.parametrize(
    ("folder", "name"),
    [("TD/", unicodedata.normalize("NFD", "schéma").encode()), ("TD\\", "schéma".encode("cp850"))],
    ids=["macos", "windows"],
)
def test_a_zip_as_a_desktop_makes_it(teacher, folder, name):
    stand_in = "x" * len(name)  # Python would write the name in UTF-8, and say so
    files = {
        folder: "",
        f"{folder}Jet.YML": with_image("schéma.jpg"),
        f"{folder}{stand_in}.jpg": phone_photo(),
        f"{folder}notes.pdf": "notes",
        f"{folder}.DS_Store": "\0",
        f"{folder}Thumbs.db": "\0",
        "__MACOSX/TD/._Jet.YML": "\0\5\26\7",
    }
    upload(teacher, {"td.zip": zipped(files).replace(stand_in.encode(), name)})
    assert sources() == [with_image(RIG)]
    assert teacher.page.select(".notice")[1].text.endswith("of one: td.zip/TD/notes.pdf")


def test_every_fault_has_its_file_and_line_and_nothing_changes(teacher):
    before = Exercise.objects.count()
    files = {
        "good.yaml": with_image("rig.jpg"),
        "rig.jpg": phone_photo(),
        "<b>key.yaml": JET.replace("diameter", "diamter"),
        "lost.yaml": with_image("gone.png"),
        "drawn.yaml": with_image("plan.svg"),
        "plan.svg": "<svg/>",
    }
    faults = upload(teacher, {"all.zip": zipped(files)}, status=400).text(".faults")
    assert "all.zip/<b>key.yaml Line 17: there is no key named diamter here; did you" in faults
    assert "all.zip/lost.yaml Line 26: The image gone.png is missing." in faults
    assert "all.zip/plan.svg This is not a PNG" in faults
    assert "good.yaml" not in faults
    assert (Exercise.objects.count(), sources(), uploaded_images().count()) == (before, [], 0)


def test_faults_are_in_french_too(teacher):
    teacher.open("/teach/import/").speak("fr")
    upload(teacher, {"jet.yaml": JET.replace("diameter", "diamter")}, status=400)
    assert "Rien n’a été importé. jet.yaml Ligne 17 : il n’y a pas de clé" in teacher.text()


def with_password():
    content = bytearray(zipped({"a.yaml": JET}))
    content[content.index(b"PK\1\2") + 8] |= 1
    return bytes(content)


def understating_its_size():
    content = bytearray(zipped({"a.yaml": JET + "#" * 1_000_000}))
    size = content.index(b"PK\1\2") + 24
    content[size : size + 4] = (100).to_bytes(4, "little")
    return bytes(content)


def aliases():
    lines = (f"k{n + 1}: &k{n + 1} [{', '.join([f'*k{n}'] * 9)}]" for n in range(9))
    return "\n".join(["k0: &k0 x", *lines])


REFUSALS = [
    ("Choose at least one", dict),
    ("no exercise here", lambda: {"rig.png": picture()}),
    ("Word document", lambda: {"a.docx": zipped({"word/document.xml": "<w/>"})}),
    ("file is empty", lambda: {"a.yaml": ""}),
    ("not a text file", lambda: {"a.yaml": picture()}),
    ("format must be", lambda: {"a.yaml": JET.replace("format: 1", "format: 2")}),
    ("over 200 kB", lambda: {"a.yaml": JET + "#" * 200_000}),
    ("aliases", lambda: {"a.yaml": aliases()}),
    ("come to over", lambda: {"a.zip": bytes(MAX_UPLOAD + 1)}),
    ("over 100 exercises", lambda: {"a.zip": zipped({f"{n}.yaml": JET for n in range(101)})}),
    ("over 1000 files", lambda: {"a.zip": zipped({f"{n}.txt": "" for n in range(1001)})}),
    ("over 100 MB", lambda: dict.fromkeys(["a.zip", "b.zip"], zipped({"a": bytes(51_000_000)}))),
    ("damaged", lambda: {"a.zip": zipped({"a.yaml": JET})[:-30]}),
    ("damaged", lambda: {"a.zip": zipped({"a.yaml": JET}, ZIP_STORED).replace(b"5 m", b"6 m")}),
    ("damaged", lambda: {"a.zip": understating_its_size()}),
    ("password", lambda: {"a.zip": with_password()}),
    ("unusual compression", lambda: {"a.zip": zipped({"a.yaml": JET}, ZIP_BZIP2)}),
    (
        "Several images",
        lambda: {
            "a.yaml": with_image("f.png"),
            "a.zip": zipped({"1/f.png": picture(), "2/f.png": phone_photo()}),
        },
    ),
]


@pytest.mark.parametrize(("cause", "files"), REFUSALS, ids=[cause for cause, _ in REFUSALS])
def test_what_cannot_be_imported_says_why(teacher, cause, files):
    assert cause in upload(teacher, files(), status=400).text(".faults")
    assert sources() == []


def test_the_server_lets_the_largest_upload_through():
    assert MAX_UPLOAD < LARGEST_REQUEST


def test_only_teachers_import(student):
    assert upload(student, {"jet.yaml": JET}).url.startswith("/accounts/sign-in/")
    upload(student.sign_up(), {"jet.yaml": JET}, status=403)
    assert sources() == []
