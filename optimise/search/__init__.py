"""Optuna, local descent, the sweep, sampling and the Pareto front."""
