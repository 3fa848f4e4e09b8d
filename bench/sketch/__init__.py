"""Cold solve, edit and drag through gRPC, beside SolveSpace."""
