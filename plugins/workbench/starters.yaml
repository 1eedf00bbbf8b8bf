# The comparisons on the workbench's first screen.
starters:
  - title: A tube column, 1989 and today
    note: One column under allowable stress design and under AISC 360-22.
    provisions: [aisc-1989/rect-tube, aisc-360-22/rect-tube]
    case:
      title: Column C-1
      loads: service
      d: 16 in
      b: 12 in
      t: 1/2 in
      Fy: 46 ksi
      L: 11'-6"
      P: 200 kip
      Mx: 120 kip-ft
      My: 40 kip-ft
  - title: A tower angle under a proposed rule
    note: A short web member under JEC-127, and under the revision proposed for it.
    provisions: [jec-127/angle, jec-127-proposed/angle]
    case:
      title: Short web member
      loads: service
      section: L90x90x7
      role: web
      L: 70.8 cm
      Fy: 2300 kgf/cm2
      P: 14 tf
  - title: A sign post under three rules
    note: Lateral buckling of a cantilever under AASHO 1968, a 1971 proposal and AISC 360-22.
    provisions: [aasho-1968/sign-post, gunderson-1971/eq-18, aisc-360-22/sign-post]
    case:
      title: Post of a sign bridge
      loads: service
      d: 13.7 in
      bf: 5 in
      tf: 0.335 in
      tw: 0.23 in
      L: 20 ft
      tip: braced
      Fb_basic: 22 ksi
      Fy: 36 ksi
      Mx: 25 kip-ft
  - title: The base of a twelve-sided pole
    note: ASCE 48-19 beside the 1973 guide, for local buckling and yield.
    provisions: [asce-1973/pole-section, asce-48-19/pole-section]
    case:
      title: Tangent pole 14, base
      loads: factored
      sides: 12
      D: 38.625 in
      t: 1/4 in
      bend_radius: 1 in
      Fy: 65 ksi
      P: 17.8 kip
      Mx: 1050 kip-ft
      My: 50 kip-ft
