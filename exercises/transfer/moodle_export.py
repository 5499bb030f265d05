"""Export exercises as Moodle XML, which a worker process draws and writes."""

from collections.abc import Mapping

from django.utils.translation import gettext as _

from exercises.catalog.versions import parse, title_in
from exercises.transfer.errors import Fault, Refused
from exercises.transfer.file_export import images_in
from exercises.transfer.limits import MOODLE_SECONDS
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import CHECKS, Stopped
from hydraulics_site.web.language import page_language
from solver.exercise.document import InvalidExercise
from solver.presentation.moodle.quiz import category, quiz_file
from solver.text import Refusal


def export_to_moodle(
    teacher: User, sources: Mapping[str, str], variants: int, language: str
) -> tuple[str, bytes]:
    """Return the file's name and content. `sources` are by slug. Raises `Refused`."""
    arguments = (sources, images_in(sources.values()), variants, language)
    try:
        # With the checks: it is too long to keep a worker from the editor.
        content = CHECKS.run(_quiz, *arguments, seconds=MOODLE_SECONDS, owner=teacher.pk)
    except Stopped as stopped:
        raise Refused(Fault(stopped.message(page_language()))) from None
    return f"{next(iter(sources)) if len(sources) == 1 else 'exercises'}-moodle.xml", content


def _quiz(
    sources: Mapping[str, str], images: Mapping[str, bytes], variants: int, language: str
) -> bytes:
    categories = []
    for slug, source in sources.items():
        title = title_in(source, page_language()) or slug
        try:
            categories.append(category(parse(source), slug, variants, language, images))
        except InvalidExercise:
            cause = _("This draft has errors. Correct them in the editor first.")
            raise Refused(Fault(cause, title)) from None
        except Refusal as refusal:
            raise Refused(Fault(refusal.message(page_language()), title)) from None
    return quiz_file(categories)
