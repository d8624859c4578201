"""The design model and its readers."""
