"""Images as cameras and drawing programs write them."""

from io import BytesIO

from PIL import ExifTags, Image

RED, BLUE = (255, 0, 0), (0, 0, 255)
PLACE = "Grenoble laboratory"


def picture(kind="PNG", size=(60, 40), left=RED, **options):
    """Its right half is blue."""
    drawn = Image.new("RGB", size, BLUE)
    drawn.paste(left, (0, 0, size[0] // 2, size[1]))
    return saved(drawn, kind, **options)


def saved(drawn, kind, **options):
    drawn.save(file := BytesIO(), kind, **options)
    return file.getvalue()


def phone_photo(kind="JPEG", size=(60, 40), **options):
    """Stored on its side, with where it was taken. Upright, its red half is at the top."""
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    exif[ExifTags.IFD.GPSInfo] = {
        ExifTags.GPS.GPSLatitude: (45.0, 11.0, 0.0),
        ExifTags.GPS.GPSMapDatum: PLACE,
    }
    return picture(kind, size, exif=exif, **options)
