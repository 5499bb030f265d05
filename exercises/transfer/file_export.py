"""Export exercises as files: their text exactly as it is stored, and their images."""

from collections.abc import Sequence
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.utils.translation import gettext as _

from exercises.authoring.models import Draft
from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.models import Exercise, Image
from exercises.transfer.errors import Fault, Refused
from exercises.transfer.limits import MAX_UPLOAD, MEGABYTE
from hydraulics_site.accounts.models import User


def export(teacher: User, exercises: Sequence[Exercise]) -> tuple[str, bytes]:
    """Return the export's file name and content: YAML for one exercise with no image, else a zip.

    Raises `Refused` rather than give a zip that is too large to be imported.
    """
    sources = {f"{exercise.slug}.yaml": _source(teacher, exercise) for exercise in exercises}
    files = {name: source.encode() for name, source in sources.items()}
    for image in Image.objects.filter(name__in=STORED_NAME.findall(" ".join(sources.values()))):
        files[image.name] = bytes(image.content)
    if len(files) == 1:
        return files.popitem()
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    if packed.tell() > MAX_UPLOAD:
        cause = _("This zip would be over the %(most)d MB that an import takes. Export fewer.")
        raise Refused(Fault(cause % {"most": MAX_UPLOAD // MEGABYTE}))
    return f"{exercises[0].slug if len(exercises) == 1 else 'exercises'}.zip", packed.getvalue()


def _source(teacher: User, exercise: Exercise) -> str:
    """Return the text to export: the latest work for the owner, what is published for others."""
    if draft := Draft.objects.filter(exercise=exercise, exercise__owner=teacher).first():
        return draft.source
    return exercise.current.source if exercise.current else ""
