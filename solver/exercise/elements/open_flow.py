"""Reading channels, sluice gates and weirs, and the link between two of them."""

from collections.abc import Mapping
from dataclasses import replace

from solver.exercise.elements.entries import Entry, Source
from solver.exercise.schema.keys import Key
from solver.exercise.schema.nodes import ChannelSpec, GateSpec, WeirSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.formulas.tree import Number, is_zero, tagged
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.quantities.units import coherent_unit
from solver.text import Refusal, Text

_STRIP = Key("Width of the strip considered", "Largeur de la tranche étudiée", "b = 1 m")
_LINK_KEYS = {"start", "end", "flow", "mass_flow", "volume", "time", "flow_per_width", "loss"}

_GATE = Text(
    "give a gate’s opening and its Cc (which may be 1), or else the depth just after it",
    "donnez l’ouverture de la vanne (opening) et son Cc (éventuellement 1), ou bien le tirant d’eau"
    " juste après (depth)",
)
_WEIR = Text(
    "a v_notch needs its angle, and any other weir its width",
    "un déversoir triangulaire (v_notch) demande son angle, et tout autre sa largeur (width)",
)
_LINK = Text(
    "{key} does not apply to this open flow: its link has only a flow and, in a channel, a speed"
    " or a loss",
    "{key} ne s’applique pas à cet écoulement à surface libre : sa liaison n’a qu’un débit et, dans"
    " un canal, une vitesse ou une perte (loss)",
)


def read_channel(name: str, spec: ChannelSpec, entry: Entry) -> model.Node:
    bed, depth = entry.size("bed"), entry.size("depth")
    width = entry.of("").size("width")  # zero if it is left out: see `with_widths`
    return model.Channel(name=name, z=bed + depth, bed=bed, depth=depth, width=width)


def read_gate(name: str, spec: GateSpec, entry: Entry) -> model.Node:
    plain, bed = entry.of(""), entry.size("bed")
    opening, contraction = plain.optional("opening"), plain.optional("Cc", dims.NONE)
    if opening and contraction and not spec.depth:
        depth = tagged("contraction", contraction) * opening
    elif spec.depth and not (opening or contraction):
        depth = entry.size("depth")
    else:
        raise Refusal(_GATE)
    return model.Gate(
        name=name,
        z=bed + depth,
        bed=bed,
        depth=depth,
        width=plain.size("width"),
        opening=opening,
        contraction=contraction,
    )


def read_weir(name: str, spec: WeirSpec, entry: Entry) -> model.Node:
    is_a_notch, plain = spec.shape == "v_notch", entry.of("")
    if (spec.angle is None) == is_a_notch or (spec.width is None) != is_a_notch:
        raise Refusal(_WEIR)
    return model.Weir(
        name=name,
        z=entry.size("crest"),
        shape=spec.shape,
        size=plain.size("angle", dims.ANGLE) if is_a_notch else plain.size("width"),
        discharge_coefficient=plain.coefficient("Cd"),
    )


def with_widths(nodes: Mapping[str, model.Node], source: Source) -> dict[str, model.Node]:
    """Give each section of a channel its area. One with no width has the other's, or a unit one."""
    sections = {name: one for name, one in nodes.items() if isinstance(one, model.Channel)}
    stated = [one.width for one in sections.values() if not is_zero(one.width)]
    if sections and not stated:
        unit = coherent_unit(dims.LENGTH, source.conventions.units)
        stated = [source.fixed.named((), Number(unit.factor, unit.text), "width", _STRIP, "")]

    def sized(section: model.Channel) -> model.Node:
        width = stated[0] if is_zero(section.width) else section.width
        bore = model.Bore.rectangle(width, section.depth)
        return replace(section, width=width, bore=bore, narrow=True)

    return {**nodes, **{name: sized(one) for name, one in sections.items()}}


def section_of_link(spec: PipeSpec, nodes: Mapping[str, model.Node]) -> model.Channel | None:
    """Return the first section of a channel that a pipe links, whose speed is then the pipe's.

    Raises `Refusal` if an open flow's link has a key that only a real pipe can have.
    """
    ends = [nodes.get(spec.start), nodes.get(spec.end)]
    section = next((end for end in ends if isinstance(end, model.Channel)), None)
    if section or isinstance(ends[1], model.Weir):
        allowed = _LINK_KEYS | {"speed"} if section else _LINK_KEYS - {"loss"}
        for key in sorted(spec.model_fields_set - allowed):
            raise Refusal(_LINK.fill(key=key))
    return section
