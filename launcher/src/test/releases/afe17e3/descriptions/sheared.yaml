name: sheared
basis: [[1, 0], [1, 1]]
sites: {a: [1/2, 1/2]}
plaquettes: [a a+x a+y a+y-x]
