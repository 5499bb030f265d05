"""A student at a running server, over real HTTP and without JavaScript."""

from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from bs4 import BeautifulSoup

from tests.student import PASSWORD


class Remote:
    def __init__(self, address, *handlers, cookies=None):
        self.address, self.headers = address, {}
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(cookies), *handlers)

    def open(self, path, form=None):
        body = None if form is None else urlencode(form).encode()
        try:
            response = self._opener.open(Request(self.address + path, body, self.headers), None, 60)
        except HTTPError as refusal:
            response = refusal
        with response:
            self.response, self.status = response, response.status
            self.page = BeautifulSoup(response.read(), "html.parser")
        return self

    def post(self, path, form):
        token = self.page.select_one("[name=csrfmiddlewaretoken]")["value"]
        return self.open(path, form | {"csrfmiddlewaretoken": token})

    def answer(self, key, text):
        button = self.page.select_one(f"#question-{key} .check")
        return self.post(button["formaction"], {f"answer-{key}": text})

    def send_again(self):
        form = self.page.select_one("#resend")
        return self.open(form["action"], {one["name"]: one["value"] for one in form("input")})

    def sign_up(self, username="ada"):
        form = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
        return self.open("/accounts/sign-up/").post("/accounts/sign-up/", form)

    def sign_in(self, username="ada", password=PASSWORD):
        form = {"username": username, "password": password}
        return self.open("/accounts/sign-in/").post("/accounts/sign-in/", form)

    def verdict(self, key):
        mark = self.page.select_one(f"#feedback-{key} [data-verdict]")
        return mark and mark["data-verdict"]
