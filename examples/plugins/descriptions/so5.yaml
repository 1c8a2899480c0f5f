name: so5
description: SO(5), with the plaquette in the 5
algebra: SO(5)
