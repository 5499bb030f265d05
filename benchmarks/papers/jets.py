"""Simulated papers on orifices, free jets and tanks."""

from math import sqrt

from benchmarks.papers.pen import Data, Pen, Work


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


PAPERS = (torricelli_tank, orifice_jet, pressurised_tank, tank_draining)
