"""A plot's three files open to those who may read its correction, and to nobody else."""

from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import pytest
from django.urls import reverse

from exercises.catalog.models import Exercise
from exercises.questions import plot_files
from hydraulics_site.heavy_work.pool import PLOTS, Busy, TooSlow
from solver.figures.plots.files import plot_file
from solver.text import Text
from tests.homework import AFTERWARDS, Work, assign, published
from tests.solver.figures.test_plot_files import sloping
from tests.student import Student
from tests.teacher import Teacher

SLUG = "siphon-two-reservoirs"
SIPHON = f"/exercises/{SLUG}/"
FILES = {
    ".svg": ("image/svg+xml; charset=utf-8", b"<?xml"),
    ".png": ("image/png", b"\x89PNG"),
    ".pdf": ("application/pdf", b"%PDF"),
}


@pytest.fixture
def siphon(site):
    return Exercise.objects.get(slug=SLUG).current


def downloads(person):
    links = [link["href"] for link in person.page.select(".plots a[download]")]
    assert [urlsplit(link).path[-4:] for link in links] == list(FILES)
    assert all("/figures/" in link for link in links)
    assert person.page.select_one(".plots img")["src"] == links[0]
    return links


def statuses(person, links):
    return {person.client.get(link).status_code for link in links}


def assert_gets_the_files(person, links):
    for link, (kind, start) in zip(links, FILES.values(), strict=True):
        response = person.client.get(link)
        assert (response["Content-Type"], response.content[: len(start)]) == (kind, start)
        assert response["Content-Disposition"].endswith(f'grade-lines{urlsplit(link).path[-4:]}"')
        assert set(response["Cache-Control"].split(", ")) == {"private", "no-cache"}
        assert person.client.get(link, HTTP_IF_NONE_MATCH=response["ETag"]).status_code == 304


def test_in_practice_they_are_for_whoever_opened_the_correction(classroom):
    visitor, ada = Student(), classroom.student("ada")
    links = downloads(visitor.open(SIPHON).open_correction())
    assert_gets_the_files(visitor, links)
    for other in (Student(), ada.open(SIPHON), classroom.teacher):
        assert statuses(other, links) == {404}
    assert_gets_the_files(ada.open_correction(), links)


def test_a_pause_closes_them_with_the_correction(classroom, siphon, clock):
    ada = classroom.student("ada")
    correction = ada.open(SIPHON + "new/").open_correction().url
    links = downloads(ada)
    assign(classroom, siphon)
    assert statuses(ada, links) == statuses(ada, [correction]) == {403}
    clock(AFTERWARDS)
    assert_gets_the_files(ada, links)


def test_in_homework_they_wait_for_the_correction_and_are_for_its_readers(classroom, siphon, clock):
    ada, bob, teacher = classroom.student("ada"), classroom.student("bob"), classroom.teacher
    part = Work(ada, assign(classroom, siphon)).part
    links = downloads(teacher.open(part.url("correction")))
    assert_gets_the_files(teacher, links)
    assert statuses(ada, links) == {404}
    clock(AFTERWARDS)
    assert downloads(ada.open(part.url("correction"))) == links
    assert_gets_the_files(ada, links)
    assert statuses(bob, links) == statuses(Teacher("osborne"), links) == {404}
    assert statuses(Student(), links) == {302}


@pytest.mark.parametrize("page", ["preview", "print"])
def test_a_private_exercise_s_are_for_its_author(classroom, siphon, page):
    teacher = classroom.teacher
    slug = published(teacher, siphon.source).exercise.slug
    address = {
        "preview": reverse("preview", args=[slug]),
        "print": reverse("print", query={"slug": slug, "part": "corrections"}),
    }
    links = downloads(teacher.open(address[page]))
    assert_gets_the_files(teacher, links)
    assert statuses(Teacher("osborne"), links) == {404}
    assert statuses(classroom.student("ada"), links) == {403}
    assert statuses(Student(), links) == {302}
    earlier = links[0].replace("/figures/", "/figure/" if page == "preview" else "/")
    assert teacher.client.get(earlier).content == teacher.client.get(links[0]).content


def test_a_file_that_is_not_offered_is_not_found(site):
    visitor = Student().open("/exercises/tee-force/").open_correction()
    *_, png, _, volume = (link["href"] for link in visitor.page.select("a[download]"))
    assert statuses(visitor, [png, volume]) == {200}
    wrong = [(".png", ".jpg"), ("/en/", "/de/"), ("grade-lines", "volume1"), ("grade-lines", "x")]
    wrong.append(("grade-lines", "schematic"))
    assert statuses(visitor, [png.replace(*change) for change in wrong]) == {404}


def test_a_worker_draws_each_plot_once_for_all_who_ask_together(monkeypatch):
    plots, drawn, run = [sloping(f"reader {n}") for n in range(3)], [], PLOTS.run

    def counted(function, plot, *others, **limits):
        drawn.append(plot)
        return run(function, plot, *others, **limits)

    monkeypatch.setattr(PLOTS, "run", counted)
    with ThreadPoolExecutor(6) as threads:
        files = list(threads.map(plot_files.plot_file_from_worker, plots * 4, ["svg"] * 12))
    assert files == list(map(plot_file, plots)) * 4
    assert len(drawn) == 3


@pytest.mark.parametrize(("kind", "status"), [(Busy, 503), (TooSlow, 422)])
def test_a_plot_that_was_stopped_says_why_and_can_be_asked_again(site, monkeypatch, kind, status):
    def stop(*arguments, **limits):
        raise kind(Text("It was stopped.", "Il a été arrêté."))

    visitor = Student().open(SIPHON).speak("fr").open_correction()
    *_, pdf = downloads(visitor)
    plot_files._cached_file.cache_clear()
    with monkeypatch.context() as patch:
        patch.setattr(PLOTS, "run", stop)
        response = visitor.client.get(pdf)
    assert (response.status_code, response.text) == (status, "Il a été arrêté.")
    assert statuses(visitor, [pdf]) == {200}


def test_no_check_and_no_page_draws_a_plot(classroom, siphon, clock, monkeypatch):
    def refuse(plot, extension="svg"):
        raise RuntimeError("drawn")

    monkeypatch.setattr(plot_files, "_cached_svg", refuse)
    monkeypatch.setattr(plot_files, "_in_turn", refuse)
    ada, teacher = classroom.student("ada"), classroom.teacher
    links = downloads(ada.open(SIPHON).answer(Q="1 L/s").open_correction())
    with pytest.raises(RuntimeError, match="drawn"):
        ada.client.get(links[0])
    version = published(teacher, siphon.source)
    part = Work(ada, assign(classroom, version)).answer(Q="1 L/s").part
    clock(AFTERWARDS)
    downloads(ada.open(part.url("correction")))
    check = reverse("preview-check", args=[version.exercise.slug])
    assert teacher.client.post(check, HTTP_HX_REQUEST="true").status_code == 200
