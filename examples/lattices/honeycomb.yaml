name: honeycomb
basis: [[sqrt(3), 0], [sqrt(3)/2, 3/2]]
sites: {a: [1/3, 1/3], b: [2/3, 2/3]}
plaquettes: [a b-x a-x b-x-y a-y b-y]
