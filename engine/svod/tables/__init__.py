"""Workbooks and CSV files as designs and as force tables, and the starter workbook."""
