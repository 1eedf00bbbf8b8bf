- name: tie, 25 ft, ASD
  origin: published
  source: "AISC Design Examples v14, D.1, by way of STAAD (V. AISC 360-10 W D.1)"
  given: {d: 8.28 in, bf: 5.27 in, tf: 0.4 in, tw: 0.25 in, kdes: 0.7 in, A: 6.16 in^2, Ix: 75.3 in^4, Iy: 9.77 in^4, Sx: 18.2 in^3, Sy: 3.71 in^3, Zx: 20.4 in^3, Zy: 5.69 in^3, J: 0.282 in^4, Cw: 152 in^6, Fy: 50 ksi, L: 25 ft, P: -120 kip, loads: service}
  expect: {tension_capacity: 184 kip}
  tolerance: 0.01
- name: column, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, E.1c (2005; the same rule)"
  given: {d: 14.7 in, bf: 14.7 in, tf: 1.03 in, tw: 0.645 in, kdes: 1.63 in, A: 38.8 in^2, Ix: 1530 in^4, Iy: 548 in^4, Sx: 209 in^3, Sy: 74.5 in^3, Zx: 234 in^3, Zy: 113 in^3, J: 12.3 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 30 ft, loads: factored}
  expect: {axial_capacity: 892 kip}
  tolerance: 0.01
- name: column, 30 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v13, E.1d (2005; the same rule)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 928 kip}
  tolerance: 0.01
- name: column, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v13, E.1d (2005; the same rule)"
  given: {d: 14 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, kdes: 1.31 in, A: 26.5 in^2, Ix: 999 in^4, Iy: 362 in^4, Sx: 143 in^3, Sy: 49.9 in^3, Zx: 157 in^3, Zy: 75.6 in^3, J: 4.06 in^4, Cw: 16000 in^6, Fy: 50 ksi, L: 30 ft, Ly: 15 ft, loads: service}
  expect: {axial_capacity: 618 kip}
  tolerance: 0.01
- name: column, 15 ft, ASD
  origin: published
  source: "AISC Design Examples v13, E.2 (2005; the same rule)"
  given: {d: 17 in, bf: 8 in, tf: 1 in, tw: 0.25 in, kdes: 1 in, A: 19.8 in^2, Ix: 1100 in^4, Iy: 85.4 in^4, Sx: 129 in^3, Sy: 21.4 in^3, Zx: 142 in^3, Zy: 32.2 in^3, J: 5.41 in^4, Cw: 5470 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {axial_capacity: 336 kip}
  tolerance: 0.01
- name: column, 14 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, E.4b (2005; the same rule)"
  given: {d: 14.3 in, bf: 10.1 in, tf: 0.855 in, tw: 0.51 in, kdes: 1.45 in, A: 24 in^2, Ix: 881 in^4, Iy: 148 in^4, Sx: 123 in^3, Sy: 29.3 in^3, Zx: 139 in^3, Zy: 44.8 in^3, J: 5.07 in^4, Cw: 6710 in^6, Fy: 50 ksi, L: 14 ft, Kx: 2, sway_x: yes, Ly: 1 ft, loads: factored}
  expect: {axial_capacity: 863 kip}
  tolerance: 0.01
- name: beam, 35 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, F.1-2b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: factored}
  expect: {moment_capacity_x: 305 kip-ft}
  tolerance: 0.01
- name: beam, 35 ft, ASD
  origin: published
  source: "AISC Design Examples v13, F.1-2b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 11.7 ft, Cb: 1.01, loads: service}
  expect: {moment_capacity_x: 203 kip-ft}
  tolerance: 0.01
- name: beam, 35 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v13, F.1-3b (2005; the same rule)"
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, kdes: 0.972 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, Sx: 88.9 in^3, Sy: 10.7 in^3, Zx: 101 in^3, Zy: 16.6 in^3, J: 1.24 in^4, Cw: 3040 in^6, Fy: 50 ksi, L: 35 ft, Lb: 17.5 ft, Cb: 1.3, loads: service}
  expect: {moment_capacity_x: 192 kip-ft}
  tolerance: 0.01
- name: beam, 40 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, F.3b (2005; the same rule)"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 40 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 398 kip-ft}
  tolerance: 0.01
- name: beam, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, F.4 (2005; the same rule)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 503 kip-ft}
  tolerance: 0.01
- name: beam, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v13, F.4 (2005; the same rule)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 334 kip-ft}
  tolerance: 0.01
- name: 18 by 13 in, 50 ksi, compression, bending about x, second-order forces
  origin: computed
  given: {d: 18 in, bf: 13 in, tf: 0.2668 in, tw: 0.3141 in, kdes: 0.57 in, A: 12.5 in^2, Ix: 691 in^4, Iy: 97.7 in^4, Sx: 76.8 in^3, Sy: 15 in^3, Zx: 86.1 in^3, Zy: 23 in^3, J: 0.364 in^4, Cw: 7680 in^6, Fy: 50 ksi, L: 11.3 in, loads: factored, Cb: 2.5, analysis: second-order, P: 99.54 kip, Mx: 270 kip*in}
  expect: {status: pass, utilization: 0.4446265, Q: 0.5902887, axial_capacity: 331.8034 kip, moment_capacity_x: 1659.412 kip*in, moment_capacity_y: 455.1199 kip*in, shear_capacity_x: 187.2936 kip, shear_capacity_y: 169.614 kip}
- name: 18 by 4.7 in, 65 ksi, tension
  origin: computed
  given: {d: 18 in, bf: 4.7 in, tf: 0.2902 in, tw: 0.2869 in, kdes: 0.59 in, A: 7.8 in^2, Ix: 346 in^4, Iy: 5.06 in^4, Sx: 38.4 in^3, Sy: 2.15 in^3, Zx: 46.6 in^3, Zy: 3.58 in^3, J: 0.232 in^4, Cw: 397 in^6, Fy: 65 ksi, L: 1.95 in, loads: service, Fu: 81 ksi, Ae_net: 5.5 in^2, P: -93 kip}
  expect: {status: pass, utilization: 0.4175084, Q: 0.756958, axial_capacity: 229.7101 kip, tension_capacity: 222.75 kip, moment_capacity_x: 1809.59 kip*in, moment_capacity_y: 133.4818 kip*in, shear_capacity_x: 63.70498 kip, shear_capacity_y: 106.8749 kip}
- name: 18 by 13 in, 70 ksi, compression, bending about x and y, shear
  origin: computed
  given: {d: 18 in, bf: 13 in, tf: 0.8362 in, tw: 0.3071 in, kdes: 1.1 in, A: 26.8 in^2, Ix: 1720 in^4, Iy: 306 in^4, Sx: 191 in^3, Sy: 47.1 in^3, Zx: 208 in^3, Zy: 71.1 in^3, J: 5.13 in^4, Cw: 22600 in^6, Fy: 70 ksi, L: 3.42 in, loads: factored, P: 950.1 kip, Mx: -5800 kip*in, Mx2: -6800 kip*in, My: 1400 kip*in, Vy: -44 kip}
  expect: {status: fail, utilization: 1.340078, Q: 0.9379789, axial_capacity: 1583.528 kip, moment_capacity_x: 13089.63 kip*in, moment_capacity_y: 4471.926 kip*in, shear_capacity_x: 821.8174 kip, shear_capacity_y: 203.3267 kip}
- name: 18 by 7.1 in, 70 ksi, tension, bending about y, sway
  origin: computed
  given: {d: 18 in, bf: 7.1 in, tf: 0.2783 in, tw: 0.5525 in, kdes: 0.58 in, A: 13.7 in^2, Ix: 561 in^4, Iy: 16.9 in^4, Sx: 62.3 in^3, Sy: 4.75 in^3, Zx: 77.7 in^3, Zy: 8.37 in^3, J: 1.11 in^4, Cw: 1320 in^6, Fy: 70 ksi, L: 4.48 in, loads: factored, Kx: 2, sway_x: yes, P: -423 kip, My: 130 kip*in, My2: -87 kip*in}
  expect: {status: pass, utilization: 0.8010353, Q: 0.9458279, axial_capacity: 815.0591 kip, tension_capacity: 863.1 kip, moment_capacity_x: 4040.508 kip*in, moment_capacity_y: 371.6313 kip*in, shear_capacity_x: 149.3803 kip, shear_capacity_y: 417.69 kip}
- name: 24 by 14 in, 36 ksi, tension, bending about x, sway
  origin: computed
  given: {d: 24 in, bf: 14 in, tf: 0.483 in, tw: 0.5333 in, kdes: 0.78 in, A: 25.9 in^2, Ix: 2420 in^4, Iy: 221 in^4, Sx: 202 in^3, Sy: 31.6 in^3, Zx: 231 in^3, Zy: 49 in^3, J: 2.29 in^4, Cw: 30600 in^6, Fy: 36 ksi, L: 6.79 in, loads: factored, Kx: 1.2, sway_x: yes, P: -117 kip, Mx: 2200 kip*in}
  expect: {status: pass, utilization: 0.3898166, Q: 1, axial_capacity: 838.9213 kip, tension_capacity: 839.16 kip, moment_capacity_x: 6872.766 kip*in, moment_capacity_y: 1404.11 kip*in, shear_capacity_x: 262.9066 kip, shear_capacity_y: 276.4627 kip}
- name: 12 by 9 in, 50 ksi, tension, bending about x
  origin: computed
  given: {d: 12 in, bf: 9 in, tf: 0.332 in, tw: 0.3008 in, kdes: 0.63 in, A: 9.46 in^2, Ix: 242 in^4, Iy: 40.4 in^4, Sx: 40.4 in^3, Sy: 8.97 in^3, Zx: 45 in^3, Zy: 13.7 in^3, J: 0.344 in^4, Cw: 1370 in^6, Fy: 50 ksi, L: 1.64 in, loads: factored, Lz: 3.8 in, Fu: 62 ksi, Ae_net: 6.6 in^2, P: -176 kip, Mx: -390 kip*in}
  expect: {status: pass, utilization: 0.7657325, Q: 0.9985219, axial_capacity: 424.9784 kip, tension_capacity: 306.9 kip, moment_capacity_x: 1803.153 kip*in, moment_capacity_y: 518.0357 kip*in, shear_capacity_x: 161.352 kip, shear_capacity_y: 108.288 kip}
- name: 18 by 10 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 18 in, bf: 10 in, tf: 0.1702 in, tw: 0.4805 in, kdes: 0.47 in, A: 12 in^2, Ix: 497 in^4, Iy: 28.5 in^4, Sx: 55.2 in^3, Sy: 5.71 in^3, Zx: 68.5 in^3, Zy: 9.55 in^3, J: 0.686 in^4, Cw: 2270 in^6, Fy: 36 ksi, L: 0.412 in, loads: factored, Fu: 45 ksi, Ae_net: 8.4 in^2, P: -41.6 kip, Mx: 220 kip*in, Mx2: 250 kip*in, My: -54 kip*in, My2: 5.1 kip*in}
  expect: {status: pass, utilization: 0.7744363, Q: 0.6440561, axial_capacity: 250.4084 kip, tension_capacity: 283.5 kip, moment_capacity_x: 1008.599 kip*in, moment_capacity_y: 119.153 kip*in, shear_capacity_x: 66.17376 kip, shear_capacity_y: 186.8184 kip}
- name: an area that the web cannot have
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.2 in, kdes: 1 in, A: 1 in^2, Fy: 50 ksi, L: 20 in, loads: service}
  expect: {status: invalid}
- name: elastic lateral-torsional buckling with a noncompact web
  given: {d: 40 in, bf: 12 in, tf: 0.75 in, tw: 0.35 in, kdes: 1 in, A: 31.5 in^2, Ix: 8600 in^4, Iy: 216 in^4, Sx: 430 in^3, Sy: 36 in^3, Zx: 483 in^3, Zy: 55 in^3, J: 3.9 in^4, Cw: 83200 in^6, Fy: 50 ksi, L: 480 in, Mx: 100 kip*ft, loads: factored}
  expect: {moment_capacity_x: 473.992 kip*ft}
  tolerance: 1e-4
- name: the constants of F2, at 47 in
  origin: computed
  given: {L: 47 in, Fy: 50 ksi, loads: service, d: 12.5 in, bf: 3.5 in, tf: 0.211 in, tw: 0.155 in, kdes: 0.563 in, A: 3.4 in^2, Ix: 80.3 in^4, Iy: 1.51 in^4, Sx: 12.8 in^3, Sy: 0.864 in^3, Zx: 15 in^3, Zy: 1.37 in^3, J: 0.0414 in^4, Cw: 57.1 in^6, P: 0 kip}
  expect: {axial_capacity: 61.99777 kip, moment_capacity_x: 384.0587 kip*in}
- name: the constants of F4, at 198 in
  origin: computed
  given: {L: 198 in, Fy: 50 ksi, loads: service, d: 40 in, bf: 12 in, tf: 0.75 in, tw: 0.35 in, kdes: 1 in, A: 31.5 in^2, Ix: 8600 in^4, Iy: 216 in^4, Sx: 430 in^3, Sy: 36 in^3, Zx: 483 in^3, Zy: 55 in^3, J: 3.9 in^4, Cw: 83200 in^6}
  expect: {moment_capacity_x: 11242.51 kip*in}
- name: the constants of F2, at 281 in
  origin: computed
  given: {L: 281 in, Fy: 36 ksi, loads: service, d: 12 in, bf: 5.08 in, tf: 0.544 in, tw: 0.428 in, kdes: 1.19 in, A: 10.2 in^2, Ix: 228 in^4, Iy: 9.84 in^4, Sx: 38.1 in^3, Sy: 3.88 in^3, Zx: 44.6 in^3, Zy: 6.8 in^3, J: 1.05 in^4, Cw: 323 in^6}
  expect: {moment_capacity_x: 406.0883 kip*in}
