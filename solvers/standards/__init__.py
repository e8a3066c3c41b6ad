"""One module a design standard, one function a clause."""
