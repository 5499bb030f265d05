"""Solve an exercise, and make all that a page can show of it."""

import json

import solver
from solver.exercise.checks import check
from solver.page_parts.illustrations import for_correction, for_statement
from solver.presentation import pages
from solver.presentation.display import display
from solver.presentation.offers import offers
from solver.presentation.study import Outcome, Study
from tests.solver.figures.legibility import faults
from tests.solver.writing import exercise


def solved_whole(*args, **kwargs):
    """Return the answers, once the checks pass and every page and figure has been made."""
    one = exercise(*args, **kwargs)
    variant = one.variant()
    assert check(one, 1).errors == []
    for language in ("en", "fr"):
        assert pages.statement(variant, language) and pages.correction(variant, language)
        assert all(len(variant.help(key, language)) >= 3 for key in variant.answers)
        drawn = [faults(figure.draw()) for figure in for_statement(variant, language)]
        assert drawn == [[]] * len(one.cases)
    assert all(figure.draw() for figure in for_correction(variant, "en"))
    assert pages.thumbnail(one)
    assert [mark.verdict for mark in variant.mark_working("2*g = g + g")] == ["correct"]
    study = Study.what_if(variant)
    assert display(study, Outcome(variant), next(iter(study.views), None), "en").panes
    file = json.loads(one.source)
    for offer in offers(one):
        file["questions"][offer.key] = {"find": offer.find} | (
            {"case": offer.case} if offer.case else {}
        )
        file["questions"][offer.key] |= {"unit": offer.unit} if offer.unit else {}
    del file["statement"]
    worded = solver.parse_exercise(json.dumps(file)).variant()
    assert "{{" not in pages.statement(worded, "fr") + str(pages.fields(worded, "fr"))
    return variant.answers


def mistakes_in(one, key, number):
    return one.variant().mark({key: f"{number:.5g}"})[key].mistakes
