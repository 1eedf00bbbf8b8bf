- name: column, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.1A"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: factored}
  expect: {axial_capacity: 893 kip}
  tolerance: 0.01
- name: column, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.1A"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: service}
  expect: {axial_capacity: 594 kip}
  tolerance: 0.01
- name: column, 19 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.1B (Manual Table 4-1a)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 19 ft, loads: service}
  expect: {axial_capacity: 601 kip}
  tolerance: 0.01
- name: column, 30 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, E.1D"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 927 kip}
  tolerance: 0.01
- name: column, 5 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.1E(a)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 5 ft, loads: factored}
  expect: {axial_capacity: 314 kip}
  tolerance: 0.01
- name: column, 5 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.1E(a)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 5 ft, loads: service}
  expect: {axial_capacity: 209 kip}
  tolerance: 0.01
- name: column, 10 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.1E(b) (Manual Table 6-1)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {axial_capacity: 127 kip}
  tolerance: 0.01
- name: column, 15 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.1E(c)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 15 ft, loads: factored}
  expect: {axial_capacity: 87.1 kip}
  tolerance: 0.01
- name: beam, 35 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, F.1-1B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 379 kip-ft}
  tolerance: 0.01
- name: beam, 35 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.1-1B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 252 kip-ft}
  tolerance: 0.01
- name: beam, 35 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v16, F.1-2B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: service}
  expect: {moment_capacity_x: 202 kip-ft}
  tolerance: 0.01
- name: beam, 35 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, F.1-3B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 17.5 ft, Cb: 1.3, loads: factored}
  expect: {moment_capacity_x: 288 kip-ft}
  tolerance: 0.01
- name: beam, 40 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, F.3A"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 398 kip-ft}
  tolerance: 0.01
- name: beam, 40 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.3A"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 265 kip-ft}
  tolerance: 0.01
- name: beam, 15 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.5"
  given: {d: 12.2 in, bf: 10 in, tf: 0.64 in, tw: 0.36 in, kdes: 1.24 in, A: 17 in^2, Ix: 475 in^4, Iy: 107 in^4, Sx: 78 in^3, Sy: 21.4 in^3, Zx: 86.4 in^3, Zy: 32.5 in^3, J: 2.1 in^4, Cw: 3570 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {moment_capacity_y: 81.4 kip-ft}
  tolerance: 0.01
- name: shear, 10 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, G.1B"
  given: {d: 23.7 in, bf: 7.04 in, tf: 0.59 in, tw: 0.43 in, kdes: 1.09 in, A: 18.2 in^2, Ix: 1550 in^4, Iy: 34.5 in^4, Sx: 131 in^3, Sy: 9.8 in^3, Zx: 153 in^3, Zy: 15.7 in^3, J: 1.71 in^4, Cw: 4620 in^6, Fy: 50 ksi, L: 10 ft, loads: factored}
  expect: {shear_capacity_y: 306 kip}
  tolerance: 0.01
- name: beam-column, 14 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, H.1B"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, analysis: second-order, P: 400 kip, Mx: 250 kip-ft, My: 80 kip-ft, loads: factored}
  expect: {axial_capacity: 1130 kip, moment_capacity_x: 642 kip-ft, moment_capacity_y: 311 kip-ft, utilization: 0.929}
  tolerance: 0.01
- name: beam-column, 14 ft, ASD
  origin: published
  source: "AISC Design Examples v16, H.1B"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, analysis: second-order, P: 267 kip, Mx: 167 kip-ft, My: 53.3 kip-ft, loads: service}
  expect: {axial_capacity: 750 kip, moment_capacity_x: 427 kip-ft, moment_capacity_y: 207 kip-ft, utilization: 0.933}
  tolerance: 0.01
- name: beam-column, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v16, H.3"
  given: {d: 14.3 in, bf: 10.1 in, tf: 0.855 in, tw: 0.51 in, kdes: 1.45 in, A: 24 in^2, Ix: 881 in^4, Iy: 148 in^4, Sx: 123 in^3, Sy: 29.3 in^3, Zx: 139 in^3, Zy: 44.8 in^3, J: 5.07 in^4, Cw: 6710 in^6, Fy: 50 ksi, L: 30 ft, Cb: 1.41, P: -116 kip, Mx: 128 kip-ft, My: 45.1 kip-ft, loads: service}
  expect: {tension_capacity: 719 kip, moment_capacity_x: 328 kip-ft, moment_capacity_y: 112 kip-ft, utilization: 0.874}
  tolerance: 0.01
- name: beam-column, 14 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, H.4"
  given: {d: 9.73 in, bf: 7.96 in, tf: 0.435 in, tw: 0.29 in, kdes: 0.935 in, A: 9.71 in^2, Ix: 171 in^4, Iy: 36.6 in^4, Sx: 35 in^3, Sy: 9.2 in^3, Zx: 38.8 in^3, Zy: 14 in^3, J: 0.583 in^4, Cw: 791 in^6, Fy: 50 ksi, L: 14 ft, Cb: 1.14, P: 30 kip, Mx: 90 kip-ft, My: 12 kip-ft, loads: factored}
  expect: {axial_capacity: 253 kip, moment_capacity_x: 137 kip-ft, moment_capacity_y: 52.5 kip-ft, utilization: 0.979}
  tolerance: 0.01
- name: 18 by 7.8 in, 36 ksi, compression, bending about x
  origin: computed
  given: {d: 18 in, bf: 7.8 in, tf: 0.3598 in, tw: 0.1911 in, kdes: 0.66 in, A: 8.99 in^2, Ix: 525 in^4, Iy: 28.5 in^4, Sx: 58.3 in^3, Sy: 7.3 in^3, Zx: 64.4 in^3, Zy: 11.1 in^3, J: 0.295 in^4, Cw: 2210 in^6, Fy: 36 ksi, L: 3.94 in, loads: factored, P: 147.6 kip, Mx: -410 kip*in}
  expect: {status: pass, utilization: 0.7748536, axial_capacity: 246.0036 kip, moment_capacity_x: 2084.211 kip*in, moment_capacity_y: 359.0436 kip*in, shear_capacity_x: 109.1144 kip, shear_capacity_y: 55.272 kip}
- name: 10 by 7.9 in, 36 ksi, tension, bending about y
  origin: computed
  given: {d: 10 in, bf: 7.9 in, tf: 0.2898 in, tw: 0.1257 in, kdes: 0.59 in, A: 5.84 in^2, Ix: 118 in^4, Iy: 23.8 in^4, Sx: 23.7 in^3, Sy: 6.03 in^3, Zx: 25.4 in^3, Zy: 9.09 in^3, J: 0.142 in^4, Cw: 561 in^6, Fy: 36 ksi, L: 2.97 in, loads: factored, Lx: 1.9 in, Cb: 1.67, Fu: 45 ksi, Ae_net: 4.1 in^2, P: -39.2 kip, My: -34 kip*in, My2: 12 kip*in}
  expect: {status: pass, utilization: 0.3956332, axial_capacity: 177.6063 kip, tension_capacity: 138.375 kip, moment_capacity_x: 776.8139 kip*in, moment_capacity_y: 269.0126 kip*in, shear_capacity_x: 89.01265 kip, shear_capacity_y: 24.43608 kip}
- name: 12 by 3.7 in, 65 ksi, compression, bending about x and y
  origin: computed
  given: {d: 12 in, bf: 3.7 in, tf: 0.2388 in, tw: 0.1805 in, kdes: 0.54 in, A: 3.92 in^2, Ix: 86.7 in^4, Iy: 2.02 in^4, Sx: 14.4 in^3, Sy: 1.09 in^3, Zx: 16.8 in^3, Zy: 1.74 in^3, J: 0.0656 in^4, Cw: 70 in^6, Fy: 65 ksi, L: 1.98 in, loads: service, P: 72.99 kip, Mx: -250 kip*in, Mx2: -190 kip*in, My: 11 kip*in, My2: 11 kip*in}
  expect: {status: fail, utilization: 1.084326, axial_capacity: 121.6518 kip, moment_capacity_x: 653.8922 kip*in, moment_capacity_y: 67.72455 kip*in, shear_capacity_x: 41.26807 kip, shear_capacity_y: 44.89178 kip}
- name: 24 by 12 in, 36 ksi, tension, bending about y
  origin: computed
  given: {d: 24 in, bf: 12 in, tf: 0.2063 in, tw: 0.1614 in, kdes: 0.51 in, A: 8.84 in^2, Ix: 888 in^4, Iy: 59.4 in^4, Sx: 74 in^3, Sy: 9.9 in^3, Zx: 82.3 in^3, Zy: 15 in^3, J: 0.111 in^4, Cw: 8410 in^6, Fy: 36 ksi, L: 6.86 in, loads: service, Lz: 3 in, Ky: 0.8, Fu: 45 ksi, Ae_net: 6.2 in^2, P: -65 kip, My: -62 kip*in}
  expect: {status: pass, utilization: 0.853322, axial_capacity: 104.1331 kip, tension_capacity: 139.5 kip, moment_capacity_x: 478.5417 kip*in, moment_capacity_y: 142.2691 kip*in, shear_capacity_x: 64.03947 kip, shear_capacity_y: 25.38731 kip}
- name: 24 by 8 in, 36 ksi, tension, bending about x and y, sway
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.369 in, tw: 0.8304 in, kdes: 0.67 in, A: 25.3 in^2, Ix: 1710 in^4, Iy: 32.6 in^4, Sx: 142 in^3, Sy: 8.15 in^3, Zx: 183 in^3, Zy: 15.9 in^3, J: 4.75 in^4, Cw: 4550 in^6, Fy: 36 ksi, L: 0.556 in, loads: factored, Lz: 1.5 in, Kx: 2, sway_x: yes, P: -201 kip, Mx: 2200 kip*in, Mx2: 2700 kip*in, My: -110 kip*in, My2: 60 kip*in}
  expect: {status: pass, utilization: 0.8823943, axial_capacity: 819.6828 kip, tension_capacity: 819.72 kip, moment_capacity_x: 5920.76 kip*in, moment_capacity_y: 421.7555 kip*in, shear_capacity_x: 114.7738 kip, shear_capacity_y: 430.4794 kip}
- name: 24 by 16 in, 36 ksi, compression, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 16 in, tf: 0.2723 in, tw: 0.9663 in, kdes: 0.57 in, A: 31.5 in^2, Ix: 2280 in^4, Iy: 188 in^4, Sx: 190 in^3, Sy: 23.5 in^3, Zx: 237 in^3, Zy: 40.4 in^3, J: 7.27 in^4, Cw: 26400 in^6, Fy: 36 ksi, L: 7.11 in, loads: factored, P: 555.1 kip, Mx: 1200 kip*in, Mx2: 460 kip*in, My: 130 kip*in, My2: -63 kip*in}
  expect: {status: fail, utilization: 1.103777, axial_capacity: 925.1158 kip, moment_capacity_x: 3929.755 kip*in, moment_capacity_y: 497.4183 kip*in, shear_capacity_x: 169.3924 kip, shear_capacity_y: 500.9299 kip}
- name: 12 by 3.2 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 12 in, bf: 3.2 in, tf: 0.2029 in, tw: 0.1521 in, kdes: 0.5 in, A: 3.14 in^2, Ix: 67.4 in^4, Iy: 1.11 in^4, Sx: 11.2 in^3, Sy: 0.696 in^3, Zx: 13.2 in^3, Zy: 1.12 in^3, J: 0.0383 in^4, Cw: 38.7 in^6, Fy: 36 ksi, L: 0.73 in, loads: service, P: -35.9 kip, Mx: 57 kip*in, My: -6 kip*in, My2: -4.7 kip*in}
  expect: {status: pass, utilization: 0.9305972, axial_capacity: 55.43675 kip, tension_capacity: 67.68862 kip, moment_capacity_x: 284.5509 kip*in, moment_capacity_y: 24.00575 kip*in, shear_capacity_x: 16.79575 kip, shear_capacity_y: 23.55024 kip}
- name: 12 by 6.7 in, 70 ksi, tension, bending about x, sway
  origin: computed
  given: {d: 12 in, bf: 6.7 in, tf: 0.5246 in, tw: 0.2261 in, kdes: 0.82 in, A: 9.58 in^2, Ix: 259 in^4, Iy: 26.3 in^4, Sx: 43.1 in^3, Sy: 7.85 in^3, Zx: 47.5 in^3, Zy: 11.9 in^3, J: 0.694 in^4, Cw: 866 in^6, Fy: 70 ksi, L: 1.83 in, loads: factored, Kx: 0.8, Ky: 1.2, sway_y: yes, P: -128 kip, Mx: 350 kip*in}
  expect: {status: pass, utilization: 0.3160457, axial_capacity: 563.8586 kip, tension_capacity: 603.54 kip, moment_capacity_x: 2992.5 kip*in, moment_capacity_y: 749.7 kip*in, shear_capacity_x: 265.7204 kip, shear_capacity_y: 102.559 kip}
- name: 24 by 14 in, 36 ksi, compression, bending about x, shear, sway
  origin: computed
  given: {d: 24 in, bf: 14 in, tf: 0.6098 in, tw: 0.2047 in, kdes: 0.91 in, A: 21.8 in^2, Ix: 2550 in^4, Iy: 279 in^4, Sx: 212 in^3, Sy: 39.8 in^3, Zx: 227 in^3, Zy: 60 in^3, J: 2.17 in^4, Cw: 38100 in^6, Fy: 36 ksi, L: 10.5 in, loads: factored, Ky: 1.2, sway_y: yes, P: 50.17 kip, Mx: -1500 kip*in, Vy: -14 kip}
  expect: {status: pass, utilization: 0.2471699, axial_capacity: 627.1164 kip, moment_capacity_x: 7240.507 kip*in, moment_capacity_y: 1902.937 kip*in, shear_capacity_x: 331.9263 kip, shear_capacity_y: 63.59057 kip}
- name: 10 by 4.4 in, 36 ksi, tension, bending about y, braced throughout
  origin: computed
  given: {d: 10 in, bf: 4.4 in, tf: 0.1391 in, tw: 0.07601 in, kdes: 0.44 in, A: 2.04 in^2, Ix: 37.4 in^4, Iy: 1.98 in^4, Sx: 7.47 in^3, Sy: 0.898 in^3, Zx: 8.2 in^3, Zy: 1.37 in^3, J: 0.0129 in^4, Cw: 48 in^6, Fy: 36 ksi, L: 0.97 in, loads: factored, Lb: 0 in, Fu: 45 ksi, Ae_net: 1.4 in^2, P: -31.9 kip, My: -13 kip*in}
  expect: {status: pass, utilization: 0.9831103, axial_capacity: 53.1419 kip, tension_capacity: 47.25 kip, moment_capacity_x: 234.0912 kip*in, moment_capacity_y: 37.52072 kip*in, shear_capacity_x: 23.79612 kip, shear_capacity_y: 8.884929 kip}
- name: 10 by 4.4 in, 70 ksi, tension, bending about x and y
  origin: computed
  given: {d: 10 in, bf: 4.4 in, tf: 0.1055 in, tw: 0.3042 in, kdes: 0.41 in, A: 3.99 in^2, Ix: 48.4 in^4, Iy: 1.52 in^4, Sx: 9.67 in^3, Sy: 0.693 in^3, Zx: 12.3 in^3, Zy: 1.27 in^3, J: 0.0952 in^4, Cw: 37.3 in^6, Fy: 70 ksi, L: 0.736 in, loads: service, Fu: 88 ksi, Ae_net: 2.8 in^2, P: -67.2 kip, Mx: -37 kip*in, My: 6.3 kip*in}
  expect: {status: pass, utilization: 0.9644963, axial_capacity: 154.3244 kip, tension_capacity: 123.2 kip, moment_capacity_x: 253.0628 kip*in, moment_capacity_y: 19.37191 kip*in, shear_capacity_x: 23.34898 kip, shear_capacity_y: 85.176 kip}
- name: 10 by 7.6 in, 65 ksi, bending about y, braced throughout
  origin: computed
  given: {d: 10 in, bf: 7.6 in, tf: 0.4711 in, tw: 0.1485 in, kdes: 0.77 in, A: 8.58 in^2, Ix: 173 in^4, Iy: 34.5 in^4, Sx: 34.7 in^3, Sy: 9.07 in^3, Zx: 37.5 in^3, Zy: 13.7 in^3, J: 0.542 in^4, Cw: 782 in^6, Fy: 65 ksi, L: 8.13 in, loads: factored, Lb: 0 in, My: -310 kip*in, My2: -250 kip*in}
  expect: {status: pass, utilization: 0.3874297, axial_capacity: 473.9844 kip, moment_capacity_x: 2191.405 kip*in, moment_capacity_y: 800.1453 kip*in, shear_capacity_x: 251.3413 kip, shear_capacity_y: 49.12418 kip}
- name: 12 by 4.6 in, 36 ksi, compression, bending about x, shear
  origin: computed
  given: {d: 12 in, bf: 4.6 in, tf: 0.07828 in, tw: 0.09198 in, kdes: 0.38 in, A: 1.89 in^2, Ix: 41 in^4, Iy: 1.27 in^4, Sx: 6.83 in^3, Sy: 0.553 in^3, Zx: 7.98 in^3, Zy: 0.862 in^3, J: 0.00664 in^4, Cw: 45.2 in^6, Fy: 36 ksi, L: 4.13 in, loads: service, Ly: 3.1 in, Lz: 11 in, Cb: 1.67, P: 6.726 kip, Mx: 14 kip*in, Mx2: 15 kip*in, Vx: 2 kip}
  expect: {status: pass, utilization: 0.5980063, axial_capacity: 22.41995 kip, moment_capacity_x: 44.74188 kip*in, moment_capacity_y: 7.78665 kip*in, shear_capacity_x: 9.314851 kip, shear_capacity_y: 8.428496 kip}
- name: 24 by 14 in, 36 ksi, compression, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 14 in, tf: 0.2004 in, tw: 0.5412 in, kdes: 0.5 in, A: 18.5 in^2, Ix: 1400 in^4, Iy: 92 in^4, Sx: 116 in^3, Sy: 13.1 in^3, Zx: 143 in^3, Zy: 21.4 in^3, J: 1.32 in^4, Cw: 13000 in^6, Fy: 36 ksi, L: 9.93 in, loads: factored, Lz: 27 in, P: 78.53 kip, Mx: 250 kip*in, Mx2: -41 kip*in, My: 77 kip*in}
  expect: {status: pass, utilization: 0.6505965, axial_capacity: 520.0576 kip, moment_capacity_x: 1370.299 kip*in, moment_capacity_y: 196.1594 kip*in, shear_capacity_x: 106.8028 kip, shear_capacity_y: 280.5581 kip}
- name: 12 by 9 in, 70 ksi, compression, bending about y
  origin: computed
  given: {d: 12 in, bf: 9 in, tf: 0.2136 in, tw: 0.1474 in, kdes: 0.51 in, A: 5.63 in^2, Ix: 155 in^4, Iy: 26 in^4, Sx: 25.8 in^3, Sy: 5.77 in^3, Zx: 28 in^3, Zy: 8.72 in^3, J: 0.0778 in^4, Cw: 901 in^6, Fy: 70 ksi, L: 3.14 in, loads: factored, Ly: 1.4 in, Lb: 1.6 in, Cb: 2.5, P: 99.13 kip, My: 52 kip*in, My2: 18 kip*in}
  expect: {status: pass, utilization: 0.6446006, axial_capacity: 220.2946 kip, moment_capacity_x: 632.831 kip*in, moment_capacity_y: 237.5154 kip*in, shear_capacity_x: 145.3334 kip, shear_capacity_y: 46.43858 kip}
- name: a loaded span's diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6, diagram_B: 0.9, diagram_C: 0.8}
  expect: {gradient.Cb: 1.213592}
  tolerance: 1e-5
- name: part of a diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6}
  expect: {status: invalid}
- name: a slenderness of 200
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 400 in, P: 1 kip, loads: service}
  expect: {status: pass}
  broken: []
- name: a slenderness of 201
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 402 in, P: 1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range]
- name: a tie with L/r of 300
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 600 in, P: -1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range]
- name: a tie with L/r of 301
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 602 in, P: -1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range, tie_slenderness]
- name: Cb from end moments
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 300 in, Mx: 10 kip*ft, Mx2: 9.9 kip*ft, loads: service}
  expect: {status: pass}
  broken: [gradient.braced_ends]
- name: a uniform moment
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 300 in, Mx: 10 kip*ft, loads: service}
  expect: {status: pass}
  broken: []
- name: sway with K of 1
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, sway_x: yes, P: 1 kip, loads: service}
  expect: {status: out-of-scope}
  broken: [second_order_x.sway_length]
- name: an area that the web cannot have
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.2 in, kdes: 1 in, A: 1 in^2, Fy: 50 ksi, L: 20 in, loads: service}
  expect: {status: invalid}
- name: a web on the limit of F4
  origin: computed
  given: {d: 30.5 in, Fy: 72.5 ksi, bf: 10 in, tf: 0.75 in, tw: 0.25 in, kdes: 1 in, L: 100 in, Mx: 10 kip*ft, loads: service}
  expect: {status: pass}
  broken: []
- name: a slender web
  origin: computed
  given: {d: 30.6 in, Fy: 72.5 ksi, bf: 10 in, tf: 0.75 in, tw: 0.25 in, kdes: 1 in, L: 100 in, Mx: 10 kip*ft, loads: service}
  expect: {status: out-of-scope}
  broken: [web_range]
- name: first-order moments in a frame that sways
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, sway_y: yes, Ky: 1.2, P: 1 kip, My: 1 kip*ft, loads: service}
  expect: {status: out-of-scope}
  broken: [second_order_y.sway_moment]
- name: K of 1 without sway
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, P: 1 kip, Mx: 1 kip*ft, My: 1 kip*ft, loads: service}
  expect: {status: pass}
  broken: []
- name: K above 1 without sway
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, Kx: 1.005, Ky: 1.005, P: 1 kip, Mx: 1 kip*ft, My: 1 kip*ft, loads: service}
  expect: {status: pass}
  broken: [braced_length_x, braced_length_y]
- name: a net area that is the area
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, Fu: 58 ksi, Ae_net: 12 in^2, P: -1 kip, loads: service}
  expect: {status: pass, tension_capacity: 348 kip}
  broken: []
- name: a net area above the area
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, Fu: 58 ksi, Ae_net: 12.1 in^2, P: -1 kip, loads: service}
  expect: {status: invalid}
- name: shears that the end moments just explain
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, Sx: 50 in^3, Sy: 12 in^3, L: 100 in, Mx: 25 kip*in, Vy: 4 kip, My: 19 kip*in, Vx: 2 kip, loads: service}
  expect: {status: pass}
  broken: []
- name: shears that point to a load in the span
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, Sx: 50 in^3, Sy: 12 in^3, L: 100 in, Mx: 24.9 kip*in, Vy: 4 kip, My: 18.97 kip*in, Vx: 2 kip, loads: service}
  expect: {status: pass}
  broken: [span_moment_x, span_moment_y]
- name: a span's peak given at both ends
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, Sx: 50 in^3, Sy: 12 in^3, L: 100 in, Mx: 50 kip*in, Mx2: 50 kip*in, Vy: 10 kip, My: 50 kip*in, My2: 50 kip*in, Vx: 10 kip, loads: service}
  expect: {status: pass}
  broken: []
- name: equal moments too small for a span's peak
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, Sx: 50 in^3, Sy: 12 in^3, L: 100 in, Mx: 49.8 kip*in, Mx2: 49.8 kip*in, Vy: 10 kip, My: 49.8 kip*in, My2: 49.8 kip*in, Vx: 10 kip, loads: service}
  expect: {status: pass}
  broken: [span_moment_x, span_moment_y]
- name: plates that meet squarely
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: [rolled]
- name: kdes below tf
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, kdes: 0.49 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: fillets that leave no web
  origin: computed
  given: {d: 3 in, bf: 2.8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a short web
  origin: computed
  given: {d: 3.01 in, bf: 2.31 in, tf: 0.5 in, tw: 0.3 in, kdes: 1.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: flanges with no outstand
  origin: computed
  given: {d: 12 in, bf: 1.3 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: kdes and a fillet that disagree
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, fillet: 0.4 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: [fillet_agrees]
- name: equal moduli and inertias
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sx: 30 in^3, Zx: 30 in^3, Sy: 3 in^3, Zy: 3 in^3, Ix: 5 in^4, Iy: 5 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: []
- name: the moduli the other way round
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sx: 34 in^3, Zx: 30 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: y as the major axis
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Ix: 4 in^4, Iy: 5 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: out-of-scope}
  broken: [major_axis]
- name: the largest Iy for these plates
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sy: 3 in^3, Iy: 6.4324 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: an Iy that is too large for these plates
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sy: 3 in^3, Iy: 6.432464 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a section from its plates and fillets
  origin: computed
  given: {d: 8 in, bf: 6 in, tf: 0.6 in, tw: 0.5 in, fillet: 1.2 in, Fy: 36 ksi, L: 60 in, Lz: 90 in, loads: service}
  expect: {A: 11.8361 in^2, Ix: 124.0731 in^4, Iy: 22.06514 in^4, Sx: 31.01827 in^3, Sy: 7.355047 in^3, Zx: 36.29143 in^3, Zy: 11.86535 in^3, J: 2.342232 in^4, Cw: 302.0718 in^6}
  tolerance: 0.00003
- name: torsion constants just within what the plates can have
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, Iy: 362 in^4, Fy: 50 ksi, L: 120 in, loads: service, J: 11.55 in^4, Cw: 21250 in^6}
  expect: {status: computed}
  broken: []
- name: a J that the plates cannot have
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, Iy: 362 in^4, Fy: 50 ksi, L: 120 in, loads: service, J: 11.6 in^4, Cw: 16000 in^6}
  expect: {status: computed}
  broken: [torsion_constants_fit]
- name: a Cw that the plates cannot have
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, Iy: 362 in^4, Fy: 50 ksi, L: 120 in, loads: service, J: 4.06 in^4, Cw: 21350 in^6}
  expect: {status: computed}
  broken: [torsion_constants_fit]
