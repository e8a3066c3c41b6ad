"""Geometry and properties of steel sections."""
