"""Results for people: summary, report, calculation sheet, workbook and drawings."""
