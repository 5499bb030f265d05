"""Simulated papers on the drills."""

from math import sqrt

from benchmarks.papers.pen import Data, Pen, Work
from benchmarks.papers.pipes import regime


def drill_units(d: Data, w: Pen) -> Work:
    yield "Q_SI", w(w.converted(d.Q, "m3/h"))
    yield "S", w.area(w.converted(d.D, "mm"))


def drill_pressure_head(d: Data, w: Pen) -> Work:
    rho = 1000 if w.makes("water_assumed") else d.rho
    yield "h_M", w.pressure_head(w.converted(d.p_M, "kPa"), rho)


def drill_gauge_absolute(d: Data, w: Pen) -> Work:
    yield "p_abs", w(d.p_M + w.keep(d.p_atm, "gauge_for_absolute"))


def drill_continuity(d: Data, w: Pen) -> Work:
    yield "v_2", w(d.v_1 * w.area_ratio(d.D_1, d.D_2))


def drill_bernoulli(d: Data, w: Pen) -> Work:
    gained = w.keep(w.half_square(d.v_2) - w.half_square(d.v_1), "velocity_head_omitted")
    yield "p_2", w(w.converted(d.p_1, "kPa") - w(d.rho * w.g * w.height(d.h)) - w(d.rho * gained))


def drill_torricelli(d: Data, w: Pen) -> Work:
    yield "v_B", w.speed(d.z_A - w.height(d.z_B))


def drill_manometer(d: Data, w: Pen) -> Work:
    density = d.rho_m - w.keep(d.rho, "manometer_density")
    yield "dp", w(density * w.g * w.converted(d.h, "mm"))


def drill_reynolds(d: Data, w: Pen) -> Work:
    yield "Re", (Re := w(d.v * w.converted(d.D, "mm") / d.nu))
    yield "regime", regime(Re, 4000)


def drill_friction_loss(d: Data, w: Pen) -> Work:
    yield "h_f", w.head(w.darcy(d.f) * d.L / w.converted(d.D, "mm") * w.velocity_head(d.v))


def drill_local_losses(d: Data, w: Pen) -> Work:
    K = w.fittings(valve=(1, d.K_valve), bend=(2, d.K_bend))
    yield "h_s", w.head(K * w.velocity_head(d.v))


def drill_cavitation(d: Data, w: Pen) -> Work:
    dynamic = w.keep(w(d.rho * w.half_square(d.v)), "velocity_head_omitted")
    climb = w(d.rho * w.g * w.height(d.h))
    yield "p_C", (p_C := w(w.keep(d.p_atm, "gauge_for_absolute") - climb - dynamic))
    yield "cavitates", "yes" if p_C < d.p_v else "no"


def drill_power(d: Data, w: Pen) -> Work:
    yield "P_h", (P_h := w(d.rho * w.g * w.converted(d.Q, "L/s") * d.H))
    yield "P_s", w.drawn(P_h, d.eta)


def drill_momentum(d: Data, w: Pen) -> Work:
    Q = w(d.v * w.area(w.converted(d.d, "mm")))
    yield "F", w.action(d.rho * Q * d.v)


def drill_weir(d: Data, w: Pen) -> Work:
    C_d = 1 if w.makes("coefficient_omitted") else d.C_d
    share = 1 if w.makes("one_speed_over_weir") else 2 / 3
    yield "Q", w(share * C_d * d.b * w(sqrt(w.two() * w.g)) * w(d.H**1.5))


PAPERS = (
    drill_units,
    drill_pressure_head,
    drill_gauge_absolute,
    drill_continuity,
    drill_bernoulli,
    drill_torricelli,
    drill_manometer,
    drill_reynolds,
    drill_friction_loss,
    drill_local_losses,
    drill_cavitation,
    drill_power,
    drill_momentum,
    drill_weir,
)
