"""Tables for people, as plain records that each view lays out."""
