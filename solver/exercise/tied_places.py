"""Find the choices that tie because the data make the places that they name alike."""

import math
from collections.abc import Callable, Iterable, Mapping

from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Installation
from solver.marking.questions import Choice, ChoiceQuestion
from solver.marking.ties import TIE, RightChoices
from solver.text import Text

Flows = Callable[[], Mapping[str, Flow]]  # by case; solved only if they are asked for

_ENDS = ("entrance", "exit")  # fittings, which a choice's key may name as it would a point
_MOST_WORDS = 3  # as in "Au point M"
_SAME_STATE = Text(
    "these places have the same height, speed and pressure",
    "ces points ont la même cote, la même vitesse et la même pression",
)


def place_named(key: str, text: Text, installations: Iterable[Installation]) -> str:
    """Return the place that a choice names, by a text such as "At M" or by its key, if any."""
    places = {place for installation in installations for place in installation.places}
    words = [word.strip("*[]$.") for word in text.en.split()]
    if 0 < len(words) <= _MOST_WORDS and words[-1] in places:
        return words[-1]
    return key if (key in places and key in words) or (places and key in _ENDS) else ""


def tied_places(question: ChoiceQuestion, flows: Flows, nominal: Flows) -> RightChoices | None:
    """Return the always-right place with those that only these data make like it, or None.

    Places that are alike with the nominal data too differ by something else, such as their order.
    """
    right = question.always_right
    if right is None or not right.place or question.tested:
        return None
    alike = [one for one in question.choices if one != right and _are_alike(flows, right, one)]
    alike = [one for one in alike if not _are_alike(nominal, right, one)]
    return RightChoices((right, *alike), _SAME_STATE) if alike else None


def _are_alike(flows: Flows, first: Choice, second: Choice) -> bool:
    for flow in flows().values():
        one, other = _state(flow, first.place), _state(flow, second.place)
        if not (one and other) or not all(
            math.isclose(a, b, abs_tol=TIE) for a, b in zip(one, other, strict=True)
        ):
            return False
    return True


def _state(flow: Flow, place: str) -> tuple[float, float, float] | None:
    """Return the elevation, the total head and the speed at a place.

    At a pipe's end, those just inside it.
    """
    if place in flow.installation.places:
        return flow.elevation(place), flow.heads[place], flow.speed(place)
    ends = [
        (flow.value(stop.part.z), stop.after if place == "entrance" else stop.before, pipe.speed)
        for pipe in flow.pipes.values()
        for stop in pipe.stops
        if isinstance(stop.part, Fitting) and stop.part.kind == place and stop.part.z is not None
    ]
    return ends[0] if len(ends) == 1 else None
