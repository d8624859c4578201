"""The evidence behind the clause base: the ledger, errata, published cases and the mutation check."""
