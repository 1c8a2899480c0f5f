"""Refits the gap of a sector from the file of `simulate --data`: refit.py FILE.npz SECTOR"""

import sys

import numpy as np


def gap(correlators, means, counts, times):
    """One exponential from the second time on, for the best combination of the operators."""
    mean = np.average(means, axis=0, weights=counts)
    matrix = np.average(correlators, axis=0, weights=counts) - np.outer(mean, mean)
    norms, axes = np.linalg.eigh(matrix[0])
    kept = norms > 1e-6 * norms[-1]
    basis = axes[:, kept] / np.sqrt(norms[kept])
    best = basis @ np.linalg.eigh(basis.T @ matrix[1] @ basis)[1][:, -1]
    correlator = (best @ matrix @ best)[1:4]
    return -np.polyfit(times[1:4], np.log(correlator), 1, w=correlator)[0]


data = np.load(sys.argv[1])
for step in sorted({name.split("/")[1] for name in data.files if name.startswith("point0/step")}):
    run = f"point0/{step}/"
    bins = [data[run + name] for name in (sys.argv[2] + "/correlators", sys.argv[2] + "/means", "counts")]
    times = data[run + sys.argv[2] + "/times"]
    count = len(bins[0])
    jackknife = [gap(*(np.delete(array, k, axis=0) for array in bins), times) for k in range(count)]
    print(f"tau = {data[run + 'tau']:.4f}: gap = {gap(*bins, times):.3f} +- {np.std(jackknife) * np.sqrt(count - 1):.3f}")
