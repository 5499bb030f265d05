"""The keys that a file may hold where they have no effect, for the checks to warn of."""

from collections.abc import Iterator, Mapping
from typing import Any

from solver.exercise.document import Location
from solver.exercise.schema.friction import ROUGH_LAWS
from solver.text import OR, Text, listing

_WITHOUT = Text(
    "{key} has no effect without {others}: add that, or remove it",
    "{key} est sans effet sans {others} : ajoutez cette clé, ou retirez-le",
)
_WITH = Text(
    "{key} has no effect beside {other}: remove one of them",
    "{key} est sans effet à côté de {other} : retirez l’un des deux",
)
_ROUGHNESS = Text(
    "this pipe’s friction does not depend on its roughness: remove it, or use friction: colebrook",
    "le frottement de cette conduite ne dépend pas de sa rugosité : retirez-la, ou utilisez"
    " friction: colebrook",
)
_STILL = Text(
    "only a vane or a plate can move: remove speed",
    "seule une aube ou une plaque peut se déplacer : retirez speed",
)

_NUMBER_KEYS = ("tolerance", "unit", "unit_rule", "reference", "from")
# For each kind of entry: the keys that need one of some others, then those that others overrule.
_Rules = Mapping[str, tuple[str, ...]]
_PARAMETER: tuple[_Rules, _Rules] = {"step": ("range", "draw")}, {}
_STEP: tuple[_Rules, _Rules] = {"start": ("equation",), "from": ("find",)}, {"from": ("formula",)}
_QUESTION: tuple[_Rules, _Rules] = (
    {
        "set_up_points": ("set_up",),
        "shuffle": ("choices",),
        "explanation": ("choices", "grade_lines", "write"),
    },
    dict.fromkeys((*_NUMBER_KEYS, "mistakes"), ("choices", "grade_lines")),
)
_PIPE: tuple[_Rules, _Rules] = {"measured": ("loss",)}, {}
_PART: tuple[_Rules, _Rules] = {"arrangement": ("count",)}, {}


def ignored_keys(data: Mapping[str, Any]) -> Iterator[tuple[Location, Text]]:
    """Yield each key of a valid file that changes nothing, with the reason."""
    for name, entry in (data.get("parameters") or {}).items():
        yield from _check(("parameters", name), entry, _PARAMETER)
    for rank, entry in enumerate(data.get("steps") or ()):
        yield from _check(("steps", rank), entry, _STEP)
    for name, entry in (data.get("questions") or {}).items():
        yield from _check(("questions", name), entry, _QUESTION)
    installation = data.get("installation") or {}
    for name, pipe in (installation.get("pipes") or {}).items():
        where: Location = ("installation", "pipes", name)
        yield from _check(where, pipe, _PIPE)
        for rank, part in enumerate(pipe.get("along") or ()):
            yield from _check((*where, "along", rank), part, _PART)
        own = [pipe[key] for key in ("friction", "f", "gradient", "hazen_williams") if key in pipe]
        law = str(own or data["conventions"].get("friction"))
        is_used = any(word in law for word in (*ROUGH_LAWS, "eps_r")) or "cases" in data
        if pipe.get("roughness", "0") != "0" and not is_used:
            yield (*where, "roughness"), _ROUGHNESS
    for name, volume in (installation.get("control_volumes") or {}).items():
        if volume.get("kind", "fitting") == "fitting" and "speed" in volume:
            yield ("installation", "control_volumes", name, "speed"), _STILL


def _check(
    where: Location, entry: Mapping[str, Any], rules: tuple[_Rules, _Rules]
) -> Iterator[tuple[Location, Text]]:
    needs, overruled = rules
    for key in entry:
        if key in needs and not entry.keys() & needs[key]:
            yield (*where, key), _WITHOUT.fill(key=key, others=listing(needs[key], OR))
        elif other := next(filter(entry.__contains__, overruled.get(key, ())), None):
            yield (*where, key), _WITH.fill(key=key, other=other)
