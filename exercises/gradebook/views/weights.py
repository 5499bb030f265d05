"""The page of a course's categories and weights."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from exercises.courses.access import for_course_teachers
from exercises.courses.models import Member
from exercises.gradebook.final.positions import confirming_final_marks
from exercises.gradebook.final.weight_forms import WeightsForm
from exercises.gradebook.final.weights import categories_by_assignment, set_weights
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@for_course_teachers
@require_safe_or_post
def weights(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    form = WeightsForm(posted_data(request), course)
    if form.is_valid():
        with confirming_final_marks(request, member):
            set_weights(course, form.categories, form.places)
        messages.success(request, _("The weights are saved."))
        return redirect("weights", course.pk)
    categories = list(course.categories.all())
    placed = categories_by_assignment(form.assignments, categories)
    total = sum(one.weight for one in categories)
    work = [(one.title, placed[one.pk]) for one in form.assignments]
    work += [(one.title, one.category) for one in course.offline_work.select_related("category")]
    context = {
        "member": member,
        "form": form,
        "shares": [
            (one, 100 * one.weight / total, [title for title, place in work if place == one])
            for one in categories
        ],
        "uncounted": [title for title, place in work if place is None],
    }
    return render(request, "gradebook/final/weights.html", context)
