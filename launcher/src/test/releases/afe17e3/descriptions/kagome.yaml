name: kagome
description: the kagome lattice, with a hexagon and two triangles per cell
basis: [[1, 0], [1/2, sqrt(3)/2]]
sites: {a: [1/2, 0], b: [0, 1/2], c: [1/2, 1/2]}
# x and y step along the basis vectors. The links are the sides of the plaquettes.
plaquettes:
  hexagons: [a b c-x a-x b-y c-y]
  triangles: [a c b, c b+x a+y]
momenta: {M: [1/2, 0], K: [2/3, 1/3]}
