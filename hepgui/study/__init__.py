"""Scenarios, their comparison and the project document."""
