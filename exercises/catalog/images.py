"""Store an exercise's pictures, each under a name made from its content."""

import hashlib
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from django.urls import reverse

from exercises.catalog.models import Image
from exercises.catalog.pixels import pixels_only
from hydraulics_site.heavy_work.pool import TEACHERS
from solver.exercise.definition import Definition
from solver.text import Refusal, Text

BANK = Path(__file__).resolve().parent.parent / "bank"

MAX_BYTES = 12_000_000
_MOST_SOUGHT = 10_000  # names in one query: more than the exercises of an import can show

_TOO_HEAVY = Text(
    "This image is over 12 MB. Save a smaller copy of it.",
    "Cette image dépasse 12 Mo. Enregistrez-en une copie plus petite.",
)


def store_image(content: bytes) -> Image:
    """Check an uploaded image in a worker, and store it. Raises `Refusal`.

    The content of a stored image gives that same image again.
    """
    return keep_image(TEACHERS.run(prepare_image, content))


def keep_image(prepared: Image) -> Image:
    kept, _ = Image.objects.get_or_create({"content": prepared.content}, name=prepared.name)
    return kept


def prepare_image(content: bytes) -> Image:
    """Return the image as it would be stored, unsaved. Raises `Refusal`. For a worker process."""
    if len(content) > MAX_BYTES:
        raise Refusal(_TOO_HEAVY)
    # An SVG may hold anything, so the only ones taken are those that came with the site.
    if (drawing := built_in_drawing(content)).name in _built_in_names():
        return drawing
    content = pixels_only(content)
    return _named(content, "png" if content.startswith(b"\x89PNG") else "jpg")


def built_in_drawing(svg: bytes) -> Image:
    """Return an unsaved `Image` of an SVG. It is not checked, so only for the bank's own files.

    Line ends are normalised, as Git may have changed them.
    """
    return _named(svg.replace(b"\r\n", b"\n"), "svg")


@cache
def _built_in_names() -> set[str]:
    return {built_in_drawing(path.read_bytes()).name for path in BANK.rglob("*.svg")}


def _named(content: bytes, extension: str) -> Image:
    return Image(name=f"{hashlib.sha256(content).hexdigest()[:32]}.{extension}", content=content)


def is_named_after(name: str, content: bytes) -> bool:
    return _named(content, name.rpartition(".")[2]).name == name


def stored_among(names: Iterable[str]) -> frozenset[str]:
    """Return those of these image names that this site has stored."""
    wanted = sorted(set(names))[:_MOST_SOUGHT]
    return frozenset(Image.objects.filter(name__in=wanted).values_list("name", flat=True))


def picture_of(
    exercise: Definition, language: str, stored: Collection[str] | None = None
) -> tuple[str, str] | None:
    """Return the URL and the alt text of the statement's picture, if this site has it.

    A worker process has no database, and is told which are `stored`.
    """
    picture = exercise.image
    if picture is None:
        return None
    if picture.file not in (stored_among([picture.file]) if stored is None else stored):
        return None
    return reverse("image", args=[picture.file]), picture.alt(language)
