"""Installations of many shapes."""

import math
import random
from itertools import pairwise

from solver.hydraulics.installation import (
    Part,
)
from tests.solver.figures.building import (
    cut,
    fitting,
    formula,
    joint,
    make,
    outlet,
    pipe,
    point,
    pump,
    reading,
    solved,
    tank,
    volume,
)


def orifice():
    return solved([tank("A", "h"), outlet("B"), pipe("o", "A", "B", "d", 0)], {"h": 5, "d": 0.03})


def siphon(crest=2.0):
    along = (
        fitting("entrance", "K_in"),
        fitting("bend", "K_bend", z="z_1 + h", at="h"),
        point("M", "z_1 + h", at="L_M"),
        fitting("bend", "K_bend", z="z_1 + h", at="L_N"),
        point("N", "z_1 + h", at="L_N"),
        fitting("exit", "K_out"),
    )
    data = {"z_1": 20, "z_2": 16, "h": crest, "d": 0.05, "L": 24, "L_M": 10, "L_N": 20 - crest}
    data |= {"f": 0.025, "K_in": 0.5, "K_bend": 0.3, "K_out": 1}
    return solved([tank("1", "z_1"), tank("2", "z_2"), pipe("t", "1", "2", "d", "L", *along)], data)


def tower(lift=35.0):
    along = (
        fitting("strainer", "K_s"),
        pump(head="H_pump"),
        fitting("check_valve", "K_c"),
        fitting("valve", "K_v"),
        fitting("bend", "K_b", count=3),
    )
    pieces = [tank("A", 0), outlet("B", "dz"), pipe("t", "A", "B", "D", "L", *along, flow="Q")]
    data = {
        "Q": 0.05,
        "D": 0.2,
        "L": lift + 7,
        "dz": lift,
        "K_s": 10,
        "K_c": 4,
        "K_v": 0.3,
        "K_b": 1,
    }
    return solved(pieces, data, ["H_pump"])


def tee(angle=30):
    pieces = [
        tank("1", "z_1"), joint("_T", "z_T"), outlet("5", "z_T", "d_5"), outlet("6", "z_6"),
        pipe("in", "1", "_T", "D", None, point("2", "z_T")),
        pipe("leg", "_T", "5", "D", None, point("4", "z_T")),
        pipe("up", "_T", "6", "d_3", None, point("3", "z_T")),
    ]  # fmt: skip
    data = {"z_1": 36, "z_T": 24, "z_6": 33, "D": 0.1, "d_3": 0.05, "d_5": 0.05}
    ports = volume("fitting", {"2": 0, "3": "alpha", "4": 0})
    return solved(pieces, data | {"alpha": math.radians(angle)}, volumes=ports)


def three_tanks(middle=85.0):
    pieces = [
        tank("A", "z_A"), tank("B", "z_B"), tank("C", "z_C"), joint("J", 50),
        pipe("1", "A", "J", "D_1", "L_1"),
        pipe("2", "J", "B", "D_2", "L_2", reversible=True),
        pipe("3", "J", "C", "D_2", "L_3"),
    ]  # fmt: skip
    data = {"z_A": 100, "z_B": middle, "z_C": 60, "D_1": 0.3, "D_2": 0.2}
    return solved(pieces, data | {"L_1": 1000, "L_2": 800, "L_3": 1200})


def parallel():
    pieces = [tank("A", "H"), joint("B"), joint("C"), outlet("D")]
    pieces += [pipe("1", "A", "B", "D", 100), pipe("4", "C", "D", "D", 100)]
    pieces += [pipe("2", "B", "C", "D_2", "L_2"), pipe("3", "B", "C", "D_3", "L_3")]
    return solved(pieces, {"H": 20, "D": 0.3, "D_2": 0.2, "D_3": 0.15, "L_2": 500, "L_3": 400})


def twin_mains():
    pieces = [tank("A", "H"), tank("B", 0)]
    pieces += [pipe(n, "A", "B", f"D_{n}", "L", fitting("exit", 1)) for n in "12"]
    return solved(pieces, {"H": 20, "D_1": 0.3, "D_2": 0.2, "L": 500})


def venturi():
    pieces = [
        cut("1"), joint("_a"), joint("_b"), cut("_c"),
        pipe("inlet", "1", "_a", "D"),
        pipe("throat", "_a", "_b", "d", None, point("2", 0)),
        pipe("outlet", "_b", "_c", "D"),
        reading("manometer", "12", "h", density="rho_m"),
    ]  # fmt: skip
    return solved(pieces, {"D": 0.1, "d": 0.05, "h": 0.1, "rho_m": 13600})


def expansion():
    pieces = [cut("1"), joint("_a"), cut("2"), pipe("narrow", "1", "_a", "d")]
    pieces += [pipe("wide", "_a", "2", "D", None, fitting("expansion"))]
    return solved([*pieces, reading("piezometers", "21", "dh")], {"d": 0.1, "D": 0.2, "dh": 0.1})


def upright_meter():
    pieces = [cut("1", x=0), joint("_a", "h / 2", x=0), cut("2", "h", x=0)]
    pieces += [pipe("wide", "1", "_a", "D"), pipe("narrow", "_a", "2", "d")]
    pieces += [reading("manometer", "12", "dh", density="rho_m")]
    return solved(pieces, {"d": 0.05, "D": 0.1, "h": 0.4, "dh": 0.1, "rho_m": 13600})


def bend(angle=60):
    pieces = [cut("1"), joint("_a"), cut("2"), reading("gauge", "1", "p_1")]
    pieces += [pipe("wide", "1", "_a", "D", flow="Q"), pipe("narrow", "_a", "2", "d")]
    data = {"D": 0.3, "d": 0.2, "Q": 0.2, "p_1": 2e5, "alpha": math.radians(angle)}
    return solved(pieces, data, volumes=volume("fitting", {"1": 0, "2": "alpha"}, plan=True))


def struck(kind, angle):
    pieces = [cut("1"), outlet("2", 0, "d"), pipe("hose", "1", "2", "D", flow="Q")]
    data = {"D": 0.08, "d": 0.03, "Q": 0.012, "alpha": math.radians(angle)}
    return solved(pieces, data, volumes=volume(kind, {"2": "alpha"}))


def closed_tank(speed=3.0):
    """Its level, its pipe's bore aside, is what the given flow calls for."""
    along = fitting("entrance", 0.5), fitting("valve", "K", count=2)
    pieces = [tank("A", "h", pressure="p"), outlet("B", 0, "d", ground=-1)]
    pieces += [pipe("t", "A", "B", "D", "L", *along, speed=speed)]
    return solved(pieces, {"p": 2e4, "D": 0.05, "d": 0.03, "L": 10, "K": 2}, ["h"])


def pump_set(arrangement="parallel"):
    curve = tuple(map(formula, (40, 0, 4000)))
    along = pump(curve=curve, count=2, arrangement=arrangement), fitting("exit", 1)
    pieces = [tank("A", "z_A"), tank("B", "z_B"), pipe("t", "A", "B", "D", "L", *along)]
    return solved(pieces, {"z_A": 5, "z_B": 25, "D": 0.2, "L": 600})


def grid(columns=3, rows=3):
    names = [[f"{chr(65 + row)}{column}" for column in range(columns)] for row in range(rows)]
    links = [(line[n], line[n + 1]) for line in names for n in range(columns - 1)]
    links += [(names[n][c], names[n + 1][c]) for n in range(rows - 1) for c in range(columns)]
    pieces = [tank("R", "H"), *(joint(name, demand="Q") for line in names for name in line)]
    pieces += [pipe("0", "R", "A0", "D", "L")]
    pieces += [
        pipe(str(n), *link, "D", f"L_{n}", reversible=True) for n, link in enumerate(links, 1)
    ]
    lengths = {f"L_{n}": 100 + 10 * n for n in range(1, len(links) + 1)}
    return solved(pieces, {"H": 60, "Q": 0.005, "D": 0.25, "L": 300} | lengths)


def random_network(seed, size):
    """A tree of `size` pipes, with loops and fittings here and there."""
    draw = random.Random(seed)
    pieces, joints, data = [tank("R", "H")], ["R"], {"H": 80, "Q": 0.002, "K": 2}
    for n in range(1, size + 1):
        start, end = draw.choice(joints[-3:]), f"N{n}"
        if n > 4 and draw.random() < 0.15:
            start, end = draw.sample(joints[-4:], 2)
        elif n > 1 and draw.random() < 0.15:
            pieces.append(tank(end, draw.randint(50, 75)))
        else:
            pieces.append(joint(end, draw.choice((0, 0, 10, 25)), demand="Q"))
            joints = [name for name in joints if name != "R"] + [end]
        along = [fitting(draw.choice(("valve", "bend", "other")), "K")] * (draw.random() < 0.3)
        data |= {f"D_{n}": draw.choice((0.2, 0.3)), f"L_{n}": 100 * draw.randint(1, 9)}
        pieces.append(pipe(str(n), start, end, f"D_{n}", f"L_{n}", *along, reversible=True))
    return solved(pieces, data)


def random_line(seed):
    """Up to three pipes in series, with any ends, parts, hints and instruments."""
    draw = random.Random(seed)
    kinds = ("bend", "bend", "valve", "check_valve", "strainer", "entrance", "exit", "other", "tee")

    def level():
        return draw.choice((0, 0, 2, 5, 9, "z_1", "z_1 + h"))

    def hint():
        return draw.choice((None, None, None, 0, 1))

    def part(name):
        z = draw.choice((None, None, level()))
        return draw.choice(
            (
                fitting(draw.choice(kinds), "K", z=z, count=draw.choice((1, 1, 2, 5))),
                fitting(draw.choice(kinds), "K"),
                point(name, level()),
                pump(
                    name=name,
                    head=3,
                    z=z,
                    count=draw.choice((1, 2, 3)),
                    arrangement=draw.choice(("series", "parallel")),
                ),
                make(Part, z=level()),
            )
        )

    ends = [f"J{n}" for n in range(draw.choice((0, 0, 1, 2)))]
    pieces = [joint(name, level(), x=hint()) for name in ends]
    if draw.random() < 0.7:
        pressure, bottom = draw.choice((None, "p")), draw.choice((None, None, 6))
        pieces.append(tank("A", 12, pressure=pressure, bottom=bottom, x=hint()))
    else:
        pieces += [
            cut("A", level(), x=hint()),
            reading(draw.choice(("gauge", "piezometer")), "A", "h_p"),
        ]
    ground = draw.choice((None, None, -2))
    last = (
        tank("B", level(), x=hint()),
        outlet("B", level(), draw.choice((None, "d")), x=hint(), ground=ground),
    )
    pieces.append(draw.choice(last))
    for n, (start, end) in enumerate(pairwise(["A", *ends, "B"])):
        along = [part(f"P{n}{rank}") for rank in range(draw.choice((0, 1, 2, 4)))]
        length = draw.choice((None, "L", "L"))
        along += [fitting("exit", 1)] * (end == "B")
        pieces.append(
            pipe(str(n + 1), start, end, draw.choice(("D", "D_2")), length, *along, reversible=True)
        )
    data = {
        "z_1": 7,
        "h": 1.5,
        "K": 0.5,
        "p": 3e4,
        "h_p": 2e4,
        "d": 0.04,
        "D": 0.1,
        "D_2": 0.06,
        "L": 40,
    }
    return solved(pieces, data)


def incline():
    pieces = [cut("1"), cut("2", "L * sin(alpha)"), pipe("t", "1", "2", "d", "L")]
    pieces += [reading("gauge", "1", "p_1"), reading("piezometer", "2", "h_2")]
    return solved(pieces, {"d": 0.02, "L": 2, "alpha": 0.5236, "p_1": 5e4, "h_2": 1.8})


def pumped_fork():
    along = (
        fitting("other", "K_1"),
        point("D", 1100, at="L_1"),
        pump(head="H_pump", z=1100, at="L_1"),
    )
    pieces = [tank("A", "H_A"), joint("E", 1100), tank("B", "H_B"), tank("C", "H_C")]
    pieces += [pipe("1", "A", "E", "D_1", "L_1", *along)]
    pieces += [
        pipe(n, "E", end, f"D_{n}", f"L_{n}", fitting("other", f"K_{n}"), flow=f"Q_{n}")
        for n, end in ("2B", "3C")
    ]
    data = {
        "H_A": 1110,
        "H_B": 1175,
        "H_C": 1150,
        "Q_2": 0.03,
        "Q_3": 0.02,
        "L_1": 1400,
        "L_2": 1000,
    }
    data |= {"D_1": 0.3, "D_2": 0.15, "D_3": 0.1, "K_1": 1.6, "K_2": 0.5, "K_3": 0.5}
    return solved(pieces, data, ["H_pump", "L_3"])


def station():
    along = fitting("strainer", "K_s"), pump(head="H_pump"), fitting("check_valve", "K_c")
    along += fitting("valve", "K_v", count=3), fitting("bend", "K_b", count=2)
    pieces = [tank("A", 0), outlet("B", "dz"), pipe("t", "A", "B", "D", "L", *along, flow="Q")]
    data = {"Q": 0.028, "D": 0.3, "L": 650, "dz": 54, "K_s": 8, "K_c": 2, "K_v": 2, "K_b": 1}
    return solved(pieces, data, ["H_pump"])


def suction_pipe():
    along = fitting("strainer", "K_s"), fitting("valve", "K_v")
    pieces = [tank("A", 0), cut("E", "h"), pipe("t", "A", "E", "D", "h", *along, flow="Q")]
    pieces += [reading("absolute_pressure", "E", "p_v")]
    return solved(pieces, {"Q": 0.028, "D": 0.3, "K_s": 8, "K_v": 2}, ["h"])


def open_siphon():
    pieces = [tank("D", "z_D", area="S"), outlet("C", "z_C")]
    pieces += [pipe("t", "D", "C", "d", None, point("A", "z_A"), point("B", "z_B"))]
    return solved(pieces, {"S": 2, "d": 0.025, "z_D": 1.5, "z_A": 0.3, "z_B": 2, "z_C": -0.5})


def dam():
    along = fitting("other", pressure_loss="p"), pump(name="T", kind="turbine", head="H")
    pieces = [tank("1", "z_1"), outlet("2", "z_2"), pipe("t", "1", "2", "d", None, *along, flow=25)]
    return solved(pieces, {"z_1": 30, "z_2": 5, "d": 2.5, "p": 32750}, ["H"])


def zigzag():
    pieces = [
        cut("1"),
        cut("2"),
        pipe("t", "1", "2", "D", "L", fitting("bend", "K", count=2), speed=0.9),
    ]
    return solved(pieces, {"D": 0.1, "L": 50, "K": 1.13})


def pitot(**more):
    pieces = [cut("_a"), cut("_b"), pipe("t", "_a", "_b", "D", None, point("M", 0))]
    return solved(
        [*pieces, reading("pitot", "M", "h", **more)], {"D": 0.2, "h": 0.1, "rho_m": 13600}
    )


def series():
    pieces = [tank("A", "H"), joint("_a", -5), joint("_b", -5), tank("B", 0)]
    pieces += [pipe("1", "A", "_a", "D_1", "L_1", fitting("entrance", "K_in"))]
    pieces += [pipe("2", "_a", "_b", "D_2", "L_2", fitting("contraction"))]
    pieces += [pipe("3", "_b", "B", "D_3", "L_3", fitting("expansion"), fitting("exit", "K_out"))]
    data = {"H": 12, "D_1": 0.3, "D_2": 0.15, "D_3": 0.25, "L_1": 300, "L_2": 150, "L_3": 200}
    return solved(pieces, data | {"K_in": 0.5, "K_out": 1})


SHAPES = {
    "incline": incline,
    "pumped-fork": pumped_fork,
    "station": station,
    "suction-pipe": suction_pipe,
    "open-siphon": open_siphon,
    "dam": dam,
    "zigzag": zigzag,
    "pitot": pitot,
    "pitot-manometer": lambda: pitot(density="rho_m"),
    "series": series,
    "orifice": orifice,
    "siphon": siphon,
    "tower": tower,
    "tee": tee,
    "tee-backwards": lambda: tee(120),
    "three-tanks": three_tanks,
    "parallel": parallel,
    "twin-mains": twin_mains,
    "venturi": venturi,
    "expansion": expansion,
    "upright-meter": upright_meter,
    "bend": bend,
    "u-bend": lambda: bend(180),
    "vane": lambda: struck("vane", 135),
    "plate": lambda: struck("plate", 60),
    "closed-tank": closed_tank,
    "pumps-abreast": pump_set,
    "pumps-in-line": lambda: pump_set("series"),
    "grid": grid,
    "large-grid": lambda: grid(5, 6),
    "small-tree": lambda: random_network(1, 4),
    "large-tree": lambda: random_network(2, 50),
}
