"""Write the statement of an exercise from its installation."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from solver.exercise.notation import as_plain_words
from solver.exercise.schema.file import ExerciseSpec
from solver.prose.instruments import about_readings, about_volumes
from solver.prose.nodes import about_node, noun_of
from solver.prose.pipes import about_losses, about_pipe
from solver.prose.sizes import Described
from solver.reading.quantity import is_water
from solver.text import Text, join, listing

_FLUIDS = {
    "water": Text("Water", "De l’eau"),
    "seawater": Text("Seawater", "De l’eau de mer"),
    "air": Text("Air", "De l’air"),
    "ethanol": Text("Ethanol", "De l’éthanol"),
    "gasoline": Text("Gasoline", "De l’essence"),
    "kerosene": Text("Kerosene", "Du kérosène"),
    "glycerin": Text("Glycerin", "De la glycérine"),
    "mercury": Text("Mercury", "Du mercure"),
    "sae30_oil": Text("SAE 30 oil", "De l’huile SAE 30"),
}
_LIQUID, _GAS = Text("A liquid", "Un liquide"), Text("A gas", "Un gaz")
_HEAVIEST_GAS = 50  # kg/m³
_FLOWS = Text("{fluid} flows from {sources} to {ends}.", "{fluid} s’écoule {sources} vers {ends}.")
_JOINS = Text("{fluid} flows between {places}.", "{fluid} circule entre {places}.")
_STREAM = Text(
    "{fluid} flows in an open stream, with no walls.", "{fluid} s’écoule librement, sans parois."
)
_THROUGH = Text(
    "{fluid} flows through the installation shown.",
    "{fluid} s’écoule dans l’installation représentée.",
)
_STILL = Text("{fluid} is at rest between {places}.", "{fluid} est au repos entre {places}.")
_LEVEL = Text("Everything lies at one level.", "Toute l’installation est à la même cote.")
_ALPHA = Text(
    "The kinetic energy coefficient is {alpha} in every section.",
    "Le coefficient d’énergie cinétique vaut {alpha} dans toutes les sections.",
)
_CHOOSE = {
    "smallest": Text(
        "Of several solutions, take the smallest.",
        "Entre plusieurs solutions, on retient la plus petite.",
    ),
    "largest": Text(
        "Of several solutions, take the largest.",
        "Entre plusieurs solutions, on retient la plus grande.",
    ),
}


def describe(spec: ExerciseSpec, cases: Sequence[Described], nominal: Mapping[str, float]) -> Text:
    """Write a statement in a teacher's markup: what all cases share, then what each adds."""
    fluid = _fluid(spec, nominal.get("rho"))
    told = [[list(part) for part in _paragraphs(spec, case, fluid)] for case in cases]
    sentences = [[sentence for part in paragraphs for sentence in part] for paragraphs in told]
    shared = set.intersection(*map(set, sentences)) if told else set()
    found = [join(one for one in part if one in shared) for part in (told[0] if told else ())]
    for case, own in zip(cases, sentences, strict=True) if len(cases) > 1 else ():
        heading = heading_of(spec, case.reader.case)
        found.append(join([heading, *(one for one in own if one not in shared)]))
    return join(found, "\n\n")


def heading_of(spec: ExerciseSpec, case: str) -> Text:
    title = spec.cases[case].title.text() or Text.same(case)
    return Text(*(f"**{as_plain_words(words.rstrip('.'))}.**" for words in (title.en, title.fr)))


def _fluid(spec: ExerciseSpec, density: float | None) -> Text:
    if spec.conventions.fluid:
        return _FLUIDS[spec.conventions.fluid]
    if spec.conventions.air_at:
        return _FLUIDS["air"]
    if density and density < _HEAVIEST_GAS:
        return _GAS
    return _FLUIDS["water"] if density and is_water(density) else _LIQUID


def _paragraphs(spec: ExerciseSpec, case: Described, fluid: Text) -> Iterator[Iterator[Text]]:
    installation = case.reader.spec
    nodes = (one for name in installation.nodes for one in about_node(case, name))
    yield chain(_opening(case, fluid), nodes)
    yield (one for name in installation.pipes for one in about_pipe(case, name))
    yield chain(about_readings(case), about_volumes(case))
    yield chain(about_losses(case, spec.conventions.friction), _conventions(case))


def _opening(case: Described, fluid: Text) -> Iterator[Text]:
    nodes, pipes = case.reader.spec.nodes, case.installation.pipes.values()
    ends = {name: noun_of(name, node) for name, node in nodes.items() if node.kind != "junction"}
    sources = [ends[name] for name in ends if all(pipe.end != name for pipe in pipes)]
    others = [noun for noun in ends.values() if noun not in sources]
    if not case.installation.has_pipes and not case.installation.is_open:
        yield _STREAM.fill(fluid=fluid)
    elif any(name.startswith("_") for name in ends) and len(ends) == 2:
        yield _THROUGH.fill(fluid=fluid)
    elif len(case.installation.still) == len(pipes):
        yield _STILL.fill(fluid=fluid, places=listing(ends.values()))
    elif sources and others and not any(pipe.reversible for pipe in pipes):
        origins = (Text(one.en, re.sub("^de le ", "du ", f"de {one.fr}")) for one in sources)
        yield _FLOWS.fill(fluid=fluid, sources=listing(origins), ends=listing(others))
    else:
        places = ends.values() if len(ends) > 1 else map(noun_of, nodes, nodes.values())
        yield _JOINS.fill(fluid=fluid, places=listing(places))
    if not (case.has_heights or case.installation.is_open):
        yield _LEVEL


def _conventions(case: Described) -> Iterator[Text]:
    installation = case.reader.spec
    if installation.alpha:
        yield _ALPHA.fill(alpha=case.size(("alpha",), installation.alpha))
    if installation.choose:
        yield _CHOOSE[installation.choose]
