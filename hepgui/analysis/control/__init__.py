"""The best schedule for a model's levers, by Pontryagin's principle."""
