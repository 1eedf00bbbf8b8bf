- name: beam, 6 ft, LRFD
  origin: published
  source: "AISC Design Examples v15, F.10, by way of STAAD (V. AISC 360-16 WT Shape F.10)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: beam, 6 ft, ASD
  origin: published
  source: "AISC Design Examples v15, F.10, by way of STAAD (V. AISC 360-16 WT Shape F.10)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 4.87 kip-ft}
  tolerance: 0.01
- name: 9 by 12 in, 50 ksi, compression, bending about x
  origin: computed
  given: {d: 9 in, bf: 12 in, tf: 0.3052 in, tw: 0.3086 in, y: 2.06 in, A: 6.35 in^2, Ix: 48.3 in^4, Iy: 44 in^4, Sx: 6.95 in^3, Sy: 7.33 in^3, Zx: 12.2 in^3, Zy: 11.2 in^3, J: 0.197 in^4, ro: 4.26 in, H: 0.801, Fy: 50 ksi, L: 2.13 in, loads: service, P: 5.108 kip, Mx: 78 kip*in, Mx2: 15 kip*in}
  expect: {status: pass, utilization: 0.2742821, axial_capacity: 63.84757 kip, moment_capacity_x: 332.9341 kip*in, moment_capacity_y: 207.459 kip*in, shear_capacity_x: 65.79162 kip, shear_capacity_y: 49.64711 kip}
- name: 9 by 12 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 9 in, bf: 12 in, tf: 0.5535 in, tw: 0.219 in, y: 1.26 in, A: 8.49 in^2, Ix: 40.5 in^4, Iy: 79.7 in^4, Sx: 5.23 in^3, Sy: 13.3 in^3, Zx: 9.17 in^3, Zy: 20 in^3, J: 0.688 in^4, ro: 3.89 in, H: 0.936, Fy: 36 ksi, L: 13.5 in, loads: service, Ly: 5.8 in, Fu: 45 ksi, Ae_net: 5.9 in^2, P: -36.8 kip, Mx: 80 kip*in, Mx2: 95 kip*in, My: -98 kip*in}
  expect: {status: pass, utilization: 0.9478952, axial_capacity: 132.6631 kip, tension_capacity: 132.75 kip, moment_capacity_x: 180.388 kip*in, moment_capacity_y: 430.0599 kip*in, shear_capacity_x: 85.9085 kip, shear_capacity_y: 21.21566 kip}
- name: 5 by 8 in, 50 ksi, compression, bending about x and y, braced throughout, second-order forces
  origin: computed
  given: {d: 5 in, bf: 8 in, tf: 0.6309 in, tw: 0.1901 in, y: 0.669 in, A: 5.88 in^2, Ix: 5.95 in^4, Iy: 26.9 in^4, Sx: 1.37 in^3, Sy: 6.73 in^3, Zx: 2.85 in^3, Zy: 10.1 in^3, J: 0.646 in^4, ro: 2.39 in, H: 0.978, Fy: 50 ksi, L: 0.847 in, loads: service, Ly: 0.58 in, Lb: 0 in, analysis: second-order, P: 93.07 kip, Mx: 18 kip*in, Mx2: -3.4 kip*in, My: 100 kip*in, My2: -92 kip*in}
  expect: {status: fail, utilization: 1.343601, axial_capacity: 155.1095 kip, moment_capacity_x: 35.58528 kip*in, moment_capacity_y: 302.3952 kip*in, shear_capacity_x: 90.66826 kip, shear_capacity_y: 17.07485 kip}
- name: the constants of F9, at 326 in
  origin: computed
  given: {L: 326 in, Fy: 70 ksi, loads: service, d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772}
  expect: {moment_capacity_x: 169.6351 kip*in}
