"""Structural engineering only, in N and mm. Nothing here knows of studies, pandas, Optuna or Ray."""
