"""The people of a course: the list, one person, and what is done to several at once."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from exercises.courses import activation_links, people, roster_import, roster_matches
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.enrolment import Refused
from exercises.courses.forms import FilterForm, MoveForm, PersonForm
from exercises.courses.list_forms import numbers
from exercises.courses.models import Member
from exercises.courses.roster.students import Student
from exercises.courses.views.refusals import cleaned_value, telling_refusal
from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Delivery, Issuer
from hydraulics_site.web.view_helpers import posted_data


@for_course_teachers
def everyone(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    students = sorted(people.students_of(course), key=people.alphabetical)
    present = [student for student in students if student.active]
    filters = FilterForm(course, request.GET)
    shown = filters.narrow(present)
    if request.method == "POST":
        ticked = set(numbers(request.POST.getlist("student")))
        chosen = [s for s in shown if s.pk in ticked or "all" in request.POST]
        with telling_refusal(request):
            messages.success(request, _act_on(request, member, chosen))
        return redirect(request.get_full_path())
    letters = activation_links.letters_of(course).values()
    context = {
        "member": member,
        "filters": filters,
        "students": shown,
        "move": MoveForm(course),
        "count": len(present),
        "waiting": sum(student.awaits_activation for student in present),
        "failures": sum(letter.delivery == Delivery.FAILED for letter in letters),
        "doubles": roster_matches.doubles(present),
        "removed": [student for student in students if not student.active],
        "join_link": links.public_url(request, "join-course", course.shown_code),
    }
    return render(request, "courses/people.html", context)


def _act_on(request: HttpRequest, member: Member, students: list[Member]) -> str:
    count = len(students)
    if not count:
        raise Refused(_("Tick at least one student."))
    if "remove" in request.POST:
        with confirming(request, member):
            people.remove_students(member.course, students)
        done = ngettext(
            "%(count)d student is removed. Their work is kept.",
            "%(count)d students are removed. Their work is kept.",
            count,
        )
    else:
        group, grouping = cleaned_value(MoveForm(member.course, request.POST), "group")
        with confirming(request, member):
            people.move(member.course, students, group, grouping)
        done = ngettext("%(count)d student is moved.", "%(count)d students are moved.", count)
    return done % {"count": count}


@for_course_teachers
def add_student(request: HttpRequest, member: Member) -> HttpResponse:
    """Add one student by hand, by importing a class list of one row."""
    form, namesakes = PersonForm(member.course, posted_data(request)), []
    if form.is_valid():
        rows = {1: Student(**{name: str(value or "") for name, value in form.cleaned_data.items()})}
        [row] = roster_import.preview(member.course, rows)
        namesakes = row.candidates
        if row.member:
            form.add_error(None, _("%(name)s is already on the list.") % {"name": row.member})
        elif not namesakes or "different" in request.POST:
            with confirming(request, member):
                roster_import.import_students(
                    member.course, rows, roster_import.Decisions(otherwise=roster_import.NEW)
                )
            messages.success(request, _("%(name)s is added.") % {"name": row.student.name})
            return redirect("course-people", member.course_id)
    context = {"member": member, "form": form, "namesakes": namesakes}
    return render(request, "courses/add_student.html", context)


@for_course_teachers
def person(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    person = get_object_or_404(member.course.members.all(), pk=member_id)
    form = PersonForm(member.course, posted_data(request), person=person)
    if form.is_valid():
        with confirming(request, member):
            people.describe({person: form.cleaned_data})
        messages.success(request, _("The changes are saved."))
        return redirect("course-people" if person.studies else "course-settings", member.course_id)
    joined = people.students_of(member.course).filter(active=True, made_account=False)
    context = {
        "member": member,
        "person": person,
        "form": form,
        "days": links.lifetime(person.user, Issuer.TEACHER).days,
        "sends_mail": settings.SENDS_MAIL,
        "letter": activation_links.letters_of(member.course).get(person.user_id),
        "joined": sorted(joined, key=people.alphabetical) if person.awaits_activation else [],
    }
    return render(request, "courses/person.html", context)


@for_course_teachers
@require_POST
def presence(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    student = get_object_or_404(people.students_of(member.course), pk=member_id)
    if "remove" in request.POST:
        messages.success(request, _act_on(request, member, [student]))
    else:
        with confirming(request, member):
            people.put_back(student)
        messages.success(request, _("%(name)s is back in the course.") % {"name": student})
    return redirect("course-people", member.course_id)


@for_course_teachers
@require_POST
def merge(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    students = people.students_of(member.course).filter(active=True)
    unused = get_object_or_404(students, pk=member_id)
    named = numbers(request.POST.getlist("joined"))[:1]
    joined = get_object_or_404(students.filter(made_account=False), pk__in=named)
    with telling_refusal(request):
        with confirming(request, member):
            people.hand_over(unused, joined.user)
        merged = _("%(name)s now has one entry, with the account %(username)s.")
        messages.success(request, merged % {"name": unused, "username": joined.user})
    return redirect("course-people", member.course_id)
