- name: beam, 25 ft, ASD
  origin: published
  source: "AISC Design Examples v13, F.2-1b (2005; the same rule)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 91.3 kip-ft}
  tolerance: 0.01
- name: beam, 25 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, F.2-2b (2005; the same rule)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 131 kip-ft}
  tolerance: 0.01
- name: 24 by 8.4 in, 50 ksi, compression, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 8.4 in, tf: 1.09 in, tw: 1.029 in, kdes: 1.4 in, A: 40.8 in^2, Ix: 3300 in^4, Iy: 247 in^4, Sx: 275 in^3, Sy: 39.6 in^3, Zx: 332 in^3, Zy: 71.2 in^3, J: 14.9 in^4, Cw: 22700 in^6, ro: 10.3 in, H: 0.82, Fy: 50 ksi, L: 7.54 in, loads: service, Lx: 2.5 in, P: 97.65 kip, Mx: 3100 kip*in, My: 350 kip*in, My2: -140 kip*in}
  expect: {status: pass, utilization: 0.5363702, Q: 1, axial_capacity: 1220.589 kip, moment_capacity_x: 9940.12 kip*in, moment_capacity_y: 1897.006 kip*in, shear_capacity_x: 328.9581 kip, shear_capacity_y: 443.6407 kip}
- name: 10 by 3.9 in, 36 ksi, tension, bending about y, braced throughout, second-order forces
  origin: computed
  given: {d: 10 in, bf: 3.9 in, tf: 0.4283 in, tw: 0.09784 in, kdes: 0.73 in, A: 4.24 in^2, Ix: 82.8 in^4, Iy: 6.79 in^4, Sx: 16.6 in^3, Sy: 2.89 in^3, Zx: 18 in^3, Zy: 4.72 in^3, J: 0.2 in^4, Cw: 118 in^6, ro: 5.64 in, H: 0.666, Fy: 36 ksi, L: 2.12 in, loads: factored, Lz: 3.6 in, Lb: 0 in, analysis: second-order, Fu: 45 ksi, Ae_net: 3 in^2, P: -44.3 kip, My: -22 kip*in, My2: 20 kip*in}
  expect: {status: pass, utilization: 0.56806, Q: 0.9124025, axial_capacity: 125.2527 kip, tension_capacity: 101.25 kip, moment_capacity_x: 583.2 kip*in, moment_capacity_y: 149.8176 kip*in, shear_capacity_x: 64.94399 kip, shear_capacity_y: 15.18351 kip}
- name: 24 by 7.5 in, 36 ksi, tension, bending about x
  origin: computed
  given: {d: 24 in, bf: 7.5 in, tf: 1.507 in, tw: 0.2294 in, kdes: 1.8 in, A: 27.4 in^2, Ix: 3040 in^4, Iy: 158 in^4, Sx: 253 in^3, Sy: 36.1 in^3, Zx: 279 in^3, Zy: 58 in^3, J: 16.1 in^4, Cw: 15600 in^6, ro: 12.6 in, H: 0.739, Fy: 36 ksi, L: 12.9 in, loads: factored, Ly: 8.1 in, Fu: 45 ksi, Ae_net: 19 in^2, P: -437 kip, Mx: 3700 kip*in, Mx2: 640 kip*in}
  expect: {status: fail, utilization: 1.045313, Q: 0.9225499, axial_capacity: 818.2609 kip, tension_capacity: 641.25 kip, moment_capacity_x: 9039.6 kip*in, moment_capacity_y: 1871.424 kip*in, shear_capacity_x: 439.4412 kip, shear_capacity_y: 82.31327 kip}
- name: the constants of F2, at 42 in
  origin: computed
  given: {L: 42 in, Fy: 36 ksi, loads: service, d: 12 in, bf: 1.5 in, tf: 0.309 in, tw: 0.19 in, kdes: 0.75 in, A: 3.1 in^2, Ix: 55.3 in^4, Iy: 0.378 in^4, Sx: 9.22 in^3, Sy: 0.307 in^3, Zx: 11.6 in^3, Zy: 0.635 in^3, J: 0.0596 in^4, Cw: 11.7 in^6, ro: 4.27 in, H: 0.983}
  expect: {moment_capacity_x: 182.6443 kip*in}
