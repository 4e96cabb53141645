"""The model editor, and models in and out of the window."""
