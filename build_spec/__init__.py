"""Builds the standalone folder and the installers. Run it through `tasks.py build`."""
