"""A correction reads as a teacher would write it: each thing once, and in its place."""

import re
from collections import Counter

import pytest

from solver.presentation import pages
from tests.solver.presentation.test_pages import all_of, words
from tests.solver.writing import SLUGS, bank, exercise, jet, line, tank


def sections(variant, language="en", marks=None):
    return {one.key: one for one in pages.correction_sections(variant, language, marks)}


def text_of(*parts):
    return " ".join(" ".join(all_of(block) for part in parts for block in part.blocks).split())


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_sentence_is_said_twice_or_has_two_colons_and_no_chain_is_shown_twice(slug, language):
    variant = bank(slug).variant()
    parts = sections(variant, language)
    blocks = [block for key in variant.scheme.numeric for block in parts[key].blocks]
    sentences = [one for b in blocks for one in re.split(r"(?<=\.) ", words(b.text_html))]
    # Two cases may each have their own v₁, and so a sentence that reads the same.
    repeated = [one for one, count in Counter(sentences).items() if count > 1 and one[-1:] == "."]
    assert len(repeated) <= (slug == "sudden-expansion"), repeated
    items = [words(item) for block in blocks for item in block.items_html]
    assert [one for one in (*sentences, *items) if one.count(":") > 1] == []
    chains = [block.chain_html for block in blocks if block.chain_html]
    assert len(set(chains)) == len(chains)


def test_a_second_bernoulli_recalls_what_drops_and_explains_only_what_is_new():
    first, second = (
        b for b in sections(bank("tee-force").variant())["Q"].blocks if b.kind == "bernoulli"
    )
    assert first.lines_html and not second.lines_html
    recalled, new = (re.sub(r"\s", "", words(item)) for item in second.items_html)
    assert recalled == "Asabove:p1=0,v1=0andhL=0"
    assert new.endswith("p6=0")


def test_bernoulli_is_written_in_full_again_when_it_gains_a_pump():
    setup, _ = sections(bank("pumped-branches").variant())["H_pump"].blocks
    assert "pump" in words(setup.lines_html[0])


def test_what_is_said_in_a_folded_question_is_said_again_in_an_open_one():
    variant = bank("tee-force").variant()
    marks = variant.mark({"Q": "45.63 L/s", "p_2": "1 kPa"})
    assert "open to the air" not in text_of(sections(variant)["p_2"])
    assert "open to the air" in text_of(sections(variant, marks=marks)["p_2"])


def test_after_an_iteration_each_value_is_worked_under_the_question_that_needs_it():
    parts = sections(bank("three-reservoirs").variant())
    assert parts["H_J"].blocks[-1].question == "H_J"
    speed, flow = parts["Q_2"].blocks
    assert "from J to B" in words(speed.text_html)
    assert flow.question == "Q_2"


def test_a_heading_stays_above_the_steps_that_it_announces():
    part = sections(bank("siphon-two-reservoirs").variant())["h_N"]
    (rank,) = [n for n, block in enumerate(part.blocks) if block.kind == "heading"]
    assert part.heading_html == ""
    assert part.blocks[rank - 1].question == "h_N"


def test_an_equation_that_a_question_has_set_up_is_not_set_up_again():
    assert "bernoulli" not in [
        b.kind for b in sections(bank("hydro-turbine").variant())["P"].blocks
    ]


def test_no_reason_says_that_a_speed_equals_itself():
    assert "v1=v1" not in re.sub(
        r"\s", "", text_of(*sections(bank("sudden-expansion").variant()).values())
    )


def test_a_datum_is_not_converted_for_a_step_that_keeps_its_unit():
    assert "64" not in text_of(sections(bank("pumping-station").variant())["cost"])  # 64 800 s


def test_a_fitting_beside_a_loss_given_outright_is_worded_in_full():
    along = [{"fitting": "valve", "K": 3}, {"fitting": "other", "head_loss": "1 m"}]
    installation = line(tank("6 m"), jet(0), diameter="80 mm", length="20 m", f=0.02, along=along)
    variant = exercise(installation, {"h": "fitting_loss(p)"}).variant()
    assert "Local losses (a valve):" in text_of(*sections(variant).values())
