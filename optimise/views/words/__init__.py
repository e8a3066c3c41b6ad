"""Designs and runs in words, the same in the terminal, the pages and the workbook."""
