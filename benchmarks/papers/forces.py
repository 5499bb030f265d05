"""Simulated papers on forces, from the balance of momentum."""

from math import atan, atan2, cos, degrees, hypot, radians, sin

from benchmarks.papers.pen import FOOT, POUND, SLUG, Data, Pen, Work


def _thrust(d: Data, w: Pen, pressure: float, section: float, flow: float, speed: float) -> float:
    """Return the thrust pS + ρQv, which each cut section carries."""
    pressure += d.p_atm if w.makes("absolute_for_gauge", "forces") else 0
    return w.keep(w(pressure * section), "pressure_forces_omitted") + w(d.rho * flow * speed)


def fire_nozzle(d: Data, w: Pen) -> Work:
    hose, jet, p_1 = w.converted(d.D, "mm"), w.converted(d.d, "mm"), w.converted(d.p_1, "bar")
    ratio = w.area_ratio(jet, hose)
    drive = p_1 + (d.p_atm if w.makes("absolute_for_gauge", "speed") else 0)
    gained = w(1 - w.keep(ratio**2, "velocity_head_omitted"))
    yield "v_2", (v_2 := w(w.root(w.two() * drive / (d.rho * gained))))
    yield "Q", (Q := w(v_2 * w.area(hose if w.makes("wrong_section", "Q") else jet)))
    v_1 = w(v_2 * ratio)
    yield "R_x", w.action(_thrust(d, w, p_1, w.area(hose), Q, v_1) - w(d.rho * Q * v_2))
    yield "F", w(d.rho * Q * (v_1 if w.makes("wrong_section", "F") else v_2))


def jet_on_vane(d: Data, w: Pen) -> Work:
    yield "v_B", (v_B := w.speed(d.h))
    relative, beta = w(v_B - d.u), w.angle(d.beta)
    squared = relative if w.makes("speed_not_squared") else relative**2
    momentum = w(d.rho * w.area(w.converted(d.d, "mm")) * squared)
    yield "R_x", (R_x := w.action(momentum * (1 - cos(beta))))
    yield "R_z", w.action(-momentum * sin(beta))
    yield "P", w(R_x * d.u)


def reducing_bend(d: Data, w: Pen) -> Work:
    Q, p_1, beta = w.converted(d.Q, "L/s"), w.converted(d.p_1, "kPa"), w.angle(d.beta)
    d_1, d_2 = w.converted(d.d_1, "mm"), w.converted(d.d_2, "mm")
    yield "v_1", (v_1 := w(Q / w.area(d_1)))
    yield "v_2", (v_2 := w(v_1 * w.area_ratio(d_1, d_2)))
    inlet, outlet = w(d.rho * w.half_square(v_1, "p_2")), w(d.rho * w.half_square(v_2, "p_2"))
    lost = d.K * (inlet if w.makes("wrong_section") else outlet)
    lost = w.loss(w(lost / (d.rho * w.g) if w.makes("forms_mixed") else lost))
    yield "p_2", (p_2 := w(p_1 + w.keep(inlet, "velocity_head_omitted") - outlet - lost))
    entering = _thrust(d, w, p_1, w.area(d_1), Q, v_1)
    leaving = _thrust(d, w, p_2, w.area(d_2), Q, v_2)
    yield "R_x", (R_x := w.action(entering - leaving * cos(beta)))
    yield "R_y", (R_y := w.action(-leaving * sin(beta)))
    yield "R", w(w.root(R_x**2 + R_y**2))


def anchored_elbow(d: Data, w: Pen) -> Work:
    """Balance the elbow and its water together, working in feet, seconds and slugs."""
    g, h, rho = d.g / FOOT, d.h / FOOT, d.rho * FOOT**3 / SLUG
    Q, section, p_1 = d.Q / FOOT**3, w.area(w.feet(d.D)), w.pounds_per_square_foot(d.p_1)
    v = w(Q / section)
    yield "v", v * FOOT
    lost = w.loss(w(d.K * rho * w.half_square(v)))
    p_2 = w(p_1 - w(rho * g * w.height(h)) - lost)
    yield "p_2", p_2 * POUND / FOOT**2
    beta = 1 if w.makes("coefficient_omitted") else d.beta
    momentum = w.keep(w(beta * rho * Q * v), "momentum_omitted")
    inlet, outlet = (w.keep(w(p * section), "pressure_forces_omitted") for p in (p_1, p_2))
    weights = w.keep(w(rho * g * d.V / FOOT**3) + d.W_0 / POUND, "weight_omitted")
    F_x, F_z = w.action(-inlet - momentum), w(outlet + momentum + weights)
    yield "F_x", F_x * POUND
    yield "F_z", F_z * POUND
    yield "F", w(abs(F_x) + abs(F_z) if w.makes("components_added") else hypot(F_x, F_z)) * POUND


def tee_force(d: Data, w: Pen) -> Work:
    main, branch, nozzle = (w.area(w.converted(D, "mm")) for D in (d.D, d.d_3, d.d_5))
    v_5, v_6 = w.speed(d.z_1 - w.height(d.z_5, "5")), w.speed(d.z_1 - w.height(d.z_6, "6"))
    Q_4, Q_3, alpha = w(v_5 * nozzle), w(v_6 * branch), w.angle(d.alpha)
    yield "Q", (Q := w(Q_3 + Q_4))
    speeds = {"2": w(Q / main), "3": v_6, "4": w(Q_4 / main)}
    speeds["4"] = v_5 if w.makes("wrong_section", "v_4") else speeds["4"]
    yield from ((f"v_{point}", speed) for point, speed in speeds.items())
    p = {}
    for point, speed in speeds.items():
        kinetic = w.keep(w.velocity_head(speed, point), "velocity_head_omitted", point)
        head = w.head(d.z_1 - w.height(d.z_tee, point) - kinetic)
        atmosphere = d.p_atm if w.makes("absolute_for_gauge", point) else 0
        p[point] = w(atmosphere + d.rho * (1 if w.makes("forms_mixed", point) else w.g) * head)
        yield f"p_{point}", p[point]
    inlet = _thrust(d, w, p["2"], main, Q, speeds["2"])
    side = _thrust(d, w, p["3"], branch, Q_3, speeds["3"])
    straight = _thrust(d, w, p["4"], main, Q_4, speeds["4"])
    yield "R_x", (R_x := w.action(inlet - straight - w(side * cos(alpha))))
    yield "R_z", (R_z := w.action(-side * sin(alpha)))
    yield "R", w(hypot(R_x, R_z))
    angle = atan(R_z / R_x) if w.makes("wrong_quadrant") else atan2(R_z, R_x)
    yield "theta", radians(w(degrees(angle)))


PAPERS = (fire_nozzle, jet_on_vane, reducing_bend, anchored_elbow, tee_force)
