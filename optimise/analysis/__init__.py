"""Questions asked of a finished run: which few sections to tool up, and what drives a design."""
