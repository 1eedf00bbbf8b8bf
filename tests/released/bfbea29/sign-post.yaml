title: Post of a sign bridge
loads: service
d: 13.7 in
bf: 5 in
tf: 0.335 in
tw: 0.23 in
L: 20 ft
tip: braced          # held sideways at the top by the truss
Fb_basic: 22 ksi     # the allowable bending stress where buckling does not govern
Fy: 36 ksi           # read only by today's AISC rules
Mx: 25 kip-ft        # at the support
