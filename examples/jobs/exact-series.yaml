# What are the first terms of the strong-coupling series, as fractions, in all four theories?
command: series
group: [su2, su3]
lattice: [square, cubic]
order: 4
exact: true
