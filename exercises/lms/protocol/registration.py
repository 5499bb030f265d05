"""LTI Dynamic Registration: read a platform's configuration, and tell it this site's."""

import json
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from pydantic import AliasPath, Field

from exercises.lms.models import Platform
from exercises.lms.protocol import services, transport
from exercises.lms.protocol.messages import Identifier, Read, Url, Words

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_SCOPES = (
    services.ROSTER_SCOPE,
    services.COLUMNS_SCOPE,
    services.READ_COLUMNS_SCOPE,
    services.SCORE_SCOPE,
)


@dataclass(frozen=True)
class ToolUrls:
    launch: str
    login: str
    keys: str


class Configuration(Read):
    """A platform's OpenID configuration."""

    issuer: Identifier
    authorization_endpoint: Url
    token_endpoint: Url
    jwks_uri: Url
    registration_endpoint: Url
    scopes_supported: Words = Field(default=list(_SCOPES))


class Client(Read):
    """What a platform calls this site, once it has registered it."""

    client_id: Identifier
    deployment: Identifier | None = Field(None, validation_alias=AliasPath(_TOOL, "deployment_id"))


def fetch_configuration(url: str, token: str) -> Configuration:
    return _call(url, token).read(Configuration)


def register(configuration: Configuration, token: str, urls: ToolUrls) -> Client:
    scopes = [scope for scope in _SCOPES if scope in configuration.scopes_supported]
    body = json.dumps(_description(urls) | {"scope": " ".join(scopes)})
    return _call(configuration.registration_endpoint, token, body).read(Client)


def _description(urls: ToolUrls) -> dict[str, Any]:
    choosing = {
        "type": "LtiDeepLinkingRequest",
        "target_link_uri": urls.launch,
        "label": "Gradeline",
        "placements": ["assignment_selection", "link_selection"],  # Canvas's
    }
    return {
        "application_type": "web",
        "client_name": "Gradeline",
        "grant_types": ["client_credentials", "implicit"],
        "response_types": ["id_token"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": urls.login,
        "redirect_uris": [urls.launch],
        "jwks_uri": urls.keys,
        _TOOL: {
            "domain": urlsplit(urls.launch).netloc,
            "target_link_uri": urls.launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [choosing],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }


def _call(url: str, token: str, body: str | None = None) -> transport.Reply:
    headers = {"Accept": "application/json"}
    if body:
        headers["Content-Type"] = "application/json"
    if token:
        headers["Authorization"] = f"Bearer {token}"
    # No platform is registered yet. The secret of an administrator's link vouches for the address.
    return transport.call(Platform(other_origins=url), url, headers, body)
