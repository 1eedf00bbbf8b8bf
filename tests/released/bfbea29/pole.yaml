# clausewise pole examples/pole.yaml asce-1973/pole-section asce-48-19/pole-section
title: Tangent pole 14
loads: factored
waive: [V, T]                 # the 1973 rules check neither; ASCE 48-19 checks both regardless
sides: 12
Fy: 65 ksi
segments:                     # from the top; lap is the overlap with the segment below
  - {length: 45 ft, D_top: 12 in, D_base: 25.5 in, t: 3/16 in, lap: 4 ft}
  - {length: 49 ft, D_top: 23.925 in, D_base: 38.625 in, t: 1/4 in}
load_cases:
  heavy:
    self_weight: 1.5          # factor on the pole's own weight
    wind_pressure: 10 psf     # on the projected width, along y
    points:                   # height from the ground; P acts down; Hy and Mx bend the same way
      - {height: 90 ft, P: 1.2 kip, Hy: 2 kip}
      - {height: 78 ft, P: 4 kip, Hy: 5 kip, Mx: 20 kip-ft}
  broken wire:
    points:                   # Hx and My bend the same way; T twists
      - {height: 90 ft, P: 0.8 kip, Hy: 1 kip}
      - {height: 78 ft, P: 2.5 kip, Hy: 2.5 kip, Hx: 9 kip, Mx: 12 kip-ft, T: 68 kip-ft}
