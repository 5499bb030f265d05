import pytest

from exercises.authoring.models import Draft
from tests.files import JET, upload, zipped

XML = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- <note> -->\n'
MOODLE = XML + '<quiz><question type="cloze"/></quiz>'
DOCX = zipped({"[Content_Types].xml": "<Types/>", "word/document.xml": "<w:document/>"})
FOREIGN = [
    ("bank.xml", MOODLE, "Moodle XML"),
    ("bank.txt", MOODLE.encode("utf-16"), "Moodle XML"),
    ("one.xml", XML + '<assessmentItem identifier="a"/>', "QTI"),
    ("one.xml", XML + "<qti-assessment-item/>", "QTI"),
    ("old.xml", XML + '<!DOCTYPE questestinterop SYSTEM "a.dtd"><questestinterop/>', "QTI"),
    ("imsmanifest.xml", '<manifest><resource type="imsqti_item_xmlv2p1"/></manifest>', "QTI"),
    ("source.exam", '// Numbas version: finer_feedback_settings\n{"name": "A"}', "Numbas"),
    ("jet.pg", "DOCUMENT();\nENDDOCUMENT();", "WeBWorK"),
    ("jet.txt", '## A jet\nDOCUMENT();\nloadMacros("PGML.pl");', "WeBWorK"),
    ("sheet.docx", DOCX, "Word"),
    ("sheet.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "Word"),
]


@pytest.mark.parametrize("is_zipped", [False, True])
@pytest.mark.parametrize(("name", "content", "tool"), FOREIGN, ids=range(len(FOREIGN)))
def test_it_is_named_once_with_what_to_do(teacher, name, content, tool, is_zipped):
    files = {name: content}
    if is_zipped:
        files = {"all.zip": zipped({f"a/{name}": content, f"b/{name}": content})}
    upload(teacher, files, 400)
    [fault] = teacher.page.select(".faults li")
    assert tool in fault.text
    assert "New exercise" in fault.text
    assert teacher.text(".faults code") in files


def test_in_french(teacher):
    teacher.open("/teach/import/").speak("fr")
    assert "au format Moodle XML" in upload(teacher, {"a.xml": MOODLE}, 400).text(".faults")


def test_beside_an_exercise_in_a_zip_it_is_only_left_out(teacher):
    upload(teacher, {"all.zip": zipped({"jet.yaml": JET, "sheet.docx": DOCX, "a.xml": MOODLE})})
    assert "all.zip/sheet.docx" in teacher.text()
    assert Draft.objects.count() == 1


def test_a_faulty_exercise_that_mentions_one_keeps_its_own_fault(teacher):
    upload(teacher, {"jet.yaml": f"# <quiz> DOCUMENT();\n{JET}titel: A\n"}, 400)
    assert "titel" in teacher.text(".faults")
