import pytest
import sympy

from hepgui.common.errors import InputError
from hepgui.model.calculus import derivative
from hepgui.model.expression import evaluate, parse
from hepgui.model.notation import as_text, typeset
from hepgui.solve.kernel import Kernel


def test_names_that_mean_something_elsewhere_are_ordinary():
    values = dict(zip(["S", "E", "I", "N", "pi", "gamma", "lambda"], range(1, 8), strict=True))
    assert evaluate(parse("S + E*I - N/pi + gamma^2 * lambda", values), values) == 258.2


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "x.real",
        "x[0]",
        "x if x else x",
        "lambda: 1",
        "x(1)",
        "exp()",
        "2j",
        "x,x",
    ],
)
def test_anything_but_arithmetic_is_refused(text):
    with pytest.raises(InputError):
        parse(text, ["x"])


@pytest.mark.parametrize("text", ["(" * 500 + "x" + ")" * 500, "-" * 3000 + "x", "x+" * 3000 + "x"])
def test_extreme_formulas_are_refused(text):
    with pytest.raises(InputError):
        parse(text, ["x"])


def test_a_tower_of_powers_overflows_at_once():
    assert Kernel([parse("9**9**9", [])], [], []).floats([], []) == [float("inf")]


def test_an_unknown_name_gets_a_suggestion():
    with pytest.raises(InputError, match="bta: did you mean beta"):
        parse("bta * S", ["beta", "S"])


@pytest.mark.parametrize(
    "text",
    [
        "x*y/(1 + x**2)",
        "x**y - y**x",
        "exp(-x*y)*log(x + y)",
        "sqrt(x)/-y",
        "abs(x - y)*min(x, y)**2 + max(x*x, y)",
    ],
)
@pytest.mark.parametrize("point", [{"x": 0.7, "y": 1.9}, {"x": 2.3, "y": 0.4}])
def test_first_and_second_derivatives_match_sympy(text, point):
    x, y = sympy.symbols("x y", real=True)
    theirs, ours = sympy.sympify(text, {"x": x, "y": y}), parse(text, point)
    for name, symbol in (("x", x), ("y", y)):
        theirs, ours = theirs.diff(symbol), derivative(ours, name)
        expected = float(theirs.subs({x: point["x"], y: point["y"]}))
        assert evaluate(ours, point) == pytest.approx(expected, rel=1e-12)


def test_notation_keeps_the_brackets_that_matter():
    text = as_text(typeset(parse("a - (b - a) * 2 / (a * b) + (-a)^2", "ab"), {}))
    assert text.replace("\u2009", " ") == "a − ((b − a) × 2)/(a b) + (−a)^2"
