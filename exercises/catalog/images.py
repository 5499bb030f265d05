"""Store an exercise's pictures, each under a name made from its content."""

import hashlib
from functools import cache
from pathlib import Path

from django.urls import reverse

import solver
from exercises.catalog.models import Image
from exercises.catalog.pixels import pixels_only
from solver.text import Refusal, Text

BANK = Path(__file__).resolve().parent.parent / "bank"

MAX_BYTES = 12_000_000

_TOO_HEAVY = Text(
    "This image is over 12 MB. Save a smaller copy of it.",
    "Cette image dépasse 12 Mo. Enregistrez-en une copie plus petite.",
)


def store_image(content: bytes) -> Image:
    """Raises `Refusal`. The content of a stored image gives that same image again."""
    return keep_image(prepare_image(content))


def keep_image(prepared: Image) -> Image:
    kept, _ = Image.objects.get_or_create({"content": prepared.content}, name=prepared.name)
    return kept


def prepare_image(content: bytes) -> Image:
    """The image as it would be stored, not yet saved. Raises `Refusal`."""
    if len(content) > MAX_BYTES:
        raise Refusal(_TOO_HEAVY)
    # An SVG may hold anything, so the only ones taken are those that came with the site.
    if (drawing := built_in_drawing(content)).name in _built_in_names():
        return drawing
    content = pixels_only(content)
    return _named(content, "png" if content.startswith(b"\x89PNG") else "jpg")


def built_in_drawing(svg: bytes) -> Image:
    """Not checked, and so only for the bank's own files. Git may have changed their line ends."""
    return _named(svg.replace(b"\r\n", b"\n"), "svg")


@cache
def _built_in_names() -> set[str]:
    return {built_in_drawing(path.read_bytes()).name for path in BANK.rglob("*.svg")}


def _named(content: bytes, extension: str) -> Image:
    return Image(name=f"{hashlib.sha256(content).hexdigest()[:32]}.{extension}", content=content)


def picture_of(exercise: solver.Exercise, language: str) -> tuple[str, str] | None:
    """The address and the text alternative of the statement's picture, if this site has it."""
    picture = exercise.image
    if picture is None or not Image.objects.filter(name=picture.file).exists():
        return None
    return reverse("image", args=[picture.file]), picture.alt(language)
