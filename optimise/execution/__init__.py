"""Runs the same tasks on threads or on Ray."""
