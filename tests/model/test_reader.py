import pytest
from support import DATA, PUBLISHED, case, model_named

from hepgui.analysis.outlook import outlook
from hepgui.common.errors import InputError
from hepgui.model.library import built_in_models, load_model, parse_model
from hepgui.model.setup import Setup

SIS = (DATA / "models" / "sis.toml").read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "format 2"),
        ("infected", "infectd", "compartments.I: Unknown key infectd: did you mean infected"),
        ('to = "I"', 'to = "X"', "flows.1: Unknown compartment X"),
        ("beta * S", "bta * S", "flows.1.rate: Unknown name bta"),
        ("value = 0.5", "value = -1", "cannot be negative"),
        ("value = 0.5", 'value = "x"', "parameters.beta.value: This must be a number"),
        ("value = 0.5", "value = nan", "finite"),
        ("gamma = {", "S = {", "both a compartment and a parameter"),
        (", infected = true", "", "infected = true"),
        ("[parameters]", "[parameters", "TOML"),
    ],
)
def test_a_mistake_is_named_with_its_place(old, new, message):
    with pytest.raises(InputError, match=message):
        parse_model(SIS.replace(old, new, 1))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_file_survives_editors(tmp_path, encoding, line_end):
    path = tmp_path / "m.toml"
    path.write_bytes(
        SIS.replace('title = "sis"', 'title = "é"').replace("\n", line_end).encode(encoding)
    )
    assert load_model(path).title == "é"


@pytest.mark.parametrize("model", built_in_models().values(), ids=lambda model: model.id)
def test_built_in_models_explain_every_value_and_their_presets_are_usual(model):
    assert model.citation
    assert {"prevalence", "chronic", "new_infections"} <= set(model.outputs)
    assert all(p.help and p.unit and p.minimum == 0 for p in model.parameters.values())
    assert all(not Setup.of(model, preset).warnings() for preset in model.presets)


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_illustration_persists_at_a_believable_level(name):
    assert 0.02 < outlook(case(name, "endemic")).settles_at.prevalence < 0.1
    assert ("deaths" in model_named(name).outputs) == (name in ("khan2017", "khan2018"))


def test_only_impossible_values_are_refused():
    with pytest.raises(InputError, match="share"):
        case("khan2017", xi=1.01)
    assert "usual range" in case("khan2017", gamma=3).warnings()[0]
    assert "add up to" in case("akbari2016").with_initial({"S": 0.1}).warnings()[0]
