"""Reads the cells of a workbook: .xlsx, .xlsb, .xls or .ods.

Only cells that hold something are kept. The libraries that read these formats lay a sheet out in full, so that one
far cell costs gigabytes, and they do not tell what a cell shows or which rows are hidden.
"""
