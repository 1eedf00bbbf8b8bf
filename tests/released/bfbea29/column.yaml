# A 16 x 12 x 1/2 tube column, bent about both axes. With Mx2 and My2 left out, each moment is
# the same at both ends.
title: Column C-1
loads: service

d: 16 in
b: 12 in
t: 1/2 in
L: 11'-6"
Fy: 46 ksi

P: 200 kip       # compression is positive
Mx: 120 kip-ft
My: 40 kip-ft
