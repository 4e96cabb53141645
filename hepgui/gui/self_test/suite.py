"""Every check of the self-test. A new feature adds its own here."""

from hepgui.gui.self_test import checks, country_checks, data_checks, model_checks

CHECKS = [*checks.CHECKS, *data_checks.CHECKS, *country_checks.CHECKS, *model_checks.CHECKS]
