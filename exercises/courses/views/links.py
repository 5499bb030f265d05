"""Handing out activation links to a class, and a link to one student."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.courses import activation_links, people
from exercises.courses.access import for_course_teachers
from exercises.courses.enrolment import Refused
from exercises.courses.forms import GroupChoiceForm
from exercises.courses.models import Member
from exercises.courses.views.refusals import cleaned_value, telling_refusal
from exercises.courses.workbooks import XLSX
from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Delivery
from hydraulics_site.web.send_once import carried_out
from hydraulics_site.web.view_helpers import posted_data


@for_course_teachers
def for_class(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    form = GroupChoiceForm(course, posted_data(request), none=_("All groups"))
    if request.method == "POST":
        with telling_refusal(request):
            if reply := _act(request, member, form):
                return reply
        return redirect("course-links", course.pk)
    waiting, letters = (
        activation_links.unactivated_students(course),
        activation_links.letters_of(course),
    )
    mailed = [(s, letters[s.user_id]) for s in people.students_of(course) if s.user_id in letters]
    deliveries = [letter.delivery for letter in letters.values()]
    context = {
        "member": member,
        "form": form,
        "waiting": len(waiting),
        "days": links.ACTIVATION_LIFETIME.days,
        "sends_mail": settings.SENDS_MAIL,
        "without_address": [student for student in waiting if not student.email],
        "queued": deliveries.count(Delivery.QUEUED),
        "sent": deliveries.count(Delivery.SENT),
        "failed": deliveries.count(Delivery.FAILED),
        "failures": [pair for pair in mailed if pair[1].fault],
    }
    return render(request, "courses/links.html", context)


@for_course_teachers
def for_student(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    student = get_object_or_404(people.students_of(member.course), pk=member_id)
    if request.method == "POST":
        with telling_refusal(request):
            route = "activate" if student.awaits_activation else "reset-password"
            if reply := _hand_out(request, member, [student], route):
                return reply
    return redirect("course-person", member.course_id, member_id)


def _act(request: HttpRequest, member: Member, form: GroupChoiceForm) -> HttpResponse | None:
    action = request.POST.get("action")
    if action == "cancel":
        activation_links.cancel_all(member.course)
        messages.success(request, _("Every link made so far for this course is cancelled."))
        return None
    students = activation_links.unactivated_students(member.course, cleaned_value(form, "group"))
    if not students:
        raise Refused(_("Nobody here is waiting for an activation link."))
    if action == "mail":
        letters = activation_links.letters_of(member.course).items()
        served = {user for user, letter in letters if letter.delivery == Delivery.SENT}
        students = [student for student in students if student.user_id not in served]
    return _hand_out(request, member, students, "activate")


def _hand_out(
    request: HttpRequest, member: Member, students: list[Member], route: str
) -> HttpResponse | None:
    """Mail the students' links, or return them as a page of slips or a workbook.

    They go in the reply itself: to carry them across a redirect would be to store them.
    """
    action, now = request.POST.get("action"), timezone.now()
    start = links.link_start(request, route)
    if action in ("mail", "remind"):
        if not settings.SENDS_MAIL:
            raise Refused(_("This site sends no mail. Hand the links out instead."))
        count = activation_links.mail_links(member, students, start, now=now)
        if not count:
            raise Refused(_("No mail to send: each has had theirs, or has no address."))
        queued = ngettext("%(count)d mail is queued.", "%(count)d mails are queued.", count)
        messages.success(request, queued % {"count": count})
        return None
    slips = activation_links.make_slips(member, students, start, now=now)
    if action == "download":
        disposition = content_disposition_header(True, _("activation-links.xlsx"))
        headers = {"Content-Disposition": disposition}
        return carried_out(HttpResponse(activation_links.as_workbook(slips), XLSX, headers=headers))
    return carried_out(render(request, "courses/slips.html", {"member": member, "slips": slips}))
