"""Simulated papers on flows found from a difference of pressure."""

from benchmarks.papers.pen import Data, Pen, Work


def _manometer(d: Data, w: Pen) -> float:
    density = d.rho_m - w.keep(d.rho, "manometer_density")
    return w(density * w.g * w.converted(d.h, "mm", "reading"))


def pitot_tube(d: Data, w: Pen) -> Work:
    yield "nose", "stops"
    yield "v", (v := w(w.root(w.two() * _manometer(d, w) / d.rho)))
    yield "Q", w(v * w.area(w.converted(d.D, "mm", "diameter")))


def aircraft_pitot(d: Data, w: Pen) -> Work:
    p_0 = w((d.rho_m - d.rho) * w.g * w.converted(d.h, "mm"))
    rho = d.rho_m if w.makes("water_assumed") else d.rho
    yield "v", w(w.root(w.two() * p_0 / rho))
    yield "p_0", w(p_0 + (d.p_atm if w.makes("absolute_for_gauge") else 0))
    yield "p_abs", p_0 + (0 if w.makes("gauge_for_absolute") else d.p_atm)
    yield "higher", "rises"


def venturi_manometer(d: Data, w: Pen) -> Work:
    inlet, throat = w.converted(d.d_1, "mm", "diameters"), w.converted(d.d_2, "mm", "diameters")
    yield "dp", (dp := _manometer(d, w))
    approach = w.keep(w(w.area_ratio(throat, inlet) ** 2), "velocity_head_omitted")
    ideal = w.speed(w.pressure_head(dp, d.rho) / w(1 - approach))
    yield "v_2", (v_2 := w(ideal * (1 if w.makes("coefficient_omitted") else d.C_d)))
    yield "Q", w(v_2 * w.area(inlet if w.makes("wrong_section") else throat))


def vertical_contraction(d: Data, w: Pen) -> Work:
    wide, narrow = w.converted(d.d_1, "mm"), w.converted(d.d_2, "mm")
    p_1 = w.converted(d.p_1, "bar") + (d.p_atm if w.makes("absolute_for_gauge") else 0)
    drive = w.head(w.pressure_head(p_1, d.rho) - w.height(d.h) - d.h_2)
    squared = w(w.area_ratio(narrow, wide) ** 2)
    K = w.loss(d.K * squared if w.makes("wrong_section", "loss") else d.K)
    yield "v_2", (v_2 := w.speed(drive / w(1 + K - w.keep(squared, "velocity_head_omitted"))))
    yield "Q", w(v_2 * w.area(wide if w.makes("wrong_section", "flow") else narrow))


def sudden_expansion(d: Data, w: Pen) -> Work:
    narrow, wide = w.converted(d.d_1, "mm"), w.converted(d.d_2, "mm")
    ratio = w.area_ratio(narrow, wide)
    section = w.area(wide if w.makes("wrong_section") else narrow)
    recovered = w(1 - w.keep(ratio**2, "velocity_head_omitted"))
    yield "Q_ideal", w(section * w.speed(d.dh / recovered, "ideal"))
    borda = w((1 - ratio) ** 2)
    v_1 = w.speed(d.dh / w(recovered - w.loss(borda)), "real")
    yield "Q_real", w(section * v_1)
    yield "h_L", w.head(borda * w.velocity_head(v_1, "loss"))
    yield "why", "recovery"


def capillary_viscometer(d: Data, w: Pen) -> Work:
    D, rho = w.converted(d.D, "mm"), 1000 * (1 if w.makes("water_assumed") else d.d_r)
    yield "Q", (Q := w(w.converted(d.V, "mL") / d.t))
    yield "v", (v := w(Q / w.area(D)))
    yield "f", (f := w(d.h * D / (d.L * w.velocity_head(v)) / w.darcy(1)))
    yield "Re", (Re := w((16 if w.makes("fanning", "law") else 64) / f))
    yield "mu", w(v * D / Re * (1 if w.makes("dynamic_viscosity") else rho))


PAPERS = (
    pitot_tube,
    aircraft_pitot,
    venturi_manometer,
    vertical_contraction,
    sudden_expansion,
    capillary_viscometer,
)
