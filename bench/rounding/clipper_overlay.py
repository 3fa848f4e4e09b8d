"""What StarOverlay.java does, with Clipper2, for one job."""

import sys
import time

import pyclipr


def main() -> None:
    _, budget = sys.stdin.readline().split()
    numbers = ([float(word) for word in line.split()] for line in sys.stdin)
    subject, clip = (list(zip(xy[::2], xy[1::2], strict=True)) for xy in numbers)
    seconds, runs = 0.0, 0
    while seconds < float(budget):
        engine = pyclipr.Clipper()
        engine.scaleFactor = 1
        engine.addPaths([subject], pyclipr.Subject)
        engine.addPaths([clip], pyclipr.Clip)
        start = time.process_time()
        paths = engine.execute(pyclipr.Intersection, pyclipr.FillRule.EvenOdd)
        seconds += time.process_time() - start
        runs += 1
    edges = (edge for path in paths for edge in zip(path, [*path[1:], path[0]], strict=True))
    print(0, seconds / runs, sum(p[0] * q[1] - p[1] * q[0] for p, q in edges) / 2)


if __name__ == "__main__":
    main()
