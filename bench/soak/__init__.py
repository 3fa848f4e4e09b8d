"""Kills, failovers, a long run, fairness and fuzzing, on real processes on loopback."""
