- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.2-1b (2005; the same rule)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 91.3 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.2-2b (2005; the same rule)"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 36 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 131 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 12 in, bf: 1.5 in, tf: 0.309 in, tw: 0.19 in, kdes: 0.75 in, A: 3.1 in^2, Ix: 55.3 in^4, Iy: 0.378 in^4, Sx: 9.22 in^3, Sy: 0.307 in^3, Zx: 11.6 in^3, Zy: 0.635 in^3, J: 0.0596 in^4, Cw: 11.7 in^6, ro: 4.27 in, H: 0.983, Fy: 65 ksi, L: 9.039 in, loads: factored, Cb: 1.567, P: 54.15 kip, Mx: 217.3 kip*in, Mx2: 173.9 kip*in, Vx: -11.13 kip, My: -7.367 kip*in}
  expect: {status: pass, utilization: 0.9252454, axial_capacity: 134.3668 kip, moment_capacity_x: 678.6 kip*in, moment_capacity_y: 28.7352 kip*in, shear_capacity_x: 32.5377 kip, shear_capacity_y: 75.2361 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.1172 in, tw: 0.1035 in, kdes: 0.2663 in, A: 1.366 in^2, Ix: 7.699 in^4, Iy: 1.494 in^4, Sx: 2.569 in^3, Sy: 0.6117 in^3, Zx: 3.016 in^3, Zy: 1.172 in^3, J: 0.006285 in^4, Cw: 9.13 in^6, ro: 3.41 in, H: 0.579, Fy: 50 ksi, L: 42.79 in, loads: service, Cb: 1.877, Fu: 65.56 ksi, Ae_net: 0.9632 in^2, P: -11.16 kip, My: 4.195 kip*in, My2: -0.1371 kip*in}
  expect: {status: pass, utilization: 0.8071822, tension_capacity: 31.5737 kip, moment_capacity_y: 8.218418 kip*in, shear_capacity_x: 14.32146 kip, shear_capacity_y: 11.15569 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 18 in, bf: 4.2 in, tf: 0.625 in, tw: 0.7 in, kdes: 1.44 in, A: 17.1 in^2, Ix: 675 in^4, Iy: 17.6 in^4, Sx: 75 in^3, Sy: 5.28 in^3, Zx: 95.4 in^3, Zy: 10.7 in^3, J: 2.81 in^4, Cw: 1070 in^6, ro: 6.56 in, H: 0.944, Fy: 70 ksi, L: 177.8 in, loads: factored, Lx: 137.8 in, Ly: 177.8 in, Kx: 0.7758, P: 7.476 kip, Mx: 215.7 kip*in, Mx2: 57.51 kip*in, My: 22.19 kip*in, My2: -15.62 kip*in, Vy: -26.32 kip}
  expect: {status: pass, utilization: 0.137677, axial_capacity: 125.7735 kip, moment_capacity_x: 3257.559 kip*in, moment_capacity_y: 532.224 kip*in, shear_capacity_x: 198.45 kip, shear_capacity_y: 476.28 kip}
  tolerance: 0.00001
