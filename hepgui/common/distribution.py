"""How uncertain a value is."""

from dataclasses import dataclass

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr

LEVELS = (0.025, 0.25, 0.5, 0.75, 0.975)  # the quantiles that are reported
FIXED = "fixed"
KINDS = (FIXED, "uniform", "log-uniform", "triangular", "beta", "log-normal")


@dataclass(frozen=True)
class Distribution:
    """`low` and `high` are the limits or, for beta and log-normal, the central 95%.

    A triangular distribution peaks at the value in use.
    """

    kind: str
    low: float = 0.0
    high: float = 0.0

    def check(self) -> None:
        if self.kind not in KINDS:
            raise unknown_name(tr("distribution"), self.kind, KINDS)
        if self.kind == FIXED:
            return
        if self.low > self.high:
            raise InputError(tr("The low end of a range cannot be above its high end."))
        if self.kind.startswith("log") and self.low <= 0:
            raise InputError(tr("A log-uniform or log-normal range must lie above 0."))
        if self.kind == "beta" and not 0 < self.low <= self.high < 1:
            raise InputError(tr("A beta range must lie between 0 and 1, without touching them."))

    @property
    def varies(self) -> bool:
        return self.kind != FIXED and self.low < self.high


def kind_labels() -> dict[str, str]:
    labels = (
        tr("Fixed"),
        tr("Uniform"),
        tr("Log-uniform"),
        tr("Triangular"),
        tr("Beta"),
        tr("Log-normal"),
    )
    return dict(zip(KINDS, labels, strict=True))
