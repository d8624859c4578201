"""The clause reference."""
