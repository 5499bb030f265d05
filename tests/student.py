"""A student at the site, through Django's test client, who follows the page's own links."""

from urllib.parse import urljoin

from bs4 import BeautifulSoup
from django.test import Client

from tests.forms import submit

PASSWORD = "weir and sluice"

TANK = "/exercises/torricelli-tank/"
# At g = 10, h = 5 m, S_B = 10 cm² and v_C = 2 m/s: v_B = √(2gh), Q = v_B S_B, S_C = Q / v_C,
# and h_C = h − v_C²/2g.
TANK_ANSWERS = {
    "v_formula": "√(2gh)",
    "v_B": "10 m/s",
    "Q": "10 L/s",
    "S_C": "50 cm2",
    "h_C": "4.8 m",
}


def soup(response):
    return BeautifulSoup(response.content, "html.parser")


def words(element):
    return " ".join(element.get_text().split())


class Student:
    def __init__(self, address="127.0.0.1"):
        self.client = Client(REMOTE_ADDR=address)

    def open(self, url, data=None, status=200):
        return self._land(self.client.get(url, data, follow=True), status)

    def post(self, url, data=None, status=200):
        return self._land(self.client.post(url, data, follow=True), status)

    def confirm(self):
        """Accept the preview of a change that affects students."""
        return submit(self, "#confirmation")

    def follow(self, text):
        return self.open(urljoin(self.url, self.page.find("a", string=text)["href"]))

    def speak(self, language):
        return self.post("/language/", {"language": language, "next": self.url})

    def answer(self, **answers):
        """Check each in turn, without JavaScript."""
        for key, text in answers.items():
            self.post(self.button(key, ".check"), {f"answer-{key}": text})
        return self

    def ask_hint(self, key):
        return self.post(self.button(key, ".ask-hint"))

    def open_correction(self):
        return self.post(self.page.select_one("button[form=answers]")["formaction"])

    def sign_up(self, username="ada", **fields):
        form = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
        return self.post("/accounts/sign-up/", form | fields)

    def sign_in(self, username="ada", password=PASSWORD, **fields):
        form = {"username": username, "password": password}
        return self.post("/accounts/sign-in/", form | fields)

    def sign_out(self):
        return self.post("/accounts/sign-out/")

    def button(self, key, selector):
        return self.page.select_one(f"#question-{key} {selector}")["formaction"]

    def text(self, selector="main"):
        return words(self.page.select_one(selector))

    def typed(self, key):
        return self.page.select_one(f"#answer-{key}")["value"]

    def verdict(self, key):
        mark = self.page.select_one(f"#feedback-{key} [data-verdict]")
        return mark and mark["data-verdict"]

    @property
    def link(self):
        return self.page.select_one("#permalink")["href"]

    @property
    def data(self):
        rows = self.page.select(".data tr")
        return {row["data-name"]: words(row.select_one(".value")) for row in rows}

    @property
    def is_signed_in(self):
        return "_auth_user_id" in self.client.session

    def _land(self, response, status):
        assert response.status_code == status
        self.response, self.page = response, soup(response)
        self.url = response.wsgi_request.get_full_path()
        return self
