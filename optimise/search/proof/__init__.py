"""Interval branch and bound: every design is evaluated, or lies in a box whose bounds show that it cannot win."""
