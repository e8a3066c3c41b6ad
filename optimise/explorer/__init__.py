"""The explorer: a server on loopback, its JSON interface and its page."""
