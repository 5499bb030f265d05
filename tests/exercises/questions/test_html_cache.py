"""What is kept of a question for one student must be right for the next."""

from dataclasses import replace
from itertools import product

import pytest
from django.template.loader import render_to_string
from django.utils import translation

import solver
from exercises.questions import html_cache
from exercises.questions.component import questions_of
from exercises.questions.rules import Work


def asked(slug, seed, language):
    variant = solver.load_exercise(f"exercises/bank/{slug}.yaml").variant(seed=seed)
    return questions_of(Work(variant), language, lambda route, **_: f"/{route}/?a={seed}&b=<")


@pytest.mark.parametrize("slug", ["siphon-two-reservoirs", "torricelli-tank"])
def test_each_student_gets_what_the_template_gives(slug):
    changes = [{}, {"help_url": ""}, {"standing": "2 points"}, {"text": "<7"}, {"is_locked": True}]
    for seed, language in product((1, 2), ("en", "fr")):
        for question, change in product(asked(slug, seed, language), changes):
            own = replace(question, **change)
            with translation.override(language):
                expected = render_to_string("questions/question.html", {"question": own})
                assert html_cache.question_html(own) == expected


def test_an_untouched_question_is_rendered_once_for_a_class(monkeypatch):
    first, second = (asked("torricelli-tank", seed, "en")[2] for seed in (1, 2))
    html_cache.question_html(first)
    monkeypatch.setattr(html_cache, "_rendered", lambda _: pytest.fail("It was rendered again."))
    assert 'hx-post="/check/?a=2&amp;b=&lt;"' in html_cache.question_html(second)
