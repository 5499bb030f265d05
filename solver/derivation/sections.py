"""The steps about one section: its area, Reynolds number and friction factor."""

from solver.derivation.steps import Wording
from solver.derivation.worksheet import Working, subscripted
from solver.formulas.tree import ONE, PI, Expr, Number, Symbol, call, substitute, tagged
from solver.hydraulics.friction import CORRELATIONS
from solver.hydraulics.installation import NU, Bore, G, Law, Outlet, Pipe
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import AREA, LENGTH
from solver.text import Text

_AREA = Wording(
    Text("The section{where} is circular.", "La section{where} est circulaire."),
    Text("The section is circular:", "La section est circulaire :"),
)
_SHAPES: dict[str, Wording | Text] = {
    "": _AREA,
    "rectangle": Text("The section{where} is a rectangle.", "La section{where} est un rectangle."),
    "annulus": Text(
        "The section{where} is the ring between two circles.",
        "La section{where} est la couronne comprise entre deux cercles.",
    ),
}
_HYDRAULIC = Text(
    "The section is not round. The laws of friction then take its hydraulic diameter: four times"
    " its area, over its wetted perimeter.",
    "La section n’est pas circulaire. Les lois de frottement utilisent alors son diamètre"
    " hydraulique : quatre fois l’aire, divisée par le périmètre mouillé.",
)
_JET = Text(
    "The jet contracts as it leaves the opening.", "Le jet se contracte à la sortie de l’orifice."
)
_DIAMETER = Text("The diameter follows from the area.", "Le diamètre se déduit de la section.")
_REYNOLDS = Wording(
    Text(
        "The Reynolds number{where} compares inertia with viscosity, and tells the flow regime.",
        "Le nombre de Reynolds{where} compare l’inertie à la viscosité, et indique le régime"
        " d’écoulement.",
    )
)
_BY_LAW = Wording(
    Text(
        "The friction factor{where} is given by {law}.",
        "Le coefficient de frottement{where} est donné par {law}.",
    ),
    Text("Apply {law}.", "On applique {law}."),
)
_BY_RULE = Wording(
    Text(
        "The Reynolds number decides which law gives the friction factor{where}.",
        "Le nombre de Reynolds détermine la loi qui donne le coefficient de frottement{where}.",
    ),
    Text("The Reynolds number decides the law:", "Le nombre de Reynolds fixe la loi :"),
)
_BY_STATEMENT = Text("the exercise’s law", "la loi de l’énoncé")
_IMPLIED = Text(
    "The Darcy-Weisbach equation must give the same loss per metre{where}.",
    "La formule de Darcy-Weisbach doit redonner la même perte par mètre{where}.",
)


def _disc(work: Working, bore: Bore, section: str) -> Expr:
    if bore.diameter is None and not bore.shape:
        return work.ready(bore.area_formula)
    if bore not in work.book.areas:
        formula = work.ready(bore.area_formula)
        key = Quantity("area", (section,))
        own = work.bore(section) == bore
        subscript = work.subscript(section, len(work.sections))
        if isinstance(bore.diameter, Symbol) and "_" in bore.diameter.name:
            subscript = bore.diameter.name.partition("_")[2]
        elif not own or sum(work.bore(other) == bore for other in work.sections) > 1:
            subscript = ""
        name = subscripted("S", subscript)
        reason = _SHAPES[bore.shape].fill(
            where=work.where(section, len(work.sections) if subscript else 1, of=True)
        )
        work.book.areas[bore] = (
            work.define(key, name, formula, reason)
            if own
            else work.aside(name, formula, AREA, "area", reason)
        )
    return work.book.areas[bore]


def area(work: Working, section: str) -> Expr:
    key, node = Quantity("area", (section,)), work.installation.nodes.get(section)
    if key in work.known:
        return work.known[key]
    if isinstance(node, Outlet) and node.contraction != ONE:
        opening = _disc(work, node.bore or work.pipe(section).bore, section)
        formula = tagged("contraction", work.ready(node.contraction)) * opening
        return work.define(key, subscripted("S", section), formula, _JET)
    return _disc(work, work.bore(section), section)


def diameter(work: Working, pipe: Pipe) -> Expr:
    if pipe.bore.diameter is not None:
        return work.ready(pipe.bore.diameter)
    subscript = work.subscript(pipe.name, len(work.installation.pipes))
    if pipe.bore.perimeter is not None:
        key = Quantity("hydraulic_diameter", (pipe.name,))
        formula = work.ready(_hydraulic_diameter(pipe.bore))
        return work.define(key, subscripted("D_h", subscript), formula, _HYDRAULIC)
    formula = call("sqrt", 4 * work.ready(pipe.bore.area_formula) / PI)
    return work.aside(subscripted("D", subscript), formula, LENGTH, "diameter", _DIAMETER)


def _hydraulic_diameter(bore: Bore) -> Expr:
    match bore.shape, bore.given:
        case "rectangle", (width, height):
            return 2 * width * height / (width + height)
        case "annulus", (outer, inner):
            return outer - inner
    surface, perimeter = bore.given
    return 4 * surface / perimeter


def speed(work: Working, name: str) -> Expr:
    return work.value(work.speed_of(name))


def speed_ratio(work: Working, section: str, reference: str, power: int = 1) -> Expr:
    """Return a section's speed over the reference's, to a power, by continuity."""
    if work.bore(section) == work.bore(reference):
        return ONE
    own, other = work.bore(section).diameter, work.bore(reference).diameter
    match work.bore(section), work.bore(reference):
        case Bore(shape="rectangle", sizes=(a, height)), Bore(
            shape="rectangle", sizes=(b, usual)
        ) if a == b:
            return (work.ready(usual) / work.ready(height)) ** power
    if own is None or other is None:
        return (area(work, reference) / area(work, section)) ** power
    return (work.ready(other) / work.ready(own)) ** (2 * power)


def frictional(work: Working) -> int:
    """Count the pipes that have friction, and so need telling apart. The result is at least 1."""
    return sum(pipe.friction[0].name != "ideal" for pipe in work.installation.pipes.values()) or 1


def reynolds(work: Working, pipe: Pipe) -> Expr:
    key, among = Quantity("reynolds", (pipe.name,)), frictional(work)
    if key in work.known:
        return work.known[key]
    formula = speed(work, pipe.name) * diameter(work, pipe) / tagged("viscosity", work.ready(NU))
    name = subscripted("Re", work.subscript(pipe.name, among))
    return work.define(key, name, formula, _REYNOLDS.fill(where=work.where(pipe.name, among)))


def law_formula(law: Law, number: Expr, relative: Expr) -> Expr:
    """Return a law's formula for Darcy's factor, from Reynolds number and relative roughness."""
    match law.name:
        case "laminar":
            return 64 / number
        case "blasius":
            return 0.3164 * number ** -Number(0.25)
        case "colebrook":
            return call("colebrook", number, relative)
        case "haaland":
            return 1 / (1.8 * call("log10", (relative / 3.7) ** 1.11 + 6.9 / number)) ** 2
        case "swamee_jain":
            return 0.25 / call("log10", relative / 3.7 + 5.74 / number**0.9) ** 2
    assert law.value is not None
    return substitute(law.value, {"Re": number, "eps_r": relative})


def hazen_williams(work: Working, pipe: Pipe, length: Expr) -> Expr:
    assert pipe.friction[0].value is not None
    flow, coefficient = work.value(work.flow_of(pipe.name)), work.ready(pipe.friction[0].value)
    return 10.67 * length * flow**1.852 / (coefficient**1.852 * diameter(work, pipe) ** 4.87)


def friction_factor(work: Working, pipe: Pipe) -> Expr:
    key, among = Quantity("friction_factor", (pipe.name,)), frictional(work)
    *lower, last = pipe.friction
    if key in work.known:
        return work.known[key]
    if last.name == "ideal" or (last.name == "fixed" and not lower):
        return work.ready(last.value or Number(0))
    name, where = subscripted("f", work.subscript(pipe.name, among)), work.where(pipe.name, among)
    bore = diameter(work, pipe)
    if last.name in ("gradient", "hazen_williams"):
        assert last.value is not None
        metric = last.name == "hazen_williams"
        gradient = hazen_williams(work, pipe, Number(1)) if metric else work.ready(last.value)
        formula = 2 * G * bore * gradient / speed(work, pipe.name) ** 2
        return work.define(key, name, formula, _IMPLIED.fill(where=where), metric=metric)
    number = reynolds(work, pipe)
    relative = tagged("relative_roughness", work.ready(pipe.roughness) / bore)
    formula = work.ready(law_formula(last, number, relative))
    for law in reversed(lower):
        assert law.below is not None
        own = work.ready(law_formula(law, number, relative))
        formula = call("if", call("<", number, law.below), own, formula)
    title = CORRELATIONS[last.name].title if last.name in CORRELATIONS else _BY_STATEMENT
    return work.define(
        key,
        name,
        formula,
        _BY_RULE.fill(where=where) if lower else _BY_LAW.fill(where=where, law=title),
    )
