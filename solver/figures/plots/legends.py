"""The pens and the words that a correction's plots share with the explorers' charts."""

from solver.figures.drawing.canvas import AMBER, BLUE, GREEN, METAL, RED
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import POINT, Pen
from solver.figures.drawing.text import Line
from solver.text import Text

ENERGY = Pen(RED, 1.7)
HYDRAULIC = Pen(BLUE, 1.7, "6 3")
PIPE = Pen(METAL, 5)
SUCTION = Pen(AMBER, 11)
VAPOUR = Pen(GREEN, 1.8, "1.8 2.6")
GRADE_LINES = {
    ENERGY: Text("energy line", "ligne de charge"),
    HYDRAULIC: Text("hydraulic grade line", "ligne piézométrique"),
    PIPE: Text("pipe", "conduite"),
    SUCTION: Text("below atmospheric pressure", "en dépression"),
    VAPOUR: Text("vapour limit", "limite de vaporisation"),
}

PUMP = Pen(BLUE, 2.2)
SYSTEM = Pen(RED, 2.2, "7 3.5")
PUMP_CURVES = {
    PUMP: Text("pump curve", "courbe de la pompe"),
    SYSTEM: Text("system curve", "courbe du réseau"),
    POINT: Text("operating point", "point de fonctionnement"),
}

_HEAD = Text("Head and elevation ({unit})", "Charge et cote ({unit})")
_FLOATING = Text(
    "Head ({unit}), on an arbitrary datum", "Charge ({unit}), à partir d’une origine arbitraire"
)


def head_title(notation: FigureNotation, floating: bool) -> Line:
    title = _FLOATING if floating else _HEAD
    return notation.words(title.fill(unit=notation.unit("length").label))
