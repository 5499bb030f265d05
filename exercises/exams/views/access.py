"""View decorators that find the exam or the part that a URL names, for its owner only."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from exercises.exams.models import Exam
from exercises.exams.sitting import end_exam
from exercises.questions.drafts import SIGNED_OUT
from exercises.questions.posted import is_scripted
from hydraulics_site.accounts.visitors import owner_of
from hydraulics_site.server.arrival import arrival_of
from hydraulics_site.web.view_helpers import View


def with_exam(view: View) -> View:
    """Call the view with an `Exam`. Asking for a page of one whose time is up ends it."""

    @wraps(view)
    def opened(request: HttpRequest, exam_id: UUID, **parts: Any) -> HttpResponse:
        exam = Exam.objects.filter(owner_of(request).rows, pk=exam_id).first()
        if exam is None:
            if is_scripted(request):
                return HttpResponse(status=SIGNED_OUT)
            if request.user.is_authenticated:
                raise Http404
            address = request.path if request.method == "GET" else Exam(exam_id).get_absolute_url()
            return redirect_to_login(address)
        now = arrival_of(request)
        if request.method != "POST" and not exam.ended_at and now >= exam.due_at:
            exam = end_exam(exam, now=now)
        return view(request, exam, **parts)

    return opened


def with_part(view: View) -> View:
    @with_exam
    @wraps(view)
    def opened(request: HttpRequest, exam: Exam, number: int, **parts: Any) -> HttpResponse:
        part = get_object_or_404(exam.parts.select_related("version__exercise"), number=number)
        return view(request, part, **parts)

    return opened
