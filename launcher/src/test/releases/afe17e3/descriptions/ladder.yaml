name: ladder
description: a single row of square plaquettes
# One basis vector, so a site's second coordinate is its height.
basis: [[1, 0]]
sites: {a: [0, 0], b: [0, 1]}
links:
  legs: [a a+x, b b+x]
  rungs: [a b]
plaquettes: [a a+x b+x b]
momenta: {X: [1/2]}
