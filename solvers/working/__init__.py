"""Shows how the solver reached a verdict, from the source and the values of the very formulas that it ran."""
