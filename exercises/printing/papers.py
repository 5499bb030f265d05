"""Draw and render the pages of a sheet or a test. It needs no database, so a worker can do it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.images import stored_among
from exercises.catalog.models import Version
from exercises.printing.drafts import is_draft
from exercises.printing.layout import Printed, answer_key
from exercises.printing.series import drawn_papers, nominal_paper
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import TEACHERS
from hydraulics_site.web.language import page_language

DRAFT_SECONDS = 20


@dataclass(frozen=True)
class Papers:
    html: str
    heading: str
    repeated: list[str]  # the titles of the exercises that have too few variants


def papers_of(teacher: User, versions: Sequence[Version], options: dict[str, Any]) -> Papers:
    """Render the pages, in a worker if there is a draft among them. Raises `Refusal`."""
    images = stored_among(STORED_NAME.findall(" ".join(one.source for one in versions)))
    if any(map(is_draft, versions)):
        arguments = (versions, options, images)
        return TEACHERS.run(_rendered, *arguments, seconds=DRAFT_SECONDS, owner=teacher.pk)
    return _rendered(versions, options, images)


def _rendered(
    versions: Sequence[Version], options: dict[str, Any], images: frozenset[str]
) -> Papers:
    is_test, language = options["kind"] == "test", page_language()
    problems = (
        drawn_papers(versions, options["series"], options["copies"])
        if is_test
        else [nominal_paper(versions)]
    )
    papers = [
        [Printed(number, problem, language, images) for number, problem in enumerate(paper, 1)]
        for paper in problems
    ]
    heading = options["heading"] or (_("Hydraulics test") if is_test else _("Tutorial sheet"))
    context = {
        "is_test": is_test,
        "papers": papers,
        "parts": options["part"],
        "series": options["series"],
        "heading": heading,
        "key": answer_key(papers) if "key" in options["part"] else [],
        "working_lines": range(options["lines"] if is_test else 0),
        "is_two_sided": is_test and options["two_sided"],
    }
    repeated = [
        variants[0].title
        for variants in zip(*papers, strict=True)
        if len({one.problem.fingerprint for one in variants}) < len(variants)
    ]
    return Papers(render_to_string("printing/papers.html", context), heading, repeated)
