name: triangular
basis: [[1, 0], [1/2, sqrt(3)/2]]
sites: {a: [0, 0]}
plaquettes: [a a+x a+y, a+x a+x+y a+y]
