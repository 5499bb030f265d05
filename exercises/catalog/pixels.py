"""Check an uploaded picture, and free it of its metadata."""

import re
from io import BytesIO
from itertools import product
from math import ceil

import PIL.Image
import PIL.ImageOps

from solver.text import Refusal, Text

MAX_PIXELS = 52_000_000  # a phone's 50 megapixels
LONGEST_SIDE = 1600  # once stored: over 250 dots per inch across a printed page
LARGEST_PNG = 1_000_000  # a heavier one is a photograph, and is stored as a JPEG

_REDUCED_SIDE = 2000  # the least that averaging leaves, before the finer resampling
_TILE_SIDE = 1024

_FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
_PIXEL_CHUNKS = {b"IHDR", b"PLTE", b"tRNS", b"IDAT", b"IEND"}
_JPEG_TABLES = {0xC0, 0xC4, 0xDB}
_PLAIN_JFIF = b"\xff\xd8\xff\xe0\x00\x10JFIF\x00"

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


def pixels_only(content: bytes) -> bytes:
    """Return the image as a PNG or a JPEG with no metadata, shrunk if needed. Raises `Refusal`."""
    try:
        with PIL.Image.open(BytesIO(content), formats=_FORMATS) as picture:
            if picture.width * picture.height > MAX_PIXELS:
                raise PIL.Image.DecompressionBombError
            if max(picture.size) <= LONGEST_SIDE and (_bare_png(content) or _bare_jpeg(content)):
                picture.load()  # a damaged one raises here
                return content
            return _redrawn(picture)
    except PIL.UnidentifiedImageError:
        raise Refusal(_NOT_AN_IMAGE) from None
    except PIL.Image.DecompressionBombError:
        raise Refusal(_TOO_WIDE) from None
    except MemoryError:
        raise
    except Exception:  # Pillow's decoders have no common exception
        raise Refusal(_DAMAGED) from None


def _redrawn(picture: PIL.Image.Image) -> bytes:
    """Re-encode the first frame, upright and no larger than needed, with only its pixels."""
    is_photo = picture.format in ("JPEG", "MPO")
    picture.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
    picture = _reduced(picture)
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


def _reduced(picture: PIL.Image.Image) -> PIL.Image.Image:
    """Convert the picture to RGB or RGBA, and shrink it towards its final size.

    This goes tile by tile, so that the picture is not copied whole.
    """
    picture.load()
    mode = "RGBA" if picture.has_transparency_data else "RGB"
    factor = max(1, max(picture.size) // _REDUCED_SIDE)
    side, (width, height) = factor * max(1, _TILE_SIDE // factor), picture.size
    reduced = PIL.Image.new(mode, (ceil(width / factor), ceil(height / factor)))
    for left, top in product(range(0, width, side), range(0, height, side)):
        tile = picture.crop((left, top, min(left + side, width), min(top + side, height)))
        if tile.mode.startswith("I"):  # 16 bits of grey, which `convert` would clip to white
            tile = tile.point(lambda grey: grey / 257)
        reduced.paste(tile.convert(mode).reduce(factor), (left // factor, top // factor))
    reduced.info = picture.info  # for its orientation
    picture.close()
    return reduced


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
