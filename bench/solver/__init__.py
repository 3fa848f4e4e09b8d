"""The solver alone, in process, beside its peers."""
