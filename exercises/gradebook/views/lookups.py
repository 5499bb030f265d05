"""Look up the assignment, item or group that a request names, in the teacher's own course."""

from uuid import UUID

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from exercises.courses.models import Group, Member
from exercises.courses.team import groups_of
from exercises.homework.models import Assignment, Item


def assignment_or_404(teacher: Member, assignment_id: UUID) -> Assignment:
    assignments = teacher.course.assignments.prefetch_related("items", "extensions")
    return get_object_or_404(assignments, pk=assignment_id)


def chosen_assignment(request: HttpRequest, teacher: Member) -> Assignment | None:
    """Return the assignment that the query string names, or None if it names none."""
    if not (wanted := request.GET.get("assignment")):
        return None
    try:
        return assignment_or_404(teacher, UUID(wanted))
    except ValueError:
        raise Http404 from None


def item_or_404(teacher: Member, item_id: int) -> Item:
    items = Item.objects.select_related("assignment", "version__exercise")
    return get_object_or_404(items, pk=item_id, assignment__course=teacher.course)


def chosen_group(request: HttpRequest, teacher: Member) -> Group | None:
    """Return the group that the query string names, or None if it names none.

    A group that is gone, or is not the assistant's, gives a 404 and not the whole class.
    """
    if not (wanted := request.GET.get("group")):
        return None
    for group in groups_of(teacher):
        if str(group.pk) == wanted:
            return group
    raise Http404
