# A tube column, bent about both axes. With Mx2 and My2 left out, each moment is the same at
# both ends. In place of the section, its sizes may be given: d, b and t.
title: Column C-1
loads: service

section: HSS16x12x1/2
L: 11'-6"
Fy: 46 ksi

P: 200 kip       # compression is positive
Mx: 120 kip-ft
My: 40 kip-ft
