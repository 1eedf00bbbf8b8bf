- name: a loaded span's diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6, diagram_B: 0.9, diagram_C: 0.8}
  expect: {gradient.Cb: 1.213592}
  tolerance: 1e-5
- name: part of a diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6}
  expect: {status: invalid}
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1A"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: factored}
  expect: {axial_capacity: 893 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1A"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: service}
  expect: {axial_capacity: 594 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1B (Manual Table 4-1a)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 19 ft, loads: service}
  expect: {axial_capacity: 601 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1D"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 927 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1E(a)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 5 ft, loads: factored}
  expect: {axial_capacity: 314 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1E(a)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 5 ft, loads: service}
  expect: {axial_capacity: 209 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1E(b) (Manual Table 6-1)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {axial_capacity: 127 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.1E(c)"
  given: {d: 15.9 in, bf: 5.53 in, tf: 0.44 in, tw: 0.275 in, kdes: 0.842 in, A: 9.13 in^2, Ix: 375 in^4, Iy: 12.4 in^4, Sx: 47.2 in^3, Sy: 4.49 in^3, Zx: 54 in^3, Zy: 7.03 in^3, J: 0.461 in^4, Cw: 739 in^6, Fy: 50 ksi, L: 15 ft, loads: factored}
  expect: {axial_capacity: 87.1 kip}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.1-1B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 379 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.1-1B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 252 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.1-2B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: service}
  expect: {moment_capacity_x: 202 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.1-3B"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 17.5 ft, Cb: 1.3, loads: factored}
  expect: {moment_capacity_x: 288 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.3A"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 398 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.3A"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 265 kip-ft}
  tolerance: 0.01
- name: moment capacity y
  origin: published
  source: "AISC Design Examples v16, F.5"
  given: {d: 12.2 in, bf: 10 in, tf: 0.64 in, tw: 0.36 in, kdes: 1.24 in, A: 17 in^2, Ix: 475 in^4, Iy: 107 in^4, Sx: 78 in^3, Sy: 21.4 in^3, Zx: 86.4 in^3, Zy: 32.5 in^3, J: 2.1 in^4, Cw: 3570 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {moment_capacity_y: 81.4 kip-ft}
  tolerance: 0.01
- name: shear capacity y
  origin: published
  source: "AISC Design Examples v16, G.1B"
  given: {d: 23.7 in, bf: 7.04 in, tf: 0.59 in, tw: 0.43 in, kdes: 1.09 in, A: 18.2 in^2, Ix: 1550 in^4, Iy: 34.5 in^4, Sx: 131 in^3, Sy: 9.8 in^3, Zx: 153 in^3, Zy: 15.7 in^3, J: 1.71 in^4, Cw: 4620 in^6, Fy: 50 ksi, L: 10 ft, loads: factored}
  expect: {shear_capacity_y: 306 kip}
  tolerance: 0.01
- name: axial capacity, moment capacity x, moment capacity y, utilization
  origin: published
  source: "AISC Design Examples v16, H.1B"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, analysis: second-order, P: 400 kip, Mx: 250 kip-ft, My: 80 kip-ft, loads: factored}
  expect: {axial_capacity: 1130 kip, moment_capacity_x: 642 kip-ft, moment_capacity_y: 311 kip-ft, utilization: 0.929}
  tolerance: 0.01
- name: axial capacity, moment capacity x, moment capacity y, utilization
  origin: published
  source: "AISC Design Examples v16, H.1B"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, analysis: second-order, P: 267 kip, Mx: 167 kip-ft, My: 53.3 kip-ft, loads: service}
  expect: {axial_capacity: 750 kip, moment_capacity_x: 427 kip-ft, moment_capacity_y: 207 kip-ft, utilization: 0.933}
  tolerance: 0.01
- name: tension capacity, moment capacity x, moment capacity y, utilization
  origin: published
  source: "AISC Design Examples v16, H.3"
  given: {d: 14.3 in, bf: 10.1 in, tf: 0.855 in, tw: 0.51 in, kdes: 1.45 in, A: 24 in^2, Ix: 881 in^4, Iy: 148 in^4, Sx: 123 in^3, Sy: 29.3 in^3, Zx: 139 in^3, Zy: 44.8 in^3, J: 5.07 in^4, Cw: 6710 in^6, Fy: 50 ksi, L: 30 ft, Cb: 1.41, P: -116 kip, Mx: 128 kip-ft, My: 45.1 kip-ft, loads: service}
  expect: {tension_capacity: 719 kip, moment_capacity_x: 328 kip-ft, moment_capacity_y: 112 kip-ft, utilization: 0.874}
  tolerance: 0.01
- name: axial capacity, moment capacity x, moment capacity y, utilization
  origin: published
  source: "AISC Design Examples v16, H.4"
  given: {d: 9.73 in, bf: 7.96 in, tf: 0.435 in, tw: 0.29 in, kdes: 0.935 in, A: 9.71 in^2, Ix: 171 in^4, Iy: 36.6 in^4, Sx: 35 in^3, Sy: 9.2 in^3, Zx: 38.8 in^3, Zy: 14 in^3, J: 0.583 in^4, Cw: 791 in^6, Fy: 50 ksi, L: 14 ft, Cb: 1.14, P: 30 kip, Mx: 90 kip-ft, My: 12 kip-ft, loads: factored}
  expect: {axial_capacity: 253 kip, moment_capacity_x: 137 kip-ft, moment_capacity_y: 52.5 kip-ft, utilization: 0.979}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 12.1 in, bf: 12 in, tf: 0.2808 in, tw: 0.181 in, kdes: 0.557 in, A: 8.866 in^2, Ix: 247.4 in^4, Iy: 80.77 in^4, Sx: 40.8 in^3, Sy: 13.51 in^3, Zx: 44.93 in^3, Zy: 20.47 in^3, J: 0.2181 in^4, Cw: 2683 in^6, Fy: 50 ksi, L: 103.6 in, loads: factored, Lx: 57.98 in, Fu: 55.17 ksi, Ae_net: 5.495 in^2, P: 127.2 kip, Mx: -111.5 kip*in, Mx2: 53.56 kip*in, My: 120 kip*in, My2: 71.26 kip*in}
  expect: {status: pass, utilization: 0.7369666, axial_capacity: 276.6021 kip, moment_capacity_x: 1419.178 kip*in, moment_capacity_y: 515.6991 kip*in, shear_capacity_x: 181.9584 kip, shear_capacity_y: 59.1327 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 42.9 in, bf: 15.8 in, tf: 0.6596 in, tw: 0.3839 in, kdes: 1.087 in, A: 36.66 in^2, Ix: 11250 in^4, Iy: 430.4 in^4, Sx: 525 in^3, Sy: 54.61 in^3, Zx: 594.7 in^3, Zy: 84.88 in^3, J: 3.935 in^4, Cw: 187100 in^6, Fy: 65 ksi, L: 395.6 in, loads: factored, Ly: 89.11 in, Ky: 0.8576, Fu: 88.89 ksi, Ae_net: 26.2 in^2, Mx: -6815 kip*in, Mx2: 6228 kip*in, Vx: -64.75 kip, Vy: 120 kip}
  expect: {status: pass, utilization: 0.4101538, axial_capacity: 1493.861 kip, moment_capacity_x: 28927.66 kip*in, moment_capacity_y: 4142.197 kip*in, shear_capacity_x: 731.6019 kip, shear_capacity_y: 292.5732 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 13.6 in, bf: 14.6 in, tf: 0.1606 in, tw: 0.1606 in, kdes: 0.3784 in, A: 6.804 in^2, Ix: 231.8 in^4, Iy: 82.98 in^4, Sx: 34.02 in^3, Sy: 11.38 in^3, Zx: 37.52 in^3, Zy: 17.36 in^3, J: 0.0646 in^4, Cw: 3561 in^6, Fy: 100 ksi, L: 623.3 in, loads: service, Lz: 546.7 in, Ky: 0.758, Fu: 127.6 ksi, Ae_net: 3.93 in^2, P: 8.736 kip}
  expect: {status: pass, utilization: 0.2317758, axial_capacity: 37.69159 kip, moment_capacity_x: 115.1065 kip*in, moment_capacity_y: 66.95256 kip*in, shear_capacity_x: 42.85137 kip, shear_capacity_y: 42.477 kip}
  tolerance: 0.00001
