"""The formula language: grammar, tree, units, type checks, lowering to SymPy and printing."""
