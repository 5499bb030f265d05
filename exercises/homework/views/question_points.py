"""The page on which a teacher sets an item's points question by question."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.homework.models import Assignment
from exercises.homework.question_points import (
    QuestionPointsForm,
    set_question_points,
    use_the_files_shares,
)
from exercises.homework.views.access import teaching_assignment
from exercises.practice.links import Problem
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post
from solver.presentation import pages


@require_safe_or_post
@teaching_assignment
def question_points(
    request: HttpRequest, member: Member, assignment: Assignment, item_id: int
) -> HttpResponse:
    item = get_object_or_404(assignment.items, pk=item_id)
    form = QuestionPointsForm(item, posted_data(request))
    if (resets := "reset" in request.POST) or form.is_valid():
        with confirming(request, member, assignment.pk):
            if resets:
                use_the_files_shares(item)
            else:
                set_question_points(item, form.chosen)
        messages.success(request, _("The points are saved."))
        return redirect(assignment.get_absolute_url() + "#exercises")
    problem, language = Problem.with_data(item.version, {}), page_language()
    context = {
        "member": member,
        "assignment": assignment,
        "item": item,
        "title": problem.exercise.title(language),
        "form": form,
        "rows": list(zip(pages.fields(problem.variant, language), form.rows, strict=True)),
    }
    return render(request, "homework/question_points.html", context)
