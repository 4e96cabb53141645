"""Writes a project's brief or workbook, in the format that the file's name asks for."""

from pathlib import Path

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.figures.brief import brief, brief_title, version_line, workbook_sheets
from hepgui.figures.spreadsheets import to_xlsx
from hepgui.files.atomic import write_atomically
from hepgui.study.project import Project


def write_report(project: Project, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        content = to_xlsx(workbook_sheets(project))
    elif suffix in (".pdf", ".docx"):
        from hepgui.figures.paint.canvas import ensure_application
        from hepgui.figures.paint.pdf_report import to_pdf
        from hepgui.figures.paint.word_report import to_docx

        ensure_application()
        write = to_pdf if suffix == ".pdf" else to_docx
        content = write(brief(project), brief_title(project), version_line())
    else:
        raise InputError(tr("{path}: the name must end in .pdf, .docx or .xlsx.", path=path))
    write_atomically(path, content)
