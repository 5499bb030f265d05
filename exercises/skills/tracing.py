"""Estimate each skill by Bayesian knowledge tracing (Corbett and Anderson, 1995)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from exercises.skills.evidence import Observation, Source
from hydraulics_site.web.language import page_language
from solver.skills import SKILLS

KNOWN_AT_FIRST, LEARNT_AT_EACH_USE, SLIP = 0.2, 0.15, 0.1
# The chance of a success without the skill. A step or a line can be retyped until it is right.
GUESS: dict[Source, float] = {"choice": 0.4, "step": 0.4, "pad": 0.4}
USUAL_GUESS = 0.2
MASTERED, WEAK = 0.95, 0.4
REVIEW_AFTER = timedelta(days=14)

Level = Literal["unseen", "weak", "learning", "mastered", "review"]


def after(known: float, is_success: bool, guess: float = USUAL_GUESS) -> float:
    """Return the chance that a skill is known after one more use of it.

    >>> round(after(0.2, True), 2), round(after(0.2, False), 2)
    (0.6, 0.18)
    """
    with_it, without = (1 - SLIP, guess) if is_success else (SLIP, 1 - guess)
    was_known = known * with_it / (known * with_it + (1 - known) * without)
    return was_known + (1 - was_known) * LEARNT_AT_EACH_USE


@dataclass(frozen=True)
class Estimate:
    skill: str
    known: float  # the chance that the student has the skill
    level: Level
    observations: Sequence[Observation]  # the earliest first

    @property
    def name(self) -> str:
        return SKILLS[self.skill].name(page_language())

    @property
    def last_used(self) -> datetime:
        return self.observations[-1].at

    @property
    def counts(self) -> dict[str, int]:
        """How many observations there are of each sort that a student is told of."""
        return dict(Counter(map(_sort_of, self.observations)))


def _sort_of(one: Observation) -> str:
    if one.source in ("mistake", "help"):
        return one.source
    if one.source in ("step", "pad"):
        return "right_steps" if one.is_success else "wrong_steps"
    return "right" if one.is_success else "wrong"


def estimates(observations: Iterable[Observation], now: datetime) -> dict[str, Estimate]:
    """Estimate every skill, in teaching order."""
    by_skill: dict[str, list[Observation]] = {skill: [] for skill in SKILLS}
    for one in sorted(observations, key=lambda one: one.at):
        by_skill[one.skill].append(one)
    return {skill: _estimate(skill, seen, now) for skill, seen in by_skill.items()}


def _estimate(skill: str, observations: list[Observation], now: datetime) -> Estimate:
    known = KNOWN_AT_FIRST
    for one in observations:
        # Short of certainty, or a long run of successes would outweigh any later failures.
        known = min(after(known, one.is_success, GUESS.get(one.source, USUAL_GUESS)), 0.99)
    level: Level
    if not observations:
        level = "unseen"
    elif known < WEAK:
        level = "weak"
    elif now - observations[-1].at > REVIEW_AFTER:
        level = "review"
    else:
        level = "mastered" if known >= MASTERED else "learning"
    return Estimate(skill, known, level, observations)
