"""The results folder: Parquet tables, the run record and checkpoints."""
