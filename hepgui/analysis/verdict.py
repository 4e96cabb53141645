"""The vocabulary of the global stability results."""

from dataclasses import dataclass

ESTABLISHED, EVIDENCE, NOT_ESTABLISHED, FALSE = (
    "established",
    "evidence",
    "not established",
    "false",
)


@dataclass(frozen=True)
class Condition:
    """`outcome` is one of the four verdicts, applied to this condition alone."""

    method: str
    statement: str
    outcome: str
    reason: str


@dataclass(frozen=True)
class GlobalStability:
    verdict: str
    reason: str
    conditions: tuple[Condition, ...] = ()


def shown(holds: object) -> str:
    """For a sufficient test: failing it disproves nothing."""
    return ESTABLISHED if holds else NOT_ESTABLISHED


def decided(holds: object) -> str:
    """For a test that settles the matter either way."""
    return ESTABLISHED if holds else FALSE
