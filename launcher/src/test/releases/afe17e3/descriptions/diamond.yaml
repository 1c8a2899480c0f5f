name: diamond
description: the diamond lattice, with four puckered hexagons per cell
basis: [[0, 1/2, 1/2], [1/2, 0, 1/2], [1/2, 1/2, 0]]
sites: {a: [0, 0, 0], b: [1/4, 1/4, 1/4]}
links: [a b, a b-x, a b-y, a b-z]
plaquettes:
  - a b a+x b+x-y a+x-y b-y
  - a b a+y b+y-z a+y-z b-z
  - a b a+z b+z-x a+z-x b-x
  - a b-x a-x+y b-x+y-z a+y-z b-z
momenta: {X: [0, 1/2, 1/2], L: [1/2, 1/2, 1/2]}
