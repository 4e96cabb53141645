"""R0, equilibria, stability and sensitivity, all derived from the model file."""
