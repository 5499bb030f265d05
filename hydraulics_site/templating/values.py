"""A template's variables and conditions as plain functions. Django's own take the rare cases."""

from collections.abc import Callable
from copy import copy
from functools import lru_cache, partial
from typing import Any

from django.core.exceptions import ObjectDoesNotExist
from django.template import Context
from django.template.base import FilterExpression, Variable
from django.template.defaultfilters import safe
from django.template.defaulttags import TemplateLiteral
from django.utils.safestring import SafeData, SafeString, mark_safe

Value = Callable[[Context], Any]

_NEEDS = ("expects_localtime", "needs_autoescape")


def value_of(expression: FilterExpression, *, missing: str | None) -> Value:
    """`missing` stands for an unknown name: None in a condition, and else the engine's text."""
    usual: Value = partial(expression.resolve, ignore_failures=missing is None)
    variable = expression.var
    if missing:
        return usual
    if expression.filters:
        return _filtered(expression, missing) or usual
    if not isinstance(variable, Variable):
        return lambda _: variable
    if variable.translate or not variable.lookups:
        return usual
    name, path = variable.lookups[0], variable.lookups[1:]

    def look_up(context: Context) -> Any:
        layer: Any
        for layer in reversed(context.dicts):
            if name in layer:
                value = layer[name]
                break
        else:
            return missing
        try:
            for step in path:
                kind: Any = type(value)
                if _has_only_attributes(kind):
                    value = getattr(value, step)
                elif kind is dict:
                    value = value[step]
                else:
                    return usual(context)
        except (AttributeError, KeyError, ObjectDoesNotExist):
            return usual(context)
        return usual(context) if callable(value) else value

    return look_up


def _filtered(expression: FilterExpression, missing: str | None) -> Value | None:
    """Through a last filter that needs nothing but the value."""
    (function, arguments), before = expression.filters[-1], copy(expression)
    if arguments or any(getattr(function, need, False) for need in _NEEDS):
        return None
    before.filters = expression.filters[:-1]
    find, keeps_safe = value_of(before, missing=missing), getattr(function, "is_safe", False)

    def apply(context: Context) -> Any:
        value = find(context)
        if function is safe and type(value) is str:
            return SafeString(value)
        result = function(value)
        return mark_safe(result) if keeps_safe and isinstance(value, SafeData) else result

    return apply


def truth_of(condition: Any) -> Value:
    """Of a parsed `{% if %}`, or of its `{% else %}`, which has None."""
    if condition is None:
        return lambda _: True
    if isinstance(condition, TemplateLiteral):
        expression: Any = condition.value
        return value_of(expression, missing=None)
    for operand in filter(None, (condition.first, condition.second)):
        operand.eval = truth_of(operand)
    evaluate: Value = condition.eval
    return evaluate


@lru_cache(maxsize=512)
def _has_only_attributes(kind: type) -> bool:
    """Django would try an item before an attribute, and call what can be called."""
    return not any({"__getitem__", "__call__"} & vars(one).keys() for one in kind.__mro__)
