"""Choosing a country and changing its data."""
