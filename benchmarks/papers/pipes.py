"""Simulated papers on losses in pipes, and on small networks."""

from math import copysign, pi, sin, sqrt

from benchmarks.papers.pen import PASSES, Data, Pen, Work


def regime(reynolds: float, turbulent_above: float) -> str:
    if reynolds < 2000:
        return "laminar"
    return "turbulent" if reynolds > turbulent_above else "transitional"


def _resistance(w: Pen, f: float, length: float, diameter: float) -> float:
    """Return a pipe's resistance, the r of h = r Q²."""
    diameter = w.converted(diameter, "mm")
    return w(w.darcy(f) * length / diameter / (w.two() * w.g * w.area(diameter) ** 2))


def pipe_losses(d: Data, w: Pen) -> Work:
    D = w.converted(d.D, "mm")
    yield "Re", (Re := w.reynolds(d.v, D, d))
    yield "regime", regime(Re, 2500)
    laminar = (Re < 2000) != w.makes("wrong_friction_law")
    f = 64 / Re if laminar else (100 * Re) ** -0.25
    yield "f", (f := w(f / 4 if w.makes("fanning", "law") else f))
    yield "h_f", (h_f := w.head(w.darcy(f) * d.L / D * w.velocity_head(d.v, "h_f")))
    yield "h_s", (h_s := w.head(w.fittings(bend=(2, d.K_bend)) * w.velocity_head(d.v, "h_s")))
    yield "h_L", (h_L := w.head(w.both(h_f, h_s)))
    sign = -1 if w.makes("loss_wrong_side") else 1
    yield "dp", (dp := w(sign * d.rho * (1 if w.makes("forms_mixed") else w.g) * h_L))
    yield "dp_bar", dp


def ventilation_duct(d: Data, w: Pen) -> Work:
    a, b, eps = w.converted(d.a, "mm"), w.converted(d.b, "mm"), w.converted(d.eps, "mm", "eps")
    yield "v", (v := w(w(w.converted(d.Q, "m3/h")) / (a * b)))
    as_round = w.makes("not_hydraulic_diameter")
    yield "D_h", (D_h := w(sqrt(4 * a * b / pi) if as_round else 2 * a * b / (a + b)))
    yield "Re", (Re := w.reynolds(v, D_h, d))
    haaland = -1.8 * w.log((w.relative(eps, D_h) / 3.7) ** 1.11 + 6.9 / Re)
    yield "f", (f := w.friction(haaland**-2, Re))
    dynamic = w((1000 if w.makes("water_assumed") else d.rho) * w.half_square(v))
    yield "dp", w(w.both(w(w.darcy(f) * d.L / D_h), d.K) * dynamic)


def laminar_oil_line(d: Data, w: Pen) -> Work:
    D = w.converted(d.D, "mm")
    nu = d.mu if w.makes("dynamic_viscosity", "v") else w(d.mu / d.rho)
    poiseuille = 16 if w.makes("fanning", "law") else 64
    yield "v", (v := w(w.two() * w.g * d.dz * D**2 / (w.darcy(poiseuille) * nu * d.L)))
    yield "Q", w(v * w.area(D))
    yield "Re", (Re := w(v * D / (d.mu if w.makes("dynamic_viscosity", "Re") else nu)))
    yield "regime", regime(Re, 4000)
    poiseuille = 16 if w.makes("fanning", "f") else poiseuille
    yield "f", w(0.316 * Re**-0.25 if w.makes("wrong_friction_law") else poiseuille / Re)


def inclined_pipe(d: Data, w: Pen) -> Work:
    D, rise = w.converted(d.d, "mm"), w.head(d.L * sin(w.angle(d.alpha)))
    p_1 = w.converted(d.p_1, "bar") + (d.p_atm if w.makes("absolute_for_gauge") else 0)
    lost = w.head(w.pressure_head(p_1, d.rho) - d.h_2 - w.height(rise))
    f = 0.02
    for _ in range(PASSES):
        v = w(sqrt(w.two() * w.g * lost * D / (w.darcy(f) * d.L)))
        Re = w.reynolds(v, D, d)
        f = w(0.3164 * Re**-0.25)
    yield "v", v
    yield "Q", w(v * w.area(D))
    yield "Re", Re


def diameter_by_colebrook(d: Data, w: Pen) -> Work:
    Q, eps, f = w.converted(d.Q, "L/s"), w.converted(d.eps, "mm"), 0.02
    for _ in range(PASSES):
        D = w((16 * w.darcy(f) * d.L * Q**2 / (w.two() * pi**2 * w.g * d.dz)) ** 0.2)
        v = w(4 * Q / (pi * D**2))
        f = w.colebrook(w.reynolds(v, D, d), eps, D)
    yield "D", D
    yield "v", w(Q / w.area(D))
    yield "f", f


def pipes_in_series(d: Data, w: Pen) -> Work:
    D_1, D_2 = w.converted(d.D_1, "mm"), w.converted(d.D_2, "mm")
    ratio = w.area_ratio(D_1, D_2)
    first, second = w(w.darcy(d.f_1) * d.L_1 / D_1), w(w.darcy(d.f_2) * d.L_2 / D_2)
    exit_loss = w(ratio**2) * (2 if w.makes("velocity_head_twice") else 1)
    K = w.fittings(entrance=(1, d.K_in), expansion=(1, w((1 - ratio) ** 2)), exit=(1, exit_loss))
    friction = first + w(second * (1 if w.makes("wrong_section", "v_1") else ratio**2))
    yield "v_1", (v_1 := w.speed(d.dz / w(w.both(friction, K)), "v_1"))
    yield "Q", w(v_1 * w.area(D_2 if w.makes("wrong_section", "Q") else D_1))
    yield "h_f_1", w.head(first * w.velocity_head(v_1, "h_f_1"))
    v_2 = v_1 if w.makes("wrong_section", "h_f_2") else w(v_1 * ratio)
    yield "h_f_2", w.head(second * w.velocity_head(v_2, "h_f_2"))


def pipes_in_parallel(d: Data, w: Pen) -> Work:
    yield "same", "loss"
    Q = w.converted(d.Q, "L/s", "loss")
    r_1, r_2 = _resistance(w, d.f_1, d.L_1, d.D_1), _resistance(w, d.f_2, d.L_2, d.D_2)
    share = 1 / (1 + w(w.root(r_1 / r_2)))
    yield "Q_1", (Q_1 := w(d.Q * share))
    yield "Q_2", w(d.Q - Q_1)
    yield "h_f", w.head(r_1 * (Q_1 * Q / d.Q) ** 2)


def three_reservoirs(d: Data, w: Pen) -> Work:
    pipes = (d.z_A, d.L_1, d.D_1), (d.z_B, d.L_2, d.D_2), (d.z_C, d.L_3, d.D_3)
    branches = [(z, _resistance(w, d.f, length, diameter)) for z, length, diameter in pipes]

    def inflows(head: float) -> list[float]:
        return [w(copysign(sqrt(abs(z - head) / r), z - head)) for z, r in branches]

    low, high = d.z_C, d.z_A
    for _ in range(PASSES):
        H_J = w.head((low + high) / 2)
        low, high = (H_J, high) if sum(inflows(H_J)) > 0 else (low, H_J)
    yield "H_J", H_J
    yield "middle", "fills" if d.z_B < H_J else "empties"
    yield from zip(("Q_1", "Q_2", "Q_3"), map(abs, inflows(H_J)), strict=True)


PAPERS = (
    pipe_losses,
    ventilation_duct,
    laminar_oil_line,
    inclined_pipe,
    diameter_by_colebrook,
    pipes_in_series,
    pipes_in_parallel,
    three_reservoirs,
)
