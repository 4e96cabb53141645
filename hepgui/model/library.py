"""The built-in models, and model files on disk."""

import tomllib
from functools import cache
from pathlib import Path

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.resources import resource
from hepgui.common.text import tr
from hepgui.files.reading import read_text
from hepgui.model.definition import Model
from hepgui.model.reader import read_model
from hepgui.model.sbml.marks import marked

BUILT_IN = ("khan2017", "khan2013", "khan2018", "akbari2016", "khan2013_arrivals")


@cache
def built_in_models() -> dict[str, Model]:
    return {name: load_model(resource("models", f"{name}.toml")) for name in BUILT_IN}


def parse_model(text: str) -> Model:
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(tr("This is not a valid TOML model file: {why}.", why=error)) from None
    return read_model(data)


def load_model(path: Path) -> Model:
    """A model file in TOML, or SBML."""
    with located(str(path)):
        text = read_text(path)
        if text.lstrip().startswith("<") or path.suffix.lower() in (".xml", ".sbml"):
            from hepgui.model.sbml.importer import import_sbml  # it loads libsbml

            found = import_sbml(text, path.stem)
            if found.recorded and found.per_year == 1:
                return read_model(marked(found, found.recorded, found.species, 1))
            return read_model(found.data)
        return parse_model(text)


def find_model(id_or_path: str) -> Model:
    if id_or_path in BUILT_IN:
        return built_in_models()[id_or_path]
    path = Path(id_or_path)
    if path.suffix or len(path.parts) > 1 or path.is_file():
        return load_model(path)
    raise unknown_name(tr("model"), id_or_path, BUILT_IN)
