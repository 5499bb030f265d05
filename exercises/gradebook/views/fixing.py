"""Regrading an exercise, and voiding its questions."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods

from exercises.catalog.models import Version
from exercises.catalog.search import fold
from exercises.catalog.versions import title_in
from exercises.courses.access import for_course_teachers
from exercises.courses.models import Member
from exercises.gradebook import regrading
from exercises.gradebook.views.finding import item_or_404
from exercises.gradebook.voiding import set_voided, voidables
from exercises.homework.closing import bring_up_to_date
from exercises.homework.models import Item
from exercises.homework.wording import points_text
from hydraulics_site.language import page_language


@for_course_teachers
@require_http_methods(["GET", "HEAD", "POST"])
def regrade(request: HttpRequest, member: Member, item_id: int) -> HttpResponse:
    item, now, language = item_or_404(member, item_id), timezone.now(), page_language()
    bring_up_to_date(item.assignment.papers.all(), now=now)
    history = list(item.regrades.select_related("from_version", "to_version"))
    offered = regrading.versions_for(item, member).defer("source", "exercise__search_text")
    versions = {str(version.pk): version for version in offered.order_by("-published_at", "-pk")}
    wanted = (request.POST if request.method == "POST" else request.GET).get("version", "")
    if wanted == str(item.version_id):  # such as after a double click
        messages.info(request, _("The papers are now marked with this version."))
        return redirect(request.path)
    if (wanted or request.method == "POST") and wanted not in versions:
        raise Http404
    if request.method == "POST":
        return _confirm(request, member, item, versions[wanted])

    chosen = versions.get(wanted)
    context = _about(member, item) | {
        "history": history,
        "chosen": chosen,
        "plan": chosen and regrading.plan_for(item, chosen, language, now),
        "shelves": _shelves(list(versions.values()), item, member),
    }
    return render(request, "gradebook/regrade.html", context)


def _confirm(request: HttpRequest, member: Member, item: Item, version: Version) -> HttpResponse:
    seen = request.POST.get("after", "")[:9]
    preview = f"{request.path}?version={version.pk}"
    try:
        done = regrading.regrade(
            item,
            version,
            after=int(seen) if seen.isdecimal() else -1,
            by=member,
            language=page_language(),
            now=timezone.now(),
        )
    except regrading.Refused:
        messages.error(request, _("Nothing was regraded. The cause is below."))
        return redirect(preview)
    except regrading.Overtaken:
        if not Item.objects.filter(pk=item.pk, version=version).exists():
            cause = _("This exercise was regraded in the meantime. Check the changes again.")
            messages.error(request, cause)
        return redirect(preview)
    count = len(done.changes)
    news = ngettext(
        "Regraded: %(count)d mark changed.", "Regraded: %(count)d marks changed.", count
    )
    messages.success(request, news % {"count": count})
    return redirect(request.path)


def _shelves(
    versions: list[Version], item: Item, member: Member
) -> list[tuple[str, list[tuple[str, Version]]]]:
    """The versions on offer with their exercise's title, the likeliest first."""
    names = (_("Versions of this exercise"), _("Your other exercises"), _("Other exercises"))
    shelves: dict[str, list[tuple[str, Version]]] = {name: [] for name in names}
    for version in versions:
        exercise = version.exercise
        is_same, is_own = exercise == item.version.exercise, exercise.owner_id == member.user_id
        title = exercise.title.get(page_language(), exercise.slug)
        shelves[names[0 if is_same else 1 if is_own else 2]].append((title, version))
    shelves[names[2]].sort(key=lambda pair: fold(pair[0]))
    return [(name, shelf) for name, shelf in shelves.items() if shelf]


@for_course_teachers
@require_http_methods(["GET", "HEAD", "POST"])
def void(request: HttpRequest, member: Member, item_id: int) -> HttpResponse:
    item = item_or_404(member, item_id)
    if request.method != "POST":
        context = _about(member, item) | {"questions": voidables(item, page_language())}
        return render(request, "gradebook/void.html", context)

    voids = "void" in request.POST
    key = request.POST.get("void" if voids else "restore", "")
    if key not in item.worth:
        raise Http404
    set_voided(item, key, voids, by=member, now=timezone.now())
    news = (
        _("The question is voided. The assignment is now out of %(total)s.")
        if voids
        else _("The question counts again. The assignment is now out of %(total)s.")
    )
    messages.success(request, news % {"total": points_text(item.assignment.out_of)})
    return redirect(request.path)


def _about(member: Member, item: Item) -> dict[str, Any]:
    title = title_in(item.version.source, page_language())
    return {"member": member, "item": item, "assignment": item.assignment, "title": title}
