"""Glueball from Python. Each command is a function, and its options are keywords.

import glueball
glueball.spectrum(group="su3", x=[0.5, 1], sector="0++", precision=0.01)["points"][0]["plaquette"]
"""

from .commands import (
    basis,
    cache,
    compare,
    diagonalise,
    dmap,
    evolve,
    plugins,
    potential,
    run,
    series,
    simulate,
    spectrum,
)
from .errors import BadInput, GlueballError, InternalError, NoRoom, NotInstalled, Unsolved
from .result import Result

diagonalize = diagonalise

__all__ = [
    "BadInput",
    "GlueballError",
    "InternalError",
    "NoRoom",
    "NotInstalled",
    "Result",
    "Unsolved",
    "basis",
    "cache",
    "compare",
    "diagonalise",
    "diagonalize",
    "dmap",
    "evolve",
    "plugins",
    "potential",
    "run",
    "series",
    "simulate",
    "spectrum",
]
