"""Numerical methods that clauses call by name. They know no standard: every limit comes in as an argument."""
