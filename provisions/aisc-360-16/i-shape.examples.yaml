- name: beam, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v15, F.4, by way of STAAD (V. AISC 360-16 W Member Selection F.4)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 502.5 kip-ft}
  tolerance: 0.01
- name: beam, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v15, F.4, by way of STAAD (V. AISC 360-16 W Member Selection F.4)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 334.3 kip-ft}
  tolerance: 0.01
- name: beam, 15 ft, ASD
  origin: published
  source: "AISC Design Examples v15, F.5, by way of STAAD (V. AISC 360-16 I Minor Axis Bending F.5)"
  given: {d: 12.2 in, bf: 10 in, tf: 0.64 in, tw: 0.36 in, kdes: 1.24 in, A: 17 in^2, Ix: 475 in^4, Iy: 107 in^4, Sx: 78 in^3, Sy: 21.4 in^3, Zx: 86.4 in^3, Zy: 32.5 in^3, J: 2.1 in^4, Cw: 3570 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {moment_capacity_y: 81.2 kip-ft}
  tolerance: 0.01
- name: shear, 4 ft, LRFD
  origin: published
  source: "AISC Design Examples v15, G.6, by way of STAAD (V. AISC 360-16 Shear Weak Axis)"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 4 ft, loads: factored}
  expect: {shear_capacity_x: 189.0 kip}
  tolerance: 0.01
- name: beam-column, 14 ft, LRFD
  origin: published
  source: "AISC Design Examples v15, H.1B, by way of STAAD (V. AISC 360-16 W Compression and Biaxial Bending H1.B)"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, loads: factored}
  expect: {axial_capacity: 1130 kip, moment_capacity_x: 642 kip-ft, moment_capacity_y: 311 kip-ft}
  tolerance: 0.01
- name: beam-column, 14 ft, ASD
  origin: published
  source: "AISC Design Examples v15, H.1B, by way of STAAD (V. AISC 360-16 W Compression and Biaxial Bending H1.B)"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, loads: service}
  expect: {axial_capacity: 751 kip, moment_capacity_x: 428 kip-ft, moment_capacity_y: 207 kip-ft}
  tolerance: 0.01
- name: 24 by 16 in, 36 ksi, compression, bending about x, shear, sway
  origin: computed
  given: {d: 24 in, bf: 16 in, tf: 0.2723 in, tw: 0.5433 in, kdes: 0.57 in, A: 21.5 in^2, Ix: 1820 in^4, Iy: 186 in^4, Sx: 152 in^3, Sy: 23.3 in^3, Zx: 179 in^3, Zy: 36.6 in^3, J: 1.49 in^4, Cw: 26200 in^6, Fy: 36 ksi, L: 8.86 in, loads: service, Cb: 2.5, Ky: 2, sway_y: yes, P: 239.7 kip, Mx: -500 kip*in, Vy: 120 kip}
  expect: {status: pass, utilization: 0.8618504, axial_capacity: 399.526 kip, moment_capacity_x: 1697.167 kip*in, moment_capacity_y: 323.446 kip*in, shear_capacity_x: 112.7029 kip, shear_capacity_y: 187.7645 kip}
- name: 12 by 3.6 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 12 in, bf: 3.6 in, tf: 0.0631 in, tw: 0.1351 in, kdes: 0.36 in, A: 2.13 in^2, Ix: 37.6 in^4, Iy: 0.495 in^4, Sx: 6.27 in^3, Sy: 0.275 in^3, Zx: 7.92 in^3, Zy: 0.473 in^3, J: 0.0104 in^4, Cw: 17.6 in^6, Fy: 36 ksi, L: 0.137 in, loads: service, Fu: 45 ksi, Ae_net: 1.5 in^2, P: -9.17 kip, Mx: -19 kip*in, Mx2: -14 kip*in, My: 0.66 kip*in}
  expect: {status: pass, utilization: 0.7369637, axial_capacity: 29.11085 kip, tension_capacity: 33.75 kip, moment_capacity_x: 52.71551 kip*in, moment_capacity_y: 4.049273 kip*in, shear_capacity_x: 5.876235 kip, shear_capacity_y: 18.11887 kip}
- name: 12 by 8.2 in, 36 ksi, tension, bending about x and y, sway
  origin: computed
  given: {d: 12 in, bf: 8.2 in, tf: 0.1636 in, tw: 0.1579 in, kdes: 0.46 in, A: 4.6 in^2, Ix: 117 in^4, Iy: 15 in^4, Sx: 19.6 in^3, Sy: 3.67 in^3, Zx: 21.7 in^3, Zy: 5.58 in^3, J: 0.0449 in^4, Cw: 527 in^6, Fy: 36 ksi, L: 7.39 in, loads: service, Cb: 1.67, Kx: 1.2, sway_x: yes, P: -22.6 kip, Mx: -140 kip*in, Mx2: -7.7 kip*in, My: 30 kip*in, My2: 2 kip*in}
  expect: {status: fail, utilization: 1.001353, axial_capacity: 72.40575 kip, tension_capacity: 99.16168 kip, moment_capacity_x: 328.2275 kip*in, moment_capacity_y: 67.63005 kip*in, shear_capacity_x: 34.70279 kip, shear_capacity_y: 24.50759 kip}
- name: the constants of F4, at 96 in
  origin: computed
  given: {L: 96 in, Fy: 50 ksi, loads: service, d: 40 in, bf: 12 in, tf: 0.75 in, tw: 0.35 in, kdes: 1 in, A: 31.5 in^2, Ix: 8600 in^4, Iy: 216 in^4, Sx: 430 in^3, Sy: 36 in^3, Zx: 483 in^3, Zy: 55 in^3, J: 3.9 in^4, Cw: 83200 in^6}
  expect: {moment_capacity_x: 13530.03 kip*in}
