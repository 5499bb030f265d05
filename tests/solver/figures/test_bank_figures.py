"""Every figure of every exercise of the bank, over several variants and in both languages."""

import re
from functools import cache
from math import isclose
from pathlib import Path

import pytest

import solver
from solver.figures.schematic.statement import lay_out
from solver.page_parts.illustrations import for_correction, for_statement
from tests.solver.figures.legibility import faults, font_file, texts_of

BANK = sorted((Path(__file__).parents[3] / "exercises/bank").glob("*.yaml"))
VALUE = r"= −?(\d[\d\u202f]*(?:\.\d+)?)(?:×10([⁻⁰¹²³⁴-⁹]+))?"
LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")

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
@pytest.mark.slow
def test_no_label_overlaps_is_clipped_or_lies_across_a_line(path, language):
    for variant in variants(path):
        for figure in (*for_statement(variant, language), *for_correction(variant, language)):
            svg = figure.draw()
            assert faults(svg) == [], (figure.illustration.title, variant.given)
            ids = re.findall(r' id="([^"]*)"', svg)
            assert len(ids) == len(set(ids))


def printed_numbers(svg):
    """The size of the number after each equals sign."""
    for digits, power in re.findall(VALUE, "\n".join(texts_of(svg))):
        yield float(digits.replace("\u202f", "") + "e" + (power.translate(LOWERED) or "0"))


@each_exercise
def test_a_statement_prints_no_number_but_its_data(path):
    for variant in variants(path):
        data = [0, *map(abs, variant.numbers.values())]
        for figure in for_statement(variant, "en"):
            printed = list(printed_numbers(figure.draw()))
            assert printed
            assert [number for number in printed if not any(isclose(number, d) for d in data)] == []


@each_exercise
def test_a_bank_exercise_is_drawn_as_it_stands_and_fits_a_phone(path):
    for variant in variants(path):
        for flow in variant.flows.values():
            layout = lay_out(flow)
            assert layout.width <= 460
            assert layout.view != "diagram" or flow.installation.volumes
