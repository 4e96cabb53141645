"""Prints a command's result as JSON or as readable text."""

import json
import math
from argparse import Namespace
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from hepgui.figures.blocks import Block, notices
from hepgui.figures.plain_text import to_text


def emit(
    arguments: Namespace, data: Mapping[str, Any], blocks: Iterable[Block], warnings: Sequence[str]
) -> int:
    if arguments.json:
        print(json.dumps(_plain({**data, "warnings": list(warnings)}), allow_nan=False))
    else:
        print(to_text([*blocks, *notices((), warnings)]))
    return 0


def _plain(value: Any) -> Any:
    """JSON has no nan: a value that does not exist is null."""
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return _plain(value.tolist())
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
