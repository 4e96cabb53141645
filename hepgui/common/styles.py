"""Line styles: colour-blind-safe hues that show on light and dark, each with its own dash."""

# Mostly Okabe and Ito's hues, without the very light and very dark ones.
COLOURS = ("#2b83ba", "#e69f00", "#d55e00", "#cc79a7", "#009e73", "#8c6bd0", "#56b4e9", "#999933")
NEUTRAL = "#7a828c"
# Lengths of dash and gap, in line widths. Five, so that 40 series differ in colour or dash.
DASHES: tuple[tuple[float, ...], ...] = ((), (4, 2), (1, 1.6), (6, 1.6, 1, 1.6), (9, 3))


def style(index: int) -> tuple[str, int]:
    """The colour and the position in DASHES for the series with this index."""
    return COLOURS[index % len(COLOURS)], index % len(DASHES)
