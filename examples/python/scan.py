"""Scans the SU(2) glueball masses in two space dimensions, and plots them beside the Euclidean continuum."""

import matplotlib.pyplot as plt

import glueball

# The masses in units of g^2, from Athenodorou and Teper, arXiv:1609.03873.
EUCLIDEAN = {"A1+": ("$0^{++}$", 1.586), "B1+": ("$2^{++}$", 2.599)}

result = glueball.spectrum(x=[0.25, 0.5, 1, 2], sector=list(EUCLIDEAN), precision=0.05)

for (sector, (spin, continuum)), marker in zip(EUCLIDEAN.items(), "os", strict=True):
    levels = result.table("levels", sector=sector)
    # The mass is a m = (g^2/2) gap.
    bars = plt.errorbar(levels.g2, levels.gap / 2, levels.gapUncertainty / 2, fmt=marker, label=spin)
    plt.axhline(continuum, color=bars.lines[0].get_color(), linestyle="--", label=f"{spin}, Euclidean continuum")
plt.xlim(left=0)
plt.xlabel("$g^2$")
plt.ylabel("$m/g^2$")
plt.legend()
plt.savefig("scan.pdf")
