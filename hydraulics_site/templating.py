"""Django's templates, with two short cuts that leave their output as it is.

Fixed tags, such as `{% translate "Check" %}`, are rendered once a language. Text is escaped at
once, where Django would first see whether it is a time, a number or a lazy string.
"""

import html
from collections.abc import Iterable
from typing import Any

from django.template import Context, Node, Origin, Template
from django.template.base import FilterExpression, Variable, VariableNode, render_value_in_context
from django.template.defaulttags import URLNode
from django.template.loaders import base, cached
from django.templatetags.i18n import TranslateNode
from django.templatetags.static import StaticNode
from django.utils.safestring import SafeString
from django.utils.translation import get_language


class _Compiler(base.Loader):
    def get_template(self, template_name: str, skip: list[Origin] | None = None) -> Template:
        template = super().get_template(template_name, skip)
        for node in template.nodelist.get_nodes_by_type(Node):
            if _is_fixed(node):
                _render_once(node)
            elif type(node) is VariableNode:
                node.__class__ = _TextFirst
        return template


class Loader(cached.Loader, _Compiler):
    """Django's own, which calls the compiler for a template that it does not yet hold."""


class _TextFirst(VariableNode):
    def render(self, context: Context) -> str:
        value = self.filter_expression.resolve(context)
        if type(value) is SafeString:
            return value
        if type(value) is str and context.autoescape:
            return html.escape(value)
        return render_value_in_context(value, context)


def _is_fixed(node: Any) -> bool:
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


def _render_once(node: Node) -> None:
    render, rendered = node.render, dict[tuple[str | None, bool], str]()

    def remembering(context: Context) -> str:
        key = get_language(), context.autoescape
        if key not in rendered:
            rendered[key] = render(context)
        return rendered[key]

    node.render = remembering  # type: ignore[method-assign]
