"""Turns a model into numeric functions and runs it through time."""
