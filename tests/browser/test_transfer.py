import pytest
from playwright.sync_api import expect

from exercises.transfer.limits import MAX_UPLOAD
from tests.files import JET
from tests.moodle import questions_in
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


@pytest.mark.parametrize(("width", "language"), [(390, "fr"), (1280, "en")])
def test_a_draft_goes_to_moodle_and_to_paper(visit_as_teacher, tmp_path, width, language):
    teacher = visit_as_teacher("/teach/import/", width=width, language=language)
    page = teacher.page
    choose(teacher, tmp_path, {"jet.yaml": JET.encode()})
    page.click(".import button")
    page.locator("#own a[href*=export]").first.click()
    page.check("[value=moodle]")
    page.fill("[name=variants]", "2")
    teacher.inspect("export")
    with page.expect_download(timeout=90_000) as download:
        page.click(".export button")
    content = download.value.path().read_bytes()
    assert len(questions_in(content)) == 2

    page.goto("/teach/import/")
    choose(teacher, tmp_path, {download.value.suggested_filename: content})
    page.click(".import button")
    expect(page.locator(".faults")).to_contain_text("Moodle XML")
    teacher.inspect("import-moodle")

    page.goto("/teach/")
    page.locator("#own [name=slug]").first.check()
    page.click("#ticked [name=unpublished]")
    page.check("[value=test]")
    page.fill("[name=copies]", "1")
    with page.expect_navigation():
        page.click("#update")
    teacher.inspect("print-draft")


def test_too_much_is_refused_before_it_is_sent(visit_as_teacher, tmp_path):
    teacher = visit_as_teacher("/teach/import/")
    choose(teacher, tmp_path, {"all.zip": bytes(MAX_UPLOAD + 1)})
    expect(teacher.page.locator("#refusal")).to_contain_text("over 30 MB")
    assert not teacher.page.evaluate("document.querySelector('.import').checkValidity()")
    teacher.inspect("import")
