"""The long forms of the daemon's trials: about an hour in all, on Linux. A promise that is broken fails the run."""

import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path

from harness import ROOT, print_figures
from soak import endurance, fairness, faults, fuzzing


def main() -> None:
    parts: dict[str, Callable[[Path], None]] = {
        "kills": lambda folder: print_figures("Kills", faults.kills(folder, arguments.kills, arguments.seed)),
        "replicas": lambda folder: print_figures("Failovers", faults.failovers(folder, arguments.failovers)),
        "endurance": lambda folder: endurance.report(folder, 60 * arguments.minutes),
        "fairness": fairness.report,
        "expressions": lambda _: print_figures("Expressions", fuzzing.run("Expression", 60 * arguments.fuzz_minutes)),
        "requests": lambda _: print_figures("Requests", fuzzing.run("Request", 60 * arguments.fuzz_minutes)),
    }
    parser = argparse.ArgumentParser(prog="bench/run soak", description=__doc__)
    parser.add_argument("--only", choices=parts, help="run one part")
    parser.add_argument("--kills", type=int, default=200, help="(default: 200)")
    parser.add_argument("--seed", type=int, default=1, help="for the moments of the kills (default: 1)")
    parser.add_argument("--failovers", type=int, default=4, help="(default: 4)")
    parser.add_argument("--minutes", type=float, default=30, help="of endurance (default: 30)")
    parser.add_argument("--fuzz-minutes", type=float, default=10, help="for each target (default: 10)")
    arguments = parser.parse_args()
    for name, part in parts.items():
        if arguments.only in (None, name):
            # Not in the system's temporary folder, which may be in memory.
            with tempfile.TemporaryDirectory(dir=ROOT / ".tools") as folder:
                part(Path(folder))


if __name__ == "__main__":
    main()
