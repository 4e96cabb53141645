"""The user's observations, as points on charts."""

import numpy as np

from hepgui.figures.chart import Series
from hepgui.study.project import Project


def observed_points(
    project: Project, name: str, factor: float, earliest: float = 0
) -> list[Series]:
    """Those of one output or group that fall within the run, times `factor`."""
    found = []
    for index, series in enumerate(s for s in project.observations if s.observes == name):
        time = np.array(series.years) - project.first_year
        within = (time >= earliest) & (time <= project.until)
        if within.any():
            x, y = project.clock.origin + time[within], factor * np.array(series.values)[within]
            mark = "rings" if index % 2 else "dots"
            found.append(Series(f"data:{series.name}", series.name, x, y, "", mark=mark, width=1))
    return found
