"""Paints charts, formulas, diagrams and reports with Qt, on any surface."""
