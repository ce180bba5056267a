"""One slider step on the opening view: Breit against SciPy and Matplotlib.

Usage: slider-step.py PATH/TO/benchmark-slider-step

The baseline computes the same three curves at the same points, with `quad` at the loose
tolerance that a plot needs, and redraws a Matplotlib figure that it has set up once.
Times are CPU times.
"""

from __future__ import annotations

import cmath
import json
import math
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import replace

SKIPPED = 77
sys.dont_write_bytecode = True

try:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    from baseline import Line, integrate, loop_kernel, loop_ratio
except ImportError as missing:
    print(f"Skipped: this needs python3-scipy and python3-matplotlib ({missing}).")
    sys.exit(SKIPPED)

Curve = tuple[list[float], list[float]]

AGREEMENT = 1e-2
ALPHA = 1 / 137.035999084
PION = 0.13957039
EPSILON = 0.02
# Mass, width and coupling of the ω and of the ρ states in BaBar's fit, arXiv:1205.2228.
OMEGA = (0.78191, 0.00813, cmath.rect(1.664e-3, -0.011))
RHOS = [
    (0.77502, 0.14959, complex(1)),
    (1.493, 0.427, cmath.rect(0.158, 3.76)),
    (1.861, 0.316, cmath.rect(0.068, 1.39)),
    (2.254, 0.109, cmath.rect(0.0051, 0.70)),
]


def gounaris_sakurai(s: float, mass: float, width: float) -> complex:
    def k_and_h(at: float) -> tuple[float, float]:
        k, root = math.sqrt(at / 4 - PION**2), math.sqrt(at)
        return k, 2 / math.pi * k / root * math.log((root + 2 * k) / (2 * PION))

    (k, h), (km, hm) = k_and_h(s), k_and_h(mass**2)
    slope = hm * (1 / (8 * km**2) - 1 / (2 * mass**2)) + 1 / (2 * math.pi * mass**2)
    f = width * mass**2 / km**3 * (k * k * (h - hm) + (mass**2 - s) * km**2 * slope)
    d = (1.5 * hm - 1 / math.pi) * PION**2 * mass / km**3 + mass / (2 * math.pi * km)
    running = mass**2 * width * (k / km) ** 3 / math.sqrt(s)
    return mass * (mass + d * width) / complex(mass**2 - s + f, -running)


def r_ratio(s: float) -> float:
    mass, width, mixing = OMEGA
    terms = [c * gounaris_sakurai(s, m, w) for m, w, c in RHOS]
    terms[0] *= (1 + mixing * mass**2 / complex(mass**2 - s, -mass * width)) / (1 + mixing)
    form_factor = sum(terms) / sum(c for _, _, c in RHOS)
    return (1 - 4 * PION**2 / s) ** 1.5 * abs(form_factor) ** 2 / 4


def hvp_shift(line: Line) -> float:
    def integrand(s: float) -> float:
        change = abs(1 + EPSILON * s * line.propagator(s)) ** 2 - 1
        return loop_kernel(s) / s * r_ratio(s) * change

    low, high = 4 * PION**2, 1.8**2
    inner = [s for s in line.edges if low < s < high]
    return ALPHA**2 / (3 * math.pi**2) * integrate(integrand, low, high, *inner)


def compute(points: dict[str, Curve]) -> dict[str, Curve]:
    line = Line()
    functions: dict[str, Callable[[float], float]] = {
        "spectral": lambda root: line.z * line.shape(root * root),
        "amu-width": lambda ratio: loop_ratio(replace(line, width=ratio * line.mass)),
        "hvp-shift": lambda daughter: hvp_shift(replace(line, scalar=daughter)),
    }
    return {name: (xs, [functions[name](x) for x in xs]) for name, (xs, _) in points.items()}


def time_redraw(curves: dict[str, Curve]) -> float:
    """The median time to give a standing figure new curves and draw it."""
    figure = Figure(figsize=(12.8, 7.2), dpi=100)
    canvas = FigureCanvasAgg(figure)
    axes = figure.subplot_mosaic([["spectral", "spectral"], ["amu-width", "hvp-shift"]])
    labels = {
        "spectral": (r"$\sqrt{s}$ [GeV]", r"$\rho(s)$ [GeV$^{-2}$]"),
        "amu-width": (r"$\Gamma/M$", r"$\Delta a_\mu(\Gamma)/\Delta a_\mu(0)$"),
        "hvp-shift": (r"$M_1$ [GeV]", r"$\Delta a_\mu^{\rm HVP}$"),
    }
    lines = {name: axes[name].plot(*curve, label="spectral")[0] for name, curve in curves.items()}
    for name, (x_label, y_label) in labels.items():
        axes[name].set(title=name, xlabel=x_label, ylabel=y_label)
        axes[name].minorticks_on()
    axes["spectral"].fill_between(*curves["spectral"], alpha=0.2)
    axes["spectral"].set_xlim(0, 1.5)
    for name in ("spectral", "hvp-shift"):
        axes[name].legend(loc="upper right")

    times = []
    for step in range(21):
        start = time.process_time()
        for name, (xs, ys) in curves.items():
            lines[name].set_data(xs, [y * (1 - step / 1000) for y in ys])
        canvas.draw()
        times.append(time.process_time() - start)
    return statistics.median(times)


def largest_difference(ours: dict[str, Curve], theirs: dict[str, Curve]) -> float:
    return max(
        abs(a - b) / max(map(abs, ys))
        for name, (_, ys) in ours.items()
        for a, b in zip(ys, theirs[name][1])
    )


def main(program: str) -> int:
    breit = json.loads(subprocess.run([program], check=True, capture_output=True).stdout)
    start = time.process_time()
    curves = compute(breit["curves"])
    computing = time.process_time() - start
    redraw = time_redraw(curves)
    difference = largest_difference(breit["curves"], curves)

    print(f"SciPy computes in {1e3 * computing:.0f} ms, Matplotlib redraws in {1e3 * redraw:.0f} ms.")
    print(f"The curves agree to {difference:.1e} of their height.")
    print("slider              computed   and drawn   times faster   part of the redraw")
    for name, times in breit["sliders"].items():
        total = times["total"]
        print(
            f"{name:18} {1e3 * times['computing']:6.2f} ms   {1e3 * total:6.2f} ms"
            f"   {(computing + redraw) / total:12.0f}   {total / redraw:18.2f}"
        )
    return 0 if difference < AGREEMENT else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
