"""Export exercises as files: their text exactly as it is stored, and their images."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.utils.translation import gettext as _

from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.models import Exercise, Image
from exercises.catalog.versions import title_in
from exercises.transfer.errors import Fault, Refused
from exercises.transfer.limits import MAX_UPLOAD, MEGABYTE
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language


def export(sources: Mapping[str, str]) -> tuple[str, bytes]:
    """Return the export's file name and content: YAML for one exercise with no image, else a zip.

    Raises `Refused` rather than give a zip that is too large to be imported.
    """
    files = {f"{slug}.yaml": source.encode() for slug, source in sources.items()}
    files |= images_in(sources.values())
    if len(files) == 1:
        return files.popitem()
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    if packed.tell() > MAX_UPLOAD:
        cause = _("This zip would be over the %(most)d MB that an import takes. Export fewer.")
        raise Refused(Fault(cause % {"most": MAX_UPLOAD // MEGABYTE}))
    return f"{next(iter(sources)) if len(sources) == 1 else 'exercises'}.zip", packed.getvalue()


def images_in(sources: Iterable[str]) -> dict[str, bytes]:
    images = Image.objects.filter(name__in=STORED_NAME.findall(" ".join(sources)))
    return {image.name: bytes(image.content) for image in images}


def sources_of(teacher: User, exercises: Sequence[Exercise], *, drafts: bool) -> dict[str, str]:
    """Return the text to export for each slug. Only its owner gets a draft. Raises `Refused`."""
    sources = {}
    for exercise in exercises:
        if drafts and exercise.owner_id == teacher.pk:
            sources[exercise.slug] = exercise.draft.source
        elif exercise.current:
            sources[exercise.slug] = exercise.current.source
        else:
            cause = _("This exercise has never been published. Export its draft, or publish it.")
            title = title_in(exercise.draft.source, page_language())
            raise Refused(Fault(cause, title or exercise.slug))
    return sources


def with_unpublished_work(teacher: User, exercises: Sequence[Exercise]) -> list[Exercise]:
    own = (one for one in exercises if one.owner_id == teacher.pk)
    return [one for one in own if not one.current or one.current.source != one.draft.source]
