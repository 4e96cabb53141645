"""The country planner's menu actions."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.country.profile import missing
from hepgui.country.records import Profile
from hepgui.gui import dialogs
from hepgui.gui.country.chooser import CountryChooser
from hepgui.gui.country.data_dialog import CountryDataDialog
from hepgui.study.country_edits import change_profile, choose_country, profile_of
from hepgui.study.project import is_country, new_project

if TYPE_CHECKING:
    from hepgui.gui.main_window import MainWindow


def plan_for_country(window: "MainWindow", install_first: bool = False) -> None:
    chooser, session = CountryChooser(window), window.session
    if install_first:
        QTimer.singleShot(0, chooser, chooser.install)
    profile = chooser.profile if dialogs.run_dialog(chooser) else None
    if profile and missing(profile):
        profile = _edited(window, profile)
    if profile is None:
        return
    project = session.project
    try:
        if len(project.scenarios) == 1 or is_country(project.model_of(project.scenarios[0])):
            session.edit(lambda project: choose_country(project, profile))
        elif window.documents.may_discard():  # scenarios of another model do not carry over
            session.open(choose_country(new_project(), profile).checked(), None, modified=True)
    except InputError as error:
        dialogs.tell(window, str(error))


def install_data_pack(window: "MainWindow") -> None:
    plan_for_country(window, install_first=True)


def change_country_data(window: "MainWindow") -> None:
    model = window.session.project.model_of(window.session.project.current)
    if not is_country(model):
        dialogs.tell(window, tr("Choose a country first."))
    elif profile := _edited(window, profile_of(model)):
        window.session.edit(lambda project: change_profile(project, profile))


def _edited(window: "MainWindow", profile: Profile) -> Profile | None:
    dialog = CountryDataDialog(window, profile)
    return dialog.profile if dialogs.run_dialog(dialog) else None
