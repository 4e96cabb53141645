import pytest
from hypothesis import given
from hypothesis import strategies as st

from hepgui.common.errors import InputError
from hepgui.common.numbers import editable, parse_number, readable, readable_r0, unbroken


@pytest.mark.parametrize("comma", [False, True])
@pytest.mark.parametrize(
    ("text", "value"),
    {
        **dict.fromkeys(["0.02", "0,02", "2e-2", "2E-02", "2%", " 2 % ", ",02", "2,0e−2"], 0.02),
        **dict.fromkeys(["1,000,000", "1.000.000", "1 000 000", "1\u202f000\u202f000"], 1e6),
        **dict.fromkeys(["1,234.5", "1.234,5", "1'234.5", "1234,500"], 1234.5),
        "0,125": 0.125,
        "7%": 0.07,
    }.items(),
)
def test_numbers_read_the_same_in_every_locale(text, value, comma):
    assert parse_number(text, share=True, decimal_comma=comma) == value


@pytest.mark.parametrize(("text", "comma"), [("1,234", False), ("1,234", True), ("1.234", True)])
def test_a_thousand_or_a_decimal_is_never_guessed(text, comma):
    with pytest.raises(InputError, match="two ways"):
        parse_number(text, decimal_comma=comma)


@pytest.mark.parametrize(
    "text", ["", "abc", "nan", "inf", "1e999", "1e-999", "1_0", "1,2,3", "1 2", "2%", "--1", "0x1"]
)
def test_other_text_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


@given(st.integers(-(10**9), 10**9), st.integers(0, 12), st.booleans())
def test_a_shown_value_reads_back(digits, places, comma):
    value = float(f"{digits}e-{places}")
    assert parse_number(editable(value, decimal_comma=comma), decimal_comma=comma) == value
    assert parse_number(editable(1.234, decimal_comma=comma), decimal_comma=comma) == 1.234


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1.2e6, "1.2 million"),
        (999_999, "1 million"),
        (12_345, "12,300"),
        (-1.83e-5, "−1.83 × 10⁻⁵"),
    ],
)
def test_large_and_small_numbers_are_readable(value, text):
    assert readable(value) == text


def test_r0_near_one_is_not_rounded_to_one():
    assert (readable_r0(1.000001), readable_r0(0.99996)) == ("1.000001", "0.99996")


def test_a_line_never_breaks_inside_an_amount():
    assert unbroken("US$ 2.3 million or 4 more").split(" ") == [
        "US$\u00a02.3\u00a0million",
        *("or", "4", "more"),
    ]
