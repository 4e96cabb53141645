import math

import libsbml
import numpy as np
import pytest
from sbml_support import assert_agree, document, imported, mathml, ours, parameters, rules, theirs

from hepgui.analysis.reproduction import reproduction
from hepgui.common.errors import InputError
from hepgui.figures.blocks import Text, unfolded
from hepgui.figures.page import build_page, headline
from hepgui.figures.views import view_names
from hepgui.model.reader import read_model
from hepgui.model.sbml.importer import import_sbml
from hepgui.model.sbml.marks import marked, suggest
from hepgui.model.setup import Setup
from hepgui.study.project import new_project

CELL = '<compartment id="c" size="2" spatialDimensions="3" constant="{}"/>'


def species(name, start, boundary="false", amounts="false", more=""):
    return (
        f'<species id="{name}" compartment="c" initialConcentration="{start}" constant="false" '
        f'boundaryCondition="{boundary}" hasOnlySubstanceUnits="{amounts}" {more}/>'
    )


def reaction(name, reactants, products, law, local=""):
    def side(tag, amounts):
        items = "".join(
            f'<speciesReference species="{key}" stoichiometry="{count}" constant="true"/>'
            for key, count in amounts.items()
        )
        return f"<listOf{tag}>{items}</listOf{tag}>"

    return (
        f'<reaction id="{name}" reversible="false">{side("Reactants", reactants)}'
        f"{side('Products', products)}<kineticLaw>{mathml(law)}{local}</kineticLaw></reaction>"
    )


def starts(**formulas):
    return "".join(
        f'<initialAssignment symbol="{name}">{mathml(formula)}</initialAssignment>'
        for name, formula in formulas.items()
    )


def function(name, formula):
    return f'<functionDefinition id="{name}">{mathml(formula)}</functionDefinition>'


def rate_of_x(formula, **more):
    return document(**more, Parameters=parameters(x=0), Rules=rules("rate", x=formula))


LOCAL = '<listOfLocalParameters><localParameter id="k" value="0.1"/></listOfLocalParameters>'
CHEMISTRY = {
    "FunctionDefinitions": function("f", "lambda(k, A, k * A)"),
    "Compartments": CELL.format("true"),
    "Species": species("A", 3) + species("B", 1, amounts="true") + species("F", 2, "true"),
    "Parameters": parameters(True, k=0.3, n=0, twice=0) + parameters(seen=0),
    "InitialAssignments": starts(B="4 * k", n="A + B", twice="2 * k"),
    "Rules": rules("assignment", seen="r1 * time"),
    "Reactions": reaction("r1", {"A": 2, "F": 1}, {"B": 3}, "c * f(A, k) * F / n", LOCAL)
    + reaction("r2", {"B": 1, "A": 1}, {"A": 2}, "twice * B"),
}


def test_reactions_rules_and_starts_run_as_in_libroadrunner():
    text = document(**CHEMISTRY)
    assert_agree(ours(imported(text), 10, 21), theirs(text, ["A", "B", "F", "seen"], 10, 21))


def test_starts_follow_an_edited_parameter_unless_they_were_set():
    setup = imported(document(**CHEMISTRY))
    edited = document(**CHEMISTRY).replace('value="0.3"', 'value="0.8"')
    assert_agree(ours(setup.with_values({"k": 0.8}), 5, 6), theirs(edited, ["A", "B"], 5, 6))
    assert setup.with_initial({"B": 7}).with_values({"k": 0.8}).named_values["n"] == 10


def test_level_2_gives_the_same():
    text = document(**CHEMISTRY)
    older = libsbml.readSBMLFromString(text)
    assert older.setLevelAndVersion(2, 4, False)
    assert_agree(ours(imported(older.toSBML()), 5, 6), ours(imported(text), 5, 6), 1e-9)


def test_a_growing_compartment_and_a_conversion_factor():
    text = document(
        Compartments=CELL.format("false"),
        Species=species("A", 3, more='conversionFactor="g"') + species("B", 1),
        Parameters=parameters(True, g=3),
        Rules=rules("rate", c="1", B="2"),
        Reactions=reaction("r", {"A": 1}, {}, "A"),
    )
    time = np.linspace(0, 4, 5)
    expected = {"A": 6 * (2 / (2 + time)) ** 3, "B": (1 + 2 * time) * (2 + time), "c": 2 + time}
    assert_agree(ours(imported(text), 4, 5), expected, 1e-8)


def test_a_tiny_quantity_beside_a_huge_one_is_followed_accurately():
    text = document(Parameters=parameters(x=1e-9, y=1e23), Rules=rules("rate", x="-x", y="0"))
    assert ours(imported(text), 10, 2)["x"][-1] == pytest.approx(1e-9 / math.e**10, rel=1e-7, abs=0)


def test_all_of_mathml_agrees_with_libroadrunner():
    names = "sin cos tan sec csc cot sinh cosh tanh sech csch coth arcsin arccos arctan arccot"
    names += " arcsinh arctanh arcsech arccsch exp ln log10 abs floor ceil sqrt"
    formulas = [f"{name}(0.3 + time / 9)" for name in names.split()]
    formulas += [f"{name}(2 + time)" for name in ("arcsec", "arccsc", "arccosh", "arccoth")]
    formulas += ["root(3, time)", "log(2, time + 1)", "factorial(time)", "pi * exponentiale"]
    formulas += ["min(time, 2, 3)", "max(1, time)", "rem(time, 3)", "quotient(time, 3)", "avogadro"]
    formulas += ["-2^time", "(-2)^time", "2^3^0.5", "1 - (2 - time)", "6 / (2 / (1 + time))"]
    tests = ["xor(time > 1, time > 2, true)", "implies(time > 1, time > 3)", "!(time == 2)"]
    tests += ["lt(1, time, 3)", "time != 1 && time <= 3 || time >= 4"]
    formulas += [f"piecewise(2, {test}, 5)" for test in tests]
    named = {f"v{i}": formula for i, formula in enumerate(formulas)}
    text = document(
        Parameters=parameters(**dict.fromkeys(named, 0)), Rules=rules("assignment", **named)
    )
    assert_agree(ours(imported(text), 4, 5), theirs(text, list(named), 4, 5), 1e-12)


@pytest.mark.parametrize(
    ("formula", "area"),
    [
        ("piecewise(1000, time > 37.1 && time < 37.101, 0)", 1),
        ("piecewise(1, (time - 37.1234)^2 < 1e-8, 0)", 2e-4),
        ("piecewise(1, time - floor(time) < 0.001, 0)", 0.1),
        ("piecewise(1, rem(time + 1, 7) < 0.001, 0)", 0.014),
        ("max(0, 0.001 - abs(time - 61.2345))", 1e-6),
        ("exp(-((time - 50) / 0.1)^2)", 0.1 * math.sqrt(math.pi)),
    ],
)
def test_no_pulse_is_stepped_over(formula, area):
    assert ours(imported(rate_of_x(formula)), 100, 2)["x"][-1] == pytest.approx(area, rel=1e-6)


DOUBLING = function("f0", "lambda(a, a + a)") + "".join(
    function(f"f{i + 1}", f"lambda(a, f{i}(f{i}(a)))") for i in range(40)
)
COMP = 'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true"'
FAST = document(**CHEMISTRY).replace("version2", "version1").replace('version="2"', 'version="1"')
REFUSED = {
    "events": document(Events='<event id="e" useValuesFromTriggerTime="true"/>'),
    "algebraic rules": document(Rules=f"<algebraicRule>{mathml('1')}</algebraicRule>"),
    "constraints": document(Constraints=f"<constraint>{mathml('true')}</constraint>"),
    "fast reactions": FAST.replace('reversible="false"', 'reversible="false" fast="true"'),
    "without a kinetic law": document(Reactions='<reaction id="r" reversible="false"/>'),
    "delays": rate_of_x("delay(x, 1)"),
    "rateOf": rate_of_x("rateOf(x)"),
    "package “comp”": document(root=COMP),
    "Unknown name y": rate_of_x("y"),
    "no value for x": rate_of_x("1").replace('value="0"', ""),
    "XML entities": '<!DOCTYPE sbml [<!ENTITY a "aaaa">]>' + document(),
    "nested": document(Rules="<a>" * 5000 + "</a>" * 5000),
    "not SBML": "<html/>",
    "well-formed": document()[:-9],
    "calls itself": rate_of_x("f(1)", FunctionDefinitions=function("f", "lambda(a, f(a))")),
    "more than 20000 parts": rate_of_x("f40(x)", FunctionDefinitions=DOUBLING),
    "depend on each other": document(
        Parameters=parameters(a=0, b=0), Rules=rules("assignment", a="b", b="a")
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_run_is_refused_by_name(cause):
    with pytest.raises(InputError, match=cause):
        imported(REFUSED[cause])


def test_suggested_marks_give_the_textbook_r0_and_days_become_years():
    text = document(
        Compartments=CELL.format("true"),
        Species="".join(species(n, v, amounts="true") for n, v in (("S", 45), ("I", 5))),
        Reactions=reaction("catch", {"S": 1, "I": 1}, {"I": 2}, "0.3 * S * I / (S + I)")
        + reaction("heal", {"I": 1}, {"S": 1}, "0.1 * I"),
    )
    found = import_sbml(text)
    marks = suggest(read_model(found.data), found)
    assert (marks.infected, marks.new_infections) == ({"I"}, {0})
    setup = Setup.of(read_model(marked(found, marks, found.species, 365.25)))
    assert reproduction(setup).r0 == pytest.approx(3)
    assert_agree(ours(setup, 20 / 365.25, 5), theirs(text, ["S", "I"], 20, 5))


@pytest.mark.parametrize("formula", ["-1 - x", "cos(time) - 1"])
def test_every_view_shows_a_model_that_is_no_population(formula):
    project = new_project(imported(rate_of_x(formula)).model, "default")
    assert "do not apply" in headline(project).sentence
    pages = {view: build_page(project.focused(view=view)) for view in view_names(project)}
    texts = [b for b in unfolded(pages["trajectories"].blocks) if isinstance(b, Text)]
    assert not [text for text in texts if text.role in ("fault", "warning")]
