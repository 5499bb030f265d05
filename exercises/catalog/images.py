"""An exercise's pictures: checked, freed of its metadata, and named by its content."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from functools import cache
from io import BytesIO
from pathlib import Path

import PIL.Image
import PIL.ImageOps
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe
from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

import solver
from exercises.catalog.models import Image
from solver.text import Refusal, Text

BANK = Path(__file__).resolve().parent.parent / "bank"

MAX_BYTES = 12_000_000
MAX_PIXELS = 52_000_000  # a phone's 50 megapixels
LONGEST_SIDE = 1600  # once stored: over 250 dots per inch across a printed page
LARGEST_PNG = 1_000_000  # a heavier one is a photograph, and is stored as a JPEG
LIFETIME = 365 * 24 * 3600

_FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
_PIXEL_CHUNKS = {b"IHDR", b"PLTE", b"tRNS", b"IDAT", b"IEND"}
_JPEG_TABLES = {0xC0, 0xC4, 0xDB}
_PLAIN_JFIF = b"\xff\xd8\xff\xe0\x00\x10JFIF\x00"

_TOO_HEAVY = Text(
    "This image is over 12 MB. Save a smaller copy of it.",
    "Cette image dépasse 12 Mo. Enregistrez-en une copie plus petite.",
)
_TOO_WIDE = Text(
    "This image has over 52 million pixels. Save a smaller copy of it.",
    "Cette image compte plus de 52 millions de pixels. Enregistrez-en une copie plus petite.",
)
_NOT_AN_IMAGE = Text(
    "This is not a PNG, JPEG, WebP or GIF image. Save an SVG, a PDF or a HEIC photo as PNG or"
    " JPEG first.",
    "Ce n’est pas une image PNG, JPEG, WebP ou GIF. Enregistrez d’abord un SVG, un PDF ou une"
    " photo HEIC au format PNG ou JPEG.",
)
_DAMAGED = Text(
    "This image is damaged or incomplete. Save it again.",
    "Cette image est endommagée ou incomplète. Enregistrez-la de nouveau.",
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
    try:
        with PIL.Image.open(BytesIO(content), formats=_FORMATS) as picture:
            if picture.width * picture.height > MAX_PIXELS:
                raise PIL.Image.DecompressionBombError
            if max(picture.size) <= LONGEST_SIDE and (_bare_png(content) or _bare_jpeg(content)):
                picture.load()
            else:
                content = _redrawn(picture)
    except PIL.UnidentifiedImageError:
        raise Refusal(_NOT_AN_IMAGE) from None
    except PIL.Image.DecompressionBombError:
        raise Refusal(_TOO_WIDE) from None
    except Exception:  # Pillow's decoders have no common exception
        raise Refusal(_DAMAGED) from None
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


def with_stored_names(source: str, names: Mapping[str, str]) -> str:
    """The same exercise file, comments and layout, with these images under their stored names."""
    nodes = set(_file_names(YAML(typ="safe", pure=True).compose(source)))
    for node in sorted(nodes, key=lambda node: -node.start_mark.index):
        if (old := node.value.strip()) in names:
            start, end = node.start_mark.index, node.end_mark.index
            written = source[start:end]
            # If the name is not there as it is, it had escapes.
            renamed = written.replace(old, names[old]) if old in written else names[old]
            source = source[:start] + renamed + source[end:]
    return source


def _file_names(node: Node) -> Iterator[ScalarNode]:
    if isinstance(node, MappingNode):
        for key, value in node.value:
            if key.value == "file" and isinstance(value, ScalarNode):
                yield value
            yield from _file_names(value)
    elif isinstance(node, SequenceNode):
        for item in node.value:
            yield from _file_names(item)


@require_safe
def image(request: HttpRequest, name: str) -> HttpResponse:
    """Open to all: only those who were shown an image can know its name."""
    stored = get_object_or_404(Image, name=name)
    response = HttpResponse(bytes(stored.content), content_type=_TYPES[name.rpartition(".")[2]])
    audience = "public" if name.endswith(".svg") else "private"  # an SVG came with the site
    patch_cache_control(response, max_age=LIFETIME, immutable=True, **{audience: True})
    return response


def _redrawn(picture: PIL.Image.Image) -> bytes:
    """The first frame, upright and no larger than needed, with nothing but its pixels."""
    is_photo = picture.format in ("JPEG", "MPO")
    picture.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
    if picture.mode.startswith("I"):  # 16 bits of grey, which `convert` would clip to white
        picture = picture.point(lambda grey: grey / 257)
    picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE), PIL.Image.Resampling.LANCZOS)
    PIL.ImageOps.exif_transpose(picture, in_place=True)
    picture.info = {}
    if not is_photo:
        picture.save(png := BytesIO(), "PNG")
        if png.tell() <= LARGEST_PNG:
            return png.getvalue()
    sheet = PIL.Image.new("RGB", picture.size, "white")
    sheet.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    sheet.save(jpeg := BytesIO(), "JPEG", quality=85)
    return jpeg.getvalue()


# A file that holds only pixels is kept byte for byte, so that it keeps its name from site to site.
# Pillow cannot tell: it skips the chunks that it does not know, and whatever follows the picture.


def _bare_png(content: bytes) -> bool:
    if not content.startswith(b"\x89PNG") or len(content) > LARGEST_PNG:
        return False
    at = 8
    while (kind := content[at + 4 : at + 8]) in _PIXEL_CHUNKS:
        at += 12 + int.from_bytes(content[at : at + 4])
        if kind == b"IEND":
            return at == len(content)
    return False


def _bare_jpeg(content: bytes) -> bool:
    if not (content.startswith(_PLAIN_JFIF) and content.endswith(b"\xff\xd9")):
        return False
    at = 20
    while content[at] == 0xFF and content[at + 1] in _JPEG_TABLES:
        at += 2 + int.from_bytes(content[at + 2 : at + 4])
    return re.findall(rb"\xff[^\x00]", content[at:]) == [b"\xff\xda", b"\xff\xd9"]
