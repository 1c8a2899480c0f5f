name: g2
description: G2, with the plaquette in the 7
# The same as "algebra: G2". Row i holds the Dynkin labels of simple root i.
cartanMatrix: [[2, -1], [-3, 2]]
highestWeight: [1, 0]
