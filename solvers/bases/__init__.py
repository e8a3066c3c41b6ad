"""Design bases: one module each."""
