"""python3 tasks.py translate: collects the visible text, updates the .ts files and compiles them.

Qt's lupdate would miss the labels in the model files, so the text is collected here.
"""

import ast
import json
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from build_spec.common import ROOT
from hepgui.common.fields import WORDING_KEYS
from hepgui.common.languages import CONTEXT, TRANSLATED

FOLDER = ROOT / "resources" / "translations"


def source_texts() -> list[str]:
    texts = []
    for path in sorted((ROOT / "hepgui").rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        first = [call.args[0] for call in sorted(calls, key=lambda call: call.lineno)]
        texts += [str(text.value) for text in first if isinstance(text, ast.Constant)]
    for path in sorted((ROOT / "resources").rglob("*.toml")):
        texts += _wording(tomllib.loads(path.read_text(encoding="utf-8")))
    for path in sorted((ROOT / "resources").rglob("*.hepgui")):
        example = json.loads(path.read_text(encoding="utf-8"))
        texts += [example["title"], *(scenario["name"] for scenario in example["scenarios"])]
    return [text for text in dict.fromkeys(texts) if text.strip()]


def _wording(value: object, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for inner, item in value.items():
            yield from _wording(item, inner)
    elif isinstance(value, list):
        for item in value:
            yield from _wording(item, key)
    elif isinstance(value, str) and key in WORDING_KEYS:
        yield value


def read(language: str) -> dict[str, str]:
    path = FOLDER / f"hepgui_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, known: dict[str, str]) -> int:
    """Returns how many texts still need a translation."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    context.text = "\n"
    texts = source_texts()
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
        message.tail = "\n"
    path = FOLDER / f"hepgui_{language}.ts"
    FOLDER.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
    subprocess.run(
        [Path(sys.executable).with_name("pyside6-lrelease"), "-silent", path], check=True
    )
    return sum(not known.get(text) for text in texts)


if __name__ == "__main__":
    for code in TRANSLATED:
        print(f"{code}: {write(code, read(code))} texts need a translation")
