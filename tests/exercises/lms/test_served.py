"""Against `gradeline serve`: launches in parallel, and a site that is restored."""

from concurrent.futures import ThreadPoolExecutor
from http.cookiejar import CookieJar

from tests.campus import IN_A_TAB, prepare_site
from tests.lms import INSTRUCTOR, LEARNER, Click, running_lms
from tests.remote import Remote
from tests.server import gradeline, query, serving
from tests.student import PASSWORD


def begin(lms, site, click):
    """A browser's cookies, and the fields that the LMS has it post."""
    browser = Remote(site, cookies=(cookies := CookieJar()))
    browser.headers = IN_A_TAB
    form = browser.open(lms.start(click).removeprefix(site)).page.form
    return cookies, {field["name"]: field["value"] for field in form("input")}


def finish(site, cookies, fields):
    return Remote(site, cookies=cookies).open("/lms/launch/", fields)


def test_parallel_launches_and_a_restored_site(tmp_path):
    folder, restored, backup = tmp_path / "site", tmp_path / "restored", tmp_path / "backup.zip"
    with running_lms() as lms:
        with serving(folder, "--workers", "2") as site, ThreadPoolExecutor(6) as pool:
            course, jets = prepare_site(folder)
            lms.add_tool(site)
            root = Remote(site).sign_in("root").open("/lms/platforms/new/")
            root.post("/lms/platforms/new/", lms.settings | {"enabled": "on"})
            henri = finish(site, *begin(lms, site, Click("henri", [INSTRUCTOR], graded=False)))
            step = henri.response.url.removeprefix(site)
            henri.post(step, {"own": "", "username": "henri", "password": PASSWORD})
            henri.post(step, {"own": "", "course": course})

            ada, bob = (
                Click(name, [LEARNER], custom={"gradeline_assignment": jets})
                for name in ("ada", "bob")
            )
            one_launch = [begin(lms, site, ada)] * 6
            statuses = pool.map(lambda launch: finish(site, *launch).status, one_launch)
            assert sorted(statuses) == [200] + [403] * 5

            first_visits = [begin(lms, site, bob) for _ in range(6)]
            assert set(pool.map(lambda launch: finish(site, *launch).status, first_visits)) == {200}
            accounts = query(folder, "SELECT username FROM accounts_user ORDER BY id")
            assert [name.split("-")[0] for (name,) in accounts] == ["root", "henri", "ada", "bob"]

            key = Remote(site).open("/lms/keys/").page.text
            assert gradeline(folder, "backup", backup).returncode == 0

        assert gradeline(restored, "restore", backup).returncode == 0
        with serving(restored) as site:
            lms.add_tool(site)
            assert Remote(site).open("/lms/keys/").page.text == key
            assert finish(site, *begin(lms, site, ada)).response.url.endswith(f"/{jets}/")
            assert query(restored, "SELECT username FROM accounts_user ORDER BY id") == accounts
