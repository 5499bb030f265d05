from playwright.sync_api import expect

from exercises.transfer.limits import MAX_UPLOAD
from tests.pictures import phone_photo

IMAGE = "image: {file: rig.jpg, alt: The rig}\n"


def choose(teacher, folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    teacher.page.set_input_files("#files", [folder / name for name in files])


def test_an_exported_file_is_edited_and_imported_with_a_photo(visit_as_teacher, tmp_path):
    teacher = visit_as_teacher("/teach/import/", width=360, language="fr")
    source = teacher.page.request.get("/teach/export/?slug=pitot-tube").text() + IMAGE
    choose(teacher, tmp_path, {"a.yaml": source.encode(), "b.yaml": b"format: 1\ntitel: A"})
    teacher.press("Importer ces fichiers")
    expect(teacher.page.locator(".faults")).to_contain_text("Il manque l’image rig.jpg")
    teacher.inspect("import-refused")

    choose(teacher, tmp_path, {"a.yaml": source.encode("utf-16"), "rig.jpg": phone_photo()})
    teacher.press("Importer ces fichiers")
    expect(teacher.page.locator("main")).to_contain_text("1 exercice a été importé")


def test_too_much_is_refused_before_it_is_sent(visit_as_teacher, tmp_path):
    teacher = visit_as_teacher("/teach/import/")
    choose(teacher, tmp_path, {"all.zip": bytes(MAX_UPLOAD + 1)})
    expect(teacher.page.locator("#refusal")).to_contain_text("over 30 MB")
    assert not teacher.page.evaluate("document.querySelector('.import').checkValidity()")
    teacher.inspect("import")
