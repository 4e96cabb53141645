"""Files from strangers: whatever they hold, the outcome is a model or an InputError."""

import contextlib
import copy
import json
import math
import tomllib

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, case, small_model

from hepgui.analysis import time_limit
from hepgui.analysis.formulas import formulas
from hepgui.analysis.reproduction import r0_indices, reproduction
from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled, observed_by
from hepgui.model.calculus import derivative
from hepgui.model.expression import evaluate, parse, walk
from hepgui.model.library import BUILT_IN, find_model
from hepgui.model.notation import typeset
from hepgui.model.operations import FUNCTIONS
from hepgui.model.reader import read_model
from hepgui.model.setup import Setup
from hepgui.model.writer import formula_text, model_text
from hepgui.solve.kernel import Kernel
from hepgui.solve.run import run
from hepgui.study.project_file import parse_project

POINT = {"x": 0.7, "y": -1.9}
TOKENS = [
    *"xy()+-*/^,.<>=! 019e_",
    "**",
    " and ",
    " or ",
    "not ",
    "if",
    "piecewise(",
    "exp(",
    "time",
]
SIGNS = ["+", "-", "*", "/", "^", "<", ">=", "==", "!=", "and", "or"]
FORMULAS = st.recursive(
    st.sampled_from(["x", "y", "0", "1", "2.5", "1e200"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(SIGNS), inner),
        st.builds("-{}".format, inner),
        st.builds("(not {})".format, inner),
        st.builds("piecewise({}, {}, {})".format, inner, inner, inner),
        st.builds(
            lambda name, args: f"{name}({', '.join(args[: FUNCTIONS[name]])})",
            st.sampled_from(list(FUNCTIONS)),
            st.tuples(inner, inner),
        ),
    ),
    max_leaves=10,
)
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | FORMULAS,
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2)
    ),
    max_leaves=4,
)
SIS = tomllib.loads((DATA / "models" / "sis.toml").read_text())
PROJECTS = [json.loads(path.read_bytes()) for path in sorted((DATA / "projects").iterdir())]
RICH = SIS | {
    "definitions": {"N": {"formula": "S + I"}},
    "parameters": SIS["parameters"] | {"n": {"start": "N"}},
    "report": ["N"],
    "time_scale": 12,
}


def paths(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value)
    for key, item in items:
        yield (*path, key)
        if isinstance(item, dict | list):
            yield from paths(item, (*path, key))


@st.composite
def damaged(draw, data):
    data = copy.deepcopy(data)
    # The part is drawn first, or nearly all damage would fall on the largest.
    part = draw(st.sampled_from(list(data)))
    *parents, key = draw(st.sampled_from([path for path in paths(data) if path[0] == part]))
    holder = data
    for parent in parents:
        holder = holder[parent]
    if draw(st.integers(0, 5)):
        holder[key] = draw(JUNK)
    else:
        del holder[key]
    return data


@settings(max_examples=10 * settings().max_examples)
@given(st.text(max_size=20) | st.lists(st.sampled_from(TOKENS), max_size=12).map("".join))
def test_any_text_is_a_formula_or_is_refused(text):
    with contextlib.suppress(InputError):
        assert parse(text, POINT).names <= POINT.keys()


@settings(max_examples=10 * settings().max_examples)
@given(FORMULAS)
def test_any_formula_is_written_back_compiled_and_differentiated(text):
    expr = parse(text, POINT)
    value, again = evaluate(expr, POINT), evaluate(parse(formula_text(expr), POINT), POINT)
    assert again == pytest.approx(value, rel=0, abs=0, nan_ok=True)
    kernel = Kernel([expr, derivative(expr, "x")], list(POINT), [])
    found = kernel.floats([*POINT.values()], [])[0], kernel([*POINT.values()], [])[0]
    assert typeset(expr, {})
    if all(math.isfinite(evaluate(part, POINT)) for part in walk([expr])):
        assert found == pytest.approx((value, value), rel=1e-9)


@settings(max_examples=10 * settings().max_examples)
@given(damaged(RICH))
def test_a_damaged_model_is_read_or_refused(data):
    with contextlib.suppress(InputError):
        Setup.of(read_model(data))


@settings(max_examples=10 * settings().max_examples)
@given(st.one_of(*map(damaged, PROJECTS)))
def test_a_damaged_project_is_read_or_refused(data):
    with contextlib.suppress(InputError):
        parse_project(json.dumps(data))


@pytest.mark.parametrize("name", [n for n in FUNCTIONS if FUNCTIONS[n] == 1 and n != "factorial"])
def test_every_function_has_the_slope_of_its_values(name):
    expr, x = parse(f"{name}(2 * x)", "x"), 0.8 if name == "acosh" else 0.3
    slope = (evaluate(expr, {"x": x + 1e-6}) - evaluate(expr, {"x": x - 1e-6})) / 2e-6
    assert evaluate(derivative(expr, "x"), {"x": x}) == pytest.approx(slope, rel=1e-8)


def test_sizes_beyond_the_limits_are_refused():
    doubling = {f"d{i + 1}": {"formula": f"d{i} + d{i}"} for i in range(60)}
    with pytest.raises(InputError, match="more than 20000 parts"):
        read_model(SIS | {"definitions": {"d0": {"formula": "S"}} | doubling})
    with pytest.raises(InputError, match="at most 100"):
        read_model(SIS | {"compartments": {f"c{i}": {"initial": 1} for i in range(5000)}})
    with pytest.raises(InputError, match="switch more than"):
        run(Setup.of(small_model({"X": 1}, {}, (None, "X", "floor(1e9 * time)"))), [0, 100])


def test_the_deepest_formula_and_the_most_flows_are_analysed():
    deep = "k / (" * 116 + "1 + I" + ")" * 116  # an even number of inversions: 1 + I
    flows = [("S", "I", f"({deep}) * (S * I)", True), *[("I", "S", "k * I")] * 999]
    setup = Setup.of(small_model({"S": 999, "I": 0}, {"k": 0.5}, *flows, infected="I"))
    assert reproduction(setup).r0 == pytest.approx(2)
    assert r0_indices(setup)["k"] == pytest.approx(-1)


def test_symbolic_work_gives_way_to_numbers_when_its_time_is_up(monkeypatch):
    monkeypatch.setattr(time_limit, "SECONDS", 0.05)
    names = sympy.symbols("a:z")
    assert time_limit.within_time(lambda: sympy.expand(sum(names) ** 12), "late") == "late"
    monkeypatch.setattr(time_limit, "SECONDS", 0)
    model = read_model(find_model("akbari2016").data)
    assert not formulas(model).stages
    assert reproduction(Setup.of(model)).r0 == reproduction(case("akbari2016")).r0


def test_symbolic_work_can_be_cancelled():
    def cancel(_):
        raise Cancelled

    with observed_by(cancel), pytest.raises(Cancelled):
        time_limit.within_time(lambda: sympy.expand(sum(sympy.symbols("a:z")) ** 12), None)


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_saved_model_reads_back_the_same(name):
    data = {**find_model(name).data, "title": 'A "quoted"\\ line\nand 𝛽'}
    assert tomllib.loads(model_text(data)) == data


def test_the_time_limit_holds_even_if_its_first_stop_is_swallowed(monkeypatch):
    monkeypatch.setattr(time_limit, "SECONDS", 0.0)

    def spin():
        return sum(n for n in range(100_000))

    def work():
        with contextlib.suppress(BaseException):
            spin()
        return spin()

    assert time_limit.within_time(work, "fallback") == "fallback"
