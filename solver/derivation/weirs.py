"""The steps for the flow over a weir."""

from solver.derivation.worksheet import Working
from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, Expr, Number, Symbol, call, tagged, untagged
from solver.hydraulics.installation import G, Node, Weir
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import LENGTH
from solver.text import Text, join

_STRIPS = Text(
    "The pool is almost at rest, and the sheet of water falls in the open air. By Bernoulli’s"
    " equation, water at a depth $h$ under the pool’s surface passes at $\\sqrt{2gh}$.",
    "Le bassin est presque au repos, et la nappe s’écoule à l’air libre. D’après le théorème de"
    " Bernoulli, l’eau passe à la vitesse $\\sqrt{2gh}$ à la profondeur $h$ sous la surface du"
    " bassin.",
)
LAWS = {
    "rectangular": join(
        [
            _STRIPS,
            Text(
                "Add up the flows of the horizontal strips, from the surface to the crest.",
                "On additionne les débits des bandes horizontales, de la surface à la crête.",
            ),
        ]
    ),
    "v_notch": join(
        [
            _STRIPS,
            Text(
                "Add up the flows of the horizontal strips, which narrow towards the point of the"
                " V.",
                "On additionne les débits des bandes horizontales, de plus en plus étroites vers la"
                " pointe du V.",
            ),
        ]
    ),
    "broad_crested": Text(
        "On a broad crest the flow is critical: its depth is two thirds of the head. By"
        " Bernoulli’s equation, the last third is its velocity head.",
        "Sur un seuil épais, l’écoulement est critique : son tirant d’eau vaut les deux tiers de"
        " la charge. D’après le théorème de Bernoulli, le dernier tiers est sa hauteur cinétique.",
    ),
}
_HEAD = Text(
    "The head on a weir is the height of the pool’s surface above the crest.",
    "La charge d’un déversoir est la hauteur de la surface du bassin au-dessus de la crête.",
)
_DRAINING = Text(
    "The level falls slowly, so the weir’s law holds at each instant: the flow $Q$ goes as the head"
    " $H$ to the power {power}. Integrate $-S\\,\\mathrm{d}H = Q\\,\\mathrm{d}t$ from the initial"
    " head to the final one.",
    "Le niveau baisse lentement, et la loi du déversoir vaut à chaque instant : le débit $Q$ varie"
    " comme la charge $H$ à la puissance {power}. On intègre $-S\\,\\mathrm{d}H ="
    " Q\\,\\mathrm{d}t$ de la charge initiale à la charge finale.",
)


def pool_of(work: Working, weir: Weir) -> Node:
    return work.installation.nodes[work.installation.pipes_at[weir.name][0].start]


def _head(work: Working, weir: Weir) -> Expr:
    head = work.ready(tidy(pool_of(work, weir).z - tagged("crest", weir.z)))
    plain = tidy(untagged(head))
    return plain if isinstance(plain, Symbol) else work.aside("H", head, LENGTH, "weir_head", _HEAD)


def discharge(work: Working, weir: Weir) -> Expr:
    head, size, given = _head(work, weir), work.ready(weir.size), weir.discharge_coefficient
    coefficient = ONE if given == ONE else tagged("speed_coefficient", work.ready(given))
    if weir.shape == "broad_crested":
        return coefficient * size * call("sqrt", G) * (2 * head / 3) ** (Number(3) / 2)
    if weir.shape == "v_notch":
        share, across = Number(8) / 15, call("tan", tagged("half_angle", size / 2))
    else:
        share, across = Number(2) / 3, size
    power = Number(5 if weir.shape == "v_notch" else 3) / 2
    strips = tagged("strips", share)
    return strips * coefficient * across * call("sqrt", 2 * G) * head**power


def drain_time(work: Working, key: Quantity, weir: Weir, surface: Expr) -> Expr:
    """Write the time that a pool with upright walls takes to fall over its weir."""
    flow = work.value(work.flow_of(work.installation.pipes_at[weir.name][0].name))
    first, last = _head(work, weir), tidy(key.formulas[0] - weir.z)
    parts = {"pool": surface, "first_head": first, "last_head": last, "first_flow": flow}
    surface, first, last, flow = (tagged(tag, part) for tag, part in parts.items())
    if weir.shape == "v_notch":
        time = 2 * surface * first / (3 * flow) * ((first / last) ** (Number(3) / 2) - 1)
    else:
        time = 2 * surface * first / flow * (call("sqrt", first / last) - 1)
    said = _DRAINING.fill(power="5/2" if weir.shape == "v_notch" else "3/2")
    return work.define(key, "t", tagged("other_draining", time), said)
