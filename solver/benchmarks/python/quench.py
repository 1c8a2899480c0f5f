"""Times `evolve` beside SciPy's expm_multiply on the exported matrix: quench.py SIZE CUTOFF X"""

import resource
import sys
import tempfile
import time

import numpy as np
from scipy.sparse.linalg import expm_multiply

import glueball

size, cutoff, x = sys.argv[1], sys.argv[2], float(sys.argv[3])

start = time.perf_counter()
result = glueball.evolve(size=size, cutoff=cutoff, x=x, t="0.1:5:0.1", no_cache=True)
seconds = time.perf_counter() - start
memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1e6
print(f"evolve: {result['states']:,} states, {seconds:.1f} s with the start of the JVM, {memory:.1f} GB")

# A larger matrix takes gigabytes as text.
if result["states"] < 1e6:
    with tempfile.TemporaryDirectory() as folder:
        matrices = glueball.evolve(size=size, cutoff=cutoff, x=x, t=0, export=folder).matrices()
    empty = (matrices["electric"].diagonal() == 0).astype(complex)
    start = time.perf_counter()
    states = expm_multiply(-1j * (matrices["electric"] - x * matrices["magnetic"]), empty, start=0.1, stop=5, num=50)
    seconds = time.perf_counter() - start
    difference = np.abs(np.abs(states @ empty) ** 2 - result.array("returnProbability", "evolution")).max()
    print(f"expm_multiply: {seconds:.1f} s; the return probabilities differ by {difference:.0e}")
