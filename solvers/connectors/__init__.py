"""One module a shear-connector law."""
