"""Computes the mean plaquette from the links that simulate --configurations wrote.

Usage: plaquette.py FOLDER
"""

import sys
from pathlib import Path

import numpy as np


def plaquette(file: Path, loops: list[list[int]]) -> float:
    """Returns the mean of Re tr U / n around some loops, over all slices."""
    links = np.load(file)["links"].view(complex)[..., 0]
    colours = links.shape[-1]
    total = 0.0
    for loop in loops:
        product = np.eye(colours)
        # A step is twice the number of a link, plus one if it runs against the link.
        for step in loop:
            link = links[:, step // 2]
            product = product @ (link.conj().swapaxes(1, 2) if step % 2 else link)
        total += np.trace(product, axis1=1, axis2=2).real.mean() / colours
    return total / len(loops)


folder = Path(sys.argv[1])
plaquettes = [[int(step) for step in row if step >= 0] for row in np.load(folder / "lattice.npz")["plaquettes"]]
values = np.array([plaquette(file, plaquettes) for file in sorted(folder.glob("links*.npz"))])
print(f"plaquette {values.mean():.4f} +- {values.std(ddof=1) / np.sqrt(len(values)):.4f}")
