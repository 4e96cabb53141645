"""Importing tables and managing observations."""
