"""The page where a mock exam is set up, and where past ones are listed."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from exercises.exams.composition import NothingToAsk, minutes_for, start_exam, topics_on_offer
from exercises.exams.forms import SetUpForm
from exercises.exams.models import Exam
from exercises.exams.results import score_of
from exercises.exams.sitting import end_overdue
from hydraulics_site.accounts.visitors import owner_for_writing, owner_of
from hydraulics_site.ratelimits.rates import EXAMS, NUMBERS, limited
from hydraulics_site.web.view_helpers import require_safe_or_post

EXAMS_ON_A_PAGE = 20


@limited(NUMBERS, EXAMS)
@require_safe_or_post
@never_cache
def set_up(request: HttpRequest) -> HttpResponse:
    now = timezone.now()
    mine = Exam.objects.filter(owner_of(request).rows).order_by("-started_at")
    end_overdue(mine, now=now)
    topics = topics_on_offer(now)
    initial = {"topics": request.GET.getlist("topic") or topics, "minutes": 40}
    form = SetUpForm(topics, request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        try:
            minutes = form.cleaned_data["minutes"]
            exam = start_exam(owner_for_writing(request), form.syllabus, minutes, now=now)
        except NothingToAsk:
            cause = _("These topics have nothing new to give. Add another, or raise the level.")
            form.add_error("topics", cause)
        else:
            _say_if_ill_fitting(request, exam)
            return redirect("exam-part", exam.pk, 1)
    past = Paginator(mine.exclude(ended_at=None).prefetch_related("parts"), EXAMS_ON_A_PAGE)
    page = past.get_page(request.GET.get("page"))
    context = {
        "form": form,
        "has_topics": bool(topics),
        "is_running": mine.filter(ended_at=None).exists(),
        "page": page,
        "past": [(exam, score_of(exam.parts.all())) for exam in page],
    }
    return render(request, "exams/set_up.html", context)


def _say_if_ill_fitting(request: HttpRequest, exam: Exam) -> None:
    parts = exam.parts.select_related("version__exercise")
    needed = sum(minutes_for(part.version) for part in parts)
    if not exam.minutes / 2 < needed <= exam.minutes:
        text = _("With these topics, this exam holds about %(minutes)d minutes of work.")
        messages.info(request, text % {"minutes": needed})
