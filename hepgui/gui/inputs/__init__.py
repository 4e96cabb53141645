"""The left side of the window, where a project is edited."""
