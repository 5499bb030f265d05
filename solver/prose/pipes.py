"""A pipe, its friction and what lies along it, in the words of a statement."""

from collections.abc import Iterator

from solver.derivation.fitting_names import FITTING_NAMES
from solver.exercise.document import Location
from solver.exercise.fixed_sizes import is_compound
from solver.exercise.schema.friction import LawSpec
from solver.exercise.schema.parts import DrivenSpec, FittingSpec, MachineSpec, PointSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.formulas.tree import is_zero
from solver.hydraulics.installation import Fitting, Machine
from solver.prose.sizes import Described, as_complement, in_brackets, in_lower_case
from solver.text import EMPTY, Text, join, listing

_THE_PIPE = Text("The pipe", "La conduite")
_PIPE = Text("Pipe {name}, from {start} to {end},", "La conduite {name}, de {start} à {end},")
_SHORT = Text("Pipe {name}", "La conduite {name}")
_HOLE = Text("The orifice", "L’orifice")
_HAS = Text("{pipe} has {sizes}.", "{pipe} a {sizes}.")
_LINKS = Text(
    "Pipe {name} goes from {start} to {end}.", "La conduite {name} va de {start} à {end}."
)
_IN_THE_PIPE = Text(" in pipe {name}", " dans la conduite {name}")
_FLOWS = {
    "flow": Text("The flow rate{where} is {size}.", "Le débit{where} vaut {size}."),
    "mass_flow": Text(
        "The mass flow rate{where} is {size}.", "Le débit massique{where} vaut {size}."
    ),
    "flow_per_width": Text(
        "The flow per unit width is {size}.", "Le débit par unité de largeur vaut {size}."
    ),
    "speed": Text("The speed{where} is {size}.", "La vitesse{where} vaut {size}."),
    "reynolds": Text(
        "The Reynolds number{where} is {size}.", "Le nombre de Reynolds{where} vaut {size}."
    ),
}
_AT = Text(" at {name}", " en {name}")
_DELIVERY = Text(
    "A volume {volume} passes{where} in a time {time}.",
    "Un volume {volume} s’écoule{where} en un temps {time}.",
)
_ALONG = Text(
    "Along {pipe} the flow meets {parts}.", "Le long de {pipe}, l’écoulement rencontre {parts}."
)
_ALONG_AT_REST = Text("Along {pipe} one finds {parts}.", "Le long de {pipe}, on trouve {parts}.")
_THEN = Text(", then ", ", puis ")
_NOUNS = {
    "point": Text("point {name}", "le point {name}"),
    "pump": Text("pump {name}", "la pompe {name}"),
    "fan": Text("fan {name}", "le ventilateur {name}"),
    "turbine": Text("turbine {name}", "la turbine {name}"),
}
_EACH = Text("each", "par élément")
_ELEVATION, _DISTANCE = Text("elevation", "cote"), Text("{at} from the start", "à {at} du début")
_AT_THE_START = Text("at the start", "au début")
_SUDDEN = {
    "expansion": Text("Borda’s loss", "perte de Borda"),
    "contraction": Text(
        "loss coefficient [[0.5*(1 - S_2/S_1)]], on the downstream speed",
        "coefficient de perte [[0.5*(1 - S_2/S_1)]], rapporté à la vitesse aval",
    ),
}
_SET = {
    "series": Text(
        "{name} is a set of {count} identical machines in series.",
        "{name} est un groupe de {count} machines identiques en série.",
    ),
    "parallel": Text(
        "{name} is a set of {count} identical machines in parallel.",
        "{name} est un groupe de {count} machines identiques en parallèle.",
    ),
}
_CURVE = Text("The curve of {name} is [[H = {curve}]]", "La courbe de {name} est [[H = {curve}]]")
_CURVE_OF_EACH = Text("Each has the curve [[H = {curve}]]", "Chacune a pour courbe [[H = {curve}]]")
_WITH = Text(", with {data}", ", avec {data}")
_POINTS = Text(
    "The curve of {name} is the parabola fitted to these points: {points}.",
    "La courbe de {name} est la parabole ajustée sur ces points : {points}.",
)
_POINT = Text("{head} at {flow}", "{head} à {flow}")
_TABLE = Text(
    "The maker’s table of {name} is below: interpolate along straight lines.",
    "Le tableau du constructeur de {name} figure ci-dessous : on interpole linéairement.",
)
_LAWS = {
    "laminar": Text("the laminar law [[64/Re]]", "la loi laminaire [[64/Re]]"),
    "blasius": Text("Blasius’ formula", "la formule de Blasius"),
    "colebrook": Text(
        "Colebrook’s equation or Moody’s chart", "la formule de Colebrook ou le diagramme de Moody"
    ),
    "haaland": Text("Haaland’s formula", "la formule de Haaland"),
    "swamee_jain": Text("Swamee and Jain’s formula", "la formule de Swamee et Jain"),
}
_BELOW = Text("{law} where [[Re < {limit}]]", "{law} pour [[Re < {limit}]]")
_OTHERWISE = Text(", and otherwise by ", ", et sinon par ")
_FRICTION = Text(
    "The friction factor{where} is given by {laws}.",
    "Le coefficient de frottement{where} est donné par {laws}.",
)
_NO_FRICTION = Text("Friction{where} is neglected.", "On néglige le frottement{where}.")
_NO_LOSS = Text("All losses are neglected.", "On néglige toutes les pertes de charge.")
_NO_OTHER_LOSS = Text("Neglect any other loss.", "On néglige toute autre perte de charge.")


def about_pipe(case: Described, name: str) -> Iterator[Text]:
    """Yield the sentences on a pipe's sizes, its given flow and its parts."""
    pipe, where = case.reader.spec.pipes[name], ("pipes", name)
    is_alone, is_a_hole = len(case.installation.pipes) == 1, pipe.length == "0"
    ends = {"name": name, "start": pipe.start.strip("_"), "end": pipe.end.strip("_")}
    said = [*_FLOWS, "volume", "time", *["length"] * is_a_hole, *["f"] * _is_a_law(case, name)]
    if sizes := case.given(pipe, where, but=said):
        noun = (_HOLE if is_a_hole else _THE_PIPE) if is_alone else _PIPE.fill(**ends)
        if case.installation.is_open:
            noun = Text("The flow", "L’écoulement")
        yield _HAS.fill(pipe=noun, sizes=as_complement(sizes))
    elif not is_alone:
        yield _LINKS.fill(**ends)
    yield from _given_flow(case, name, pipe)
    parts = [_part(case, (*where, "along", rank), part) for rank, part in enumerate(pipe.along)]
    if not pipe.free_stream and (parts := [part for part in parts if part]):
        noun = _THE_PIPE if is_alone else _SHORT.fill(name=name)
        sentence = _ALONG_AT_REST if name in case.installation.still else _ALONG
        yield sentence.fill(pipe=in_lower_case(noun), parts=listing(parts, _THEN))
    for rank, part in enumerate(pipe.along):
        if isinstance(part, DrivenSpec):
            yield from _curve(case, (*where, "along", rank), part)


def _is_a_law(case: Described, pipe: str) -> bool:
    return case.installation.pipes[pipe].friction[0].name == "formula"


def _given_flow(case: Described, name: str, pipe: PipeSpec) -> Iterator[Text]:
    where = EMPTY if len(case.installation.pipes) == 1 else _IN_THE_PIPE.fill(name=name)
    for key, sentence in _FLOWS.items():
        if text := getattr(pipe, key):
            at = (
                _AT.fill(name=pipe.start) if case.installation.is_open and key == "speed" else where
            )
            yield sentence.fill(where=at, size=case.size(("pipes", name, key), text))
    if pipe.volume and pipe.time:
        sizes = {k: case.size(("pipes", name, k), getattr(pipe, k)) for k in ("volume", "time")}
        yield _DELIVERY.fill(where=where, **sizes)


def _machine(case: Described, where: Location) -> Machine:
    machine = case.installation.pipes[str(where[1])].along[int(where[3])]
    assert isinstance(machine, Machine)
    return machine


def _part(case: Described, where: Location, part: object) -> Text:
    """Name a part with its sizes. A corner, which only the drawing needs, gets no words."""
    if isinstance(part, FittingSpec):
        one, several = FITTING_NAMES[part.fitting]
        sizes = case.given(part, where)
        if part.count > 1:
            return join([str(part.count), several, in_brackets(sizes, _EACH)])
        return join([one, in_brackets(sizes, EMPTY if sizes else _SUDDEN[part.fitting])])
    if isinstance(part, PointSpec):
        name, kind, z = part.point, "point", _position(case, part.point, part.z)
        sizes = {_ELEVATION: case.size((*where, "z"), z)} if z and case.has_heights else {}
    elif isinstance(part, MachineSpec):
        machine = _machine(case, where)
        name, kind, sizes = machine.name, machine.noun, case.given(part, where)
    else:
        return EMPTY
    noun = _NOUNS[kind].fill(name=name.strip("_"))
    if not (at := _position(case, name, part.at)):
        return join([noun, in_brackets(sizes)])
    distance = _DISTANCE.fill(at=case.size((*where, "at"), at))
    is_first = is_zero(case.scope.formula(at))
    return join([noun, in_brackets(sizes, _AT_THE_START if is_first else distance)])


def _position(case: Described, name: str, text: str | None) -> str | None:
    """Return a part's elevation or distance, unless it is a formula that only the figure needs."""
    is_idle = text and name in case.only_drawn and is_compound(case.scope.formula(text))
    return None if is_idle else text


def _curve(case: Described, where: Location, pump: DrivenSpec) -> Iterator[Text]:
    name = _machine(case, where).name.strip("_")
    if pump.count > 1:
        yield _SET[pump.arrangement].fill(name=name, count=pump.count)
    if pump.curve:
        texts = [case.name_at((*where, "curve", n), one) for n, one in enumerate(pump.curve)]
        a, b, c = (one if one.isidentifier() else f"({one})" for one in texts)
        terms = [a, *[f"{b}*Q"] * (texts[1] != "0"), *[f"{c}*Q^2"] * (texts[2] != "0")]
        sentence = _CURVE_OF_EACH if pump.count > 1 else _CURVE
        data = listing(case.size((), one) for one in texts if one.isidentifier())
        yield join(
            [
                sentence.fill(name=name, curve=" - ".join(terms)),
                _WITH.fill(data=data) if data else "",
                ".",
            ],
            "",
        )
    if pump.points:
        points = (
            _POINT.fill(flow=case.size((), flow), head=case.size((), head))
            for flow, head in pump.points
        )
        yield _POINTS.fill(name=name, points=listing(points))
    if pump.table:
        yield _TABLE.fill(name=name)


def _laws(laws: list[LawSpec]) -> Text:
    *first, last = [_LAWS[law.law] if law.law else Text.same(f"[[{law.f}]]") for law in laws]
    below = (
        _BELOW.fill(law=words, limit=f"{law.below:.0f}")
        for words, law in zip(first, laws, strict=False)
    )
    return join([join(below, ", "), _OTHERWISE, last] if first else [last], "")


def about_losses(case: Described, usual: list[LawSpec] | None) -> Iterator[Text]:
    """Yield the friction laws to use, and the losses to neglect. `usual` is the convention."""
    sentences: dict[str, Text] = {}
    for name, pipe in case.reader.spec.pipes.items():
        first, *others = case.installation.pipes[name].friction
        if first.name == "ideal":
            sentences[name] = EMPTY if pipe.loss or pipe.length == "0" else _NO_FRICTION
        elif (
            others
            or first.name in (*_LAWS, "formula")
            or not (pipe.f or pipe.gradient or pipe.hazen_williams)
        ):
            laws = [LawSpec(f=pipe.f)] if pipe.f else pipe.friction or usual or []
            sentences[name] = _FRICTION.fill(laws=_laws(laws))
    pipes = case.installation.pipes.values()
    has_fittings = any(isinstance(part, Fitting) for pipe in pipes for part in pipe.along)
    if not has_fittings and all(pipe.friction[0].name == "ideal" for pipe in pipes):
        yield _NO_OTHER_LOSS if case.has_coefficients else _NO_LOSS
        return
    if len(sentences) == len(pipes) and len(set(sentences.values())) == 1:
        yield next(iter(sentences.values())).fill(where="")
    else:
        yield from (one.fill(where=_IN_THE_PIPE.fill(name=name)) for name, one in sentences.items())
    yield _NO_OTHER_LOSS
