"""The time to drain a cone, a sphere or a lying cylinder through its lowest point."""

from solver.derivation.worksheet import Working
from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, PI, ZERO, Expr, Number, call, is_zero, tagged
from solver.hydraulics.installation import Shape
from solver.quantities.dimensions import AREA, NONE
from solver.text import Text

_SURFACES = {
    "cone": Text(
        "In a cone, the diameter of the surface changes in step with the depth $h$, so its area"
        " $S$ is not constant.",
        "Dans un cône, le diamètre de la surface varie linéairement avec la profondeur $h$ : son"
        " aire $S$ n’est pas constante.",
    ),
    "sphere": Text(
        "In a sphere filled to a depth $h$, the surface has the area $S = \\pi h (D - h)$.",
        "Dans une sphère remplie sur une hauteur $h$, la surface a pour aire $S = \\pi h (D - h)$.",
    ),
    "lying_cylinder": Text(
        "In a lying cylinder filled to a depth $h$, the surface is a rectangle of area $S = 2 L"
        " \\sqrt{h (D - h)}$.",
        "Dans un cylindre couché rempli sur une hauteur $h$, la surface est un rectangle d’aire $S"
        " = 2 L \\sqrt{h (D - h)}$.",
    ),
}
_POINTED = Text(
    "In a cone that stands on its point, the surface’s area goes as the square of the depth: $S ="
    " S_0 (h/h_0)^2$.",
    "Dans un cône posé sur sa pointe, l’aire de la surface varie comme le carré de la profondeur :"
    " $S = S_0 (h/h_0)^2$.",
)
_FIRST_AREA = Text("Area of the surface at the start:", "Aire initiale de la surface :")
_FLARE = Text(
    "The diameter grows by this much for each unit of height.",
    "Le diamètre augmente d’autant par unité de hauteur.",
)


def surface_words(shape: Shape) -> Text:
    is_pointed = shape.kind == "cone" and is_zero(shape.bottom_diameter)
    return _POINTED if is_pointed else _SURFACES[shape.kind]


def drain_time(work: Working, shape: Shape, first: Expr, last: Expr, flow: Expr) -> Expr:
    """Write ∫ S dh / Q between two depths, where the flow goes as the root of the depth."""
    diameter, size, foot = map(work.ready, shape.sizes)

    def fall(halves: int) -> Expr:
        power = Number(halves) / 2
        return first**power - (ZERO if is_zero(last) else last**power)

    def room(depth: Expr) -> Expr:
        left = tidy(diameter - depth)
        return ZERO if is_zero(left) else left ** (Number(3) / 2)

    root = call("sqrt", first)
    if shape.kind == "lying_cylinder":
        return 4 * size * root / (3 * flow) * (room(last) - room(first))
    if shape.kind == "sphere":
        return PI * root / flow * (2 * diameter * fall(3) / 3 - 2 * fall(5) / 5)
    if is_zero(foot):
        across = diameter if size == first else diameter * first / size
        surface = work.aside("S_0", PI * across**2 / 4, AREA, "first_area", _FIRST_AREA)
        left = ONE if is_zero(last) else 1 - (last / first) ** tagged("cone_power", Number(5) / 2)
        return tagged("cone", Number(2) / 5) * (surface * first / flow) * left
    flare = work.aside("m", (diameter - foot) / size, NONE, "flare", _FLARE)
    terms = 2 * foot**2 * fall(1) + 4 * foot * flare * fall(3) / 3 + 2 * flare**2 * fall(5) / 5
    return PI * root / (4 * flow) * terms
