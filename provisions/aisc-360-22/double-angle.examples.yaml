- name: column, 8 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.5"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 15.3 in^4, Sx: 2.96 in^3, Sy: 3.95 in^3, Zx: 5.32 in^3, Zy: 7.09 in^3, J: 0.264 in^4, ro: 2.33 in, H: 0.813, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: factored}
  expect: {axial_capacity: 157 kip}
  tolerance: 0.01
- name: column, 8 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, E.5 (Manual Table 4-9, y axis)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 165 kip}
  tolerance: 0.01
- name: column, 8 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.5 (Manual Table 4-9, y axis)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: service}
  expect: {axial_capacity: 110 kip}
  tolerance: 0.01
- name: column, 8 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v16, E.6"
  given: {d: 5 in, b: 3 in, t: 0.25 in, y: 1.64 in, A: 3.88 in^2, Ix: 10.2 in^4, Iy: 6.86 in^4, Sx: 3.02 in^3, Sy: 2.03 in^3, Zx: 5.36 in^3, Zy: 3.97 in^3, J: 0.0876 in^4, ro: 2.59 in, H: 0.657, rz: 0.652 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: service}
  expect: {axial_capacity: 49.1 kip}
  tolerance: 0.01
- name: 3 by 5 in, 50 ksi, compression, bending about x
  origin: computed
  given: {b: 3 in, d: 5 in, t: 0.354 in, y: 1.7 in, A: 5.41 in^2, Ix: 14 in^4, Iy: 6.51 in^4, Sx: 4.24 in^3, Sy: 2.17 in^3, Zx: 7.54 in^3, Zy: 3.77 in^3, J: 0.226 in^4, ro: 2.47 in, H: 0.622, rz: 0.656 in, Fy: 50 ksi, L: 4.45 in, loads: service, Lx: 2.5 in, Ky: 0.8, connectors: welded, P: 53.02 kip, Mx: -75 kip*in}
  expect: {status: pass, utilization: 0.8888135, axial_capacity: 117.8295 kip, moment_capacity_x: 151.9354 kip*in, moment_capacity_y: 97.45509 kip*in, shear_capacity_x: 38.15569 kip, shear_capacity_y: 63.59281 kip}
- name: 4 by 8 in, 50 ksi, tension, bending about x, shear, second-order forces
  origin: computed
  given: {b: 4 in, d: 8 in, t: 0.6121 in, y: 2.9 in, A: 13.9 in^2, Ix: 92.1 in^4, Iy: 27.2 in^4, Sx: 18.1 in^3, Sy: 6.81 in^3, Zx: 31.4 in^3, Zy: 12.6 in^3, J: 1.74 in^4, ro: 3.91 in, H: 0.56, rz: 0.858 in, Fy: 50 ksi, L: 7.71 in, loads: service, Lx: 3 in, analysis: second-order, a: 1.54 in, Fu: 62 ksi, Ae_net: 9.8 in^2, P: -125 kip, Mx: -240 kip*in, Vy: 85 kip}
  expect: {status: pass, utilization: 0.7293451, axial_capacity: 322.3196 kip, tension_capacity: 303.8 kip, moment_capacity_x: 671.0913 kip*in, moment_capacity_y: 305.8383 kip*in, shear_capacity_x: 87.96647 kip, shear_capacity_y: 175.9329 kip}
- name: 6 by 6 in, 50 ksi, compression, bending about x and y, shear, braced throughout
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.3527 in, y: 1.63 in, A: 8.22 in^2, Ix: 29.1 in^4, Iy: 51 in^4, Sx: 6.66 in^3, Sy: 8.49 in^3, Zx: 12 in^3, Zy: 13.4 in^3, J: 0.341 in^4, ro: 3.44 in, H: 0.822, rz: 1.19 in, Fy: 50 ksi, L: 5.23 in, loads: factored, Lb: 0 in, Kx: 0.8, a: 1.31 in, P: 58.5 kip, Mx: -180 kip*in, Mx2: 170 kip*in, My: -190 kip*in, My2: -87 kip*in, Vy: 28 kip}
  expect: {status: fail, utilization: 1.135496, axial_capacity: 195.0031 kip, moment_capacity_x: 364.1489 kip*in, moment_capacity_y: 426.3579 kip*in, shear_capacity_x: 114.2748 kip, shear_capacity_y: 114.2748 kip}
- name: 5 by 3 in, 36 ksi, tension, bending about y
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.2301 in, y: 0.65 in, A: 3.58 in^2, Ix: 2.67 in^4, Iy: 19.2 in^4, Sx: 1.14 in^3, Sy: 3.84 in^3, Zx: 2 in^3, Zy: 5.9 in^3, J: 0.0631 in^4, ro: 2.53 in, H: 0.955, rz: 0.664 in, Fy: 36 ksi, L: 3.13 in, loads: factored, Ky: 0.8, connectors: welded, a: 26.7 in, Fu: 45 ksi, Ae_net: 2.5 in^2, P: -54 kip, My: -38 kip*in, My2: 32 kip*in}
  expect: {status: pass, utilization: 0.9071557, axial_capacity: 63.93281 kip, tension_capacity: 84.375 kip, moment_capacity_x: 59.0976 kip*in, moment_capacity_y: 126.4348 kip*in, shear_capacity_x: 44.73144 kip, shear_capacity_y: 26.83886 kip}
- name: 4 by 4 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.159 in, y: 1.06 in, A: 2.49 in^2, Ix: 4 in^4, Iy: 6.79 in^4, Sx: 1.36 in^3, Sy: 1.7 in^3, Zx: 2.45 in^3, Zy: 2.64 in^3, J: 0.021 in^4, ro: 2.3 in, H: 0.818, rz: 0.802 in, Fy: 50 ksi, L: 0.517 in, loads: factored, connectors: welded, a: 0.129 in, P: -35.9 kip, Mx: -43 kip*in, Mx2: 21 kip*in, My: 20 kip*in, My2: -10 kip*in}
  expect: {status: fail, utilization: 1.6425, axial_capacity: 29.98545 kip, tension_capacity: 112.05 kip, moment_capacity_x: 39.82099 kip*in, moment_capacity_y: 49.07516 kip*in, shear_capacity_x: 34.344 kip, shear_capacity_y: 34.344 kip}
- name: 3 by 5 in, 36 ksi, bending about x and y, shear
  origin: computed
  given: {b: 3 in, d: 5 in, t: 0.1866 in, y: 1.63 in, A: 2.92 in^2, Ix: 7.78 in^4, Iy: 3.38 in^4, Sx: 2.31 in^3, Sy: 1.13 in^3, Zx: 4.12 in^3, Zy: 1.85 in^3, J: 0.0338 in^4, ro: 2.49 in, H: 0.617, rz: 0.668 in, Fy: 36 ksi, L: 2.56 in, loads: service, Ly: 1.7 in, connectors: welded, Mx: 13 kip*in, Mx2: -8.5 kip*in, My: -4.9 kip*in, My2: -5.5 kip*in, Vy: 8.8 kip}
  expect: {status: pass, utilization: 0.5181283, axial_capacity: 26.51349 kip, moment_capacity_x: 37.32624 kip*in, moment_capacity_y: 32.38192 kip*in, shear_capacity_x: 14.48105 kip, shear_capacity_y: 24.13509 kip}
- name: 3 by 5 in, 65 ksi, compression, second-order forces
  origin: computed
  given: {b: 3 in, d: 5 in, t: 0.2588 in, y: 1.66 in, A: 4.01 in^2, Ix: 10.5 in^4, Iy: 4.71 in^4, Sx: 3.16 in^3, Sy: 1.57 in^3, Zx: 5.63 in^3, Zy: 2.65 in^3, J: 0.0895 in^4, ro: 2.48 in, H: 0.619, rz: 0.662 in, Fy: 65 ksi, L: 2.54 in, loads: service, analysis: second-order, a: 26.6 in, P: 19.7 kip}
  expect: {status: fail, axial_capacity: 65.67133 kip, moment_capacity_x: 196.7904 kip*in, moment_capacity_y: 82.79901 kip*in, shear_capacity_x: 36.26299 kip, shear_capacity_y: 60.43832 kip}
- name: 4 by 6 in, 50 ksi, tension, bending about x and y, shear
  origin: computed
  given: {b: 4 in, d: 6 in, t: 0.2985 in, y: 1.91 in, A: 5.79 in^2, Ix: 21.9 in^4, Iy: 12.8 in^4, Sx: 5.35 in^3, Sy: 3.21 in^3, Zx: 9.63 in^3, Zy: 5.28 in^3, J: 0.172 in^4, ro: 3.02 in, H: 0.658, rz: 0.883 in, Fy: 50 ksi, L: 4.56 in, loads: service, Ky: 0.8, connectors: welded, a: 35.5 in, Fu: 62 ksi, Ae_net: 4.1 in^2, P: -60.3 kip, Mx: 93 kip*in, Mx2: 33 kip*in, Vx: 22 kip, My: 35 kip*in, My2: 36 kip*in}
  expect: {status: fail, utilization: 1.044739, axial_capacity: 85.9577 kip, tension_capacity: 127.1 kip, moment_capacity_x: 256.2874 kip*in, moment_capacity_y: 129.1601 kip*in, shear_capacity_x: 42.8982 kip, shear_capacity_y: 64.34731 kip}
- name: 5 by 3 in, 70 ksi, tension, bending about x and y, shear
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.1744 in, y: 0.629 in, A: 2.73 in^2, Ix: 2.08 in^4, Iy: 14.5 in^4, Sx: 0.876 in^3, Sy: 2.91 in^3, Zx: 1.53 in^3, Zy: 4.45 in^3, J: 0.0277 in^4, ro: 2.53 in, H: 0.954, rz: 0.669 in, Fy: 70 ksi, L: 3.9 in, loads: service, connectors: welded, Fu: 88 ksi, Ae_net: 1.9 in^2, P: -24.8 kip, Mx: -12 kip*in, Mx2: -5.2 kip*in, My: -11 kip*in, Vy: 5.4 kip}
  expect: {status: pass, utilization: 0.8213819, axial_capacity: 21.96021 kip, tension_capacity: 83.6 kip, moment_capacity_x: 35.85098 kip*in, moment_capacity_y: 43.03537 kip*in, shear_capacity_x: 37.52227 kip, shear_capacity_y: 26.31665 kip}
- name: 4 by 6 in, 50 ksi, compression, bending about x, braced throughout
  origin: computed
  given: {b: 4 in, d: 6 in, t: 0.7434 in, y: 2.08 in, A: 13.8 in^2, Ix: 48.7 in^4, Iy: 33.2 in^4, Sx: 12.4 in^3, Sy: 8.29 in^3, Zx: 22.2 in^3, Zy: 14.8 in^3, J: 2.54 in^4, ro: 2.97 in, H: 0.672, rz: 0.86 in, Fy: 50 ksi, L: 1.86 in, loads: service, Lx: 1.5 in, Lb: 0 in, connectors: welded, P: 75.93 kip, Mx: 85 kip*in, Mx2: -35 kip*in}
  expect: {status: pass, utilization: 0.3366731, axial_capacity: 377.7698 kip, moment_capacity_x: 556.8862 kip*in, moment_capacity_y: 397.1257 kip*in, shear_capacity_x: 106.8359 kip, shear_capacity_y: 160.2539 kip}
- name: a centroid at half the depth
  origin: computed
  given: {d: 6 in, b: 4 in, t: 0.5 in, y: 3 in, Sx: 3 in^3, Zx: 3 in^3, Sy: 3 in^3, Zy: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid near half the depth, and equal moduli
  origin: computed
  given: {d: 6 in, b: 4 in, t: 0.5 in, y: 2.99 in, Sx: 3 in^3, Zx: 3 in^3, Sy: 3 in^3, Zy: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: the moduli the other way round
  origin: computed
  given: {d: 6 in, b: 4 in, t: 0.5 in, Sx: 6 in^3, Zx: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a leg with no outstand
  origin: computed
  given: {d: 6 in, b: 0.5 in, t: 0.5 in, y: 2 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: no spacing of the connectors
  origin: computed
  given: {d: 6 in, b: 4 in, t: 0.5 in, P: 1 kip, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: pass}
  broken: [spacing_given]
- name: connectors at the largest spacing
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, A: 7.5 in^2, Ix: 10.8 in^4, rz: 0.8 in, connectors: welded, Fy: 36 ksi, P: 1 kip, loads: service, L: 180 in, Lx: 96 in, Ly: 60 in, a: 48 in}
  expect: {status: pass}
  broken: []
- name: connectors too far apart
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, A: 7.5 in^2, Ix: 10.8 in^4, rz: 0.8 in, connectors: welded, Fy: 36 ksi, P: 1 kip, loads: service, L: 180 in, Lx: 96 in, Ly: 60 in, a: 48.2 in}
  expect: {status: fail}
  broken: [connector_spacing]
- name: a section from its plates, with the plastic axis in the flange legs
  origin: computed
  given: {d: 4 in, b: 6 in, t: 0.5 in, gap: 0.75 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 9.5 in^2, y: 0.9868421 in, Ix: 12.54002 in^4, Iy: 87.78385 in^4, Sx: 4.161754 in^3, Sy: 13.77002 in^3, Zx: 7.494792 in^3, Zy: 22.4375 in^3, J: 0.7916667 in^4, ro: 3.332168 in, H: 0.9511016, rz: 0.8696846 in}
- name: a section from its plates, with the plastic axis in the web legs
  origin: computed
  given: {d: 6 in, b: 4 in, t: 0.5 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 9.5 in^2, y: 1.986842 in, Ix: 34.79002 in^4, Iy: 21.79167 in^4, Sx: 8.668989 in^3, Sy: 5.447917 in^3, Zx: 15.5625 in^3, Zy: 9.375 in^3, J: 0.7916667 in^4, ro: 2.995428 in, H: 0.6637959, rz: 0.8696846 in}
