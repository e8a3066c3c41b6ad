"""Tables of designs: reading them as people save them, and writing them whole."""
