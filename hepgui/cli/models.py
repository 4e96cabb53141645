"""hepgui models"""

from argparse import Namespace

from hepgui.cli.output import emit
from hepgui.figures.blocks import Column, Table
from hepgui.model.library import built_in_models


def execute(arguments: Namespace) -> int:
    models = built_in_models().values()
    listed = [{"id": m.id, "title": m.title, "presets": list(m.presets)} for m in models]
    rows = ([m.id, m.title, ", ".join(m.presets)] for m in models)
    table = Table.of("Built-in models", map(Column, ("Id", "Title", "Presets")), rows)
    return emit(arguments, {"models": listed}, [table], [])
