"""The opening scene's line and loop, straight from the paper, with SciPy's `quad`."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from scipy.integrate import quad

MUON = 0.1056583755

# What `quad` is asked for. A benchmark sets it before it computes.
tolerance = 1e-3


def integrate(func: Callable[[float], float], *edges: float) -> float:
    ordered = sorted(edges)
    return math.fsum(
        quad(func, low, high, epsabs=0, epsrel=tolerance, limit=200)[0]
        for low, high in zip(ordered, ordered[1:])
    )


@dataclass(frozen=True)
class Line:
    """The boson of data/scenes/z-prime.breit."""

    mass: float = 0.8
    width: float = 0.2
    fermion: float = 0.28
    scalar: float = 0.2

    @cached_property
    def edges(self) -> list[float]:
        return sorted([4 * self.scalar**2, 4 * self.fermion**2, self.mass**2, math.inf])

    def gammas(self, s: float) -> tuple[float, float]:
        fermions = math.sqrt(max(s - 4 * self.fermion**2, 0)) * (s + 2 * self.fermion**2) / s
        return fermions, max(s - 4 * self.scalar**2, 0) ** 1.5 / s

    @cached_property
    def on_shell(self) -> tuple[float, float]:
        return self.gammas(self.mass**2)

    def shape(self, s: float) -> float:
        if s <= self.edges[0]:
            return 0
        fermions, scalars = self.gammas(s)
        width = self.width * (fermions / self.on_shell[0] + scalars / self.on_shell[1]) / 2
        damping = 2 * self.mass * math.sqrt(s) / (s + self.mass**2)
        return damping * math.sqrt(s) * width / ((s - self.mass**2) ** 2 + s * width**2) / math.pi

    @cached_property
    def z(self) -> float:
        return 1 / integrate(self.shape, *self.edges)

    def propagator(self, s: float) -> complex:
        def regular(t: float) -> float:
            return self.shape(t) / (s - t)

        low = self.edges[0]
        if s <= low:
            return self.z * integrate(regular, *self.edges)
        far = 2 * max(s, self.mass**2)
        near = quad(self.shape, low, far, weight="cauchy", wvar=s, epsrel=tolerance, limit=200)[0]
        return self.z * complex(integrate(regular, far, math.inf) - near, -math.pi * self.shape(s))


def loop_kernel(s: float) -> float:
    return integrate(lambda x: x * x * (1 - x) / (x * x + (1 - x) * s / MUON**2), 0, 1)


def loop_ratio(line: Line) -> float:
    if line.width == 0:
        return 1
    broad = line.z * integrate(lambda s: line.shape(s) * loop_kernel(s), *line.edges)
    return broad / loop_kernel(line.mass**2)
