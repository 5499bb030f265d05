"""Calls to a platform. Every server here is the test's own."""

import ssl
import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization

from exercises.lms.addresses import origin_of
from exercises.lms.errors import Fault
from exercises.lms.models import Platform
from exercises.lms.protocol import services, transport
from tests.lms import key_of, running_lms


def cause_of(platform, url):
    with pytest.raises(Fault) as raised:
        transport.call(platform, url, {"Authorization": "Bearer secret"})
    return raised.value.cause


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://lms.example:8443/a?b", "https://lms.example:8443"),
        ("http://localhost:81/", "http://localhost:81"),
        ("http://[::1]:81/", "http://[::1]:81"),
        ("http://lms.example/", ""),
        ("http://localhost.lms.example/", ""),
        ("https://lms.example@other.example/", ""),
        ("https://lms.example\\.other.example/", ""),
        ("https://lms.example/a\r\nb", ""),
        ("https://lms..example/", ""),
        ("https://lms.example:port/", ""),
        ("javascript:alert(1)", ""),
    ],
)
def test_an_address_is_https_or_loopback(url, origin):
    assert origin_of(url) == origin


@pytest.mark.parametrize(
    ("header", "url"),
    [
        ('<a>; rel="current",<b?Page=X>; rel="next",<c>; rel="last"', "b?Page=X"),
        ('<a>; title="x"; REL="prev next"', "a"),
        ('<a>; rel="differences"', ""),
        ("<a>; rel=next-archive", ""),
    ],
)
def test_the_next_page_is_read_from_a_link_header(header, url):
    assert services.next_page(header) == url


def test_only_registered_addresses_are_called(lms, other_lms):
    url = f"{other_lms.address}/keys"
    assert (cause_of(lms.row, url), other_lms.requests) == ("foreign", [])
    lms.row.other_origins = other_lms.address
    assert transport.call(lms.row, url, {}).json() == other_lms.get_jwks()


def test_a_redirection_is_not_followed(lms):
    lms.intercept = lambda request: (307, {"Location": "/keys"}, b"")
    assert (cause_of(lms.row, f"{lms.address}/a"), lms.requests) == ("redirected", ["/a"])


def test_an_answer_is_bounded_in_size(lms, monkeypatch):
    monkeypatch.setattr(transport, "MOST_BYTES", 100)
    assert cause_of(lms.row, f"{lms.address}/keys") == "too_large"


@pytest.mark.parametrize("drop", [b"", b"x"])
def test_neither_silence_nor_a_trickle_holds_a_call(lms, monkeypatch, drop):
    def stall(request):
        with suppress(OSError):
            request.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n")
            for _ in range(100):
                request.wfile.write(drop)
                time.sleep(0.05)

    monkeypatch.setattr(transport, "SECONDS", 0.3)
    lms.intercept = stall
    assert cause_of(lms.row, f"{lms.address}/keys") == "slow"


def test_https_needs_a_certificate_that_is_trusted(tmp_path, monkeypatch):
    key, now = key_of("tls").get_op_key("sign"), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=localhost")
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now, now + timedelta(days=1))
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    file = tmp_path / "localhost.pem"
    private = key_of("tls").export_to_pem(private_key=True, password=None)
    file.write_bytes(private + certificate.public_bytes(serialization.Encoding.PEM))
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(file)
    with running_lms("localhost", tls) as lms:
        platform = Platform(**lms.settings)
        assert (cause_of(platform, platform.keys_url), lms.requests) == ("unreachable", [])
        monkeypatch.setenv("SSL_CERT_FILE", str(file))
        assert transport.call(platform, platform.keys_url, {}).json() == lms.get_jwks()
