"""The reference as a MkDocs site."""
