"""Column-wise evaluation, verdicts and traces."""
