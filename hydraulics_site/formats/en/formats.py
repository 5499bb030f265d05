"""English date formats: the day first and a 24-hour clock, as in deadlines and in French."""

DATE_FORMAT = "j F Y"
DATETIME_FORMAT = "j F Y, H:i"
