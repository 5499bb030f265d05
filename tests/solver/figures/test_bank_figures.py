"""Every figure of every exercise of the bank, over several variants and in both languages."""

import re
from functools import cache
from pathlib import Path

import pytest

import solver
from solver.figures.schematic import lay_out
from solver.presentation.illustrations import for_correction, for_statement
from tests.solver.figures.legibility import faults, font_file, texts_of

BANK = sorted((Path(__file__).parents[3] / "exercises/bank").glob("*.yaml"))
NUMBER = re.compile(r"\d[\d\u202f]*(?:\.\d+)?")

each_exercise = pytest.mark.parametrize("path", BANK, ids=lambda path: path.stem)


@cache
def variants(path):
    exercise = solver.load_exercise(path)
    return [exercise.variant(given={}), *(exercise.variant(seed=seed) for seed in range(4))]


def test_the_bank_is_found():
    assert len(BANK) >= 4


@pytest.mark.skipif(not font_file(None), reason="needs Arial or Liberation Sans")
@pytest.mark.parametrize("language", ["en", "fr"])
@each_exercise
def test_no_label_overlaps_is_clipped_or_lies_across_a_line(path, language):
    for variant in variants(path):
        for figure in (*for_statement(variant, language), *for_correction(variant, language)):
            assert faults(figure.draw()) == [], (figure.illustration.title, variant.given)


@each_exercise
def test_a_statement_prints_no_number_but_its_data(path):
    for variant in variants(path):
        allowed = [0.0] + [
            abs(parameter.unit.from_si(variant.given[name]))
            for name, parameter in variant.exercise.parameters.items()
        ]
        for figure in for_statement(variant, "en"):
            for text in texts_of(figure.draw()):
                for value in re.findall(r"= ([^=]*?)(?=, |\s·\s|$)", text):
                    if written := NUMBER.search(value):
                        number = float(written[0].replace("\u202f", ""))
                        if power := re.search("×10(\\S+)", value):
                            number *= 10 ** int(
                                power[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
                            )
                        assert any(number == pytest.approx(datum) for datum in allowed), text


@each_exercise
def test_a_bank_exercise_is_drawn_as_it_stands_and_fits_a_phone(path):
    for variant in variants(path):
        for flow in variant.flows.values():
            layout = lay_out(flow)
            assert layout.width <= 460
            assert layout.view != "diagram" or flow.installation.volumes
