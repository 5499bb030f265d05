"""A student sits a timed test until time is up, and an invigilator gives them more."""

import json
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.server import gradeline, query

pytestmark = pytest.mark.own_site

SEED = """
import json
from django.utils import timezone
from tests.course import Classroom
from tests.homework import set_test
room = Classroom()
room.student("ada"), room.student("bob")
print(json.dumps(set_test(room, opens=timezone.now(), room_code="4821").get_absolute_url()))
"""


def test_the_last_keys_are_saved_and_added_minutes_reopen_the_page(visit, folder):
    url = json.loads(gradeline(folder, "manage", "shell", "--no-imports", "-c", SEED).stdout)
    teacher = visit(url + "invigilate/")
    teacher.sign_in("henri")
    ada = visit(url, width=390, language="fr")
    ada.sign_in("ada")
    ada.inspect("test-briefing")
    ada.page.fill("#room-code", "4821")
    ada.press("Commencer le contrôle")
    ada.inspect("test-overview")
    ada.follow("Un jet")
    ada.inspect("test-part")
    expect(teacher.page.locator("[data-state=connected]")).to_contain_text("Ada", timeout=20000)
    teacher.inspect("test-invigilate")

    soon = datetime.now(UTC) + timedelta(seconds=12)
    query(folder, f"UPDATE homework_paper SET due_at = '{soon:%Y-%m-%d %H:%M:%S}'")
    ada.page.reload()
    # Too late for the pause after typing, which is three seconds.
    ada.page.wait_for_function("() => document.querySelector('[role=timer]').textContent < '0:03'")
    ada.field("v").fill("7,25")
    expect(ada.page.locator("#time-up")).to_be_visible()
    expect(ada.page.locator("#answers")).to_have_attribute("inert", "")
    ada.inspect_layout("test-time-up")

    teacher.page.select_option("#id_whom", "everyone")
    teacher.page.fill("#id_minutes", "10")
    teacher.press("Add minutes")
    teacher.press("Confirm")
    ada.page.evaluate("dispatchEvent(new Event('online'))")  # it asks now, and not in 30 s
    expect(ada.page.locator("#time-up")).to_be_hidden()
    expect(ada.page.locator("#answers")).not_to_have_attribute("inert", "")
    stored = "SELECT text FROM homework_submission UNION SELECT drafts FROM homework_part"
    assert "7,25" in str(query(folder, stored))
