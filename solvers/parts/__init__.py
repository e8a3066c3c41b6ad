"""What systems share, whatever the design code: inputs, outputs, and the steps that give them."""
