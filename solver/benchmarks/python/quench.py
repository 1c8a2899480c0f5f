"""Times `evolve` beside SciPy's expm_multiply on the exported matrix: quench.py KEYWORD=VALUE...

The keywords name the system, as in size=2x2 cutoff=j=2. Every term of H has the factor 1, but for a mass of 1/2 if
there are flavours.
"""

import resource
import sys
import tempfile
import time
from typing import Any

import numpy as np
from scipy.sparse.linalg import expm_multiply

import glueball

FACTORS = {"electric": 1.0, "magnetic": -1.0, "hopping": 1.0, "mass": 0.5}

system: dict[str, Any] = dict(word.split("=", 1) for word in sys.argv[1:])
system |= {"electric": 1, "no_cache": True, "mass": 0.5 if "flavours" in system else None}

start = time.perf_counter()
result = glueball.evolve(t="0.1:5:0.1", **system)
seconds = time.perf_counter() - start
memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1e6
print(f"evolve: {result['states']:,} states, {seconds:.1f} s with the start of the JVM, {memory:.1f} GB", flush=True)

# A larger matrix takes gigabytes as text.
if result["states"] < 2e6:
    with tempfile.TemporaryDirectory() as folder:
        matrices = glueball.evolve(t=0, export=folder, **system).matrices()
    hamiltonian = sum(FACTORS[name] * matrix for name, matrix in matrices.items())
    empty = np.zeros(result["states"], dtype=complex)
    empty[0] = 1
    start = time.perf_counter()
    states = expm_multiply(-1j * hamiltonian, empty, start=0.1, stop=5, num=50)
    seconds = time.perf_counter() - start
    difference = np.abs(np.abs(states @ empty) ** 2 - result.array("returnProbability", "evolution")).max()
    print(f"expm_multiply: {seconds:.1f} s; the return probabilities differ by {difference:.0e}")
