"""Looks things up by the names that users write."""
