"""Simulated papers on siphons."""

from math import pi, sqrt

from benchmarks.papers.pen import Data, Pen, Work


def siphon_two_reservoirs(d: Data, w: Pen) -> Work:
    tube, f = w.converted(d.d, "mm"), w.darcy(d.f)
    K = w.fittings(entrance=(1, d.K_in), bend=(2, d.K_bend), exit=(1, d.K_out))
    K += 1 if w.makes("velocity_head_twice") else 0
    yield "v", (v := w.speed((d.z_1 - d.z_2) / w(w.both(w(f * d.L / tube), K, "v")), "v"))
    yield "Q", w(v * w.area(tube))

    def pressure_head(point: str, length: float, bends: int) -> float:
        K = d.K_in - w.makes("fitting_omitted", f"entrance to {point}") * d.K_in
        K += (bends - w.makes("fitting_omitted", f"bend to {point}")) * d.K_bend
        kinetic = w.velocity_head(v, point)
        lost = w.loss(w.head(w.both(w(f * length / tube), K, point) * kinetic), point)
        atmosphere = d.p_atm / (d.rho * w.g) if w.makes("absolute_for_gauge", point) else 0
        kinetic = w.keep(kinetic, "velocity_head_omitted", point)
        return w.head(atmosphere - w.height(d.h, point) - kinetic - lost)

    sign = -1 if w.makes("suction_sign") else 1
    yield "h_M", (h_M := sign * pressure_head("M", d.L_M, 1))
    p_M = d.rho * (1 if w.makes("forms_mixed") else w.g) * h_M
    yield "p_M", w(p_M + (d.p_atm if w.makes("absolute_for_gauge", "p_M") else 0))
    yield "h_N", (h_N := pressure_head("N", d.L_N, 2))
    kinetic = v**2 / (2 * d.g)
    heads = {"entrance": -(1 + d.K_in) * kinetic, "M": h_M, "N": h_N}
    heads["exit"] = (d.K_out - 1) * kinetic
    yield "deepest", min(heads, key=heads.__getitem__)


def siphon_sizing(d: Data, w: Pen) -> Work:
    K = w.loss(w.fittings(rising=(1, d.K_AB), falling=(1, d.K_BS)), "v")
    yield "v", (v := w.speed(-d.z_S / (w.outlet(1) + K), "v"))
    section = w(w.converted(d.Q, "L/s") / v)
    yield "D", w(w.root(section / pi * (1 if w.makes("diameter_as_radius") else 4), "D"))
    kinetic = w.velocity_head(v, "B")
    lost = w.loss(w.head(d.K_AB * kinetic), "B")
    atmosphere = d.p_atm / (d.rho * w.g) if w.makes("absolute_for_gauge") else 0
    h_B = atmosphere - w.height(d.z_B, "h_B") - w.keep(kinetic, "velocity_head_omitted", "h_B")
    yield "h_B", (h_B := w.head(h_B - lost))
    H_B = w.height(d.z_B, "H_B") + h_B + w.keep(kinetic, "velocity_head_omitted", "H_B")
    yield "H_B", w.head(H_B)
    yield "H_S", w.head(w.height(d.z_S, "H_S") + w.keep(kinetic, "velocity_head_omitted", "H_S"))
    yield "direction", "by_head"


def siphon_draining(d: Data, w: Pen) -> Work:
    yield "speeds", "larger"
    yield "v_C", (v_C := w.speed(w.head(d.z_D - w.height(d.z_C, "C")), "v_C"))
    weight = d.rho * w.g
    for point, z in ("A", d.z_A), ("B", d.z_B):
        dynamic = w.keep(w(d.rho * w.half_square(v_C, point)), "velocity_head_omitted", point)
        depth = w.head(d.z_D - w.height(z, point))
        static = w(depth * (d.rho if w.makes("forms_mixed", point) else weight))
        yield f"p_{point}", w(w.keep(d.p_atm, "gauge_for_absolute", point) + static - dynamic)
    reserve = w.head((d.p_atm - w.keep(d.p_v, "vapour_pressure_omitted")) / weight)
    kinetic = w.keep(w.velocity_head(v_C, "crest"), "velocity_head_omitted", "crest")
    yield "z_B_max", w.head(d.z_D + reserve - kinetic)
    tube = w.converted(d.s_tube, "cm2")
    if w.makes("constant_outflow"):
        yield "t_stop", w(d.S_tank * (d.z_D - d.z_A) / w(tube * v_C))
    else:
        roots = w(sqrt(w.head(d.z_D - d.z_C)) - sqrt(w.head(d.z_A - d.z_C)))
        yield "t_stop", w(w(d.S_tank / tube) * w(2 / sqrt(w.two() * w.g)) * roots)


def siphon_stops(d: Data, w: Pen) -> Work:
    yield "v", (v := w.speed(w.head(d.z_A - w.height(d.z_B, "B")), "v"))
    dynamic = w.keep(w(d.rho * w.half_square(v, "M")), "velocity_head_omitted", "M")
    depth = w.head(d.z_A - w.height(d.z_M, "M"))
    static = w(depth * d.rho * (1 if w.makes("forms_mixed", "M") else w.g))
    yield "p_M", w(static - dynamic + (d.p_atm if w.makes("absolute_for_gauge", "M") else 0))


PAPERS = (siphon_two_reservoirs, siphon_sizing, siphon_draining, siphon_stops)
