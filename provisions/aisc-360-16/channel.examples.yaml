- name: beam, 25 ft, LRFD
  origin: published
  source: "AISC Design Examples v15, F.2-1A, by way of STAAD (V. AISC 360-16 C Flex Mem F.2-1A)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 137 kip-ft}
  tolerance: 0.01
- name: beam, 25 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v15, F.2-2B, by way of STAAD (V. AISC 360-16 C LTB Test F.2B)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 131 kip-ft}
  tolerance: 0.01
- name: beam, 25 ft, ASD
  origin: published
  source: "AISC Design Examples v15, F.2-2B, by way of STAAD (V. AISC 360-16 C LTB Test F.2B)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: service}
  expect: {moment_capacity_x: 86.8 kip-ft}
  tolerance: 0.01
- name: 24 by 7.6 in, 50 ksi, compression, bending about x, shear
  origin: computed
  given: {d: 24 in, bf: 7.6 in, tf: 0.8967 in, tw: 0.605 in, kdes: 1.2 in, A: 27.1 in^2, Ix: 2370 in^4, Iy: 149 in^4, Sx: 198 in^3, Sy: 26.9 in^3, Zx: 232 in^3, Zy: 48.2 in^3, J: 5.16 in^4, Cw: 13900 in^6, ro: 10.6 in, H: 0.825, Fy: 50 ksi, L: 2.29 in, loads: service, Ly: 1.9 in, Cb: 1.14, P: 243.4 kip, Mx: 2700 kip*in, Mx2: -3400 kip*in, Vx: 89 kip}
  expect: {status: pass, utilization: 0.7350971, axial_capacity: 811.3297 kip, moment_capacity_x: 6946.108 kip*in, moment_capacity_y: 1288.623 kip*in, shear_capacity_x: 244.8474 kip, shear_capacity_y: 260.8383 kip}
- name: 12 by 3.3 in, 50 ksi, tension, bending about y
  origin: computed
  given: {d: 12 in, bf: 3.3 in, tf: 0.2139 in, tw: 0.3045 in, kdes: 0.51 in, A: 4.94 in^2, Ix: 88.4 in^4, Iy: 3.57 in^4, Sx: 14.7 in^3, Sy: 1.31 in^3, Zx: 18.5 in^3, Zy: 2.36 in^3, J: 0.13 in^4, Cw: 93.1 in^6, ro: 4.5 in, H: 0.921, Fy: 50 ksi, L: 0.408 in, loads: service, Kx: 0.8, Fu: 62 ksi, Ae_net: 3.5 in^2, P: -20 kip, My: 11 kip*in, My2: -3.9 kip*in}
  expect: {status: pass, utilization: 0.3217287, axial_capacity: 144.6863 kip, tension_capacity: 108.5 kip, moment_capacity_y: 47.91717 kip*in, shear_capacity_x: 25.3606 kip, shear_capacity_y: 65.64072 kip}
- name: 24 by 9.4 in, 65 ksi, compression, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 9.4 in, tf: 2.277 in, tw: 1.314 in, kdes: 2.6 in, A: 68.4 in^2, Ix: 5870 in^4, Iy: 580 in^4, Sx: 489 in^3, Sy: 93.4 in^3, Zx: 589 in^3, Zy: 168 in^3, J: 83 in^4, Cw: 47200 in^6, ro: 11.5 in, H: 0.72, Fy: 65 ksi, L: 8.52 in, loads: service, Lz: 13 in, P: 1592 kip, Mx: 3500 kip*in, Mx2: -400 kip*in, My: 1900 kip*in}
  expect: {status: fail, utilization: 1.026213, axial_capacity: 2654.125 kip, moment_capacity_x: 22925.15 kip*in, moment_capacity_y: 5816.527 kip*in, shear_capacity_x: 999.6984 kip, shear_capacity_y: 736.4695 kip}
