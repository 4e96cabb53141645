"""Profile-likelihood intervals: move one value, fit the others again, and see the fit worsen."""

import math
from dataclasses import dataclass

import numpy as np

from hepgui.analysis.fitting.objective import Objective, Point
from hepgui.solve.kernel import Array

_TOLERANCE = 0.004  # on the square root of the rise, which is about 2 at the interval's end
_CLEARLY_BETTER = 0.05
_MAX_POINTS = 30
_LONGEST_STEP = 2.5


class BetterFit(Exception):
    def __init__(self, point: Point) -> None:
        self.point = point


@dataclass(frozen=True)
class End:
    """`kind` is "crossed", "bound" (the fit is still good there) or "unknown" (not found)."""

    kind: str
    z: float
    trace: tuple[Point, ...]


def _drift(objective: Objective, point: Point, index: int) -> Array:
    """How all the values move, to first order, as one is moved and the others are refitted."""
    others = (point.z > objective.low) & (point.z < objective.high)
    others[index] = False
    drift = np.zeros(len(others))
    drift[index] = 1.0
    system = np.vstack([point.slopes[:, others], 0.3 * np.eye(int(others.sum()))])
    wanted = np.concatenate([-point.slopes[:, index], np.zeros(int(others.sum()))])
    drift[others] = np.linalg.lstsq(system, wanted, rcond=None)[0]
    return drift


def profile_end(
    objective: Objective, best: Point, index: int, sign: int, rise: float, may_restart: bool
) -> End:
    """Secant steps on the root of the rise, which is nearly straight in the distance moved."""
    origin, goal = float(best.z[index]), math.sqrt(rise)
    limit = float((objective.high if sign > 0 else objective.low)[index])
    room = abs(limit - origin)
    inside, inner, inner_root = best, 0.0, 0.0
    outer, outer_root, outer_from, outer_settled = math.inf, math.inf, 0.0, True
    distance = min(goal * math.sqrt(objective.covariance(best)[index, index]), 1.0)
    trace: list[Point] = []
    for _ in range(_MAX_POINTS):
        if inner >= room:
            return End("bound", limit, tuple(trace))
        distance = min(distance, room)
        move = sign * (distance - inner) * _drift(objective, inside, index)
        guess = inside.z + np.clip(move, -2 * _LONGEST_STEP, 2 * _LONGEST_STEP)
        guess[index] = limit if distance == room else origin + sign * distance
        point, settled = objective.minimise(
            guess, fixed=index, absolute=0.004, relative=0.0, evaluations=25
        )
        if may_restart and point.deviance < best.deviance - _CLEARLY_BETTER:
            raise BetterFit(point)
        root = math.sqrt(max(point.deviance - best.deviance, 0))
        if settled or root < goal:
            trace.append(point)
        if settled and abs(root - goal) < _TOLERANCE * goal:
            end = origin + sign * distance * goal / root
            return End("crossed", min(end, limit) if sign > 0 else max(end, limit), tuple(trace))
        slope = (root - inner_root) / (distance - inner)
        if root < goal:
            inside, inner, inner_root = point, distance, root
        else:
            outer, outer_root, outer_from, outer_settled = distance, root, inner, settled
        if inner >= outer:  # that point only looked bad because it was tried from too far away
            outer = math.inf
        if math.isinf(outer):
            ahead = (goal - root) / slope if slope > 0 else math.inf
            distance = inner + min(ahead, 3 * inner, _LONGEST_STEP)
        elif outer - inner < 0.25 * (outer - outer_from) and outer_root > 1.5 * goal:
            distance = outer
        elif outer - inner < 1e-3 * outer:
            kind = "crossed" if outer_settled else "unknown"
            return End(kind, origin + sign * outer, tuple(trace))
        else:
            share = (goal - inner_root) / (outer_root - inner_root)
            share = max(share, 0.4 if outer_root > 2 * goal else 0.03)
            distance = inner + (outer - inner) * min(share, 0.97)
    return End("unknown", origin + sign * inner, tuple(trace))
