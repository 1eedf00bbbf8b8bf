- name: column, 8 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, E.5 (2005; the same rule)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 15.3 in^4, Sx: 2.96 in^3, Sy: 3.95 in^3, Zx: 5.32 in^3, Zy: 7.09 in^3, J: 0.264 in^4, ro: 2.33 in, H: 0.813, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: factored}
  expect: {axial_capacity: 127 kip}
  tolerance: 0.01
- name: column, 8 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v13, E.5, Manual Table 4-9, y axis (2005; the same rule but for E6-2)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 130 kip}
  tolerance: 0.01
- name: column, 8 ft, ASD
  origin: published
  source: "AISC Design Examples v13, E.5, Manual Table 4-9, y axis (2005; the same rule but for E6-2)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: service}
  expect: {axial_capacity: 86.5 kip}
  tolerance: 0.01
- name: column, 8 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v13, E.6 (2005; the same rule but for E6-2)"
  given: {d: 5 in, b: 3 in, t: 0.25 in, y: 1.64 in, A: 3.88 in^2, Ix: 10.2 in^4, Iy: 6.86 in^4, Sx: 3.02 in^3, Sy: 2.03 in^3, Zx: 5.36 in^3, Zy: 3.97 in^3, J: 0.0876 in^4, ro: 2.59 in, H: 0.657, rz: 0.652 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: service}
  expect: {axial_capacity: 42.7 kip}
  tolerance: 0.01
- name: 6 by 6 in, 65 ksi, compression, bending about x and y, shear
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.3137 in, y: 1.62 in, A: 7.33 in^2, Ix: 26.1 in^4, Iy: 45.3 in^4, Sx: 5.96 in^3, Sy: 7.55 in^3, Zx: 10.7 in^3, Zy: 11.9 in^3, J: 0.241 in^4, ro: 3.45 in, H: 0.821, rz: 1.2 in, Fy: 65 ksi, L: 2.86 in, loads: service, Ly: 2.7 in, connectors: welded, a: 0.715 in, P: 15.83 kip, Mx: 140 kip*in, Mx2: 96 kip*in, Vx: -26 kip, My: 73 kip*in}
  expect: {status: pass, utilization: 0.8262336, Q: 0.6518106, axial_capacity: 104.8307 kip, moment_capacity_x: 371.1617 kip*in, moment_capacity_y: 244.9419 kip*in, shear_capacity_x: 87.91114 kip, shear_capacity_y: 87.91114 kip}
- name: 4 by 4 in, 36 ksi, tension, bending about x, braced throughout
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.2227 in, y: 1.08 in, A: 3.46 in^2, Ix: 5.47 in^4, Iy: 9.53 in^4, Sx: 1.87 in^3, Sy: 2.38 in^3, Zx: 3.38 in^3, Zy: 3.75 in^3, J: 0.0573 in^4, ro: 2.3 in, H: 0.821, rz: 0.797 in, Fy: 36 ksi, L: 2.97 in, loads: service, Lb: 0 in, connectors: welded, a: 0.594 in, Fu: 45 ksi, Ae_net: 2.4 in^2, P: -23.5 kip, Mx: -9.6 kip*in, Mx2: 7.1 kip*in}
  expect: {status: pass, utilization: 0.6468707, Q: 0.8590437, axial_capacity: 44.29333 kip, tension_capacity: 54 kip, moment_capacity_x: 40.31138 kip*in, moment_capacity_y: 62.518 kip*in, shear_capacity_x: 23.04345 kip, shear_capacity_y: 23.04345 kip}
- name: 4 by 8 in, 65 ksi, compression, bending about x and y
  origin: computed
  given: {b: 4 in, d: 8 in, t: 0.4141 in, y: 2.83 in, A: 9.6 in^2, Ix: 64.9 in^4, Iy: 18 in^4, Sx: 12.5 in^3, Sy: 4.51 in^3, Zx: 21.9 in^3, Zy: 7.93 in^3, J: 0.548 in^4, ro: 3.94 in, H: 0.557, rz: 0.871 in, Fy: 65 ksi, L: 7.72 in, loads: factored, connectors: welded, a: 35 in, P: 104.1 kip, Mx: 170 kip*in, Mx2: -210 kip*in, My: -150 kip*in}
  expect: {status: fail, Q: 0.6335647, axial_capacity: 231.3312 kip, moment_capacity_x: 634.0614 kip*in, moment_capacity_y: 392.5266 kip*in, shear_capacity_x: 116.2793 kip, shear_capacity_y: 232.5586 kip}
- name: 5 by 3 in, 36 ksi, tension, bending about x and y, sway
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.3895 in, y: 0.709 in, A: 5.93 in^2, Ix: 4.21 in^4, Iy: 32.6 in^4, Sx: 1.84 in^3, Sy: 6.51 in^3, Zx: 3.33 in^3, Zy: 10.1 in^3, J: 0.3 in^4, ro: 2.54 in, H: 0.959, rz: 0.653 in, Fy: 36 ksi, L: 2.59 in, loads: factored, Ly: 2.5 in, Lb: 2.3 in, Ky: 2, sway_y: yes, a: 0.647 in, Fu: 45 ksi, Ae_net: 4.2 in^2, P: -75.9 kip, Mx: 39 kip*in, Mx2: -47 kip*in, My: -130 kip*in, My2: -46 kip*in}
  expect: {status: fail, utilization: 1.613493, Q: 0.9962613, axial_capacity: 161.3377 kip, tension_capacity: 141.75 kip, moment_capacity_x: 59.616 kip*in, moment_capacity_y: 306.3007 kip*in, shear_capacity_x: 75.7188 kip, shear_capacity_y: 45.43128 kip}
- name: 8 by 4 in, 50 ksi, tension, bending about y, shear, sway
  origin: computed
  given: {b: 8 in, d: 4 in, t: 1.134 in, y: 1.09 in, A: 24.6 in^2, Ix: 25.5 in^4, Iy: 390 in^4, Sx: 8.79 in^3, Sy: 48.7 in^3, Zx: 17.5 in^3, Zy: 76.3 in^3, J: 10.6 in^4, ro: 4.14 in, H: 0.984, rz: 0.845 in, Fy: 50 ksi, L: 4.03 in, loads: factored, Lb: 1.9 in, Ky: 1.2, sway_y: yes, a: 34 in, P: -411 kip, My: 1400 kip*in, Vy: -170 kip}
  expect: {status: pass, utilization: 0.7498407, Q: 1, axial_capacity: 980.3832 kip, tension_capacity: 1107 kip, moment_capacity_x: 632.88 kip*in, moment_capacity_y: 3287.25 kip*in, shear_capacity_x: 489.888 kip, shear_capacity_y: 244.944 kip}
