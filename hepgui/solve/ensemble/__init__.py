"""Many runs at once, in machine code generated from the model file."""
