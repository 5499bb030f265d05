"""Marking a set-up of Bernoulli's equation: the pair of points, then each term."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from solver.marking.diagnosis import Finding
from solver.marking.paper import CORRECT, Mark
from solver.questions.set_up.paths import Way
from solver.questions.set_up.strikes import REASONS, Strikes, term_name
from solver.text import Text, join, listing

PAIR_CREDIT = 1 / 3
_WRONG_REASON_CREDIT = 0.5  # of a term
_IN_PAIRS = ("same_diameter", "same_level", "same_pressure")

_NO_PAIR = Text("Pick two different points.", "Choisissez deux points différents.")
_GARBLED = Text(
    "This set-up could not be read. Strike out the terms again.",
    "Cette réponse est illisible. Barrez de nouveau les termes.",
)
_NOTHING_STRUCK = Text(
    "Now strike out the terms that vanish or cancel, and give the reason for each.",
    "Barrez maintenant les termes qui s’annulent ou se simplifient, et justifiez chacun.",
)
_NO_REASON = Text("Give a reason for: {terms}.", "Il reste à justifier : {terms}.")
_NO_STREAMLINE = Text(
    "No streamline joins {a} and {b}: the liquid does not flow from one to the other.",
    "Aucune ligne de courant ne relie {a} et {b} : le liquide ne s’écoule pas de l’un à l’autre.",
)
_MISSES = {
    "pump": Text(
        "This path misses the pump, so its equation says nothing of it.",
        "Ce trajet ne passe pas par la pompe : son équation n’en dit donc rien.",
    ),
    "turbine": Text(
        "This path misses the turbine, so its equation says nothing of it.",
        "Ce trajet ne passe pas par la turbine : son équation n’en dit donc rien.",
    ),
}
_COUNTS = {2: Text("two", "deux"), 3: Text("three", "trois"), 4: Text("four", "quatre")}
_UNKNOWNS = Text(
    "Between {a} and {b}, {count} unknowns remain: {names}. Look for points where you know more.",
    "Entre {a} et {b}, il reste {count} inconnues : {names}. Cherchez des points mieux connus.",
)
_SOMETHING_ELSE = Text(
    "Between {a} and {b}, the equation gives {names}, but not what is asked.",
    "Entre {a} et {b}, l’équation donne {names}, mais pas la grandeur cherchée.",
)
_ALL_KNOWN = Text(
    "Between {a} and {b}, everything is known already: what is asked is not in the equation.",
    "Entre {a} et {b}, tout est déjà connu : la grandeur cherchée n’est pas dans l’équation.",
)
_THE_UNKNOWN = {
    "p": Text("the pressure at {at}", "la pression en {at}"),
    "z": Text("the elevation of {at}", "la cote de {at}"),
    "v": Text("the speed", "la vitesse"),
    "pump": Text("the pump’s head", "la hauteur de la pompe"),
    "turbine": Text("the turbine’s head", "la hauteur prise par la turbine"),
    "loss": Text("the losses", "les pertes"),
}
_GOOD_PAIR = Text("These two points are a good choice.", "Ces deux points sont bien choisis.")
_STAYS = {
    "p": (
        "pressure_struck",
        Text(
            "it stays, as this point is not open to the air.",
            "ce terme reste, car ce point n’est pas à l’air libre.",
        ),
    ),
    "z": (
        "elevation_struck",
        Text(
            "the points are not at the same level, so one elevation at least must stay.",
            "les points ne sont pas à la même cote, et l’une des deux au moins doit rester.",
        ),
    ),
    "v": (
        "speed_struck",
        Text(
            "it stays, as the liquid moves here, at a speed that is not the other point’s.",
            "ce terme reste, car le liquide y est en mouvement, à une autre vitesse qu’à l’autre"
            " point.",
        ),
    ),
    "pump": (
        "machine_struck",
        Text(
            "it stays, as one lies on this path.", "ce terme reste, car le trajet en traverse une."
        ),
    ),
    "loss": (
        "losses_struck",
        Text(
            "they stay, as energy is lost on this path.",
            "ce terme reste, car de l’énergie est perdue sur ce trajet.",
        ),
    ),
}
_STAYS["turbine"] = _STAYS["pump"]
_KEPT = Text("this term drops out too. Why?", "ce terme disparaît lui aussi. Pourquoi ?")
_ALONE = Text(
    "equal terms cancel as a pair. Strike out both, or neither.",
    "des termes égaux se simplifient ensemble. Barrez les deux, ou aucun.",
)
_OTHER_REASON = Text(
    "this term can go, but “{reason}” is not why.",
    "ce terme peut disparaître, mais « {reason} » n’en est pas la raison.",
)
_ABOUT = Text("{term}: {said}", "{term} : {said}")


def _echo(strikes: Strikes) -> Text:
    said = [listing([strikes.first, strikes.second])]
    for reason, words in REASONS.items():
        if terms := [term_name(t) for t in strikes.terms if strikes.reasons.get(t) == reason]:
            said.append(join([join(terms, ", "), join(["(", words, ")"], "")]))
    return Text("; ".join(part.en for part in said), " ; ".join(part.fr for part in said))


def _unreadable(strikes: Strikes, points: Collection[str], may_keep_all: bool) -> Text | None:
    if len({strikes.first, strikes.second}.intersection(points)) != 2:
        return _NO_PAIR
    if any(t not in strikes.terms or (r and r not in REASONS) for t, r in strikes.reasons.items()):
        return _GARBLED
    if bare := [term_name(term) for term in strikes.terms if strikes.reasons.get(term) == ""]:
        return _NO_REASON.fill(terms=listing(bare))
    return None if strikes.reasons or may_keep_all else _NOTHING_STRUCK


def _why_poor(strikes: Strikes, way: Way | None, good: Sequence[Way]) -> tuple[str, Text]:
    if way is None:
        return "no_streamline", _NO_STREAMLINE.fill(a=strikes.first, b=strikes.second)
    passed = {machine.name for machine in way.machines}
    for machine in good[0].machines:
        needed = all(machine.name in (m.name for m in other.machines) for other in good)
        if needed and machine.name not in passed:
            return "machine_missed", _MISSES[machine.kind]
    parts = (term.partition(":") for term in way.unknowns)
    names = [_THE_UNKNOWN[kind].fill(at=place) for kind, _, place in parts]
    message = _UNKNOWNS if len(names) > 1 else _SOMETHING_ELSE if names else _ALL_KNOWN
    return "too_many_unknowns" if len(names) > 1 else "beside_the_question", message.fill(
        a=way.ends[0],
        b=way.ends[1],
        count=_COUNTS.get(len(names), str(len(names))),
        names=listing(names),
    )


def _judged(strikes: Strikes, way: Way) -> Iterator[tuple[float, str, Text]]:
    """Yield the credit, any mistake and its message, for each term that had to go or was struck."""
    for term, fate in way.fates.items():
        reason, kind = strikes.reasons.get(term), term.partition(":")[0]
        mistake, credit, said = "", 0.0, _KEPT
        if reason is None:
            if not fate.must_go:
                continue
            mistake = "term_kept"
        elif not fate.reasons or (kind == "z" and _hides_a_height(term, strikes, way)):
            mistake, said = _STAYS[kind]
        elif reason not in fate.reasons:
            mistake, credit = "wrong_reason", _WRONG_REASON_CREDIT * fate.must_go
            said = _OTHER_REASON.fill(reason=REASONS[reason])
        elif reason in _IN_PAIRS and not fate.must_go and way.partner(term) not in strikes.reasons:
            mistake, said = _STAYS[kind][0], _ALONE
        else:
            # A strike that was free to make earns nothing, so that it cannot pad the credit.
            if not fate.must_go:
                continue
            credit = 1.0
        yield credit, mistake, _ABOUT.fill(term=term_name(term).capitalised(), said=said)


def _hides_a_height(term: str, strikes: Strikes, way: Way) -> bool:
    """Tell whether striking out this elevation wrongly drops a difference in level.

    Of two different levels, one may be the datum. If both are said to be, the second is not.
    """
    if "same_level" in way.fates[term].reasons:
        return False
    mine, other = strikes.reasons[term], strikes.reasons.get(way.partner(term))
    if mine == "datum":
        return other == "datum" and term in way.sides[1]
    return mine == "same_level" or other is not None


def _along(key: str, strikes: Strikes, way: Way, language: str) -> Mark:
    judged = list(_judged(strikes, way))
    findings = tuple(Finding(mistake, key, said) for _, mistake, said in judged if mistake)
    if not findings:
        return Mark("correct", 1, CORRECT(language))
    share = sum(credit for credit, _, _ in judged) / len(judged)
    message = join([_GOOD_PAIR, *(finding.message for finding in findings)], "\n")
    credit = round(PAIR_CREDIT + (1 - PAIR_CREDIT) * share, 4)
    return Mark("partial", credit, message(language), findings=findings)


def mark_set_up(
    key: str, text: str, ways: Sequence[Way], points: Collection[str], language: str
) -> Mark:
    """Mark a set-up of Bernoulli's equation. One of `ways` at least must give the answer."""
    strikes = Strikes.read(text)
    # Without both kinds of machine, which the schematic shows, some term always goes.
    kinds = {machine.kind for machine in ways[0].flow.installation.machines.values()}
    if cause := _unreadable(strikes, points, may_keep_all=len(kinds) == 2):
        return Mark("unreadable", 0, cause(language))
    between = [way for way in ways if set(way.ends) == {strikes.first, strikes.second}]
    marks = [_along(key, strikes, way, language) for way in between if way.gives_the_answer]
    if not marks:
        good = [way for way in ways if way.gives_the_answer]
        mistake, said = _why_poor(strikes, next(iter(between), None), good)
        marks = [Mark("incorrect", 0, said(language), findings=(Finding(mistake, key, said),))]
    best = max(marks, key=lambda mark: mark.credit)
    return replace(best, echo=_echo(strikes)(language), reading=strikes)


def model_strikes(way: Way) -> Strikes:
    reasons = {term: fate.reasons[0] for term, fate in way.fates.items() if fate.must_go}
    return Strikes(*way.ends, reasons)
