- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.2-1A, by way of STAAD (V. AISC 360-16 C Flex Mem F.2-1A)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 137 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.2-2B, by way of STAAD (V. AISC 360-16 C LTB Test F.2B)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 131 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.2-2B, by way of STAAD (V. AISC 360-16 C LTB Test F.2B)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: service}
  expect: {moment_capacity_x: 86.8 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.1181 in, tw: 0.1043 in, kdes: 0.2684 in, A: 1.377 in^2, Ix: 7.76 in^4, Iy: 1.506 in^4, Sx: 2.589 in^3, Sy: 0.6165 in^3, Zx: 3.04 in^3, Zy: 1.181 in^3, J: 0.006436 in^4, Cw: 9.202 in^6, ro: 3.41 in, H: 0.579, Fy: 70 ksi, L: 67.58 in, loads: factored, Cb: 2.106, Ky: 0.7022, Fu: 92.79 ksi, Ae_net: 0.9602 in^2, My: 5.766 kip*in, My2: 3.923 kip*in}
  expect: {status: pass, utilization: 0.4561296, axial_capacity: 30.96893 kip, moment_capacity_y: 12.64114 kip*in, shear_capacity_x: 25.86157 kip, shear_capacity_y: 23.36565 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 18 in, bf: 4.2 in, tf: 0.625 in, tw: 0.7 in, kdes: 1.44 in, A: 17.1 in^2, Ix: 675 in^4, Iy: 17.6 in^4, Sx: 75 in^3, Sy: 5.28 in^3, Zx: 95.4 in^3, Zy: 10.7 in^3, J: 2.81 in^4, Cw: 1070 in^6, ro: 6.56 in, H: 0.944, Fy: 50 ksi, L: 298.3 in, loads: factored, Lx: 153.6 in, Fu: 68.69 ksi, Ae_net: 10.82 in^2, P: 8.675 kip, Mx: -69.75 kip*in, Mx2: 26.03 kip*in, Vx: -45.94 kip}
  expect: {status: pass, utilization: 0.3240917, axial_capacity: 44.68338 kip, moment_capacity_x: 2716.539 kip*in, moment_capacity_y: 380.16 kip*in, shear_capacity_x: 141.75 kip, shear_capacity_y: 340.2 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.3127 in, tw: 0.2761 in, kdes: 0.7107 in, A: 3.647 in^2, Ix: 20.55 in^4, Iy: 3.988 in^4, Sx: 6.855 in^3, Sy: 1.633 in^3, Zx: 8.049 in^3, Zy: 3.127 in^3, J: 0.1195 in^4, Cw: 24.37 in^6, ro: 3.41 in, H: 0.579, Fy: 36 ksi, L: 240.1 in, loads: factored, Ly: 158.2 in, Lz: 134.2 in, P: 4.56 kip, Vx: -17.25 kip, Vy: -17.03 kip}
  expect: {status: pass, utilization: 0.5288113, axial_capacity: 35.9983 kip, moment_capacity_y: 83.55185 kip*in, shear_capacity_x: 42.55222 kip, shear_capacity_y: 32.2043 kip}
  tolerance: 0.00001
