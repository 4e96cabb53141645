"""Fits a model to observations by maximum likelihood, with profile-likelihood intervals."""
