"""Hepatitis B modelling for health officials and epidemiologists."""

__version__ = "0.1.0"
__all__ = ["__version__"]
