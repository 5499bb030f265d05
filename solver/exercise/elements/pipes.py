"""Reading a pipe: its section, its given flow and its losses."""

from collections.abc import Mapping
from dataclasses import replace

from solver.exercise.data import Lookup
from solver.exercise.elements.entries import Entry, Source, as_written
from solver.exercise.elements.friction import read_friction
from solver.exercise.elements.open_flow import section_of_link
from solver.exercise.elements.parts import read_parts
from solver.exercise.schema.keys import keys_of
from solver.exercise.schema.parts import FittingSpec, PointSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.exercise.scope import only_one
from solver.formulas.dimensions import dimension_of
from solver.formulas.tree import Expr, Symbol, tagged
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.quantities.units import coherent_unit
from solver.text import EMPTY, Refusal, Text

_BORE_KEYS = ("diameter", "inner_diameter", "width", "height", "area", "perimeter")
_BORE = Text(
    "give this pipe’s section in one way: diameter; width and height; diameter and inner_diameter;"
    " or area, with perimeter if it is not round",
    "donnez la section de cette conduite d’une seule façon : diameter ; width et height ; diameter"
    " et inner_diameter ; ou area, avec perimeter si elle n’est pas circulaire",
)
_ROUND_ONLY = Text(
    "the Hazen-Williams formula is for round pipes: give f or a friction law instead",
    "la formule de Hazen-Williams vaut pour une conduite circulaire : donnez plutôt f ou une loi de"
    " frottement",
)
_VOLUME_AND_TIME = Text(
    "give both a volume and the time that it takes to pass",
    "donnez à la fois un volume (volume) et la durée qu’il met à s’écouler (time)",
)
_NO_DIAMETER = Text(
    "a given Reynolds number needs this pipe’s diameter, which may be an unknown",
    "un nombre de Reynolds donné demande le diamètre de cette conduite, qui peut être une inconnue",
)
_NO_WALLS = Text(
    "a free stream has no section and no length: remove them, or remove free_stream",
    "un écoulement libre n’a ni section ni longueur : retirez-les, ou retirez free_stream",
)
_NO_CHANNEL = Text(
    "only a channel has a flow per unit width: give this pipe’s flow",
    "seul un canal a un débit par unité de largeur : donnez le débit (flow)",
)
_WHOLE_LOSS = Text(
    "loss is all that this pipe loses, so it can have no fitting and no point: end the pipe at the"
    " point, and give each pipe its own loss",
    "loss est tout ce que perd cette conduite, qui ne peut donc avoir ni singularité ni point :"
    " arrêtez la conduite au point, et donnez à chaque conduite sa perte",
)


def read_pipe(
    source: Source, name: str, spec: PipeSpec, is_alone: bool, nodes: Mapping[str, model.Node]
) -> model.Pipe:
    """Read a pipe. The sizes of one that `is_alone` need no subscript."""
    entry = Entry(source, spec, ("pipes", name)).of("" if is_alone else name, of_pipe=True)
    with entry.at():
        section, friction = section_of_link(spec, nodes), read_friction(spec, entry)
        bore = (section and section.bore) or _bore(name, spec, entry)
        if spec.free_stream and (bore.is_stated or spec.length):
            raise Refusal(_NO_WALLS)
        if bore.perimeter and spec.hazen_williams:
            raise Refusal(_ROUND_ONLY)
        losses = (replace(one, is_residual=spec.measured) for one in _whole_loss(spec, entry))
        return model.Pipe(
            name=name,
            start=spec.start,
            end=spec.end,
            bore=bore,
            length=entry.optional("length"),
            roughness=entry.size("roughness"),
            friction=friction,
            along=(*read_parts(spec, entry), *losses),
            flow=_given_flow(spec, entry, section),
            speed=_given_speed(spec, entry, bore),
            reversible=spec.reversible,
            free_stream=spec.free_stream,
        )


def _bore(name: str, spec: PipeSpec, entry: Entry) -> model.Bore:
    only_one(spec, "diameter", "area", "width", required=False)
    match [key for key in _BORE_KEYS if getattr(spec, key) is not None]:
        case ["diameter"]:
            return model.Bore(entry.size("diameter"))
        case ["area"] | ["area", "perimeter"]:
            return model.Bore(None, entry.size("area", dims.AREA), entry.optional("perimeter"))
        case ["width", "height"]:
            return model.Bore.rectangle(entry.size("width"), entry.size("height"))
        case ["diameter", "inner_diameter"]:
            return model.Bore.annulus(entry.size("diameter"), entry.size("inner_diameter"))
        case []:
            return model.Bore(_stand_in_diameter(name, entry.source), is_stated=False)
    raise Refusal(_BORE)


def _stand_in_diameter(pipe: str, source: Source) -> Symbol:
    """Name a diameter for the numerical solution alone, so wide that a given flow is still."""
    name = f"D_unstated_{pipe.strip('_')}"
    if name not in source.scope.dimensions:
        source.scope.declare(name, dims.LENGTH)
        source.lookups.append(Lookup(name, EMPTY, coherent_unit(dims.LENGTH), lambda _: 300.0))
    return Symbol(name)


def _given_flow(spec: PipeSpec, entry: Entry, section: model.Channel | None) -> Expr | None:
    if (spec.volume is None) != (spec.time is None):
        raise Refusal(_VOLUME_AND_TIME)
    match only_one(spec, "flow", "mass_flow", "volume", "flow_per_width", required=False):
        case "flow_per_width":
            if section is None:
                raise Refusal(_NO_CHANNEL)
            per_width = entry.size("flow_per_width", dims.FLOW / dims.LENGTH)
            return tagged("per_width", per_width * section.width)
        case "mass_flow":
            return tagged("mass_flow", entry.size("mass_flow", dims.MASS / dims.TIME) / model.RHO)
        case "volume":
            return tagged(
                "volume", entry.size("volume", dims.VOLUME) / entry.size("time", dims.TIME)
            )
    return entry.optional("flow", dims.FLOW)


def _given_speed(spec: PipeSpec, entry: Entry, bore: model.Bore) -> Expr | None:
    if only_one(spec, "speed", "reynolds", required=False) != "reynolds":
        return entry.optional("speed", dims.SPEED)
    if not (bore.diameter and bore.is_stated):
        raise Refusal(_NO_DIAMETER)
    return tagged("reynolds", entry.size("reynolds", dims.NONE) * model.NU / bore.diameter)


def _whole_loss(spec: PipeSpec, entry: Entry) -> list[model.Fitting]:
    """Read the loss that is given for a whole pipe, as a head, a pressure or an energy."""
    if spec.loss is None:
        return []
    if any(isinstance(part, PointSpec | FittingSpec) for part in spec.along):
        raise Refusal(_WHOLE_LOSS)
    amount, named = replace(entry, naming=as_written).size("loss", None), entry.naming
    meaning = keys_of(PipeSpec)["loss"]
    match dimension_of(amount, entry.source.scope.dimensions):
        case dims.PRESSURE:
            return [
                model.Fitting(
                    kind="other",
                    pressure_loss=named(amount, "loss", replace(meaning, usual="dp_L = 5 kPa")),
                )
            ]
        case dims.SPECIFIC_ENERGY:
            energy = named(amount, "loss", replace(meaning, usual="e_L = 20 J/kg"))
            return [model.Fitting(kind="other", head_loss=energy / model.G)]
    return [model.Fitting(kind="other", head_loss=entry.head("loss"))]
