# Does the SU(3) scalar in 3+1 dimensions settle as the order rises?
group: SU(3)
lattice: cubic
order: [3, 4, 5]
x: [0.5, 1, 1.5]
sector: 0++
