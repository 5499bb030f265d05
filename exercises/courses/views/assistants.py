"""Views in which a teacher adds an assistant, gives them groups, or removes them."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from exercises.courses import assistants
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.enrolment import Refused
from exercises.courses.forms import AssistedGroupsForm, NewAssistantForm
from exercises.courses.models import Member
from hydraulics_site.web.view_helpers import posted_data


@for_course_teachers
def add(request: HttpRequest, member: Member) -> HttpResponse:
    form = NewAssistantForm(member, posted_data(request))
    if form.is_valid():
        try:
            with confirming(request, member):
                added = assistants.add(member.course, **form.cleaned_data)
        except Refused as refusal:
            form.add_error("user", str(refusal))
        else:
            return _done(request, _("%(name)s is now an assistant in this course."), added)
    return render(request, "courses/add_assistant.html", {"member": member, "form": form})


@for_course_teachers
def change(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    assistant = get_object_or_404(assistants.of_course(member.course), pk=member_id)
    if "remove" in request.POST:
        with confirming(request, member):
            assistants.remove(assistant)
        return _done(request, _("%(name)s is no longer an assistant in this course."), assistant)
    if "study" in request.POST:
        with confirming(request, member):
            assistants.make_student(assistant)
        return _done(request, _("%(name)s is now a student of this course."), assistant)
    initial = {"groups": assistant.assisted_groups.all()}
    form = AssistedGroupsForm(member.course, posted_data(request), initial=initial)
    if form.is_valid():
        assistant.assisted_groups.set(form.cleaned_data["groups"])
        return _done(request, _("The groups of %(name)s are saved."), assistant)
    context = {"member": member, "assistant": assistant, "form": form}
    return render(request, "courses/assistant.html", context)


def _done(request: HttpRequest, message: str, assistant: Member) -> HttpResponse:
    messages.success(request, message % {"name": assistant})
    return redirect("course-settings", assistant.course_id)
