import gc
import weakref
from pathlib import Path

import solver
from solver.presentation import pages

SIPHON = Path(__file__).parents[3] / "exercises/bank/siphon-two-reservoirs.yaml"


def page_of(exercise, seed, language):
    variant = exercise.variant(seed=seed)
    figures = pages.statement_figures(variant, language)
    return (
        pages.statement(variant, language),
        pages.data(variant, language),
        pages.fields(variant, language),
        pages.correction(variant, language),
        [pages.draw(variant, figure.key, language) for figure in figures],
    )


def test_a_page_owes_nothing_to_those_shown_before_it():
    used = solver.load_exercise(SIPHON)
    earlier = [page_of(used, 1, "en"), page_of(used, 1, "fr"), page_of(used, 2, "en")]
    page = page_of(used, 2, "fr")
    assert page == page_of(solver.load_exercise(SIPHON), 2, "fr")
    assert page not in earlier


def test_what_is_kept_does_not_keep_a_variant_alive():
    variant = solver.load_exercise(SIPHON).variant(seed=1)
    pages.statement(variant, "en")
    pages.draw(variant, "schematic", "en")
    reference = weakref.ref(variant)
    del variant
    gc.collect()
    assert reference() is None
