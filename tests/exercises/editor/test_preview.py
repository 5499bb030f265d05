import pytest

from exercises.practice.models import Attempt
from tests.editing import Tab


@pytest.fixture
def tab(teacher):
    return Tab(teacher)


def preview(tab, **query):
    return tab.teacher.open(f"/teach/preview/{tab.slug}/", query)


def test_an_answer_is_marked_and_not_stored(tab):
    page = preview(tab, h="5 m", D="40 mm")
    assert page.answer(Q="12.45").verdict("Q") == "correct"  # π 0.02² √(2 × 9.81 × 5)
    assert page.answer(Q="49.8").verdict("Q") == "incorrect"
    assert "diameter" in page.text("#feedback-Q")
    assert "from A to B" in page.ask_hint("Q").text("#hints-Q")
    assert not Attempt.objects.exists()


def test_other_numbers_stay_in_their_ranges(tab):
    drawn = {preview(tab, _draw=seed).data["h"] for seed in range(8)}
    assert len(drawn) > 2
    assert all(2 <= float(height.split()[0]) <= 6 for height in drawn)


def test_failing_data_show_their_cause(tab):
    page = preview(tab, D="-4 mm")
    assert "D = -4 mm" in page.text("#failing")
    assert "diameter" in page.text("#failing").lower()


def test_the_last_good_schematic_stays_and_is_marked(tab, teacher):
    tab.type("data-parameters-list-0-value", "4.5 m")
    assert preview(tab).page.find(id="stale") is None
    tab.type("data-parameters-list-0-value", "4.5 mm +")
    page = preview(tab)
    assert "Out of date" in page.text("#stale")
    assert page.data["h"] == "4.5 m"
    drawing = teacher.client.get(page.page.select_one(".stale figure img")["src"])
    assert drawing["Content-Type"].startswith("image/svg+xml")


def test_a_teachers_text_stays_text(tab):
    attack = '</textarea></script><img src=x id="planted">'
    for id in ("text-title-en", "text-statement-en", "data-parameters-list-0-label-en"):
        tab.type(id, attack)
    for name in ("text", "data", "source"):
        page = tab.teacher.open(f"/teach/edit/{tab.slug}/", {"tab": name}).page
        assert page.find(id="planted") is None
        assert attack in page.select_one("#forms").get_text()
