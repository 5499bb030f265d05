"""Simulated papers on weirs, gates and open channels."""

from math import acos, cos, pi, sqrt, tan

from benchmarks.papers.pen import FOOT, POUND, SLUG, Data, Pen, Work


def v_notch_weir(d: Data, w: Pen) -> Work:
    C_d = 1 if w.makes("coefficient_omitted") else d.C_d
    share = 1 if w.makes("one_speed_over_weir") else 8 / 15
    spread = w(tan(w.angle(d.theta if w.makes("whole_notch_angle") else d.theta / 2)))
    k = w(share * C_d * spread * sqrt(w.two() * w.g))
    tip = w.keep(d.z_B, "head_from_the_bed")
    first, last = d.z_A - tip, d.z_1 - tip
    yield "Q", (Q := w(k * first**2.5))
    if w.makes("constant_outflow"):
        yield "t", w(d.S_A * (first - last) / Q)
    else:
        yield "t", w(2 * d.S_A / (3 * k) * w(last**-1.5 - first**-1.5))
    yield "z_2", w(tip + w(w.root(w.converted(d.Q_2, "L/s") / k) ** 0.8))


def sluice_gate(d: Data, w: Pen) -> Work:
    """Balance energy, then momentum, across a gate, working in feet, seconds and slugs."""
    g, b, y_1, a = (value / FOOT for value in (d.g, d.b, d.y_1, d.a))
    rho = d.rho * FOOT**3 / SLUG
    y_2 = w(a * (1 if w.makes("coefficient_omitted") else d.C_c))
    yield "y_2", y_2 * FOOT
    gained = w(1 - w.keep((y_2 / y_1) ** 2, "velocity_head_omitted"))
    v_2 = w(w.root(w.two() * g * (y_1 - y_2) / gained))
    yield "v_2", v_2 * FOOT
    Q = w(v_2 * b * (y_1 if w.makes("wrong_section") else y_2))
    yield "Q", Q * FOOT**3
    v_1 = w(Q / (b * y_1))
    yield "v_1", v_1 * FOOT
    thrust = w.keep(w(rho * g * b * (y_1**2 - y_2**2) / 2), "pressure_forces_omitted")
    momentum = w.keep(w(rho * Q * (v_2 - v_1)), "momentum_omitted")
    yield "F", w.action(thrust + (momentum if w.makes("momentum_sign") else -momentum)) * POUND


def _depth(energy: float, critical: float, is_deep: bool) -> float:
    """Solve y + y_c³/2y² = E, a cubic in y, for its deep or its shallow root."""
    angle = acos(1 - 27 / 4 * (critical / energy) ** 3) / 3
    return energy / 3 * (1 + 2 * cos(angle if is_deep else angle - 2 * pi / 3))


def channel_hump(d: Data, w: Pen) -> Work:
    q = w(d.Q / d.b)
    v_1 = w(q / d.y_1)
    yield "E_1", (E_1 := w.head(d.y_1 + w.keep(w.velocity_head(v_1), "velocity_head_omitted")))
    yield "Fr_1", (Fr_1 := w(v_1 / w.root(w.g * d.y_1)))
    y_c = (q**2 / w.g) ** (1 / 3)
    yield "y_2", w.head(_depth(E_1 - w.height(d.dz), y_c, is_deep=Fr_1 < 1))
    yield "y_c", (y_c := w(y_c))
    yield "dz_max", w.head(E_1 - (1 if w.makes("critical_energy") else 1.5) * y_c)


PAPERS = (v_notch_weir, sluice_gate, channel_hump)
