"""Warm the caches with the exercises of open assignments, before their students come."""

import time
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db.models import Min, Q
from django.template.loader import get_template
from django.utils import timezone, translation

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import KEPT, rehearse, title_in
from hydraulics_site.web.times import moment_text

_AHEAD = timedelta(minutes=10)
_TEMPLATES = ("overview", "part", "update")


def warm(until: float, **signal: Any) -> None:
    now = timezone.now()
    for name in _TEMPLATES:
        get_template(f"homework/{name}.html")
    versions = Version.objects.filter(
        Q(item__assignment__opens_at__lt=now + _AHEAD, item__assignment__closes_at__gt=now)
        | Q(
            item__assignment__extensions__opens_at__lt=now + _AHEAD,
            item__assignment__extensions__closes_at__gt=now,
        ),
        item__assignment__published=True,
    )
    soonest_due = versions.annotate(due_at=Min("item__assignment__due_at")).order_by("due_at")
    for source in soonest_due.values_list("source", flat=True)[: KEPT // 4]:
        for language, _ in settings.LANGUAGES:
            if time.monotonic() > until:
                return
            with translation.override(language), suppress(solver.InvalidExercise):
                moment_text(now)
                title_in(source, language)
                rehearse(source, language)
