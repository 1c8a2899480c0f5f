name: sp4
description: Sp(4), with the plaquette in the 4
algebra: Sp(4)
