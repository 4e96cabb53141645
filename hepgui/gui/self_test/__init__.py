"""Drives the real window as a user would. Serves `hepgui self-test`, tests and benchmarks."""
