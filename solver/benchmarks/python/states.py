"""Times the entanglement of a region beside the vacuum, and a thermal curve of a million states: states.py"""

import time
from typing import Any

import glueball


def timed(name: str, **options: Any) -> glueball.Result:
    start = time.perf_counter()
    result = glueball.diagonalise(x=1, sector="0++", no_cache=True, **options)
    print(f"{name}: {result['states']:,} states, {time.perf_counter() - start:.1f} s with the start of the JVM")
    return result


timed("the vacuum and the scalar", size="3x3", cutoff="j=1")
for region in ("1x1", "2x1"):
    timed(f"the same with the entropy of {region} in both", size="3x3", cutoff="j=1", region=region)

MILLION: dict[str, Any] = {"group": "su2", "size": "6x3", "cutoff": "j=1/2"}
gap = min(level["gap"] for level in glueball.diagonalise(x=1, sector="0++", **MILLION).rows("levels"))
curve = timed("a thermal curve", temperature=[gap * k / 4 for k in range(2, 22)], **MILLION)
for field in ("totalEnergy", "entropy", "specificHeat"):
    errors = curve.array(f"{field}Error", "thermal")
    print(f"  {field}: up to {errors.max():.2g}, and {abs(errors / curve.array(field, 'thermal')).max():.2%}")
