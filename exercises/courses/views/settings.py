"""Views that change a course's name and scale, its teachers, its groups and its code."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses import assistants, join_codes, people
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.forms import CoTeacherForm, CourseForm, GroupNameForm, NewGroupForm
from exercises.courses.models import Course, Group, Member
from exercises.courses.views.refusals import cleaned_value, telling_refusal
from hydraulics_site.web.view_helpers import posted_data


@for_course_teachers
def course_settings(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    form = CourseForm(posted_data(request), course=course)
    if form.is_valid():
        with confirming(request, member):
            Course.objects.filter(pk=course.pk).update(**form.cleaned_data)
        messages.success(request, _("The settings are saved."))
        return redirect("course-settings", course.pk)
    context = {
        "member": member,
        "form": form,
        "teachers": sorted(people.teachers_of(course), key=people.alphabetical),
        "teacher_form": CoTeacherForm(course),
        "assistants": sorted(
            assistants.of_course(course).prefetch_related("assisted_groups"),
            key=people.alphabetical,
        ),
        "group_form": NewGroupForm(auto_id="new-group-%s"),
    }
    return render(request, "courses/settings.html", context)


@for_course_teachers
@require_POST
def add_teacher(request: HttpRequest, member: Member) -> HttpResponse:
    with telling_refusal(request):
        user = cleaned_value(CoTeacherForm(member.course, request.POST), "teacher")
        with confirming(request, member):
            people.add_teacher(member.course, user)
        messages.success(request, _("%(name)s now teaches this course.") % {"name": user})
    return redirect("course-settings", member.course_id)


@for_course_teachers
@require_POST
def remove_teacher(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    teacher = get_object_or_404(people.teachers_of(member.course), pk=member_id)
    with telling_refusal(request):
        people.remove_teacher(teacher)
        messages.success(request, _("%(name)s no longer teaches this course.") % {"name": teacher})
        if teacher == member:
            return redirect("courses")
    return redirect("course-settings", member.course_id)


@for_course_teachers
@require_POST
def group(request: HttpRequest, member: Member, group_id: int | None = None) -> HttpResponse:
    course = member.course
    group = Group(course=course)
    if group_id is not None:
        group = get_object_or_404(course.groups.all(), pk=group_id)
    with telling_refusal(request):
        if group.pk and "delete" in request.POST:
            with confirming(request, member):
                people.delete_group(group)
            messages.success(request, _("The group %(name)s is deleted.") % {"name": group})
        else:
            form = (GroupNameForm if group.pk else NewGroupForm)(request.POST)
            name = cleaned_value(form, "name")
            group.grouping = form.cleaned_data.get("grouping", group.grouping)
            with confirming(request, member):
                people.name_group(group, name)
            messages.success(request, _("The group %(name)s is saved.") % {"name": group})
    return redirect("course-settings", course.pk)


@for_course_teachers
@require_POST
def code(request: HttpRequest, member: Member) -> HttpResponse:
    action = request.POST.get("action")
    if action == "renew":
        join_codes.renew_code(member.course)
        messages.success(request, _("The code is new. The old code and link no longer work."))
    elif action in ("open", "close"):
        Course.objects.filter(pk=member.course_id).update(joining_open=action == "open")
    return redirect("course-people", member.course_id)
