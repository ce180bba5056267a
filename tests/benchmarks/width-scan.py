"""`breit-cli scan` of amu-ratio over 20,000 widths against nested SciPy `quad`, a point.

Usage: width-scan.py PATH/TO/breit-cli

Breit's time is that of the whole process by the wall clock, best of five. The baseline computes
every 500th of its points, and is asked for the 1e-8 that `quad` gives by default.
"""

from __future__ import annotations

import math
import subprocess
import sys
import time

SKIPPED = 77
sys.dont_write_bytecode = True

try:
    import baseline
except ImportError as missing:
    print(f"Skipped: this needs python3-scipy ({missing}).")
    sys.exit(SKIPPED)

POINTS = 20000
AGREEMENT = 1e-6


def time_breit(program: str, *options: str) -> tuple[float, list[list[float]]]:
    over = f"boson.width=0.01M:1M:{POINTS}"
    command = [program, "scan", "z-prime", "amu-ratio", "--over", over, *options]
    best, table = math.inf, b""
    for _ in range(5):
        start = time.perf_counter()
        table = subprocess.run(command, check=True, capture_output=True).stdout
        best = min(best, time.perf_counter() - start)
    return best / POINTS, [[float(cell) for cell in row.split(b",")] for row in table.split()[1:]]


def main(program: str) -> int:
    all_cores, rows = time_breit(program)
    one_core, _ = time_breit(program, "--threads", "1")
    sample = rows[::500]
    baseline.tolerance = 1e-8
    start = time.process_time()
    theirs = [baseline.loop_ratio(baseline.Line(width=width)) for width, _ in sample]
    scipy = (time.process_time() - start) / len(sample)
    difference = max(abs(ratio / other - 1) for (_, ratio), other in zip(sample, theirs))

    print(f"SciPy takes {1e3 * scipy:.1f} ms a point; the values agree to {difference:.0e}.")
    for name, seconds in (("all cores", all_cores), ("one thread", one_core)):
        print(f"{name:10} {1e6 * seconds:5.2f} µs a point, {scipy / seconds:.0f} times faster")
    return 0 if difference < AGREEMENT else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
