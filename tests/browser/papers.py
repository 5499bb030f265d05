"""The four core exercises at their nominal data, worked out here without the solver.

Each gives, by question, a value and the unit that a student types after it.
"""

from math import atan2, cos, degrees, hypot, pi, radians, sin, sqrt

RHO = 1000


def area(diameter):
    return pi * diameter**2 / 4


def torricelli_tank():
    g, h, orifice, v_c = 10, 5, 10e-4, 2
    v_b = sqrt(2 * g * h)
    return {
        "v_B": (v_b, "m/s"),
        "Q": (1000 * v_b * orifice, "L/s"),
        "S_C": (1e4 * v_b * orifice / v_c, "cm²"),
        "h_C": (h - v_c**2 / (2 * g), "m"),
    }


def siphon_two_reservoirs():
    g, fall, crest, d, f = 9.81, 20 - 16, 2, 0.05, 0.025
    entrance, bend, outlet = 0.5, 0.3, 1
    speed_head = fall / (f * 24 / d + entrance + 2 * bend + outlet)
    v = sqrt(2 * g * speed_head)
    h_m = -crest - (1 + f * 10 / d + entrance + bend) * speed_head
    h_n = -crest - (1 + f * 18 / d + entrance + 2 * bend) * speed_head
    return {
        "v": (v, "m/s"),
        "Q": (3600 * v * area(d), "m3/h"),
        "h_M": (h_m, "m"),
        "p_M": (RHO * g * h_m / 1e5, "bar"),
        "h_N": (h_n, "m"),
    }


def water_tower():
    g, d = 10, 0.2
    v = 180 / 3600 / area(d)
    speed_head = v**2 / (2 * g)
    friction = 0.02 * 42 / d * speed_head
    fittings = (10 + 4 + 0.3 + 3 * 1) * speed_head
    return {
        "v": (v, "m/s"),
        "Re": (v * d / 1e-6, ""),
        "h_f": (friction, "m"),
        "h_s": (fittings, "m"),
        "h_L": (friction + fittings, "m"),
        "H_pump": (35 + friction + fittings + speed_head, "m"),
    }


def tee_force():
    g, main, branch, alpha = 10, area(0.1), area(0.05), radians(30)
    v_3 = sqrt(2 * g * (36 - 33))
    q_3, q_4 = v_3 * branch, sqrt(2 * g * (36 - 24)) * branch
    v_2, v_4 = (q_3 + q_4) / main, q_4 / main
    p_2, p_3, p_4 = (RHO * (g * (36 - 24) - v**2 / 2) for v in (v_2, v_3, v_4))
    thrust_2 = p_2 * main + RHO * (q_3 + q_4) * v_2
    thrust_3 = p_3 * branch + RHO * q_3 * v_3
    thrust_4 = p_4 * main + RHO * q_4 * v_4
    r_x, r_z = thrust_2 - thrust_4 - thrust_3 * cos(alpha), -thrust_3 * sin(alpha)
    return {
        "Q": (1000 * (q_3 + q_4), "l/s"),
        "v_2": (v_2, "m/s"),
        "v_3": (v_3, "m/s"),
        "v_4": (v_4, "m/s"),
        "p_2": (p_2 / 1000, "kPa"),
        "p_3": (p_3 / 1000, "kPa"),
        "p_4": (p_4 / 1000, "kPa"),
        "R_x": (r_x, "N"),
        "R_z": (r_z, "N"),
        "R": (hypot(r_x, r_z), "N"),
        "theta": (degrees(atan2(r_z, r_x)), "°"),
    }


PAPERS = {
    "torricelli-tank": torricelli_tank(),
    "siphon-two-reservoirs": siphon_two_reservoirs(),
    "water-tower": water_tower(),
    "tee-force": tee_force(),
}

# A pattern for the right choice's words, in either language. The vacuum is deepest where the
# crest ends, and Re = 318 000 is far above 40 000.
CHOICES = {"siphon-two-reservoirs": r"\bN\b|𝑁", "water-tower": "[Rr]ough|rugueux"}

FORMULAS = {
    "torricelli-tank": {"v_formula": "v = √(2gh)"},
    "water-tower": {"H_formula": "Δz + v²/2g + h_f + h_s"},
}

# The two points, and the reason for each term struck.
_IN_THE_AIR = {"p:1": "open", "p:2": "open", "v:1": "wide"}
_NO_MACHINE = {"pump": "no_machine", "turbine": "no_machine"}
SET_UPS = {
    "siphon-two-reservoirs": {
        "v_setup": ("1", "2", _IN_THE_AIR | _NO_MACHINE | {"v:2": "wide"}),
        "h_N_setup": ("1", "N", _NO_MACHINE | {"p:1": "open", "v:1": "wide"}),
    },
    "water-tower": {"H_pump_setup": ("1", "2", _IN_THE_AIR | {"turbine": "no_machine"})},
}
