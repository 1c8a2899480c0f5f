"""Reproduces a gap of `simulate` from its data file: refit.py FILE.npz SECTOR [SCALAR_SECTOR]

The steps are those of docs/simulation.md. A quantity is an array: its value, and then its linear
response to each bin. The program's checks that turn a fit into an upper bound are left out.
"""

import sys
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.stats import chi2

Array = NDArray[np.float64]

FOLDS = 4
WINDOW = 0.22
PRIORS = {0.35: 0.03, 0.6: 0.1, 1: 0.2, 1.5: 0.27, 2.2: 0.22, 3.3: 0.12, 5: 0.06}  # by distance


def function_of(function: Callable[..., float], *arguments: Array) -> Array:
    values = np.array([argument[0] for argument in arguments])
    result = np.zeros_like(arguments[0])
    for argument, step in zip(arguments, np.diag(1e-6 * values), strict=True):
        result += argument * (function(*values + step) - function(*values - step)) / (2 * step.sum())
    result[0] = function(*values)
    return result


def eigenvector(first: Array, later: Array) -> Array:
    """The combination of operators that decays most slowly."""
    scale = 1 / np.sqrt(np.maximum(1e-12, np.diag(first)))
    norms, axes = np.linalg.eigh(first * np.outer(scale, scale))
    kept = norms > 1e-6 * norms[-1]
    basis = scale[:, None] * axes[:, kept] / np.sqrt(norms[kept])
    return np.asarray(basis @ np.linalg.eigh(basis.T @ later @ basis)[1][:, -1])


def least_squares(shape: Array, values: Array, covariance: Array) -> tuple[Array, float]:
    """Fits a constant plus a multiple of a shape. Returns the weights of the values in both, and chi^2."""
    design = np.column_stack([np.ones(len(shape)), shape])
    weighted = np.linalg.solve(covariance, design).T
    solution = np.asarray(np.linalg.solve(weighted @ design, weighted), dtype=np.float64)
    residual = values - design @ solution @ values
    return solution, float(residual @ np.linalg.solve(covariance, residual))


class Sector:
    """The bins of one sector at every time step of the file's first point."""

    def __init__(self, file: str, name: str) -> None:
        data = np.load(file)
        runs = sorted(key.removesuffix("tau") for key in data if key.startswith("point0/") and key.endswith("/tau"))
        self.steps = np.array([data[run + "tau"] for run in runs])
        self.period = float(data[runs[0] + "extent"])
        self.times = data[f"{runs[0]}{name}/times"]
        self.counts = [data[run + "counts"] for run in runs]
        self.means = [data[f"{run}{name}/means"] for run in runs]
        self.products = [data[f"{run}{name}/correlators"] for run in runs]
        self.folds = [np.arange(len(counts)) * FOLDS // len(counts) for counts in self.counts]
        self.starts = np.cumsum([1] + [len(counts) for counts in self.counts])

    def variance(self, quantity: Array) -> float:
        """Includes what correlation is left between neighbouring bins."""
        parts = [quantity[start:end] for start, end in pairwise(self.starts)]
        return float(sum(part @ part + 2 * max(0, float(part[1:] @ part[:-1])) for part in parts))

    def matrices_without(self, fold: int) -> Array:
        total = np.zeros_like(self.products[0][0])
        for counts, means, products, folds in zip(self.counts, self.means, self.products, self.folds, strict=True):
            weights = counts * (folds != fold)
            mean = np.average(means, axis=0, weights=weights)
            total += np.average(products, axis=0, weights=weights) - np.outer(mean, mean)
        return np.asarray(total)

    def correlators(self) -> Array:
        """By step and time. Each quarter of the bins takes its operator from the other three."""
        matrices = [self.matrices_without(fold) for fold in range(FOLDS)]
        lightest = eigenvector(matrices[0][0], matrices[0][1])
        rate = -np.log(lightest @ matrices[0][1] @ lightest) / self.times[1]
        time = min(3, self.window_end(0, rate))
        by_fold = np.array([eigenvector(matrix[0], matrix[time]) for matrix in matrices])
        result = np.zeros((len(self.steps), len(self.times), self.starts[-1]))
        for step, counts in enumerate(self.counts):
            vectors = by_fold[self.folds[step]]
            vacuum = vectors @ np.average(self.means[step], axis=0, weights=counts)
            binned = np.einsum("bi,btij,bj->tb", vectors, self.products[step], vectors)
            binned -= vacuum * (2 * np.sum(vectors * self.means[step], axis=1) - vacuum)
            mean = np.average(binned, axis=1, weights=counts)
            response = counts / counts.sum() * np.sqrt(len(counts) / (len(counts) - 1))
            result[step, :, 0] = mean
            result[step, :, self.starts[step] : self.starts[step + 1]] = (binned - mean[:, None]) * response
        return result

    def window_end(self, start: int, rate: float) -> int:
        end = np.searchsorted(self.times, self.times[start] + WINDOW / rate)
        return int(min(end, len(self.times) - 1))

    def effective_mass(self, correlator: Array, start: int, end: int) -> Array:
        def log_cosh(mass: float, time: int) -> float:
            return float(np.logaddexp(-mass * self.times[time], -mass * (self.period - self.times[time])))

        def solve(earlier: float, later: float) -> float:
            decay = np.log(earlier / later)
            if decay <= 0:
                return float(decay / (self.times[end] - self.times[start]))
            return float(brentq(lambda m: log_cosh(m, start) - log_cosh(m, end) - decay, 1e-9, 1e4, xtol=1e-15))

        return function_of(solve, correlator[start], correlator[end])

    def windows(self, pooled: Array, energy: float, rate: float) -> list[tuple[int, int]]:
        """Up to seven, for as long as the noise is below a quarter of the expected signal."""
        found: list[tuple[int, int]] = []
        start, end = 0, self.window_end(0, rate)
        while start < end and len(found) < 7 and pooled[end, 0] > 0:
            if np.sqrt(self.variance(pooled[end])) >= 0.25 * np.exp(-energy * self.times[end]):
                break
            found.append((start, end))
            start, end = end, self.window_end(end, rate)
        return found

    def fit(self, pooled: Array, windows: list[tuple[int, int]], unit: float) -> tuple[Array, float]:
        """Returns the gap, and the variance that the unknown distance to heavier states adds."""
        data = np.array([self.effective_mass(pooled, *window) for window in windows])
        noise = data[:, 1:] @ data[:, 1:].T
        noise *= self.variance(data[0]) / noise[0, 0]
        starts, ends = self.times[np.array(windows).T]
        shapes = np.array([(np.exp(-d * unit * starts) - np.exp(-d * unit * ends)) / (ends - starts) for d in PRIORS])
        shapes /= shapes[:, :1]
        priors = np.array(list(PRIORS.values()))
        misfits = np.array([least_squares(shape, data[:, 0], noise)[1] for shape in shapes])
        likely = priors * np.exp(-(misfits - misfits.min()) / 8)
        weights = 0.25 * priors + 0.75 * likely / likely.sum()
        mean = weights @ shapes
        excess = least_squares(mean, data[:, 0], noise)[0][1] @ data[:, 0]
        scatter = excess**2 * np.cov(shapes.T, aweights=weights, bias=True)
        solution, misfit = least_squares(mean, data[:, 0], noise + scatter)
        if len(data) > 3 and chi2.sf(misfit, len(data) - 2) <= 1e-4:
            return self.fit(pooled, windows[1:], unit)
        gap = solution[0] @ data
        gap[1:] *= (self.starts[-1] - 2) / (self.starts[-1] - len(data))
        return gap, float(solution[0] @ scatter @ solution[0])

    def step_limit(self, values: Array) -> tuple[Array, float]:
        """Returns the end of a line in tau^2, and the variance that a term in tau^4 adds."""
        if len(values) == 1:
            return values[0], 0.0
        squares = (self.steps / self.steps[-1]) ** 2
        line = np.polyfit(squares, values, 1)[-1]
        bend = np.polyfit(squares, values, 2)[-1] - line
        lever = np.polyfit(squares, squares**2, 1)[-1]
        noise = self.variance(bend)
        prior = max((0.15 * lever * (values[-1, 0] - line[0])) ** 2, bend[0] ** 2 - 9 * noise)
        trust = prior / (prior + noise)
        return line + trust * bend, (1 - trust) ** 2 * prior

    def gap(self, scalar: float | None) -> tuple[float, float]:
        """Returns the gap and its error, given the scalar gap unless this is the scalar sector."""
        correlators = self.correlators()
        rate = float(np.mean([self.effective_mass(one, 0, 1)[0] for one in correlators]))
        firsts = np.array([self.effective_mass(one, 0, self.window_end(0, rate)) for one in correlators])
        first = firsts.mean(axis=0)
        pooled = np.zeros_like(correlators[0])
        for correlator, own in zip(correlators, firsts, strict=True):
            normalised = np.array([function_of(np.divide, later, correlator[0]) for later in correlator])
            pooled += normalised * np.exp(self.times * (own[0] - first[0]))[:, None] / len(firsts)
        unit = 2 * first[0] if scalar is None else max(first[0], 2 * scalar)
        energy, spread = self.fit(pooled, self.windows(pooled, first[0], rate), unit)
        limit, curvature = self.step_limit(firsts)
        gap = function_of(np.divide, function_of(np.multiply, energy, limit), first)
        systematic = gap[0] ** 2 * (spread / energy[0] ** 2 + curvature / limit[0] ** 2)
        return float(gap[0]), float(np.sqrt(self.variance(gap) + systematic))


if __name__ == "__main__":
    path, sector, *other = sys.argv[1:]
    scalar_gap = Sector(path, other[0]).gap(None)[0] if other else None
    print("{:.6f} {:.6f}".format(*Sector(path, sector).gap(scalar_gap)))
