"""Class lists, and a teacher who imports them and hands out their links."""

from io import BytesIO
from urllib.parse import urlsplit

from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from tests.student import PASSWORD

HEADER = "First name,Last name,Email,Student ID,Group\n"
ADA = "Ada,Lovelace,ada@example.org,0042,TD1\n"
BLAISE = "Blaise,Pascal,blaise@example.org,0043,TD2\n"
NEW_PASSWORD = "a longer culvert"


def choosing(password=PASSWORD, **more):
    return {"new_password1": password, "new_password2": password} | more


def workbook(*sheets, change=lambda book: None):
    book, file = Workbook(), BytesIO()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(file)
    return file.getvalue()


def preview(room, content):
    file = SimpleUploadedFile("list.csv", content.encode() if isinstance(content, str) else content)
    return room.teacher.post(f"{room.url}people/import/", {"file": file})


def confirm(teacher, **answers):
    newest = teacher.page.select_one("[name=newest]")["value"]
    return teacher.post(teacher.url, {"newest": newest} | answers)


def import_rows(room, *rows, **answers):
    return confirm(preview(room, HEADER + "".join(rows)), **answers)


def listed(room):
    students = room.course.members.filter(role="student").order_by("pk")
    return list(
        students.values_list("first_name", "last_name", "email", "student_id", "group__name")
    )


def _links(teacher):
    return [urlsplit(link.text).path for link in teacher.page.select(".slips .link")]


def slips(room, teacher=None, **form):
    teacher = teacher or room.teacher
    return _links(teacher.post(f"{room.url}people/links/", {"action": "print"} | form))


def link_for(room, member):
    """None where it is refused."""
    return next(iter(_links(room.teacher.post(f"{room.url}people/{member.pk}/link/"))), None)


def mailed_link(message):
    return urlsplit(message.body.split()[-1]).path
