"""Turns what a search has found into the tables of a results folder."""
