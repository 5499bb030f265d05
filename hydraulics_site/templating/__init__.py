"""Django's templates, with short cuts that leave their output as it is."""

from django.template import Node, Origin, Template
from django.template.loaders import base, cached

from hydraulics_site.templating.tags import quicken, quicken_list


class _Compiler(base.Loader):
    def get_template(self, template_name: str, skip: list[Origin] | None = None) -> Template:
        template = super().get_template(template_name, skip)
        # Django's own way says on which line an error lies.
        if not self.engine.debug:
            # The innermost first, since a tag takes over the short cuts of those within it.
            for node in reversed(template.nodelist.get_nodes_by_type(Node)):
                quicken(node, self.engine)
            quicken_list(template.nodelist)
        return template


class Loader(cached.Loader, _Compiler):
    """Django's own, which calls the compiler for a template that it does not yet hold."""
