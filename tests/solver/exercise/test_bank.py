"""What every built-in exercise must have. CI also runs `gradeline check` on them all."""

import re
from collections import Counter

import pytest
from ruamel.yaml import YAML

from solver.derivation.outline import Request
from solver.exercise.schema.file import Topic
from solver.presentation import pages
from solver.presentation.topics import TOPICS
from tests.solver.writing import BANK, SLUGS, bank


def translations(data):
    if isinstance(data, dict) and {"en", "fr"} & set(data):
        yield data
    elif isinstance(data, dict | list):
        for value in data.values() if isinstance(data, dict) else data:
            yield from translations(value)


def test_there_are_problems_and_drills_on_every_topic_and_most_are_wholly_derived():
    assert Counter(bank(slug).is_drill for slug in SLUGS) == {False: 46, True: 14}
    assert (
        {"demonstrations", *(bank(slug).topic for slug in SLUGS)}
        == set(TOPICS)
        == set(Topic.__args__)
    )
    derived = 0
    for exercise in map(bank, SLUGS):
        requested = {item.step.name for _, item in exercise.outline if isinstance(item, Request)}
        derived += requested >= exercise.variant().scheme.numeric.keys()
    assert derived >= 49


@pytest.mark.parametrize("slug", SLUGS)
def test_it_is_in_both_languages_with_hints(slug):
    exercise = bank(slug)
    assert exercise.slug == slug
    assert all(question.hints for question in exercise.questions.values())
    for words in translations(YAML(typ="safe").load(BANK / f"{slug}.yaml")):
        assert words.keys() == {"en", "fr"}
        assert set(re.findall(r"\{\{\w+\}\}", words["en"])) == set(
            re.findall(r"\{\{\w+\}\}", words["fr"])
        )
    texts = [exercise.title, exercise.summary, exercise.statement]
    texts += [
        text
        for question in exercise.questions.values()
        for text in (question.text, *question.hints)
    ]
    assert all(text.en != text.fr for text in texts)


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.slow
def test_it_has_five_hundred_variants_with_round_data(slug):
    exercise, seen = bank(slug), set()
    for seed in range(3000):
        seen.add(tuple(exercise.variant(seed=seed).numbers.values()))
        if len(seen) == 500:
            break
    assert len(seen) == 500
    drawn = [
        rank
        for rank, p in enumerate(exercise.parameters.values())
        if p.among or p.bounds or p.follows
    ]
    assert all(numbers[rank] == float(f"{numbers[rank]:.4g}") for numbers in seen for rank in drawn)


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_what_is_shown_gives_the_variant_back_and_its_answers_are_correct(slug, language):
    exercise = bank(slug)
    variant = exercise.variant(seed=3)
    typed = {row.name: row.value for row in pages.data(variant, language) if row.editable}
    assert exercise.variant(given=typed, language=language).answers == variant.answers
    assert exercise.variant(given=variant.data).answers == variant.answers
    shown = {
        key: answer if isinstance(answer, str) else pages.right_answer(variant, key, language)
        for key, answer in variant.answers.items()
    }
    for key, mark in variant.mark(shown, language).items():
        assert mark.verdict == ("written" if exercise.questions[key].is_written else "correct")
