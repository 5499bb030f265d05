"""Reading a pipe's friction: one law, or a rule of several."""

from dataclasses import replace

from solver.exercise.elements.entries import Entry
from solver.exercise.schema.friction import ROUGH_LAWS, LawSpec
from solver.exercise.schema.pipes import PipeSpec
from solver.exercise.scope import Scope, only_one
from solver.formulas.tree import names_in
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.text import Refusal, Text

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


def _law(spec: LawSpec, scope: Scope) -> model.Law:
    only_one(spec, "law", "f")
    if spec.law:
        return model.Law(spec.law, None, spec.below)
    factor = scope.formula(spec.f or "", dims.NONE, Re=dims.NONE, eps_r=dims.NONE)
    return model.Law(
        "formula" if {"Re", "eps_r"} & set(names_in(factor)) else "fixed", factor, spec.below
    )


def read_friction(spec: PipeSpec, entry: Entry) -> tuple[model.Law, ...]:
    scope, usual = entry.source.scope, entry.source.conventions.friction
    key = only_one(spec, "friction", "f", "gradient", "hazen_williams", "loss", required=False)
    if key == "loss":
        return (model.Law("ideal"),)
    if spec.length in (None, "0"):
        if key or "roughness" in spec.model_fields_set:
            raise Refusal(_NO_LENGTH)
        return (model.Law("ideal"),)
    if spec.gradient:
        return (model.Law("gradient", entry.size("gradient", dims.NONE)),)
    if spec.hazen_williams:
        return (model.Law("hazen_williams", entry.size("hazen_williams", dims.NONE)),)
    if spec.f and (law := _law(LawSpec(f=spec.f), scope)).name == "fixed":
        return (replace(law, value=entry.size("f", dims.NONE)),)
    laws = [LawSpec(f=spec.f)] if spec.f else spec.friction or usual
    if laws is None:
        raise Refusal(_NO_LAW)
    limits = [law.below or 0.0 for law in laws[:-1]]
    ideal = any(law.law == "ideal" for law in laws)
    if laws[-1].below or 0 in limits or limits != sorted(set(limits)) or (limits and ideal):
        raise Refusal(_RULE)
    rough = any(law.law in ROUGH_LAWS for law in laws)
    if rough and "roughness" not in spec.model_fields_set:
        raise Refusal(_NO_ROUGHNESS)
    return tuple(_law(law, scope) for law in laws)
