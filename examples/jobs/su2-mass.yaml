# Up to which coupling are the SU(2) glueball masses in 2+1 dimensions settled?
group: SU(2)
lattice: square
order: 7
x: 0.25:3:0.25
sector: [0++, 2++]
