"""Seeded random installations of every shape."""

from random import Random

from tests.solver.writing import jet, junction, pipe, section, tank

FRICTION = [
    {"friction": "ideal"},
    {"f": 0.02},
    {"gradient": 0.004},
    {"hazen_williams": 120},
    {"friction": "blasius"},
    {"friction": "colebrook", "roughness": "0.2 mm"},
    {"friction": "haaland", "roughness": "0.1 mm"},
    {"friction": "swamee_jain", "roughness": "0.5 mm"},
    {"friction": [{"below": 2000, "law": "laminar"}, {"f": "0.01 + 0.3*Re^(-0.25)"}]},
]
MACHINES = [
    {"pump": "P", "head": "12 m", "efficiency": 0.7},
    {"pump": "P", "power": "3 kW"},
    {"pump": "P", "curve": ["40 m", "10 s/m2", "300 s2/m5"], "count": 2, "arrangement": "parallel"},
    {"pump": "P", "curve": ["30 m", 0, "100 s2/m5"], "count": 3},
    {
        "pump": "P",
        "points": [
            ["0 L/s", "50 m"],
            ["100 L/s", "46 m"],
            ["200 L/s", "38 m"],
            ["300 L/s", "25 m"],
        ],
    },
    {"turbine": "P", "head": "3 m", "efficiency": 0.9},
]


def metres(value):
    return f"{value:.4g} m"


def random_line(seed):
    """One to three pipes in series, with any ends, friction, fittings and machine."""
    random = Random(seed)
    count = random.randint(1, 3)
    names = ["A", *(f"J{n}" for n in range(1, count)), "B"]
    diameters = random.sample([0.08, 0.1, 0.125, 0.15], count)
    nodes = {name: junction(metres(random.uniform(-3, 3))) for name in names}
    nodes["A"] = random.choice([tank("z_A"), tank("z_A", pressure="0.8 bar"), section("z_A")])
    outlets = [jet("1 m"), jet("-1 m", diameter="50 mm", Cv=0.97, Cc=0.9)]
    nodes["B"] = random.choice(
        [tank("2 m"), tank("0 m", pressure="5 kPa"), *outlets, section("2 m")]
    )
    readings = [{"kind": "gauge", "at": "A", "value": "1 bar"}] * (nodes["A"]["kind"] == "section")
    readings += [{"kind": "piezometer", "at": "B", "value": "3 m"}] * (
        nodes["B"]["kind"] == "section"
    )
    pipes = {}
    for rank, diameter in enumerate(diameters):
        friction, along = random.choice(FRICTION), []
        if rank and random.random() < 0.7:
            along.append(
                {"fitting": "expansion" if diameter > diameters[rank - 1] else "contraction"}
            )
        along.append({"fitting": "valve", "K": random.choice([14, 20]) if rank else "K"})
        if (
            random.random() < 0.3
            and not {"gradient", "hazen_williams"} & set(friction)
            and friction != FRICTION[0]
        ):
            along.append({"fitting": "bend", "equivalent_length": "3 m", "count": 2})
        if random.random() < 0.2:
            along.append(
                {
                    "fitting": "other",
                    **random.choice([{"head_loss": "0.5 m"}, {"pressure_loss": "4 kPa"}]),
                }
            )
        along.append({"point": f"M{rank}", "at": "10 m", "z": "-2 m"})
        if rank == 0 and random.random() < 0.5:
            along.append(random.choice(MACHINES))
        size, length = (metres(diameter), metres(random.uniform(20, 90))) if rank else ("D", "L")
        pipes[f"p{rank}"] = pipe(
            names[rank], names[rank + 1], size, length=length, along=along, **friction
        )
    data = {
        "z_A": metres(random.uniform(15, 30)),
        "D": metres(diameters[0]),
        "L": "60 m",
        "K": "18",
    }
    return {"nodes": nodes, "pipes": pipes, "readings": readings, "cavitation": "ignore"}, data


def random_network(seed, most_junctions=8, friction=None):
    """Junctions with demands in a tree, then extra pipes that close loops, and up to three
    reservoirs."""
    random = Random(seed)
    junctions = [f"J{n}" for n in range(random.randint(2, most_junctions))]
    nodes = {name: junction(0, demand=f"{random.uniform(15, 50):.1f} L/s") for name in junctions}
    ends = [(random.choice(junctions[:rank]), name) for rank, name in enumerate(junctions) if rank]
    ends += [tuple(random.sample(junctions, 2)) for _ in range(random.randint(0, len(junctions)))]
    for rank in range(random.randint(1, 3)):
        nodes[f"R{rank}"] = tank(metres(random.uniform(60, 100)))
        ends.append((f"R{rank}", random.choice(junctions)))
    pipes = {
        f"p{rank}": pipe(
            *pair,
            metres(random.choice([0.15, 0.2, 0.25, 0.3])),
            length=metres(random.uniform(100, 900)),
            reversible=True,
            along=[{"fitting": "valve", "K": round(random.uniform(0, 8), 1)}],
            **(
                friction
                or {"friction": "swamee_jain", "roughness": f"{random.uniform(0.05, 1):.2f} mm"}
            ),
        )
        for rank, pair in enumerate(ends)
    }
    return {"nodes": nodes, "pipes": pipes}
