"""An LMS on the loopback interface. `lti1p3platform` makes its launches, grants and checks its
tokens, and reads deep linking answers. Around it are the habits of Moodle and Canvas, as their
sources have them."""

import json
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = f"{VOCABULARY}membership#Learner", f"{VOCABULARY}membership#Instructor"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
PAGE_SIZE = 2


@cache
def key_of(name):
    return JWK.generate(kty="RSA", size=2048)


@dataclass
class Click:
    """Someone opens an activity, or asks to choose one."""

    subject: str
    roles: list
    context: str = "fluids"
    resource: str = "1"
    custom: dict = field(default_factory=dict)
    chooses: bool = False
    graded: bool = True
    email: str | None = None
    claims: dict = field(default_factory=dict)  # replace what the library writes; None drops
    lifetime: int = 300


class Lms(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, address):
        self.address = address
        self.clicks, self.requests, self.chosen = [], [], []
        self.rosters, self.line_items = {}, []
        self.answered_hints, self.registrations = set(), []
        self.module_items = set()  # the resource links that are not assignments
        self.scores = []  # all that were taken, each with its "column"
        self.intercept = lambda handler: None  # may give (status, headers, body)
        self._registration = (
            Registration().set_iss(address).set_client_id("gradeline").set_deployment_id("7")
        )
        self.use_key("first")

    def get_registration_by_params(self):
        return self._registration

    def use_key(self, name):
        # Given as text, the key would be parsed again for each signature, which is slow.
        self._registration.set_platform_private_key(key_of(name).get_op_key("sign"))
        self._registration.set_platform_public_key(key_of(name).export_to_pem().decode())
        self._registration.get_kid = key_of(name).thumbprint

    def add_tool(self, site):
        tool = self._registration.set_oidc_login_url(f"{site}/lms/login/")
        tool.set_launch_url(f"{site}/lms/launch/").set_deeplink_launch_url(f"{site}/lms/launch/")
        return tool.set_tool_key_set_url(f"{site}/lms/keys/")

    @property
    def settings(self):
        """What an administrator copies into the form."""
        urls = {f"{name}_url": f"{self.address}/{name}" for name in ("login", "token", "keys")}
        names = {"name": "Campus", "issuer": self.address, "client_id": "gradeline"}
        return names | urls | {"deployments": "7"}

    def start(self, click):
        """The address that the LMS opens."""
        self.clicks.append(click)
        login = _Login(None, self)
        login.set_lti_message_hint(len(self.clicks))
        return login.initiate_login(click.subject)

    def authenticate(self, query):
        """The fields that the LMS has the browser post, and their "launch_url"."""
        click = self.clicks[int(query["lti_message_hint"]) - 1]
        assert query["lti_message_hint"] not in self.answered_hints, "Moodle answers a hint once."
        self.answered_hints.add(query["lti_message_hint"])
        assert query["login_hint"] == click.subject
        assert query["redirect_uri"] == self._registration.get_launch_url()
        fixed = ("scope", "response_type", "response_mode", "prompt")
        assert [query[name] for name in fixed] == ["openid", "id_token", "form_post", "none"]
        launch = _Launch(_Request({"get_data": query}), self)
        launch.overrides = click.claims
        launch.set_id_token_expiration(click.lifetime)
        launch.set_user_data(click.subject, click.roles, click.subject.title(), click.email)
        launch.set_launch_context_claim(click.context, context_title=click.context.title())
        launch.set_custom_parameters_claim(click.custom)
        launch.set_nrps(f"{self.address}/{click.context}/members")
        has_column = click.graded and not click.chooses
        column = self.column_url(click.context, click.resource) if has_column else None
        launch.set_ags(f"{self.address}/{click.context}/lineitems?type_id=1", column)
        if click.chooses:
            launch.set_dl(f"{self.address}/chosen?sesskey=a", extra_data={"ticket": 12})
        else:
            launch.set_resource_link_claim(click.resource)
        return launch.lti_launch()

    def accept_choice(self, form):
        """The items of a deep linking answer, if Moodle's activity form would save them."""
        items = self.validate_deeplinking_resp(form)
        assert all(item["lineItem"]["scoreMaximum"] in range(1, 101) for item in items)
        return items

    @property
    def configuration(self):
        names = {"authorization_endpoint": "login", "token_endpoint": "token", "jwks_uri": "keys"}
        names["registration_endpoint"] = "register"
        urls = {name: f"{self.address}/{path}" for name, path in names.items()}
        return urls | {"issuer": self.address}

    def registration_query(self):
        """What the LMS adds to the address that its administrator pastes."""
        url = f"{self.address}/configuration"
        return urlencode({"openid_configuration": url, "registration_token": "once"})

    def _register(self, request):
        """Take a tool's description if it has all that Moodle and Canvas require."""
        asked = request.json
        tool = asked[TOOL_CONFIGURATION]
        assert request.headers["Authorization"] == "Bearer once"
        assert request.content_type == "application/json"
        assert (asked["application_type"], asked["response_types"]) == ("web", ["id_token"])
        assert asked["token_endpoint_auth_method"] == "private_key_jwt"
        assert sorted(asked["grant_types"]) == ["client_credentials", "implicit"]
        assert asked["client_name"] and asked["scope"] and tool["claims"]
        assert tool["domain"] == urlsplit(tool["target_link_uri"]).netloc
        (choosing,) = tool["messages"]
        assert choosing["type"] == "LtiDeepLinkingRequest"
        known = self._registration.set_oidc_login_url(asked["initiate_login_uri"])
        known.set_launch_url(*asked["redirect_uris"]).set_tool_key_set_url(asked["jwks_uri"])
        known.set_deeplink_launch_url(choosing["target_link_uri"])
        self.registrations.append(asked)
        named = {"client_id": "gradeline", TOOL_CONFIGURATION: tool | {"deployment_id": "7"}}
        return 200, {}, asked | named

    def column_url(self, context, number):
        return f"{self.address}/{context}/lineitems/{number}?type_id=1"

    def marks(self, column="1"):
        """What its gradebook shows."""
        return {
            score["userId"]: (score.get("scoreGiven"), score.get("scoreMaximum"))
            for score in self.scores
            if score["column"] == column
        }

    def count(self, ending):
        return sum(urlsplit(path).path.endswith(ending) for path in self.requests)

    def respond(self, request):
        query, form = request.get_data, request.form_data
        match request.path.strip("/").split("/"):
            case ["keys"]:
                return 200, {}, self.get_jwks()
            case ["token"]:
                claims = self.tool_validate_and_decode(form["client_assertion"])
                assert (claims["sub"], claims["aud"]) == ("gradeline", f"{self.address}/token")
                assert claims["jti"] and form["client_assertion_type"].endswith(":jwt-bearer")
                return 200, {}, self.get_access_token(form)
            case ["configuration"]:
                return 200, {}, self.configuration
            case ["register"]:
                return self._register(request)
            case ["login"]:
                return _page(_self_posting(self.authenticate(query)))
            case ["course"]:
                frame = f'src="{escape(query["tool"])}" width="100%" height="500"'
                return _page(f"<h1>Campus</h1><iframe {frame}></iframe>")
            case ["chosen"]:
                self.chosen += self.accept_choice(form)
                tell = "parent.document.querySelector('h1').textContent = 'Activity added'"
                return _page(f"<script>{tell}</script>")
            case [context, "members"]:
                return self._list_members(request, context)
            case [context, "lineitems", *rest]:
                assert query.pop("type_id") == "1"
                return self._keep_grades(request, context, rest)

    def _list_members(self, request, context):
        service = _Roster(request, self, f"{self.address}/{context}/members")
        service.context = context
        page = int(request.get_data.pop("After", 0))
        service.listed = self.rosters.get(context, [])[page * PAGE_SIZE :]
        reply = service.handle_resp(service.handle_get_members)
        assert request.headers["Accept"] == reply.media_type
        links = f'<{self.address}/{context}/changes>; rel="differences"'
        if len(service.listed) > PAGE_SIZE:
            links += ", " + generate_next_link(f"{self.address}{request.path}?After={page + 1}")
        return reply.code, {"Link": links}, reply.result

    def _keep_grades(self, request, context, rest):
        service = _Grades(request, self, f"{self.address}/{context}/lineitems")
        service.context = context
        if rest:
            assert rest[1] == "scores"
            assert request.content_type == "application/vnd.ims.lis.v1.score+json"
            reply = service.handle_resp(service.handle_update_score, line_item_id=rest[0])
        elif request.method == "POST":
            if request.json.get("resourceLinkId") in self.module_items:
                return 412, {}, b""
            reply = service.handle_resp(service.handle_create_lineitem)
            assert request.content_type == reply.media_type
        else:
            reply = service.handle_resp(service.handle_get_lineitems)
            assert request.headers["Accept"] == reply.media_type
            reply.result = reply.result["content"]
        return reply.code, {}, reply.result


class _Request(Request):
    def build_metadata(self, request):
        return request


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def get_launch_data(self):
        claims, state = super().get_launch_data()
        return {k: v for k, v in (claims | self.overrides).items() if v is not None}, state

    def render_launch_form(self, launch_data):
        return launch_data


class _Roster(NamesRoleProvisioningService):
    def get_member_data_page(self):
        return {"content": self.listed[:PAGE_SIZE], "has_next": len(self.listed) > PAGE_SIZE}

    def get_context_by_id(self):
        return Context(id=self.context, label=self.context, title=self.context)


class _Grades(AssignmentsGradesService):
    find_lineitem = update_lineitem = delete_lineitem = get_results = None

    def find_lineitems(self):
        return {"content": self.platform_config.line_items, "has_next": False}

    def create_lineitem(self, creation_data):
        lms = self.platform_config
        url = lms.column_url(self.context, f"added-{len(lms.line_items) + 1}")
        lms.line_items.append(creation_data | {"id": url})
        return lms.line_items[-1]

    def update_score(self, line_item_id, score):
        def second(one):  # as Moodle compares them
            return int(datetime.fromisoformat(one["timestamp"]).timestamp())

        taken = self.platform_config.scores
        place = (line_item_id, score["userId"])
        if any((o["column"], o["userId"]) == place and second(o) >= second(score) for o in taken):
            return UpdateScoreStatus.OLD_TIMESTAMP
        taken.append(score | {"column": line_item_id})
        return UpdateScoreStatus.SUCCESS


def _page(body):
    return 200, {"Content-Type": "text/html"}, f"<!doctype html><title>LMS</title>{body}".encode()


def _self_posting(fields):
    url = fields.pop("launch_url")
    inputs = "".join(f'<input type="hidden" name="{k}" value="{v}">' for k, v in fields.items())
    submit = "<script>document.forms[0].submit()</script>"
    return f'<form method="post" action="{url}">{inputs}</form>{submit}'


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        lms, url = self.server.lms, urlsplit(self.path)
        lms.requests.append(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        kind = self.headers.get("Content-Type", "")
        request = {"method": self.command, "path": url.path, "headers": self.headers}
        request |= {"get_data": dict(parse_qsl(url.query)), "form_data": dict(parse_qsl(body))}
        request |= {"content_type": kind, "json": json.loads(body) if "json" in kind else None}
        self.body = body
        try:
            reply = lms.intercept(self) or lms.respond(_Request(request)) or (404, {}, b"")
        except jwt.InvalidTokenError:
            reply = 401, {}, b""
        status, headers, content = reply
        content = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(status)
        for name, value in (headers | {"Content-Length": len(content)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET

    def log_message(self, *words):
        pass


@contextmanager
def running_lms(host="127.0.0.1", tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.lms = Lms(address=f"{'https' if tls else 'http'}://{host}:{server.server_port}")
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.lms
        finally:
            server.shutdown()
