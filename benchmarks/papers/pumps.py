"""Simulated papers on pumps, their suction lines, and a turbine."""

from itertools import pairwise
from math import exp, sqrt

from benchmarks.papers.pen import FOOT, POUND, SLUG, Data, Pen, Work
from benchmarks.papers.pipes import regime

_GPM_PER_CFS = 60 * 1728 / 231
_HORSEPOWER = 550 * SLUG * FOOT**2
# The maker's table of pump-from-its-table: gpm, head in feet, efficiency, NPSH in feet.
_TABLE = (
    (0, 120, 0.0, 4),
    (300, 114, 0.54, 5),
    (600, 99, 0.72, 8),
    (900, 72, 0.8, 14),
    (1200, 33, 0.6, 23),
)


def water_tower(d: Data, w: Pen) -> Work:
    yield "v", (v := w(w(w.converted(d.Q, "m3/h")) / w.area(d.D)))
    yield "Re", (Re := w.reynolds(v, d.D, d))
    laws = {"laminar": 64 / Re, "smooth": 0.316 * Re**-0.25, "rough": 0.02}
    yield "regime", (found := "laminar" if Re < 2000 else "smooth" if Re < 40000 else "rough")
    wrong = [law for law in laws if law != found and w.makes("wrong_friction_law", law)]
    f = w(laws[wrong[0] if wrong else found])
    yield "h_f", (h_f := w.head(w.darcy(f) * d.L / d.D * w.velocity_head(v, "h_f")))
    K = w.fittings(
        strainer=(1, d.K_strainer), check=(1, d.K_check), valve=(1, d.K_valve), bend=(3, d.K_bend)
    )
    yield "h_s", (h_s := w.head(K * w.velocity_head(v, "h_s")))
    yield "h_L", w.head(w.both(h_f, h_s, "h_L"))
    lost = w.loss(w.head(w.both(h_f, h_s, "H_pump")))
    yield "H_pump", w.head(w.height(d.dz) + w.outlet(w.velocity_head(v, "outlet")) + lost)


def pumping_station(d: Data, w: Pen) -> Work:
    D, Q = w.converted(d.D, "mm"), w(w.converted(d.Q, "m3/h"))
    yield "v", (v := w(Q / w.area(D)))
    K = w.fittings(
        strainer=(1, d.K_strainer), valve=(3, d.K_valve), check=(1, d.K_check), bend=(2, d.K_bend)
    )
    yield "h_s", (h_s := w.head(K * w.velocity_head(v, "h_s")))
    yield "h_f", (h_f := w.head(d.j * d.L))
    yield "h_L", (h_L := w.head(w.both(h_f, h_s)))
    kinetic = w.outlet(w.velocity_head(v, "outlet"))
    yield "H_pump", (H_pump := w.head(w.height(d.dz) + kinetic + w.loss(h_L)))
    Q = Q * 3600 if w.makes("unit_not_converted", "power") else Q
    yield "P_hyd", (P_hyd := w(d.rho * (1 if w.makes("forms_mixed") else w.g) * Q * H_pump))
    yield "P_elec", (P_elec := w.drawn(P_hyd, d.eta))
    yield "cost", w(w(P_elec / 1000 * d.t_run / 3600) * d.price * 3.6e6)
    yield "Re", (Re := w.reynolds(v, D, d))
    yield "regime", regime(Re, 4000)
    yield "f", (f := w(d.j * D / w.velocity_head(v, "f") / w.darcy(1)))
    base = exp(1) if w.makes("natural_logarithm") else 10
    relative = w(3.7 * (w(base ** (-1 / (2 * sqrt(f)))) - w(2.51 / (Re * sqrt(f)))))
    yield "eps", w(relative if w.makes("roughness_not_relative") else relative * D)


def suction_limit(d: Data, w: Pen) -> Work:
    yield "p_v", (p_v := w(exp(25.27 - 5117 / d.T)))
    v = w(w(w.converted(d.Q, "m3/h")) / w.area(w.converted(d.D, "mm")))
    p_atm = w.keep(w.converted(d.p_atm, "bar"), "gauge_for_absolute")
    reserve = w.pressure_head(p_atm - w.keep(p_v, "vapour_pressure_omitted"), d.rho)
    kinetic = w.velocity_head(v)
    K = w.keep(w.fittings(strainer=(1, d.K_strainer), valve=(1, d.K_valve)), "fittings_omitted")
    spent = w.keep(kinetic, "velocity_head_omitted") + w.loss(w.head(K * kinetic))
    yield "h_max", w.head((reserve - spent) / (1 + w.loss(w.keep(d.j, "friction_omitted"))))


def npsh_margin(d: Data, w: Pen) -> Work:
    D, eps = w.converted(d.D, "mm"), w.converted(d.eps, "mm", "roughness")
    yield "v", (v := w(w(w.converted(d.Q, "m3/h")) / w.area(D)))
    Re = w.reynolds(v, D, d)
    haaland = w(-1.8 * w.log((w.relative(eps, D) / 3.7) ** 1.11 + 6.9 / Re))
    yield "f", (f := w.friction(haaland**-2, Re))
    K = w.fittings(strainer=(1, d.K_strainer), bend=(1, d.K_bend))
    yield "h_L", (h_L := w.head(w.both(w(w.darcy(f) * d.L / D), K) * w.velocity_head(v)))
    pressure = w.keep(d.p_atm, "gauge_for_absolute") - w.keep(d.p_v, "vapour_pressure_omitted")
    lost = w.loss(h_L, omitted="suction_loss_omitted")
    yield "NPSH_a", (NPSH_a := w.head(w.pressure_head(pressure, d.rho) - w.height(d.h) - lost))
    yield "margin", (margin := w.head(NPSH_a - d.NPSH_r))
    yield "cavitates", "safe" if margin > 0 else "cavitates"


def pump_operating_point(d: Data, w: Pen) -> Work:
    D = w.converted(d.D, "mm")
    K = w.outlet(1) + w.loss(w(w.darcy(d.f) * (d.L_1 + d.L_2) / D))
    yield "k", (k := w(K / (w.two() * w.g * w.area(D) ** 2)))
    a, lift = w(d.c + k), w.height(d.dz)
    yield "Q", (Q := w((w(sqrt(d.b**2 + 4 * a * (d.H_0 - lift))) - d.b) / (2 * a)))
    yield "H_pump", w.head(lift + k * Q**2)


def pumped_branches(d: Data, w: Pen) -> Work:
    eps = w.converted(d.eps, "mm", "roughness")
    D_1, D_2, D_3 = (w.converted(D, "mm") for D in (d.D_1, d.D_2, d.D_3))
    Q_2, Q_3 = w.converted(d.Q_2, "L/s"), w.converted(d.Q_3, "L/s")
    v_1, v_2, v_3 = w((Q_2 + Q_3) / w.area(D_1)), w(Q_2 / w.area(D_2)), w(Q_3 / w.area(D_3))
    yield "f_1", (f_1 := w.colebrook(w.reynolds(v_1, D_1, d), eps, D_1))
    yield "f_2", (f_2 := w.colebrook(w.reynolds(v_2, D_2, d), eps, D_2))
    yield "f_3", (f_3 := w.colebrook(w.reynolds(v_3, D_3, d), eps, D_3))
    K = w(w.both(w(w.darcy(f_1) * d.L_1 / D_1), d.K_1, "1"))
    yield "H_D", (H_D := w.head(d.H_A - w.loss(w.head(K * w.velocity_head(v_1, "1")), "1")))
    K = w(w.both(w(w.darcy(f_2) * d.L_2 / D_2), d.K_2, "2") + w.makes("velocity_head_twice"))
    kinetic = w.velocity_head(v_1 if w.makes("wrong_section") else v_2, "2")
    yield "H_E", (H_E := w.head(d.H_B + w.loss(w.head(K * kinetic), "2")))
    yield "H_pump", w.head(H_E - H_D)
    K = w(w.head(H_E - d.H_C) / w.velocity_head(v_3, "3")) - w.keep(d.K_3, "fittings_omitted", "3")
    yield "L_3", w(K * D_3 / w.darcy(f_3))


def two_pumps(d: Data, w: Pen) -> Work:
    """Solve two pumps in series and in parallel, working in feet, seconds and slugs."""
    g, lift, D, L, H_0 = (value / FOOT for value in (d.g, d.dz, d.D, d.L, d.H_0))
    c, weight = w(d.c * FOOT**5), w(d.rho * FOOT**3 / SLUG * g)
    D = D * 12 if w.makes("unit_not_converted", "in") else w(D)
    c = c / _GPM_PER_CFS**2 if w.makes("unit_not_converted", "gpm") else c
    K = w(w.both(w(w.darcy(d.f) * L / D), d.K) + w.makes("velocity_head_twice"))
    k = w(K / (w.two() * g * w.area(D) ** 2))
    yield "k", k / FOOT**5
    Q_s = w(w.root((2 * H_0 - w.height(lift, "series")) / (k + 2 * c), "series"))
    yield "Q_s", Q_s * FOOT**3
    yield "H_s", w.head(lift + k * Q_s**2) * FOOT
    Q_p = w(w.root((H_0 - w.height(lift, "parallel")) / (k + c / 4), "parallel"))
    yield "Q_p", Q_p * FOOT**3
    hydraulic = w(weight * Q_p * w.head(lift + k * Q_p**2) / 550)
    yield "P_p", w.drawn(hydraulic, d.eta) * _HORSEPOWER
    yield "better", "series" if Q_s > Q_p else "parallel"


def variable_speed_pump(d: Data, w: Pen) -> Work:
    D = w.converted(d.D, "mm")
    K = w(w.both(w(w.darcy(d.f) * d.L / D), d.K) + w.makes("velocity_head_twice"))
    yield "k", (k := w(K / (w.two() * w.g * w.area(D) ** 2)))
    shut_off = w.head(d.H_0 * (d.N / d.N_0) ** (1 if w.makes("affinity_not_squared") else 2))
    lift = w.height(d.dz)
    yield "Q", (Q := w(w.root((shut_off - lift) / (d.c + k))))
    yield "H_pump", (H_pump := w.head(lift + k * Q**2))
    hydraulic = w(d.rho * (1 if w.makes("forms_mixed") else w.g) * Q * H_pump)
    yield "P_shaft", (P_shaft := w.drawn(hydraulic, d.eta))
    yield "P_elec", w.drawn(P_shaft, d.eta_m)


def pump_from_its_table(d: Data, w: Pen) -> Work:
    """Cross the system curve with a maker's table, working in feet, seconds and gpm."""
    g, lift, h, L_1, L_2 = (value / FOOT for value in (d.g, d.dz, d.h, d.L_1, d.L_2))
    D, weight = w.feet(d.D), d.rho * FOOT**3 / SLUG * g
    kinetic = w(1 / (w.two() * g * (w.area(D) * _GPM_PER_CFS) ** 2))  # feet per gpm²
    K = w.fittings(strainer=(1, d.K), exit=(1, 1)) + w.makes("velocity_head_twice")
    k = w(w.both(w(w.darcy(d.f) * (L_1 + L_2) / D), K) * kinetic)
    for before, after in pairwise(_TABLE):
        if lift + k * after[0] ** 2 >= after[1]:
            width = after[0] - before[0]
            slope = (before[1] - after[1]) / width
            spare = before[1] + slope * before[0] - lift
            break
    else:
        raise ValueError("the operating point is beyond the table")
    Q = w((sqrt(slope**2 + 4 * k * spare) - slope) / (2 * k))
    yield "Q", Q / _GPM_PER_CFS * FOOT**3

    def read(column: int, place: str) -> float:
        share = w.keep((Q - before[0]) / width, "not_interpolated", place)
        return w(before[column] + share * (after[column] - before[column]))

    yield "eta", (eta := read(2, "eta"))
    hydraulic = w(weight * Q / _GPM_PER_CFS * w.head(lift + k * Q**2) / 550)
    yield "P_shaft", w.drawn(hydraulic, eta) * _HORSEPOWER
    yield "NPSH_r", read(3, "NPSH_r") * FOOT
    pressure = w.keep(d.p_atm, "gauge_for_absolute") - w.keep(d.p_v, "vapour_pressure_omitted")
    reserve = w.head(pressure * FOOT**2 / POUND / weight)
    lost = w.loss(w.head((d.f * L_1 / D + d.K) * kinetic * Q**2), omitted="suction_loss_omitted")
    yield "NPSH_a", w.head(reserve - w.height(h, "inlet") - lost) * FOOT


def wind_tunnel(d: Data, w: Pen) -> Work:
    suction = w(-(d.rho if w.makes("water_column") else 1000) * w.g * w.converted(d.h_M, "mm"))
    yield "v_M", (v_M := w(w.root(w.two("v_M") * suction / d.rho)))
    yield "Q", (Q := w(v_M * w.area(d.D if w.makes("wrong_section", "flow") else d.d)))
    yield "v_B", (v_B := w(v_M * w.area_ratio(d.d, d.D)))
    lost = w(d.K * d.rho * w.half_square(v_B if w.makes("wrong_section", "loss") else v_M, "loss"))
    yield "dp", (dp := w(w.outlet(w(d.rho * w.half_square(v_B, "outlet"))) + w.loss(lost)))
    yield "P_shaft", w.drawn(w(Q * dp), d.eta)


def hydro_turbine(d: Data, w: Pen) -> Work:
    yield "v_2", (v_2 := w(d.Q / w.area(d.d)))
    fall = w(w.g * (d.z_1 - w.height(d.z_2)))
    lost = w.converted(d.dp_loss, "kPa") / d.rho
    lost = w(lost / w.g if w.makes("forms_mixed", "loss") else lost)
    work = w(fall - w.outlet(w(w.half_square(v_2))) - w.loss(lost))
    yield "P", w(d.rho * d.Q * work * (w.g if w.makes("forms_mixed", "power") else 1))


PAPERS = (
    water_tower,
    pumping_station,
    suction_limit,
    npsh_margin,
    pump_operating_point,
    pumped_branches,
    two_pumps,
    variable_speed_pump,
    pump_from_its_table,
    wind_tunnel,
    hydro_turbine,
)
