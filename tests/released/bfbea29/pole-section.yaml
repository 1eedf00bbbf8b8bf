# The base of a twelve-sided pole, under factored forces from a second-order analysis.
title: Tangent pole 14, base
loads: factored
sides: 12
D: 38.625 in          # across flats
t: 1/4 in
bend_radius: 1 in
Fy: 65 ksi
P: 17.8 kip           # compression is positive
Mx: 1050 kip-ft
My: 50 kip-ft
V: 16.5 kip
T: 4 kip-ft
waive: [V, T]         # the 1973 rules check neither; ASCE 48-19 checks both regardless
