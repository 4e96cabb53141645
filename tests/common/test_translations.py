import string
import subprocess
import sys

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QTranslator
from support import DATA, ROOT

from build_spec.translations import FOLDER, read, source_texts
from hepgui.common import text
from hepgui.common.languages import CONTEXT, TRANSLATED
from hepgui.common.numbers import editable, parse_number, percent, readable


def placeholders(template):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(template) if name}


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_text_is_translated_with_its_placeholders_and_compiled(code, qapp):
    known, compiled = read(code), QTranslator()
    assert compiled.load(f"hepgui_{code}", str(FOLDER))
    missing = [source for source in source_texts() if not known.get(source)]
    assert not missing, "run python3 tasks.py translate, and fill in the .ts file"
    for source in source_texts():
        assert placeholders(known[source]) == placeholders(source), source
        assert compiled.translate(CONTEXT, source) == known[source]


def test_french_numbers_cannot_be_read_as_english_ones(monkeypatch):
    monkeypatch.setattr(text, "_language", "fr")
    assert (readable(12_345), percent(0.0123)) == ("12\u00a0300", "1,23%")
    assert text.tr("{n:,} of {x}", n=2000, x=0.5) == "2\u00a0000 of 0,5"
    assert text.localised("1.5 mill.") == "1,5 mill."
    assert parse_number(editable(1.234), decimal_comma=True) == 1.234


def test_a_french_brief_has_french_model_labels_and_says_who_translated_it(tmp_path):
    project, brief = DATA / "projects" / "format1.hepgui", tmp_path / "note.pdf"
    subprocess.run(
        [sys.executable, ROOT / "main.py", "report", project, "-o", brief, "--language", "fr"],
        check=True,
    )
    words = " ".join(" ".join(page.extract_text() for page in PdfReader(brief).pages).split())
    assert "traduit automatiquement" in words
    assert read("fr")["Transmission rate"] in words
    assert "Findings" not in words
