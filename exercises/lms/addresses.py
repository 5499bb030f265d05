"""Check which LMS URLs are fit to be called, and build others from them."""

import re
from ipaddress import ip_address
from urllib.parse import urlencode, urlsplit

LONGEST_URL = 1000

_PRINTABLE = re.compile(r"[!-\[\]-~]+")  # no backslash, which browsers read as a slash
_HOST = re.compile(r"([a-z0-9_-]{1,63}\.)*[a-z0-9_-]{1,63}|[0-9a-f:]+")
_USUAL_PORTS = {"https": 443, "http": 80}


def origin_of(url: str) -> str:
    """Return the URL's origin. It is empty unless the URL is https, or http to this machine.

    >>> origin_of("https://Moodle.example.edu:443/mod/lti/auth.php")
    'https://moodle.example.edu'
    >>> origin_of("http://moodle.example.edu/")
    ''
    """
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return ""
    is_plain = _PRINTABLE.fullmatch(url) and _HOST.fullmatch(host) and "@" not in parts.netloc
    is_private = parts.scheme == "https" or (parts.scheme == "http" and _is_loopback(host))
    if not (is_plain and is_private):
        return ""
    origin = f"{parts.scheme}://{f'[{host}]' if ':' in host else host}"
    return origin if port in (None, _USUAL_PORTS[parts.scheme]) else f"{origin}:{port}"


def with_query(url: str, fields: dict[str, str]) -> str:
    """Add fields to the URL's query.

    >>> with_query("https://lms.example.edu/auth?site=2", {"state": "a b"})
    'https://lms.example.edu/auth?site=2&state=a+b'
    """
    parts = urlsplit(url)
    return parts._replace(query="&".join(filter(None, [parts.query, urlencode(fields)]))).geturl()


def below(url: str, name: str) -> str:
    """Add a segment to the URL's path. Moodle's URLs have a query, which stays at the end.

    >>> below("https://lms.example.edu/2/lineitems/7/lineitem?type_id=1", "scores")
    'https://lms.example.edu/2/lineitems/7/lineitem/scores?type_id=1'
    """
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{name}").geturl()


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
