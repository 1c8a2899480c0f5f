name: so3
description: SO(3), with the plaquette in the vector irrep
algebra: SO(3)
