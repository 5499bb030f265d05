"""Reading an installation from the file."""

import math
from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import partial
from typing import Any

from solver.exercise import schema
from solver.exercise.data import Lookup
from solver.exercise.document import Document, InvalidExercise, Location, Problem, report_at
from solver.exercise.fixed_sizes import FixedSizes
from solver.exercise.fluid import Fluid
from solver.exercise.pump_points import fit_coefficient
from solver.exercise.scope import Scope, only_one
from solver.exercise.validation import validate_spec
from solver.formulas.dimensions import dimension_of
from solver.formulas.evaluation import Values, evaluate
from solver.formulas.tree import ONE, ZERO, Expr, Number, Symbol, names_in, tagged
from solver.hydraulics import installation as model
from solver.hydraulics.connectivity import faults
from solver.hydraulics.equations import plan
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.quantities.units import coherent_unit, parse_unit_for
from solver.text import EMPTY, Refusal, Text

_CURVE = (dims.LENGTH, dims.LENGTH / dims.FLOW, dims.LENGTH / dims.FLOW**2)
_ROTATION = dims.ANGLE / dims.TIME
_PRESSURE_READINGS = ("gauge", "pressure", "absolute_pressure")
_BORE_KEYS = ("diameter", "inner_diameter", "width", "height", "area", "perimeter")

_BORE = Text(
    "give this pipe’s section in one way: diameter; width and height; diameter and inner_diameter;"
    " or area, with perimeter if it is not round",
    "donnez la section de cette conduite d’une seule façon : diameter ; width et height ; diameter"
    " et inner_diameter ; ou area, avec perimeter si elle n’est pas circulaire",
)
_ROUND_ONLY = Text(
    "the Hazen-Williams formula is for round pipes: give f or a friction law instead",
    "la formule de Hazen-Williams vaut pour une conduite circulaire : donnez plutôt f ou une loi de"
    " frottement",
)
_VOLUME_AND_TIME = Text(
    "give both a volume and the time that it takes to pass",
    "donnez à la fois un volume (volume) et la durée qu’il met à s’écouler (time)",
)
_WHOLE_LOSS = Text(
    "loss is all that this pipe loses, so it can have no fitting and no point: end the pipe at the"
    " point, and give each pipe its own loss",
    "loss est tout ce que perd cette conduite, qui ne peut donc avoir ni singularité ni point :"
    " arrêtez la conduite au point, et donnez à chaque conduite sa perte",
)
_ROTATIONS = Text(
    "the affinity laws need a pump’s curve or points, the rated_rotation at which those hold, and"
    " the rotation at which it runs",
    "les lois de similitude demandent la courbe d’une pompe (curve ou points), la vitesse à"
    " laquelle elle vaut (rated_rotation) et celle à laquelle la pompe tourne (rotation)",
)
_NO_LAW = Text(
    "this pipe has a length, so say how it loses head: friction (which may be ideal), f, gradient,"
    " hazen_williams or loss",
    "cette conduite a une longueur : indiquez sa loi de perte de charge par friction"
    " (éventuellement ideal), f, gradient, hazen_williams ou loss",
)
_NO_LENGTH = Text(
    "a pipe with friction or a roughness needs a length",
    "une conduite avec frottement ou rugosité doit avoir une longueur",
)
_NO_ROUGHNESS = Text(
    "this friction law needs the pipe’s roughness, which may be 0",
    "cette loi de frottement demande la rugosité (roughness) de la conduite, éventuellement 0",
)
_RULE = Text(
    "each law of a rule but the last needs a Reynolds number in below, in rising order, and none"
    " can be ideal",
    "chaque loi d’une règle, sauf la dernière, demande un nombre de Reynolds (below), par ordre"
    " croissant, et aucune ne peut être ideal",
)
_TOO_MANY_COEFFICIENTS = Text(
    "Cd is Cc times Cv: give at most two of the three",
    "Cd est le produit de Cc par Cv : n’en donnez que deux au plus",
)
_OTHER_CASE = Text(
    "{name} is an unknown of another case only", "{name} n’est une inconnue que dans un autre cas"
)
_FITTED = Text(
    "Curve of pump {name}, H = a − bQ − cQ², fitted to its points",
    "Courbe de la pompe {name}, H = a − bQ − cQ², ajustée sur ses points",
)


def _merged(base: Any, changes: Any) -> Any:
    """Apply a case's changes to the installation's plain data.

    Mappings merge key by key, a null removes a key, and anything else replaces.
    """
    if not (isinstance(base, dict) and isinstance(changes, dict)):
        return changes
    merged = base | {key: _merged(base.get(key), value) for key, value in changes.items()}
    return {key: value for key, value in merged.items() if changes.get(key, "") is not None}


def _beside_their_points(parts: list[model.Part]) -> tuple[model.Part, ...]:
    """Put each machine with no stated place at the point next to it: its inlet, or its outlet."""
    for rank, part in enumerate(parts):
        points = [p for p in parts[max(rank - 1, 0) : rank + 2] if isinstance(p, model.Point)]
        if isinstance(part, model.Machine) and points and part.at is None and part.z is None:
            parts[rank] = replace(part, at=points[0].at, z=points[0].z)
    return tuple(parts)


class CaseReader:
    """Reads the installation as one case changes it."""

    def __init__(
        self,
        document: Document,
        exercise: schema.ExerciseSpec,
        case: str,
        scope: Scope,
        lookups: list[Lookup],
        fixed: FixedSizes,
        fluid: Fluid,
    ) -> None:
        self.document, self.case, self.scope, self.lookups = document, case, scope, lookups
        self.conventions, self.fixed = exercise.conventions, fixed
        changes = exercise.cases[case].changes if case else {}
        self.spec = validate_spec(
            schema.InstallationSpec, _merged(document.data["installation"], changes), self._problem
        )
        self.units = {}  # of the unknowns
        for name, unit in fluid.as_unknowns(self.spec.unknowns).items():
            with self.at("unknowns", name):
                wanted = dims.DENSITY if name == "rho" else dims.NONE
                self.units[name] = parse_unit_for(unit or "", wanted)

    def _problem(self, location: Location, cause: Text) -> Problem:
        changed = ("cases", self.case, "changes", *location)
        return self.document.problem(
            changed if self.document.has(changed) else ("installation", *location), cause
        )

    def at(self, *location: str | int) -> AbstractContextManager[None]:
        return report_at(self._problem, location)

    def _sizes(self, spec: schema.Spec, *location: str | int) -> "_Sizes":
        return _Sizes(self, spec, location)

    def read(self, all_unknowns: Iterable[str], nominal: Values) -> model.Installation:
        """`nominal` are the values that are known before the installation is solved."""
        spec, self.nominal = self.spec, dict(nominal)
        installation = model.Installation(
            nodes={name: self._node(name, node) for name, node in spec.nodes.items()},
            pipes={name: self._pipe(name, pipe) for name, pipe in spec.pipes.items()},
            unknowns=tuple(self.units),
            units=self.units,
            readings=tuple(
                self._reading(rank, reading) for rank, reading in enumerate(spec.readings)
            ),
            volumes={
                name: self._volume(name, volume) for name, volume in spec.control_volumes.items()
            },
            dimensions=tuple(
                self._dimension(rank, size) for rank, size in enumerate(spec.dimensions)
            ),
            alpha=self._sizes(spec).optional("alpha", dims.NONE) or ONE,
            cavitation=spec.cavitation,
            choose=spec.choose,
        )
        if problems := [self._problem(*fault) for fault in faults(installation)]:
            raise InvalidExercise(*problems)
        with self.at():
            used = names_in(
                *model.formulas_of(
                    (
                        *installation.nodes.values(),
                        *installation.pipes.values(),
                        installation.readings,
                    )
                )
            )
            for name in set(all_unknowns).intersection(used).difference(self.units):
                raise Refusal(_OTHER_CASE.fill(name=name))
            plan(installation)
        return installation

    def _bore(self, spec: schema.Spec, *location: str) -> model.Bore:
        size = self._sizes(spec, *location)
        with self.at(*location):
            only_one(spec, "diameter", "area")
        return model.Bore(size.optional("diameter"), size.optional("area", dims.AREA))

    def _pipe_bore(self, name: str, spec: schema.PipeSpec) -> model.Bore:
        size = self._sizes(spec, "pipes", name)
        match [key for key in _BORE_KEYS if getattr(spec, key) is not None]:
            case ["diameter"]:
                return model.Bore(size("diameter"))
            case ["area"] | ["area", "perimeter"]:
                return model.Bore(None, size("area", dims.AREA), size.optional("perimeter"))
            case ["width", "height"]:
                return model.Bore.rectangle(size("width"), size("height"))
            case ["diameter", "inner_diameter"]:
                return model.Bore.annulus(size("diameter"), size("inner_diameter"))
            case []:
                return model.Bore(self._stand_in_diameter(name), is_stated=False)
        raise Refusal(_BORE)

    def _stand_in_diameter(self, pipe: str) -> Symbol:
        """Name a diameter for the numerical solution alone, so wide that a given flow is still."""
        name = f"D_unstated_{pipe.strip('_')}"
        if name not in self.scope.dimensions:
            self.scope.declare(name, dims.LENGTH)
            self.lookups.append(Lookup(name, EMPTY, coherent_unit(dims.LENGTH), lambda _: 300.0))
        return Symbol(name)

    def _given_flow(self, name: str, spec: schema.PipeSpec) -> Expr | None:
        size = self._sizes(spec, "pipes", name)
        if (spec.volume is None) != (spec.time is None):
            raise Refusal(_VOLUME_AND_TIME)
        match only_one(spec, "flow", "mass_flow", "volume", required=False):
            case "mass_flow":
                return tagged("mass_flow", size("mass_flow", dims.MASS / dims.TIME) / model.RHO)
            case "volume":
                return tagged("volume", size("volume", dims.VOLUME) / size("time", dims.TIME))
        return size.optional("flow", dims.FLOW)

    def _whole_loss(self, name: str, spec: schema.PipeSpec) -> list[model.Part]:
        """Read the loss that is given for a whole pipe, as a head, a pressure or an energy."""
        if spec.loss is None:
            return []
        if any(isinstance(part, schema.PointSpec | schema.FittingSpec) for part in spec.along):
            raise Refusal(_WHOLE_LOSS)
        amount = self._sizes(spec, "pipes", name)("loss", None)
        match dimension_of(amount, self.scope.dimensions):
            case dims.PRESSURE:
                return [model.Fitting(kind="other", pressure_loss=amount)]
            case dims.SPECIFIC_ENERGY:
                return [model.Fitting(kind="other", head_loss=amount / model.G)]
        return [model.Fitting(kind="other", head_loss=self._sizes(spec, "pipes", name)("loss"))]

    def _node(self, name: str, spec: schema.AnyNodeSpec) -> model.Node:
        size = self._sizes(spec, "nodes", name)
        x = size.optional("x", None)
        if isinstance(spec, schema.ReservoirSpec):
            return model.Reservoir(
                name=name,
                x=x,
                z=size("level"),
                pressure=size.optional("pressure", dims.PRESSURE),
                bore=self._bore(spec, "nodes", name) if spec.diameter or spec.area else None,
                narrow=spec.narrow,
                inflow=size.optional("inflow", dims.FLOW),
                bottom=size.optional("bottom"),
            )
        if isinstance(spec, schema.JunctionSpec):
            return model.Junction(
                name=name, x=x, z=size("z"), demand=size.optional("demand", dims.FLOW)
            )
        if isinstance(spec, schema.SectionSpec):
            return model.Section(name=name, x=x, z=size("z"), into_pump=spec.into_pump)
        cc, cv, cd = (size.optional(key, dims.NONE) for key in ("Cc", "Cv", "Cd"))
        if cc and cv and cd:
            raise InvalidExercise(self._problem(("nodes", name), _TOO_MANY_COEFFICIENTS))
        return model.Outlet(
            name=name,
            x=x,
            z=size("z"),
            ground=size.optional("ground"),
            angle=size.optional("angle", dims.ANGLE),
            bore=self._bore(spec, "nodes", name) if spec.diameter or spec.area else None,
            contraction=cc or (cd / (cv or ONE) if cd else ONE),
            speed_coefficient=cv or (cd / cc if cd and cc else ONE),
        )

    def owner(self, pipe: str) -> str:
        """Return the subscript for a pipe's sizes. A lone pipe needs no subscript."""
        return pipe if len(self.spec.pipes) > 1 else ""

    def _law(self, spec: schema.LawSpec) -> model.Law:
        only_one(spec, "law", "f")
        if spec.law:
            return model.Law(spec.law, None, spec.below)
        factor = self.scope.formula(spec.f or "", dims.NONE, Re=dims.NONE, eps_r=dims.NONE)
        return model.Law(
            "formula" if {"Re", "eps_r"} & set(names_in(factor)) else "fixed", factor, spec.below
        )

    def _friction(self, name: str, spec: schema.PipeSpec) -> tuple[model.Law, ...]:
        key = only_one(spec, "friction", "f", "gradient", "hazen_williams", "loss", required=False)
        if key == "loss":
            return (model.Law("ideal"),)
        if spec.length in (None, "0"):
            if key or "roughness" in spec.model_fields_set:
                raise Refusal(_NO_LENGTH)
            return (model.Law("ideal"),)
        size = self._sizes(spec, "pipes", name)
        if spec.gradient:
            return (model.Law("gradient", size("gradient", dims.NONE)),)
        if spec.hazen_williams:
            return (model.Law("hazen_williams", size("hazen_williams", dims.NONE)),)
        if spec.f and (law := self._law(schema.LawSpec(f=spec.f))).name == "fixed":
            return (replace(law, value=size("f", dims.NONE)),)
        laws = [schema.LawSpec(f=spec.f)] if spec.f else spec.friction or self.conventions.friction
        if laws is None:
            raise Refusal(_NO_LAW)
        limits = [law.below or 0.0 for law in laws[:-1]]
        ideal = any(law.law == "ideal" for law in laws)
        if laws[-1].below or 0 in limits or limits != sorted(set(limits)) or (limits and ideal):
            raise Refusal(_RULE)
        rough = any(law.law in schema.ROUGH_LAWS for law in laws)
        if rough and "roughness" not in spec.model_fields_set:
            raise Refusal(_NO_ROUGHNESS)
        return tuple(map(self._law, laws))

    def _pipe(self, name: str, spec: schema.PipeSpec) -> model.Pipe:
        size = self._sizes(spec, "pipes", name)
        with self.at("pipes", name):
            friction, bore = self._friction(name, spec), self._pipe_bore(name, spec)
            if bore.perimeter and spec.hazen_williams:
                raise Refusal(_ROUND_ONLY)
            length, roughness = size.optional("length"), size("roughness")
            along = [
                self._part(part, ("pipes", name, "along", rank))
                for rank, part in enumerate(spec.along)
            ]
            return model.Pipe(
                name=name,
                start=spec.start,
                end=spec.end,
                bore=bore,
                length=length,
                roughness=roughness,
                friction=friction,
                along=_beside_their_points(along + self._whole_loss(name, spec)),
                flow=self._given_flow(name, spec),
                speed=size.optional("speed", dims.SPEED),
                reversible=spec.reversible,
            )

    def _part(self, spec: schema.CornerSpec, location: Location) -> model.Part:
        size = self._sizes(spec, *location)
        at, z = size.optional("at"), size.optional("z")
        with self.at(*location):
            if isinstance(spec, schema.PointSpec):
                return model.Point(name=spec.point, at=at, z=size("z"))
            if isinstance(spec, schema.FittingSpec):
                sudden = spec.fitting in ("expansion", "contraction")
                only_one(
                    spec,
                    "K",
                    "equivalent_length",
                    "head_loss",
                    "pressure_loss",
                    "Cd",
                    required=not sudden,
                )
                return model.Fitting(
                    kind=spec.fitting,
                    count=spec.count,
                    at=at,
                    z=z,
                    k=size.optional("K", dims.NONE),
                    equivalent_length=size.optional("equivalent_length"),
                    head_loss=size.optional("head_loss"),
                    pressure_loss=size.optional("pressure_loss", dims.PRESSURE),
                    discharge_coefficient=size.optional("Cd", dims.NONE),
                )
            if not isinstance(spec, schema.TurbineSpec | schema.PumpSpec):
                return model.Part(at=at, z=z)
            machine = partial(
                model.Machine,
                at=at,
                z=z,
                head=size.optional("head"),
                power=size.optional("power", dims.POWER),
                efficiency=size("efficiency", dims.NONE),
                motor_efficiency=size("motor_efficiency", dims.NONE),
            )
            if isinstance(spec, schema.TurbineSpec):
                only_one(spec, "head", "power")
                return machine(name=spec.turbine, kind="turbine")
            only_one(spec, "head", "power", "curve", "points")
            points = tuple(
                (self.scope.formula(q, dims.FLOW), self.scope.formula(h, dims.LENGTH))
                for q, h in spec.points or ()
            )
            curve = self._curve(spec, points)
            running, rated = (
                size.optional(key, _ROTATION) for key in ("rotation", "rated_rotation")
            )
            if (running or rated) and not (running and rated and curve):
                raise Refusal(_ROTATIONS)
            return machine(
                name=spec.pump,
                kind="pump",
                curve=curve,
                points=points,
                rotations=(running, rated) if running and rated else None,
                count=spec.count,
                arrangement=spec.arrangement,
            )

    def _curve(
        self, spec: schema.PumpSpec, points: tuple[tuple[Expr, Expr], ...]
    ) -> tuple[Expr, Expr, Expr] | None:
        if spec.curve:
            formulas = zip("abc", map(self.scope.formula, spec.curve, _CURVE), strict=True)
            a, b, c = (self.fixed.named(f, f"curve_{letter}", spec.pump) for letter, f in formulas)
            return a, b, c
        if not points:
            return None
        a, b, c = (Symbol(f"{letter}_{spec.pump.strip('_')}") for letter in "abc")
        for rank, (symbol, dimension) in enumerate(zip((a, b, c), _CURVE, strict=True)):
            if not any(
                lookup.name == symbol.name and lookup.source == points for lookup in self.lookups
            ):
                self.scope.declare(symbol.name, dimension)
                unit = coherent_unit(dimension, self.conventions.units)
                self.lookups.append(
                    Lookup(
                        symbol.name,
                        _FITTED.fill(name=spec.pump),
                        unit,
                        partial(fit_coefficient, points, rank),
                        points,
                    )
                )
        return a, b, c

    def _reading(self, rank: int, spec: schema.ReadingSpec) -> model.Reading:
        size = self._sizes(spec, "readings", rank)
        value = size("value", dims.PRESSURE if spec.kind in _PRESSURE_READINGS else dims.LENGTH)
        density = size.optional("density", dims.DENSITY)
        return model.Reading(
            kind=spec.kind,
            places=tuple(spec.at),
            value=value,
            density=density,
            is_inverted=density is not None and self._is_lighter(density),
            depth=size.optional("depth"),
            angle=size.optional("angle", dims.ANGLE),
            coefficient=size.optional("coefficient", dims.NONE) or ONE,
        )

    def _is_lighter(self, density: Expr) -> bool:
        """Tell whether a manometer's liquid is lighter than the fluid, with the nominal data."""
        nominal = self.nominal | self.fixed.values()
        is_known = nominal.keys() >= {"rho", *names_in(density)}
        return is_known and evaluate(density, nominal) < nominal["rho"]

    def _angle(self, place: str, text: str) -> Expr:
        angle = self.scope.formula(text, dims.ANGLE)
        plain_to_see = isinstance(angle, Number) and abs(math.sin(2 * angle.value)) < 1e-9
        return angle if plain_to_see else self.fixed.named(angle, "angle", place)

    def _volume(self, name: str, spec: schema.VolumeSpec) -> model.ControlVolume:
        with self.at("control_volumes", name):
            ports = tuple((place, self._angle(place, angle)) for place, angle in spec.ports.items())
            speed = self.fixed.named(self.scope.formula(spec.speed, dims.SPEED), "solid_speed", "")
        size = self._sizes(spec, "control_volumes", name)
        return model.ControlVolume(
            name=name,
            kind=spec.kind,
            ports=ports,
            speed=speed,
            plan=spec.plan,
            slowing=size.optional("slowing", dims.NONE) or ONE,
            beta=size.optional("beta", dims.NONE) or ONE,
            liquid_volume=size("liquid_volume", dims.VOLUME),
            weight=size("weight", dims.FORCE),
        )

    def _dimension(self, rank: int, spec: schema.DimensionSpec) -> model.Dimension:
        size = self._sizes(spec, "dimensions", rank)
        return model.Dimension(
            value=size("value"), low=size("low"), high=size("high"), near=spec.near
        )


class _Sizes:
    """The formulas of one part of the installation, by key. A size is a length unless told."""

    def __init__(self, reader: CaseReader, spec: schema.Spec, location: Location) -> None:
        self.reader, self.spec, self.location = reader, spec, location

    def optional(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr | None:
        if (text := getattr(self.spec, key)) is None:
            return None
        with self.reader.at(*self.location, key):
            return self._as_datum(self.reader.scope.formula(text, dimension), key)

    def _as_datum(self, formula: Expr, key: str) -> Expr:
        """Turn a plain value into a named datum, unless only the drawing needs it."""
        spec, named = self.spec, self.reader.fixed.named
        if isinstance(spec, schema.ReadingSpec):
            reading = "pressure_reading" if spec.kind in _PRESSURE_READINGS else "reading"
            return named(formula, *((reading, "".join(spec.at)) if key == "value" else (key, "")))
        if isinstance(spec, schema.PipeSpec):
            return named(formula, key, self.reader.owner(str(self.location[1])), of_pipe=True)
        if isinstance(spec, schema.NodeSpec):
            name = str(self.location[1])
            return (
                formula
                if name[0] == "_" and isinstance(spec, schema.JunctionSpec) and key == "z"
                else named(formula, key, name)
            )
        if isinstance(spec, schema.PointSpec):
            return named(formula, key, spec.point)
        if key in ("at", "z") or isinstance(spec, schema.DimensionSpec):
            return formula
        if isinstance(spec, schema.FittingSpec):
            return named(formula, key, "", spec.fitting)
        return named(formula, key, getattr(spec, "pump", "") or getattr(spec, "turbine", ""))

    def __call__(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr:
        return self.optional(key, dimension) or ZERO
