"""Simulated papers on orifices, free jets and tanks."""

from math import cos, log, sin, sqrt

from benchmarks.papers.pen import FOOT, POUND, SLUG, Data, Pen, Work


def torricelli_tank(d: Data, w: Pen) -> Work:
    yield "v_B", (v_B := w.speed(d.h, "v_B"))
    yield "Q", (Q := w(v_B * w.converted(d.S_B, "cm2")))
    yield "S_C", w(Q / d.v_C)
    v_C = v_B if w.makes("wrong_section") else d.v_C
    kinetic = w.keep(w.velocity_head(v_C, "C"), "velocity_head_omitted")
    atmosphere = d.p_atm / (d.rho * w.g) if w.makes("absolute_for_gauge") else 0
    kinetic *= -1 if w.makes("velocity_head_sign") else 1
    yield "h_C", w.head(atmosphere + w.height(d.h) - kinetic)


def orifice_jet(d: Data, w: Pen) -> Work:
    C_v = 1 if w.makes("coefficient_omitted", "C_v") else d.C_v
    C_c = 1 if w.makes("coefficient_omitted", "C_c") else d.C_c
    yield "v_B", (v_B := w(C_v * w.speed(d.h, "v_B")))
    yield "Q", w(C_c * w.area(w.converted(d.d, "mm")) * v_B)
    fall = w(w.root(2 * d.y / w.g, "fall"))
    yield "x", w(v_B * fall)


def pressurised_tank(d: Data, w: Pen) -> Work:
    p_A, nozzle, pipe = w.converted(d.p_A, "bar"), w.converted(d.d, "mm"), w.converted(d.D, "mm")
    weight = d.rho if w.makes("forms_mixed") else d.rho * w.g
    drive = p_A + (d.p_atm if w.makes("absolute_for_gauge", "A") else 0)
    drive = w(drive - w(weight * w.height(d.z_B, "B")))
    yield "v_B", (v_B := w(w.root(w.two("v_B") * drive / d.rho)))
    yield "Q", w(v_B * w.area(nozzle))
    yield "v_M", (v_M := w(v_B * w.area_ratio(nozzle, pipe)))
    dynamic = w(d.rho * w.half_square(v_B if w.makes("wrong_section") else v_M, "M"))
    p_M = p_A + w(weight * w.height(d.h, "M")) - w.keep(dynamic, "velocity_head_omitted")
    yield "p_M", w(p_M + (d.p_atm if w.makes("absolute_for_gauge", "M") else 0))


def tank_draining(d: Data, w: Pen) -> Work:
    C_d = 1 if w.makes("coefficient_omitted") else d.C_d
    tank, orifice = w.area(d.D), w.area(w.converted(d.d, "mm"))
    yield "Q_0", (Q_0 := w(C_d * orifice * w.speed(d.h_0)))
    scale = w(2 * tank / (C_d * orifice * sqrt(w.two() * w.g)))
    for key, left in ("t_half", d.h_0 / 2), ("t_empty", 0):
        if w.habit("constant_outflow", key):
            yield key, w(tank * (d.h_0 - left) / Q_0)
        else:
            yield key, w(scale * w(sqrt(d.h_0) - sqrt(left)))


def conical_tank(d: Data, w: Pen) -> Work:
    C_d = 1 if w.makes("coefficient_omitted") else d.C_d
    surface, orifice = w.area(d.D), w.area(w.converted(d.d, "mm"))
    yield "Q_0", (Q_0 := w(C_d * orifice * w.speed(d.h_0)))
    # With x = h/h₀, the surface is S x² and the flow Q₀ √x.
    scale = w(surface * d.h_0 / Q_0)
    for key, x in ("t_half", 0.5), ("t_empty", 0):
        if w.habit("constant_outflow", key):
            yield key, w(scale * (1 - x**3) / 3)
        elif w.habit("upright_walls", key):
            yield key, w(2 * scale * (1 - sqrt(x)))
        else:
            yield key, w(2 / 5 * scale * w(1 - x**2.5))


def tap_shut_and_open(d: Data, w: Pen) -> Work:
    weight = d.rho if w.makes("forms_mixed") else d.rho * w.g
    at_rest = w(weight * (d.h - w.height(d.z_M, "shut")))
    yield "p_shut", w(at_rest + (d.p_atm if w.makes("absolute_for_gauge", "shut") else 0))
    yield "v_B", (v_B := w.speed(d.h, "v_B"))
    yield "v_M", (v_M := w(v_B * w.area_ratio(d.d, d.D)))
    dynamic = w(d.rho * w.half_square(v_B if w.makes("wrong_section") else v_M, "M"))
    dynamic *= -1 if w.makes("velocity_head_sign") else 1
    p_open = at_rest - w.keep(dynamic, "velocity_head_omitted")
    yield "p_open", w(p_open + (d.p_atm if w.makes("absolute_for_gauge", "open") else 0))


def fed_tank(d: Data, w: Pen) -> Work:
    C_d, q = 1 if w.makes("coefficient_omitted") else d.C_d, w.converted(d.q, "L/s")
    jet = C_d * w.area(w.converted(d.d, "mm"))
    yield "Q_0", (Q_0 := w(jet * w.speed(d.h_0)))
    yield "h_eq", (h_eq := w.velocity_head(q / jet))
    if w.makes("constant_outflow"):
        yield "t", w(d.S_A * (d.h_1 - d.h_0) / (q - Q_0))
        return
    # With u = √h, S dh = q (1 − u/u_eq) dt.
    first, last, steady = sqrt(d.h_0), sqrt(d.h_1), sqrt(h_eq)
    integral = w(first - last + steady * log((steady - first) / (steady - last)))
    yield "t", w(2 * d.S_A * steady / q * integral)


def levelling_tanks(d: Data, w: Pen) -> Work:
    """Follow the difference between the two levels, working in feet and seconds."""
    g, first, fall, e = (value / FOOT for value in (d.g, d.h_A - d.h_B, d.y, d.e))
    S_A, S_B = d.S_A / FOOT**2, d.S_B / FOOT**2
    K = w.fittings(entrance=(1, d.K), exit=(1, 1)) + w.makes("velocity_head_twice")
    v = w(w.root(w.two() * g * first / K))
    yield "v", v * FOOT
    Q_0 = w(v * w.area(w.feet(d.d)))
    yield "Q_0", Q_0 * FOOT**3
    closing = w(Q_0 * (1 / S_A + 1 / S_B))  # how fast the difference shrinks at first
    for key, left in ("t_1", first - fall - fall * S_A / S_B), ("t_2", e):
        if w.habit("constant_outflow", key):
            yield key, w((first - left) / closing)
        else:
            yield key, w(2 * sqrt(first) * w(sqrt(first) - sqrt(left)) / closing)


def fountain_jet(d: Data, w: Pen) -> Work:
    """Follow an inclined jet, working in feet, seconds and slugs."""
    g, h, rho, theta = d.g / FOOT, d.h / FOOT, d.rho * FOOT**3 / SLUG, w.angle(d.theta)
    p_1 = w.pounds_per_square_foot(d.p_1 + (d.p_atm if w.makes("absolute_for_gauge") else 0))
    gained = w(1 - w.keep(w.area_ratio(d.d, d.D) ** 2, "velocity_head_omitted"))
    v_2 = w(w.root(w.two() * w(p_1 / rho - g * w.height(h)) / gained))
    yield "v_2", v_2 * FOOT
    forward, up = v_2 * cos(theta), v_2 * sin(theta)
    if w.makes("sine_for_cosine"):
        forward, up = up, forward
    y = w(up**2 / (2 * g))
    yield "y", y * FOOT
    yield "x", w(forward * w(up / g + sqrt(2 * (y + h) / g))) * FOOT
    yield "F", w(rho * w.area(w.feet(d.d)) * v_2**2) * POUND


PAPERS = (
    torricelli_tank,
    orifice_jet,
    pressurised_tank,
    tank_draining,
    conical_tank,
    tap_shut_and_open,
    fed_tank,
    levelling_tanks,
    fountain_jet,
)
