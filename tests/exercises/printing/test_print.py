import math

import pytest
from django.urls import reverse

from exercises.authoring.drafts import save_draft, start_draft
from exercises.catalog.bank import BANK
from exercises.catalog.images import store_image
from exercises.catalog.versions import publish
from tests.files import JET, published, with_image
from tests.pictures import picture
from tests.student import words

PRINT = "/teach/print/"
EVERYTHING = ["questions", "key", "corrections"]
SLUGS = sorted(path.stem for path in BANK.glob("*.yaml"))


def print_test(teacher, *slugs, status=200, **options):
    query = {"slug": slugs, "kind": "test", "series": 7, "part": EVERYTHING}
    return teacher.open(PRINT, query | options, status)


def texts(teacher, selector):
    return [words(element) for element in teacher.page.select(selector)]


def heights(teacher):
    return [float(text.split()[0]) for text in texts(teacher, '[data-name="h"] .value')]


def test_a_sheet_has_the_nominal_numbers_in_the_order_asked_and_no_answer(teacher):
    teacher.open(PRINT, {"slug": [published(teacher).slug, "pitot-tube"]})
    assert texts(teacher, ".paper h3")[0] == "Exercise 1. A jet"
    assert "The surface is 5 m above" in teacher.text(".paper")
    assert texts(teacher, ".paper h2") == ["Tutorial sheet"]
    assert "10 m/s" not in teacher.text(".paper .printed").replace("m/s²", "")


def test_each_version_has_its_own_numbers_key_and_correction(teacher):
    print_test(teacher, published(teacher).slug, copies=8)
    assert len(set(heights(teacher))) == 8
    rows, corrections = map(teacher.page.select, (".answer-key tbody tr", ".correction"))
    for number, (h, row, correction) in enumerate(
        zip(heights(teacher), rows, corrections, strict=True), 1
    ):
        version, speed, letter = (words(cell) for cell in row.select("th, td"))
        assert (version, letter) == (str(number), "b" if h > 4.2 else "a")
        assert float(speed.removesuffix(" m/s")) == pytest.approx(math.sqrt(20 * h), rel=1e-3)
        assert f"Version {number} " in words(correction.header)
        assert f"Question 1: {speed}" in words(correction)


def test_points_and_tolerances_are_printed_in_both_languages(teacher):
    print_test(teacher, published(teacher).slug)
    assert "3.5 points" in teacher.text(".question-paper h3")
    assert "2.5 points± 2 % or ± 0.05 m/s" in teacher.text(".answer-key thead")
    teacher.speak("fr")
    assert "2,5 points± 2 % ou ± 0,05 m/s" in teacher.text(".answer-key thead")
    assert "Nom et prénom" in teacher.text(".question-paper")


def test_an_address_gives_the_same_versions_again_even_after_an_edit(teacher):
    exercise = published(teacher)
    teacher.open(PRINT, {"slug": exercise.slug, "kind": "test"})
    address, first = teacher.url, texts(teacher, ".paper")
    publish(exercise, JET.replace("[1, 9]", "[11, 19]"))
    assert texts(teacher.open(address), ".paper") == first
    assert min(heights(teacher.follow("Use the edited exercises"))) >= 11


def test_more_versions_keep_the_first_ones_and_another_series_does_not(teacher):
    slug = published(teacher).slug
    three = heights(print_test(teacher, slug, copies=3))
    assert heights(print_test(teacher, slug, copies=6))[:3] == three
    assert heights(print_test(teacher, slug, copies=3, series=8)) != three


def test_versions_that_must_repeat_are_pointed_out(teacher):
    slug = published(teacher, JET.replace("range: [1, 9], step: 0.5", "among: [2, 5]")).slug
    assert "same numbers" not in print_test(teacher, slug, copies=2).text()
    assert "“A jet” has the same numbers" in print_test(teacher, slug, copies=3).text()


def test_data_that_cannot_be_drawn_give_their_cause(teacher):
    slug = published(teacher, JET + 'constraints: [{that: "h > 10[m]"}]').slug
    assert "No sound data" in print_test(teacher, slug, status=400).text(".refusal")


@pytest.mark.parametrize(
    ("part", "section"),
    [("questions", "question-paper"), ("key", "answer-key"), ("corrections", "correction")],
)
def test_a_part_can_be_printed_alone(teacher, part, section):
    print_test(teacher, "pitot-tube", part=part)
    assert {paper["class"][1] for paper in teacher.page.select(".paper")} == {section}


@pytest.mark.parametrize(
    ("exercises", "options", "cause"),
    [
        (1, {"copies": 41}, "40"),
        (1, {"copies": 0}, "1"),
        (1, {"copies": "many"}, "whole number"),
        (4, {"copies": 31}, "at most 30 versions"),
        (1, {"series": 10**9}, "99999"),
        (1, {"kind": "poster"}, "poster"),
        (1, {"part": []}, "Tick at least one"),
    ],
)
def test_options_out_of_bounds_are_refused_and_the_rest_kept(teacher, exercises, options, cause):
    print_test(teacher, *SLUGS[:exercises], status=400, heading="Mid-term", **options)
    assert cause in teacher.text(".cause")
    assert teacher.page.select_one("[name=heading]")["value"] == "Mid-term"
    assert not teacher.page.select(".paper")


@pytest.mark.parametrize("count", [0, 13])
def test_none_or_too_many_lead_back_with_advice(teacher, count):
    assert "Choose from 1 to 12" in print_test(teacher, *SLUGS[:count]).text()


@pytest.mark.parametrize("first", range(0, len(SLUGS), 10))
def test_the_whole_bank_prints(teacher, first):
    slugs = SLUGS[first : first + 10]
    print_test(teacher, *slugs, copies=1)
    asked = len(teacher.page.select(".asked > li"))
    assert len(teacher.page.select(".correction h3")) == len(slugs)
    assert len(teacher.page.select(".answer-key tbody td")) == asked
    assert len(teacher.page.select(".answered")) == asked


def test_a_heading_stays_text(teacher):
    print_test(teacher, "pitot-tube", heading="<i>Mid-term</i>")
    assert teacher.text(".paper h2") == "<i>Mid-term</i>"


def test_the_statements_image_is_printed(teacher):
    name = store_image(picture()).name
    teacher.open(PRINT, {"slug": published(teacher, with_image(name)).slug})
    assert teacher.page.find("img", alt="The rig")["src"] == f"/images/{name}"


def test_a_draft_is_published_first(teacher):
    slug = start_draft(teacher.user, JET, "jet").exercise.slug
    assert "Publish this exercise before printing" in teacher.open(PRINT, {"slug": slug}).text()


@pytest.mark.parametrize(("visibility", "status"), [("private", 404), ("teachers", 200)])
def test_who_gets_the_pages_and_their_figures(teacher, other_teacher, student, visibility, status):
    print_test(teacher, published(teacher, visibility=visibility).slug)
    addresses = [teacher.url, teacher.page.select_one(".plots img")["src"]]
    for address in addresses:
        assert teacher.client.get(address).status_code == 200
        assert other_teacher.client.get(address).status_code == status
        assert student.open(address).url.startswith("/accounts/sign-in/")
    student.sign_up()
    assert [student.client.get(address).status_code for address in addresses] == [403, 403]


@pytest.mark.parametrize(
    ("right", "wrong"), [("grade-lines", "other"), ("/en/", "/de/"), ("h=", "h=x")]
)
def test_a_figure_that_does_not_exist(teacher, right, wrong):
    address = print_test(teacher, published(teacher).slug).page.select_one(".plots img")["src"]
    teacher.open(address.replace(right, wrong), status=404)


@pytest.mark.parametrize("name", ["nothing", "pitot-tube.0ld", "nul\0", "pitot-tube.\0"])
def test_an_exercise_or_a_version_that_does_not_exist(teacher, name):
    for url in (PRINT, reverse("export")):
        teacher.open(url, {"slug": name}, status=404)


def edited(teacher, **options):
    exercise = published(teacher, **options)
    save_draft(exercise.draft, JET.replace("value: 5 m", "value: 7 m"), 1)
    return exercise


def test_the_page_says_which_text_it_prints_and_offers_the_other(teacher):
    teacher.open(PRINT, {"slug": edited(teacher).slug})
    assert "published version, without your latest changes" in teacher.text(".sources")
    assert heights(teacher) == [5]
    assert heights(teacher.follow("Print the draft instead")) == [7]
    assert "your draft" in teacher.text(".sources")
    assert heights(teacher.follow("Print the published version instead")) == [5]


def test_a_draft_and_its_figures_are_its_owners_alone(teacher, other_teacher):
    slug = edited(teacher, visibility="teachers").slug
    print_test(teacher, f"{slug}.draft", copies=1)
    figures = [image["src"] for image in teacher.page.select(".paper img")]
    assert len(figures) == 2
    for address in [teacher.url, *figures]:
        assert teacher.client.get(address).status_code == 200
        assert other_teacher.client.get(address).status_code == 404
    for right, wrong in [("grade-lines", "other"), ("/en/", "/de/"), ("h=", "h=x")]:
        teacher.open(figures[1].replace(right, wrong), status=404)
    assert "draft" not in other_teacher.open(PRINT, {"slug": slug}).text(".sources")


def test_a_drafts_address_outlasts_its_publication_and_warns_of_an_edit(teacher):
    exercise = edited(teacher)
    address = teacher.open(PRINT, {"slug": f"{exercise.slug}.draft"}).url
    printed = exercise.draft.source
    save_draft(exercise.draft, JET.replace("value: 5 m", "value: 8 m"), 2)
    assert heights(teacher.open(address)) == [8]
    assert "A draft has been edited" in teacher.text()
    publish(exercise, printed)
    assert heights(teacher.open(address)) == [7]


def test_the_library_prints_the_draft_of_what_was_never_published(teacher):
    slug = start_draft(teacher.user, JET, "jet").exercise.slug
    assert heights(teacher.open("/teach/").follow("Print")) == [5]
    assert heights(teacher.open(PRINT, {"slug": slug, "unpublished": "draft"})) == [5]


def test_a_broken_draft_is_not_printed(teacher):
    slug = start_draft(teacher.user, "title: [", "jet").exercise.slug
    assert "has errors" in print_test(teacher, f"{slug}.draft", status=400).text(".refusal")


@pytest.mark.parametrize(
    ("options", "lines"), [({}, 4), ({"lines": 9}, 9), ({"lines": 0}, 0), ({"kind": "sheet"}, 0)]
)
def test_a_test_has_room_for_the_working_of_a_number(teacher, options, lines):
    print_test(teacher, published(teacher).slug, copies=1, **options)
    assert len(teacher.page.select(".room > div")) == lines
