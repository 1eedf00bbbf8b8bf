- name: column, 20 ft, ASD
  origin: published
  source: "AISC Design Examples v13, E.7 (2005; the same rule)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 85.4 kip}
  tolerance: 0.01
- name: column, 20 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, E.7, Manual Table 4-7, y axis (2005; the same rule)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 221 kip}
  tolerance: 0.01
- name: column, 20 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v13, E.8 (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: factored}
  expect: {axial_capacity: 36.5 kip}
  tolerance: 0.01
- name: column, 20 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v13, E.8 (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 24.3 kip}
  tolerance: 0.01
- name: column, 20 ft, ASD (3)
  origin: published
  source: "AISC Design Examples v13, E.8, Manual Table 4-7, x axis (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, Ly: 1 ft, loads: service}
  expect: {axial_capacity: 44.3 kip}
  tolerance: 0.01
- name: beam, 6 ft, LRFD
  origin: published
  source: "AISC Design Examples v13, F.10 (2005; the same rule)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: 9 by 6 in, 36 ksi, compression, bending about x, shear
  origin: computed
  given: {d: 9 in, bf: 6 in, tf: 0.1878 in, tw: 0.2618 in, y: 3.12 in, A: 3.43 in^2, Ix: 30.3 in^4, Iy: 3.39 in^4, Sx: 5.14 in^3, Sy: 1.13 in^3, Zx: 8.94 in^3, Zy: 1.84 in^3, J: 0.0657 in^4, ro: 4.35 in, H: 0.517, Fy: 36 ksi, L: 5.34 in, loads: service, Ky: 0.8, P: 11.17 kip, Mx: 41 kip*in, Vy: 22 kip}
  expect: {status: pass, utilization: 0.8440053, Q: 0.4703259, axial_capacity: 18.60855 kip, moment_capacity_x: 168.2194 kip*in, moment_capacity_y: 32.50991 kip*in, shear_capacity_x: 14.57418 kip, shear_capacity_y: 30.31849 kip}
- name: 9 by 4 in, 50 ksi, tension, bending about x, shear
  origin: computed
  given: {d: 9 in, bf: 4 in, tf: 0.08103 in, tw: 0.5 in, y: 4.24 in, A: 4.78 in^2, Ix: 35.7 in^4, Iy: 0.525 in^4, Sx: 7.49 in^3, Sy: 0.263 in^3, Zx: 11.3 in^3, Zy: 0.882 in^3, J: 0.372 in^4, ro: 5.02 in, H: 0.301, Fy: 50 ksi, L: 1.68 in, loads: service, Lb: 1.4 in, Ky: 0.8, Fu: 62 ksi, Ae_net: 3.3 in^2, P: -16.3 kip, Mx: 59 kip*in, Mx2: 18 kip*in, Vy: 59 kip}
  expect: {status: pass, utilization: 0.7298519, Q: 0.6565938, axial_capacity: 63.12552 kip, tension_capacity: 102.3 kip, moment_capacity_x: 168.0017 kip*in, moment_capacity_y: 5.172709 kip*in, shear_capacity_x: 5.822515 kip, shear_capacity_y: 80.83832 kip}
- name: 5 by 10 in, 36 ksi, tension, bending about x and y, shear
  origin: computed
  given: {d: 5 in, bf: 10 in, tf: 0.1702 in, tw: 0.195 in, y: 0.976 in, A: 2.64 in^2, Ix: 5.62 in^4, Iy: 14.2 in^4, Sx: 1.4 in^3, Sy: 2.84 in^3, Zx: 2.4 in^3, Zy: 4.3 in^3, J: 0.0282 in^4, ro: 2.88 in, H: 0.904, Fy: 36 ksi, L: 2.09 in, loads: service, Lx: 1.5 in, P: -29.7 kip, Mx: 21 kip*in, Vx: -11 kip, My: -4.5 kip*in, My2: 4 kip*in}
  expect: {status: fail, utilization: 1.009894, Q: 0.6440561, axial_capacity: 18.70306 kip, tension_capacity: 56.91018 kip, moment_capacity_x: 48.28743 kip*in, moment_capacity_y: 39.43012 kip*in, shear_capacity_x: 22.01389 kip, shear_capacity_y: 12.61078 kip}
- name: 9 by 4 in, 65 ksi, compression, bending about x, sway
  origin: computed
  given: {d: 9 in, bf: 4 in, tf: 0.2479 in, tw: 1.393 in, y: 4.29 in, A: 13.2 in^2, Ix: 96.4 in^4, Iy: 3.29 in^4, Sx: 20.4 in^3, Sy: 1.65 in^3, Zx: 31 in^3, Zy: 5.24 in^3, J: 7.91 in^4, ro: 4.99 in, H: 0.304, Fy: 65 ksi, L: 1.88 in, loads: factored, Ky: 2, sway_y: yes, P: 131.1 kip, Mx: 180 kip*in, Mx2: 150 kip*in}
  expect: {status: pass, utilization: 0.3004782, Q: 1, axial_capacity: 652.0174 kip, moment_capacity_x: 1810.684 kip*in, moment_capacity_y: 144.7875 kip*in, shear_capacity_x: 34.80516 kip, shear_capacity_y: 440.0487 kip}
- name: 9 by 12 in, 50 ksi, tension, bending about y, shear
  origin: computed
  given: {d: 9 in, bf: 12 in, tf: 0.6524 in, tw: 0.4429 in, y: 1.77 in, A: 11.5 in^2, Ix: 72.6 in^4, Iy: 94 in^4, Sx: 10 in^3, Sy: 15.7 in^3, Zx: 17.6 in^3, Zy: 23.9 in^3, J: 1.31 in^4, ro: 4.07 in, H: 0.874, Fy: 50 ksi, L: 3.46 in, loads: factored, Ky: 0.8, Fu: 62 ksi, Ae_net: 8.1 in^2, P: -109 kip, Vx: 150 kip, My: -140 kip*in, My2: -33 kip*in}
  expect: {status: pass, utilization: 0.7096305, Q: 0.8786036, axial_capacity: 358.1135 kip, tension_capacity: 376.65 kip, moment_capacity_x: 720 kip*in, moment_capacity_y: 1059.75 kip*in, shear_capacity_x: 211.3776 kip, shear_capacity_y: 107.6247 kip}
- name: 9 by 12 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {d: 9 in, bf: 12 in, tf: 0.2504 in, tw: 0.4958 in, y: 2.78 in, A: 7.34 in^2, Ix: 63.6 in^4, Iy: 36.1 in^4, Sx: 10.2 in^3, Sy: 6.02 in^3, Zx: 18.5 in^3, Zy: 9.55 in^3, J: 0.417 in^4, ro: 4.55 in, H: 0.658, Fy: 50 ksi, L: 7.85 in, loads: factored, Fu: 62 ksi, Ae_net: 5.1 in^2, P: -146 kip, Mx: 98 kip*in, Mx2: -28 kip*in, My: -73 kip*in}
  expect: {status: fail, utilization: 1.144125, Q: 0.6787342, axial_capacity: 141.191 kip, tension_capacity: 237.15 kip, moment_capacity_x: 459 kip*in, moment_capacity_y: 191.5843 kip*in, shear_capacity_x: 81.1296 kip, shear_capacity_y: 120.4794 kip}
- name: 5 by 6 in, 50 ksi, tension, bending about x and y, shear
  origin: computed
  given: {d: 5 in, bf: 6 in, tf: 0.2236 in, tw: 0.2006 in, y: 1.15 in, A: 2.3 in^2, Ix: 5.32 in^4, Iy: 4.03 in^4, Sx: 1.38 in^3, Sy: 1.34 in^3, Zx: 2.43 in^3, Zy: 2.06 in^3, J: 0.0347 in^4, ro: 2.27 in, H: 0.789, Fy: 50 ksi, L: 1.13 in, loads: service, Ly: 1.1 in, Kx: 0.8, P: -20.7 kip, Mx: 19 kip*in, Vx: 8 kip, My: -18 kip*in}
  expect: {status: pass, utilization: 0.8632896, Q: 0.6441677, axial_capacity: 29.40616 kip, tension_capacity: 68.86228 kip, moment_capacity_x: 66.10778 kip*in, moment_capacity_y: 52.08086 kip*in, shear_capacity_x: 24.1006 kip, shear_capacity_y: 18.01796 kip}
- name: 9 by 8 in, 36 ksi, compression, bending about y
  origin: computed
  given: {d: 9 in, bf: 8 in, tf: 0.369 in, tw: 0.2319 in, y: 2 in, A: 4.95 in^2, Ix: 36.6 in^4, Iy: 15.8 in^4, Sx: 5.23 in^3, Sy: 3.94 in^3, Zx: 9.15 in^3, Zy: 6.02 in^3, J: 0.166 in^4, ro: 3.73 in, H: 0.762, Fy: 36 ksi, L: 2.58 in, loads: factored, P: 28.9 kip, My: -30 kip*in, My2: -5.4 kip*in}
  expect: {status: pass, utilization: 0.75666, Q: 0.3690295, axial_capacity: 48.16756 kip, moment_capacity_x: 271.1232 kip*in, moment_capacity_y: 191.484 kip*in, shear_capacity_x: 57.38688 kip, shear_capacity_y: 35.75434 kip}
- name: 9 by 8 in, 65 ksi, compression, bending about x, shear
  origin: computed
  given: {d: 9 in, bf: 8 in, tf: 0.1884 in, tw: 0.4116 in, y: 3.27 in, A: 5.13 in^2, Ix: 45 in^4, Iy: 8.09 in^4, Sx: 7.86 in^3, Sy: 2.02 in^3, Zx: 13.4 in^3, Zy: 3.39 in^3, J: 0.222 in^4, ro: 4.52 in, H: 0.506, Fy: 65 ksi, L: 8.21 in, loads: factored, Lx: 6.6 in, P: 55.33 kip, Mx: 120 kip*in, Mx2: -35 kip*in, Vx: -35 kip, Vy: 65 kip}
  expect: {status: fail, utilization: 1.039688, Q: 0.6438719, axial_capacity: 92.22173 kip, moment_capacity_x: 272.9513 kip*in, moment_capacity_y: 80.70172 kip*in, shear_capacity_x: 52.90272 kip, shear_capacity_y: 130.0244 kip}
- name: 7 by 8 in, 65 ksi, compression, bending about x and y, second-order forces
  origin: computed
  given: {d: 7 in, bf: 8 in, tf: 0.3365 in, tw: 0.3286 in, y: 1.74 in, A: 4.88 in^2, Ix: 22.9 in^4, Iy: 14.4 in^4, Sx: 4.36 in^3, Sy: 3.59 in^3, Zx: 7.74 in^3, Zy: 5.56 in^3, J: 0.178 in^4, ro: 3.18 in, H: 0.756, Fy: 65 ksi, L: 5.46 in, loads: factored, Lb: 2.9 in, analysis: second-order, P: 55.15 kip, Mx: -130 kip*in, My: -37 kip*in, My2: 33 kip*in}
  expect: {status: fail, utilization: 1.319797, Q: 0.6775953, axial_capacity: 122.5464 kip, moment_capacity_x: 177.0901 kip*in, moment_capacity_y: 272.7132 kip*in, shear_capacity_x: 94.4892 kip, shear_capacity_y: 80.73702 kip}
- name: 9 by 4 in, 50 ksi, tension, bending about x, braced throughout, sway
  origin: computed
  given: {d: 9 in, bf: 4 in, tf: 0.07883 in, tw: 0.2587 in, y: 4 in, A: 2.62 in^2, Ix: 20.9 in^4, Iy: 0.433 in^4, Sx: 4.18 in^3, Sy: 0.217 in^3, Zx: 6.47 in^3, Zy: 0.465 in^3, J: 0.0521 in^4, ro: 4.88 in, H: 0.342, Fy: 50 ksi, L: 0.22 in, loads: service, Lb: 0 in, Ky: 1.2, sway_y: yes, P: -41.6 kip, Mx: -34 kip*in, Mx2: 3.7 kip*in}
  expect: {status: fail, utilization: 1.260638, Q: 0.3306625, axial_capacity: 12.37632 kip, tension_capacity: 78.44311 kip, moment_capacity_x: 41.38231 kip*in, moment_capacity_y: 4.039368 kip*in, shear_capacity_x: 5.664431 kip, shear_capacity_y: 34.88952 kip}
- name: the constants of F9, at 387 in
  origin: computed
  given: {L: 387 in, Fy: 50 ksi, loads: service, d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772}
  expect: {moment_capacity_x: 159.8511 kip*in}
