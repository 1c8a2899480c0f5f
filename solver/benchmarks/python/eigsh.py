"""Times diagonalise beside a stored sparse matrix in SciPy's eigsh: eigsh.py GLUEBALL OPTION...

The options name the system, as in --size 2x2 --cutoff j=2 --sector 0++. Every term of H has the factor 1, but
for a mass of 1/2 if there are quarks.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from scipy.io import mmread
from scipy.sparse.linalg import eigsh

FACTORS = {"electric": 1.0, "magnetic": -1.0, "hopping": 1.0, "mass": 0.5}

program, *system = sys.argv[1:]
options = [*system, "--electric", "1", "--format", "json"] + (["--mass", "0.5"] if "--flavours" in system else [])
start = time.perf_counter()
result = json.loads(subprocess.check_output([program, "diagonalise", *options]))
print(f"diagonalise: {result['states']:,} states, {time.perf_counter() - start:.1f} s with the start of the JVM")

with tempfile.TemporaryDirectory() as folder:
    if "--sector" in options:
        del options[options.index("--sector") : options.index("--sector") + 2]
    start = time.perf_counter()
    subprocess.check_output([program, "evolve", *options, "--t", "0", "--export", folder])
    print(f"export: {time.perf_counter() - start:.1f} s")
    matrix = sum(FACTORS[file.stem] * mmread(str(file)).tocsr() for file in Path(folder).glob("*.mtx"))

start = time.perf_counter()
lowest = min(eigsh(matrix, k=2, which="SA", tol=1e-9)[0])
difference = lowest - result["points"][0]["totalEnergy"]
print(f"eigsh: {time.perf_counter() - start:.1f} s; the vacuum energies differ by {difference:.0e}")
