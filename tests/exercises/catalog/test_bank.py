import pytest

from exercises.catalog.bank import BANK, load_bank
from exercises.catalog.models import Exercise, Version
from exercises.catalog.permanent import PermanentRowError
from tests.student import TANK

pytestmark = pytest.mark.usefixtures("site")

SOURCE = (BANK / "torricelli-tank.yaml").read_text(encoding="utf-8")


@pytest.fixture
def release(tmp_path):
    """Load a bank whose only file is the tank's, with this text."""

    def release(source):
        (tmp_path / "torricelli-tank.yaml").write_text(source, encoding="utf-8")
        load_bank(tmp_path)
        return Exercise.objects.get(slug="torricelli-tank")

    return release


def test_migrating_loads_every_file_and_loading_again_adds_nothing():
    load_bank()
    slugs = sorted(Version.objects.values_list("exercise__slug", flat=True))
    assert slugs == sorted(path.stem for path in BANK.rglob("*.yaml"))


def test_a_changed_file_is_a_new_version_and_attempts_keep_theirs(student, release):
    link = student.open(TANK).answer(v_B="10").link
    assert release(SOURCE + "# reworded\n").versions.count() == 2
    assert student.open(TANK).typed("v_B") == ""
    assert student.open(link).typed("v_B") == "10"
    assert "earlier version" in student.text()


def test_a_file_changed_back_returns_to_its_first_version(release):
    first = release(SOURCE).current
    release(SOURCE + "# reworded\n")
    assert release(SOURCE).current == first


def test_a_broken_file_is_reported_and_the_last_good_version_stays(release, caplog):
    assert release("title: [").current.source == SOURCE
    assert "torricelli-tank.yaml was not loaded" in caplog.text


def test_a_broken_new_file_leaves_no_row(tmp_path):
    (tmp_path / "new.yaml").write_text("title: [")
    load_bank(tmp_path)
    assert not Exercise.objects.filter(slug="new").exists()


def test_a_removed_file_leaves_the_catalogue_and_its_links_still_open(student, release):
    link = student.open("/exercises/water-tower/").link
    release(SOURCE)
    assert len(student.open("/").page.select(".card")) == 1
    assert student.open(link).link == link
    load_bank()
    assert not Exercise.objects.filter(archived=True).exists()


def test_the_bank_never_overwrites_an_exercise_of_the_sites_own(release):
    Exercise.objects.filter(slug="torricelli-tank").update(built_in=False)
    assert release(SOURCE + "# reworded\n").current.source == SOURCE


def test_a_version_never_changes():
    version = Version.objects.first()
    with pytest.raises(PermanentRowError):
        version.save()
    with pytest.raises(PermanentRowError):
        version.exercise.versions.update(source="")


def test_a_version_that_this_release_cannot_read_says_so(student):
    tank = Exercise.objects.get(slug="torricelli-tank")
    tank.versions.create(digest="0ld", source="format: 0", question_count=1)
    assert student.open(f"{TANK}0ld/", status=410).follow("Open the current version").url == TANK
    assert student.client.get(f"{TANK}0ld/thumbnail.svg").url == "/static/icon.svg"
