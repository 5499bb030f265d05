"""The form of the installation: the format's keys, and the lists that hold them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exercises.editor.form_entries import Entry, described, field_of, fields_of
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.friction import LAWS, LawSpec
from solver.exercise.schema.installation import (
    DimensionSpec,
    InstallationSpec,
    ReadingSpec,
    VolumeSpec,
)
from solver.exercise.schema.keys import Kind
from solver.exercise.schema.nodes import KIND, NODES
from solver.exercise.schema.parts import CURVE_KEYS, PARTS, DrivenSpec, FanSpec, RowSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.text import Text

NAMED_PARTS = ("point", "pump", "fan", "turbine")

# An entry of `pipes` is a "pipe", or the open flow to a "channel" or a "weir", which has few keys.
_ANY_FLOW = ("pipe", "channel", "weir")
_FLOWS_WITH = {
    **dict.fromkeys(("from", "to", "flow", "mass_flow", "volume", "time"), _ANY_FLOW),
    **dict.fromkeys(("speed", "loss"), ("pipe", "channel")),
    "flow_per_width": ("channel",),
}
# A fan is known by its pressure, where a pump is by its head.
_OF_A_FAN: dict[str, Sequence[Entry]] = {
    "head": [field_of(FanSpec, "pressure_rise", rare=False), field_of(FanSpec, "head", rare=True)],
    "pressure_rise": [],
}


def _of_each_kind(kinds: dict[str, Kind], **special: Sequence[Entry]) -> Iterator[Entry]:
    """Yield the fields of every kind, with that of its name or of its own kind first."""
    for kind, (spec, _) in kinds.items():
        own = special | (_OF_A_FAN if kind == "fan" else {})
        if kinds is PARTS and kind in NAMED_PARTS:
            own[kind] = [field_of(spec, kind, "name", space="place")]
        entries = sorted(fields_of(spec, **own), key=lambda entry: entry.key != kind)
        yield from (replace(entry, only=(kind,)) for entry in entries)


# fmt: off
LAW = field_of(PipeSpec, "friction", "select", options=LAWS)
RULE = Entry(
    "friction", "cards", Text("Your own friction rule", "Votre propre règle de frottement"),
    Text("One law for each range of Reynolds numbers. Formulas may use Re and eps_r (ε/D).",
         "Une loi par plage de nombres de Reynolds. Les formules peuvent utiliser Re et eps_r"
         " (ε/D)."),
    item=Text("Range", "Plage"), rare=True,
    options={"law": Text("Add a range", "Ajouter une plage")},
    children=(
        field_of(LawSpec, "below", "value"), field_of(LawSpec, "law"), field_of(LawSpec, "f"),
    ),
)

_NODES = field_of(
    InstallationSpec, "nodes", "cards", item=Text("Node", "Nœud"), space="place",
    options={
        "reservoir": Text("Add a reservoir", "Ajouter un réservoir"),
        "junction": Text("Add a junction", "Ajouter une jonction"),
        "outlet": Text("Add an outlet", "Ajouter une sortie"),
    },
    children=(
        described(KIND, "kind", "select", options={key: one.name for key, one in NODES.items()}),
        *_of_each_kind(NODES, kind=[]),
    ),
)

_POINTS = field_of(
    DrivenSpec, "points", "cards", item=Text.same("Point"),
    options={"pair": Text("Add a point of the curve", "Ajouter un point de la courbe")},
    children=(
        Entry((0,), "formula", Text("Flow rate", "Débit")),
        Entry((1,), "formula", Text("Head", "Hauteur")),
    ),
)
_TABLE = field_of(
    DrivenSpec, "table", "cards", item=Text("Row", "Ligne"), children=fields_of(RowSpec),
    options={"row": Text("Add a row", "Ajouter une ligne")},
)
_ALONG = field_of(
    PipeSpec, "along", "cards",
    options={
        "fitting": Text("Add a fitting", "Ajouter une singularité"),
        "pump": Text("Add a pump", "Ajouter une pompe"),
        "fan": Text("Add a fan", "Ajouter un ventilateur"),
        "turbine": Text("Add a turbine", "Ajouter une turbine"),
        "point": Text("Add a point", "Ajouter un point"),
        "corner": Text("Add a corner", "Ajouter un changement de direction"),
    },
    children=tuple(_of_each_kind(
        PARTS, points=[_POINTS], table=[_TABLE],
        curve=[described(key, ("curve", rank)) for rank, key in enumerate(CURVE_KEYS)],
    )),
)

_PIPES = field_of(
    InstallationSpec, "pipes", "cards", item=Text("Pipe", "Conduite"), space="place",
    options={
        "next_pipe": Text("Continue the line", "Prolonger la ligne"),
        "pipe": Text("Add another pipe", "Ajouter une autre conduite"),
    },
    children=tuple(
        replace(entry, only=_FLOWS_WITH.get(str(entry.key), ("pipe",)))
        for entry in fields_of(
            PipeSpec, friction=[LAW], along=[RULE, _ALONG],
            **{end: [field_of(PipeSpec, end, "node")] for end in ("from", "to")},
        )
    ),
)

_UNKNOWNS = field_of(
    InstallationSpec, "unknowns", "cards", item=Text("Unknown", "Inconnue"), space="symbol",
    options={"unknown": Text("Add an unknown", "Ajouter une inconnue")},
    children=(Entry((), "value", Text("Unit", "Unité")),),
)

_READINGS = field_of(
    InstallationSpec, "readings", "cards", item=Text("Reading", "Mesure"),
    options={"reading": Text("Add a reading", "Ajouter une mesure")},
    children=fields_of(
        ReadingSpec,
        at=[
            Entry(("at", 0), "place", Text("At", "En")),
            Entry(("at", 1), "place", Text("And at", "Et en"), only=("piezometers", "manometer")),
        ],
        value=[
            field_of(ReadingSpec, "value", usual="p = 50 kPa",
                     only=("gauge", "pressure", "absolute_pressure")),
            field_of(ReadingSpec, "value", usual="F = 50 N", only=("piston",)),
            field_of(ReadingSpec, "value",
                     only=("piezometer", "piezometers", "manometer", "pitot", "jet_range",
                           "jet_height")),
        ],
    ),
)

_PORTS = field_of(
    VolumeSpec, "ports", "cards", item=Text.same("Section"), space="port",
    options={"port": Text("Add a section", "Ajouter une section")},
    children=(
        Entry((), "formula", Text("Angle of the flow from +x", "Angle de l’écoulement avec +x"),
              usual="beta = 90 deg"),
    ),
)
_VOLUMES = field_of(
    InstallationSpec, "control_volumes", "cards", space="volume",
    item=Text("Control volume", "Volume de contrôle"),
    options={"volume": Text("Add a control volume", "Ajouter un volume de contrôle")},
    children=fields_of(VolumeSpec, ports=[_PORTS]),
)

_DIMENSIONS = field_of(
    InstallationSpec, "dimensions", "cards", item=Text("Height", "Hauteur"),
    options={"dimension": Text("Mark a height", "Coter une hauteur")},
    children=fields_of(DimensionSpec, near=[field_of(DimensionSpec, "near", "place")]),
)

INSTALLATION = field_of(
    ExerciseSpec, "installation", "group",
    options={"installation": Text("Add an installation", "Ajouter une installation")},
    children=fields_of(
        InstallationSpec, nodes=[_NODES], pipes=[_PIPES], unknowns=[_UNKNOWNS],
        readings=[_READINGS], control_volumes=[_VOLUMES], dimensions=[_DIMENSIONS],
    ),
)
# fmt: on
