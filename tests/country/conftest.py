import os
from pathlib import Path

import pytest

from hepgui.country import pack
from hepgui.country.calibration import calibrate
from hepgui.country.definition import country_model
from hepgui.country.form import example_profile
from hepgui.model.setup import Setup


@pytest.fixture(autouse=True)
def no_pack_unless_asked(monkeypatch, tmp_path):
    monkeypatch.delenv("HEPGUI_DATA", raising=False)
    monkeypatch.setattr(pack, "resource", lambda name: tmp_path / "bundled" / name)


@pytest.fixture(scope="session")
def profile():
    return example_profile("PHL")


@pytest.fixture(scope="session")
def baseline(profile):
    return Setup.of(country_model(profile))


@pytest.fixture(scope="session")
def fit(profile, baseline):
    return calibrate(profile, baseline)


@pytest.fixture(scope="session")
def shared_pack():
    if not (shared := os.environ.get("HEPGUI_SHARED")):
        pytest.skip("HEPGUI_SHARED does not name the folder that holds country-data")
    return pack.open_pack(Path(shared) / "country-data")
