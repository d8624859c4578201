"""The clause base: loading, checking, editions and the compiled cache."""
