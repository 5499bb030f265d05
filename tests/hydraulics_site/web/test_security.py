from ipaddress import ip_network

import pytest
from django.http import HttpResponse

from hydraulics_site.web.proxy import true_client
from hydraulics_site.web.security import content_security_policy


def through_policy(rf, response):
    response["X-Frame-Options"] = "DENY"
    return content_security_policy(lambda request: response)(rf.get("/"))


def test_a_view_may_let_an_origin_frame_it_and_receive_its_form(rf):
    response = HttpResponse()
    response.frame_ancestors = ["https://lms.example:8443", "https://a.example; script-src *", "*"]
    response.form_actions = ["https://lms.example"]
    policy = through_policy(rf, response)["Content-Security-Policy"].split("; ")
    assert policy[-1] == "frame-ancestors https://lms.example:8443"
    assert "form-action 'self' https://lms.example" in policy
    assert "X-Frame-Options" not in response


def test_a_policy_that_a_view_has_set_is_left_alone(rf):
    response = HttpResponse(headers={"Content-Security-Policy": "sandbox"})
    assert through_policy(rf, response)["Content-Security-Policy"] == "sandbox"


@pytest.mark.parametrize(
    ("peer", "forwarded", "client", "secure"),
    [
        ("10.0.0.1", "192.0.2.7", "192.0.2.7", True),
        ("10.0.0.1", "198.51.100.1, 192.0.2.7", "192.0.2.7", True),
        ("10.0.0.1", "192.0.2.7, 10.0.0.2", "192.0.2.7", True),
        ("10.0.0.1", "192.0.2.7, unknown", "10.0.0.1", True),
        ("10.0.0.1", "", "10.0.0.1", True),
        ("192.0.2.7", "198.51.100.1", "192.0.2.7", False),
    ],
)
def test_only_a_proxy_is_believed(rf, settings, peer, forwarded, client, secure):
    settings.PROXIES = [ip_network("10.0.0.0/24")]
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    headers = {"X-Forwarded-For": forwarded, "X-Forwarded-Proto": "https"}
    request = true_client(lambda request: request)(rf.get("/", REMOTE_ADDR=peer, headers=headers))
    assert (request.META["REMOTE_ADDR"], request.is_secure()) == (client, secure)
