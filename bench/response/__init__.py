"""How the daemon feels to a host, beside floors of its own."""
