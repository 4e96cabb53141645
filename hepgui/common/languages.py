"""The languages of the window and the brief."""

CONTEXT = "hepgui"  # of every text in the translation files
NAMES = {"en": "English", "fr": "Français", "es": "Español"}
TRANSLATED = ("fr", "es")  # by machine; both write a decimal comma


def translation_note(code: str) -> str:
    return {
        "fr": "Texte traduit automatiquement de l'anglais.",
        "es": "Texto traducido automáticamente del inglés.",
    }.get(code, "")
