"""Small exercises written with formulas only, whose answers are plain to see."""

from tests.solver import writing


def exercise(data, questions, roles=None, **more):
    """`questions` maps each key to its formula, or to all that the file says of it."""
    return writing.exercise(
        parameters={
            name: {"label": name, "role": (roles or {}).get(name, "")}
            | (value if isinstance(value, dict) else {"value": value})
            for name, value in data.items()
        },
        questions={
            key: {"text": key} | (asked if isinstance(asked, dict) else {"formula": asked})
            for key, asked in questions.items()
        },
        **more,
    )


def asking_for(value, conventions=None, **question):
    """A function that marks an answer to one question, whose right value is this."""
    asked = {"x": {"formula": "a", **question}}
    variant = exercise({"a": value}, asked, conventions=conventions).variant()
    return lambda typed, language="en": variant.mark({"x": typed}, language)["x"]


def verdicts(variant, **answers):
    return [mark.verdict for mark in variant.mark(answers).values()]
