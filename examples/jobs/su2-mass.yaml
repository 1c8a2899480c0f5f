# What is the mass of the SU(2) glueball in 2+1 dimensions, and where does it scale?
group: SU(2)
lattice: square
order: 7
x: 0.25:3:0.25
sector: [0++, 2++]
