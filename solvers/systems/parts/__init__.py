"""Declarations and checks that several systems share."""
