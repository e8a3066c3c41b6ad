"""Mechanics of steel and concrete acting together."""
