"""Rewrite matplotlib's SVG in the few elements that `legibility` measures."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

SVG = "{http://www.w3.org/2000/svg}"
_HREF = "{http://www.w3.org/1999/xlink}href"
_FONT = ("font-size", "font-style", "text-anchor")


def parse(svg):
    """Each line of text is one `text`, where each run is a `tspan` with a place of its own."""
    root = ElementTree.fromstring(svg)
    if root.find(f"{SVG}g[@id='figure_1']") is None:
        return root
    plain = Element(root.tag, viewBox=root.get("viewBox"))
    group = SubElement(plain, f"{SVG}g", {"font-size": "0"})
    _copy(root, group, {one.get("id"): one for one in root.iter()})
    return plain


def _style(element):
    return dict(re.findall(r"([\w-]+): ([^;]+)", element.get("style", "")))


def _copy(element, group, by_id):
    tag = element.tag.removeprefix(SVG)
    if tag == "text" or re.fullmatch(r"line_\d+", element.get("id", "")):
        line = SubElement(group, f"{SVG}text")
        for run in element.iter(f"{SVG}text"):
            style = _style(run)
            span = SubElement(line, f"{SVG}tspan", x=run.get("x"), y=run.get("y"))
            span.attrib |= {key: style[key].removesuffix("px") for key in _FONT if key in style}
            span.attrib |= {"font-weight": "bold"} if style.get("font-weight") == "700" else {}
            span.text = run.text
    elif tag == "path":
        path = SubElement(group, element.tag, _style(element), d=element.get("d", ""))
        if clip := element.get("clip-path"):
            path.set("clip", by_id[clip[5:-1]][0].attrib)
    elif tag == "use":  # a tick
        path = SubElement(group, f"{SVG}path", _style(element))
        path.set("d", by_id[element.get(_HREF)[1:]].get("d"))
        path.set("shift", complex(float(element.get("x")), float(element.get("y"))))
    elif tag != "defs":
        for child in element:
            _copy(child, group, by_id)
