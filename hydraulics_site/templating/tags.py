"""The commonest tags as plain functions, which do once what Django does at each rendering."""

import html
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from django.template import Context, Engine, Node, VariableDoesNotExist
from django.template.base import (
    FilterExpression,
    NodeList,
    TextNode,
    Variable,
    VariableNode,
    render_value_in_context,
)
from django.template.defaulttags import IfNode, LoadNode, URLNode, WithNode
from django.template.loader_tags import BlockNode, IncludeNode
from django.templatetags.i18n import TranslateNode
from django.templatetags.static import StaticNode
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from hydraulics_site.templating.values import truth_of, value_of

Render = Callable[[Context], str]


def quicken(node: Any, engine: Engine) -> None:
    """Any other tag is left as it is."""
    kind, missing = type(node), engine.string_if_invalid
    if kind is VariableNode:
        node.render_annotated = _variable(node, missing)
    elif kind is IfNode:
        node.render_annotated = _choice(node)
    elif kind is BlockNode:
        quicken_list(node.nodelist)
    elif kind is WithNode:
        node.render_annotated = _with(node.extra_context, _sequence(node.nodelist), missing)
    elif kind is IncludeNode and _is_plain_include(node):
        node.render_annotated = _with(node.extra_context, _included(node, engine), missing)
    elif _is_fixed(node):
        node.render_annotated = _once_a_language(node)


def quicken_list(nodes: Any) -> None:
    """Of a template or of a block, once its own tags are done."""
    render = _sequence(nodes)
    nodes.render = lambda context: SafeString(render(context))


def _sequence(nodes: NodeList) -> Render:
    parts: list[Any] = [
        node.s if type(node) is TextNode else node.render_annotated
        for node in nodes
        if type(node) is not LoadNode
    ]
    return lambda context: "".join([one if type(one) is str else one(context) for one in parts])


def _variable(node: VariableNode, missing: str) -> Render:
    find = value_of(node.filter_expression, missing=missing)

    def render(context: Context) -> str:
        value = find(context)
        # Django would first see whether it is a time, a number or a lazy string.
        if type(value) is SafeString:
            return value
        if type(value) is str and context.autoescape:
            return html.escape(value)
        return render_value_in_context(value, context)

    return render


def _choice(node: IfNode) -> Render:
    branches = [(truth_of(test), _sequence(nodes)) for test, nodes in node.conditions_nodelists]

    def render(context: Context) -> str:
        for test, branch in branches:
            try:
                holds = test(context)
            except VariableDoesNotExist:  # a filter's argument
                continue
            if holds:
                return branch(context)
        return ""

    return render


def _with(named: Mapping[str, Any], within: Render, missing: str) -> Render:
    values = {name: value_of(one, missing=missing) for name, one in named.items()}

    def render(context: Context) -> str:
        context.dicts.append({name: find(context) for name, find in values.items()})
        try:
            return within(context)
        finally:
            context.dicts.pop()

    return render


def _is_plain_include(node: Any) -> bool:
    name = node.template.var
    is_named = isinstance(name, str) and not node.template.filters and not name.startswith(".")
    return is_named and not node.isolated_context


def _included(node: Any, engine: Engine) -> Render:
    # Not before it is needed, since a template may include itself.
    found = cache(lambda: engine.get_template(node.template.var))

    def render(context: Context) -> str:
        template: Any = found()
        state: Any = context.render_context
        outer, state.template = state.template, template
        state.dicts.append({})
        try:
            text: str = template._render(context)
        finally:
            state.template = outer
            state.dicts.pop()
        return text

    return render


def _is_fixed(node: Node) -> bool:
    if isinstance(node, TranslateNode):
        return not (node.asvar or node.message_context) and _are_literal([node.filter_expression])
    if isinstance(node, StaticNode):
        return not node.varname and _are_literal([node.path])
    if isinstance(node, URLNode):
        return not (node.asvar or node.kwargs) and _are_literal([node.view_name, *node.args])
    return False


def _are_literal(expressions: Iterable[FilterExpression]) -> bool:
    return not any(
        one.filters or (isinstance(one.var, Variable) and one.var.literal is None)
        for one in expressions
    )


def _once_a_language(node: Node) -> Render:
    rendered: dict[tuple[str | None, bool], str] = {}

    def render(context: Context) -> str:
        key = get_language(), context.autoescape
        if key not in rendered:
            rendered[key] = node.render(context)
        return rendered[key]

    return render
