- name: tension capacity
  origin: published
  source: "AISC Design Examples v14, D.1, by way of STAAD (V. AISC 360-10 W D.1)"
  given: {d: 8.28 in, bf: 5.27 in, tf: 0.4 in, tw: 0.25 in, kdes: 0.7 in, A: 6.16 in^2, Ix: 75.3 in^4, Iy: 9.77 in^4, Sx: 18.2 in^3, Sy: 3.71 in^3, Zx: 20.4 in^3, Zy: 5.69 in^3, J: 0.282 in^4, Cw: 152 in^6, Fy: 50 ksi, L: 25 ft, P: -120 kip, loads: service}
  expect: {tension_capacity: 184 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.1c (2005; the same rule)"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: factored}
  expect: {axial_capacity: 892 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.1d (2005; the same rule)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 928 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.1d (2005; the same rule)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: service}
  expect: {axial_capacity: 618 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.2 (2005; the same rule)"
  given: {d: 17 in, bf: 8 in, tf: 1 in, tw: 0.25 in, kdes: 1 in, A: 19.8 in^2, Ix: 1100 in^4, Iy: 85.4 in^4, Sx: 129 in^3, Sy: 21.4 in^3, Zx: 142 in^3, Zy: 32.2 in^3, J: 5.41 in^4, Cw: 5470 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {axial_capacity: 336 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.4b (2005; the same rule)"
  given: {d: 14.3 in, bf: 10.1 in, tf: 0.855 in, tw: 0.51 in, kdes: 1.45 in, A: 24 in^2, Ix: 881 in^4, Iy: 148 in^4, Sx: 123 in^3, Sy: 29.3 in^3, Zx: 139 in^3, Zy: 44.8 in^3, J: 5.07 in^4, Cw: 6710 in^6, Fy: 50 ksi, L: 14 ft, Kx: 2, sway_x: yes, Ly: 1 ft, loads: factored}
  expect: {axial_capacity: 863 kip}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.1-2b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: factored}
  expect: {moment_capacity_x: 305 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.1-2b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: service}
  expect: {moment_capacity_x: 203 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.1-3b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 17.5 ft, Cb: 1.3, loads: service}
  expect: {moment_capacity_x: 192 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.3b (2005; the same rule)"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 398 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.4 (2005; the same rule)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 503 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.4 (2005; the same rule)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 334 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 100 ksi, L: 1150 in, loads: factored, sway_y: yes, Ky: 1.997, Fu: 114.3 ksi, Ae_net: 23 in^2, P: 2.792 kip, Mx: 794.7 kip*in, Mx2: -583.4 kip*in, Vy: 269.8 kip}
  expect: {status: pass, utilization: 0.7299784, axial_capacity: 15.50589 kip, moment_capacity_x: 3905.286 kip*in, moment_capacity_y: 5507.39 kip*in, shear_capacity_x: 1111.86 kip, shear_capacity_y: 369.6 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 16.4 in, bf: 16 in, tf: 0.8086 in, tw: 0.5048 in, kdes: 1.065 in, A: 32.34 in^2, Ix: 1455 in^4, Iy: 551.9 in^4, Sx: 177.5 in^3, Sy: 68.88 in^3, Zx: 208.3 in^3, Zy: 105.2 in^3, J: 6.193 in^4, Cw: 29010 in^6, Fy: 100 ksi, L: 260.8 in, loads: factored, Ly: 126.7 in, Mx: -2919 kip*in, Mx2: -1253 kip*in, Vx: 438.6 kip, My: 844.9 kip*in}
  expect: {status: pass, utilization: 0.3138999, axial_capacity: 2306.077 kip, moment_capacity_x: 16294.95 kip*in, moment_capacity_y: 7805.563 kip*in, shear_capacity_x: 1397.261 kip, shear_capacity_y: 496.7232 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 16.4 in, bf: 16 in, tf: 1.89 in, tw: 1.18 in, kdes: 2.49 in, A: 75.6 in^2, Ix: 3400 in^4, Iy: 1290 in^4, Sx: 415 in^3, Sy: 161 in^3, Zx: 487 in^3, Zy: 246 in^3, J: 79.1 in^4, Cw: 67800 in^6, Fy: 70 ksi, L: 137.4 in, loads: factored, Lx: 80.39 in, Ly: 137.4 in, sway_x: yes, Kx: 1.688, Fu: 97.65 ksi, Ae_net: 67.21 in^2, P: -2532 kip, Mx: 11800 kip*in, Mx2: -13170 kip*in}
  expect: {status: pass, utilization: 0.9131808, tension_capacity: 4762.8 kip, moment_capacity_x: 30681 kip*in, moment_capacity_y: 15498 kip*in, shear_capacity_x: 2286.144 kip, shear_capacity_y: 812.784 kip}
  tolerance: 0.00001
