"""Opens an SBML document, refusing what is unsafe to parse or cannot be simulated."""

import re
from typing import Any
from xml.parsers import expat

import libsbml

from hepgui.common.errors import InputError
from hepgui.common.text import join_words, tr

MAX_NESTING, MAX_ELEMENTS, MAX_MATH_ELEMENTS = 200, 200_000, 5000


def open_document(text: str) -> Any:
    """The libsbml document, which must be kept for as long as any part of it is used."""
    # The text is already decoded, so whatever encoding it declares no longer applies.
    text = '<?xml version="1.0" encoding="UTF-8"?>' + re.sub(r"\A\s*<\?xml[^>]*\?>", "", text)
    _screen(text)
    document = libsbml.readSBMLFromString(text)
    if document.getLevel() == 1:
        raise unsupported(tr("SBML Level 1"))
    for index in range(document.getNumErrors()):
        error = document.getError(index)
        if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR:
            why = " ".join(error.getMessage().split())[:400]
            raise InputError(
                tr("This is not valid SBML, at line {line}: {why}", line=error.getLine(), why=why)
            )
    if document.getModel() is None:
        raise InputError(tr("This SBML file holds no model."))
    _refuse_unsupported(document.getModel())
    return document


def unsupported(what: str) -> InputError:
    return InputError(tr("This model uses {what}, which hepgui does not support.", what=what))


def _screen(text: str) -> None:
    """libsbml expands entities and recurses without limit, so a plain parser looks first."""
    open_elements: list[tuple[str, int]] = []
    count = 0

    def refuse_doctype(*_: object) -> None:
        raise InputError(
            tr("The file has a DOCTYPE, which can define XML entities. SBML has none.")
        )

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal count
        name = name.rpartition(":")[2]
        if not count:
            _check_root(name, attributes)
        count += 1
        open_elements.append((name, count))
        if len(open_elements) > MAX_NESTING:
            raise InputError(tr("The XML is nested more than {limit} deep.", limit=MAX_NESTING))
        if count > MAX_ELEMENTS:
            raise InputError(tr("The XML has more than {limit} elements.", limit=MAX_ELEMENTS))

    def end(_: str) -> None:
        name, first = open_elements.pop()
        if name == "math" and count - first > MAX_MATH_ELEMENTS:
            raise InputError(tr("A formula has more than {limit} parts.", limit=MAX_MATH_ELEMENTS))

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler = start, end
    try:
        parser.Parse(text, True)
    except (expat.ExpatError, ValueError) as error:
        raise InputError(tr("This is not well-formed XML: {why}.", why=error)) from None


def _check_root(name: str, attributes: dict[str, str]) -> None:
    if name != "sbml":
        raise InputError(tr("This XML file is not SBML."))
    for key, value in attributes.items():
        if key.endswith(":required") and value.strip() in ("true", "1"):
            raise unsupported(tr("the SBML package “{name}”", name=key.partition(":")[0]))


def _refuse_unsupported(model: Any) -> None:
    reactions = list(model.getListOfReactions())
    features = {
        tr("events"): list(model.getListOfEvents()),
        tr("algebraic rules"): [rule for rule in model.getListOfRules() if rule.isAlgebraic()],
        tr("constraints"): list(model.getListOfConstraints()),
        tr("fast reactions"): [r for r in reactions if r.isSetFast() and r.getFast()],
        tr("reactions without a kinetic law"): [
            r for r in reactions if not (r.isSetKineticLaw() and r.getKineticLaw().isSetMath())
        ],
        tr("functions that an annotation defines, such as random draws"): [
            function
            for function in model.getListOfFunctionDefinitions()
            if "sbml.org/annotations/" in function.getAnnotationString()
        ],
    }
    found = []
    for feature, elements in features.items():
        names = ", ".join(filter(None, (element.getId() for element in elements[:3])))
        if elements:
            more = "…" if len(elements) > 3 else ""
            found.append(f"{feature} ({names}{more})" if names else feature)
    if found:
        raise unsupported(join_words(found))
