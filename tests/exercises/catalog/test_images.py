from io import BytesIO
from random import Random

import PIL.Image
import pytest
from PIL.PngImagePlugin import PngInfo

from exercises.catalog.images import prepare_image, store_image
from exercises.catalog.models import Image
from solver.text import Refusal
from tests.pictures import BLUE, PLACE, RED, phone_photo, picture, saved


def opened(content):
    return PIL.Image.open(BytesIO(prepare_image(content).content))


def png_with_text():
    info = PngInfo()
    info.add_text("Location", PLACE)
    return picture(pnginfo=info)


def noise():
    return saved(PIL.Image.frombytes("RGB", (700, 700), Random(1).randbytes(3 * 700**2)), "PNG")


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP", "GIF"])
def test_each_format_keeps_its_picture(kind):
    found = opened(picture(kind)).convert("RGB")
    assert found.size == (60, 40)
    assert found.getpixel((5, 20)) == pytest.approx(RED, abs=10)
    assert found.getpixel((55, 20)) == pytest.approx(BLUE, abs=10)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP"])
def test_a_phone_photo_is_turned_upright(kind):
    found = opened(phone_photo(kind))
    assert found.size == (40, 60)
    assert found.getpixel((20, 5)) == pytest.approx(RED, abs=10)
    assert dict(found.getexif()) == {}


@pytest.mark.parametrize(
    "content",
    [
        phone_photo(),
        phone_photo("WEBP"),
        phone_photo("MPO", save_all=True, append_images=[PIL.Image.new("RGB", (8, 8))]),
        picture("JPEG", xmp=PLACE.encode()),
        picture("JPEG", comment=PLACE),
        picture("JPEG") + PLACE.encode(),
        picture("JPEG") + phone_photo(),
        picture("PNG") + PLACE.encode(),
        png_with_text(),
        picture("GIF", comment=PLACE),
    ],
    ids=range(10),
)
def test_nothing_but_the_pixels_is_kept(content):
    assert PLACE.encode() in content
    assert PLACE.encode() not in prepare_image(content).content


def test_a_large_photo_is_scaled_down():
    assert opened(phone_photo(size=(4000, 3000))).size == (1200, 1600)


def test_a_photo_saved_as_png_is_stored_as_jpeg():
    assert opened(noise()).format == "JPEG"


def test_a_transparent_background_stays_so():
    clear = PIL.Image.new("RGBA", (8, 8), (0, 0, 0, 0))
    assert opened(saved(clear, "WEBP", lossless=True)).getpixel((0, 0))[3] == 0


def test_a_scan_in_sixteen_bits_keeps_its_greys():
    scan = PIL.Image.new("I;16", (2000, 10), 128 * 257)
    assert opened(saved(scan, "PNG")).getpixel((0, 0)) == pytest.approx((128,) * 3, abs=1)


@pytest.mark.parametrize("make", [phone_photo, png_with_text, noise, lambda: picture("GIF")])
def test_a_stored_image_keeps_its_name_when_stored_again(site, make):
    first = store_image(make())
    assert store_image(bytes(first.content)).name == first.name
    assert Image.objects.exclude(name__endswith=".svg").count() == 1
    assert store_image(picture(left=(0, 255, 0))).name != first.name


@pytest.mark.parametrize(
    ("make", "english", "french"),
    [
        (lambda: b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a PNG", "pas une image PNG"),
        (lambda: picture("TIFF"), "not a PNG", "pas une image PNG"),
        (lambda: b"", "not a PNG", "pas une image PNG"),
        (lambda: noise()[:5000], "damaged", "endommagée"),
        (lambda: picture("JPEG", (600, 400))[:2000], "damaged", "endommagée"),
        (lambda: picture() + bytes(12_000_000), "over 12 MB", "12 Mo"),
        (lambda: saved(PIL.Image.new("1", (8000, 7000)), "PNG"), "52 million", "52 millions"),
    ],
)
def test_what_is_no_usable_image_is_refused(make, english, french):
    with pytest.raises(Refusal, match=english) as refusal:
        prepare_image(make())
    assert french in refusal.value.message("fr")


def test_an_image_is_served_as_nothing_but_an_image(student):
    stored = store_image(phone_photo())
    response = student.client.get(f"/images/{stored.name}")
    assert response.content == stored.content
    assert response["Content-Type"] == "image/jpeg"
    assert response["X-Content-Type-Options"] == "nosniff"
    assert response["Content-Security-Policy"].startswith("default-src 'none'")
    for other in ("other.png", f"{'0' * 32}.png", "%00.png"):
        student.open(f"/images/{other}", status=404)
