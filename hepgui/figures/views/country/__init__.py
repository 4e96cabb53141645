"""The views of the country planner."""
