"""Times diagonalise beside a stored sparse matrix in SciPy's eigsh: eigsh.py GLUEBALL [SIZE CUTOFF]..."""

import json
import subprocess
import sys
import tempfile
import time

from scipy.io import mmread
from scipy.sparse.linalg import eigsh

program, *cases = sys.argv[1:]
cases = cases or ["2x2", "j=2"]
print("| lattice | cutoff | states | diagonalise | export | entries | eigsh | difference of the energies |")
for size, cutoff in zip(cases[::2], cases[1::2], strict=True):
    command = [program, "diagonalise", "--size", size, "--cutoff", cutoff, "--x", "1", "--format", "json"]
    start = time.perf_counter()
    result = json.loads(subprocess.check_output(command + ["--sector", "0++"]))
    own = time.perf_counter() - start
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.check_output(command + ["--export", folder])
        export = time.perf_counter() - start
        matrix = (mmread(folder + "/electric.mtx") - mmread(folder + "/magnetic.mtx")).tocsr()
    start = time.perf_counter()
    lowest = min(eigsh(matrix, k=2, which="SA", tol=1e-9)[0])
    theirs = time.perf_counter() - start
    difference = lowest / (result["size"][0] * result["size"][1]) - result["points"][0]["energyPerPlaquette"]
    print(f"| {size} | {cutoff} | {result['states']:,} | {own:.1f} s | {export:.1f} s ", end="")
    print(f"| {matrix.nnz:,} | {theirs:.1f} s | {difference:.0e} |")
