"""Find the question that an address names, and the queue as this marker has chosen to see it."""

from django.http import Http404, HttpRequest
from django.utils import timezone

from exercises.courses.models import Member
from exercises.gradebook.table import sorted_students
from exercises.gradebook.views.lookups import chosen_group, item_or_404
from exercises.homework.hand_ins import bring_up_to_date
from exercises.marking.questions import Question
from exercises.marking.queue import Entry, entries_of


def question_or_404(member: Member, item_id: int, key: str) -> Question:
    question = Question(item_or_404(member, item_id), key)
    if not question.worth:
        raise Http404
    return question


def names_key(member: Member) -> str:
    return f"hides-names-{member.course_id}"


def hides_names(request: HttpRequest, member: Member) -> bool:
    # An archived course takes no form, so names could not be shown again.
    return bool(request.session.get(names_key(member))) and not member.course.archived_at


def chosen_students(request: HttpRequest, member: Member) -> list[Member]:
    return sorted_students(member.course, chosen_group(request, member), seen_by=member)


def queue_of(request: HttpRequest, member: Member, question: Question) -> list[Entry]:
    bring_up_to_date(question.item.assignment.papers.all(), now=timezone.now())
    students = chosen_students(request, member)
    return entries_of(question, students, hides_names=hides_names(request, member))


def in_same_group(request: HttpRequest, url: str) -> str:
    return f"{url}?{request.GET.urlencode()}" if request.GET else url
