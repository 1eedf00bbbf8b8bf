- name: 4 by 4 in, 50 ksi, compression, bending about x, shear
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.2805 in, y: 1.1 in, A: 4.33 in^2, Ix: 6.75 in^4, Iy: 12 in^4, Sx: 2.33 in^3, Sy: 3.01 in^3, Zx: 4.19 in^3, Zy: 4.78 in^3, J: 0.114 in^4, ro: 2.29 in, H: 0.824, rz: 0.793 in, Fy: 50 ksi, L: 2.08 in, loads: service, Lb: 1.9 in, connectors: welded, a: 0.52 in, P: 12.46 kip, Mx: -25 kip*in, Vx: 11 kip}
  expect: {status: pass, utilization: 0.5531685, Q: 0.8892667, Fa: 19.06232 ksi, axial_capacity: 82.53985 kip, moment_capacity_x: 62.15974 kip*in, moment_capacity_y: 80.30078 kip*in, shear_capacity_x: 29.92 kip, shear_capacity_y: 29.92 kip}
- name: 3 by 5 in, 65 ksi, tension, bending about x, sway
  origin: computed
  given: {b: 3 in, d: 5 in, t: 0.5331 in, y: 1.76 in, A: 7.96 in^2, Ix: 20 in^4, Iy: 10 in^4, Sx: 6.16 in^3, Sy: 3.35 in^3, Zx: 10.9 in^3, Zy: 6.07 in^3, J: 0.754 in^4, ro: 2.45 in, H: 0.628, rz: 0.647 in, Fy: 65 ksi, L: 1.45 in, loads: service, Lb: 1.4 in, Kx: 1.2, sway_x: yes, connectors: welded, Fu: 81 ksi, Ae_net: 5.6 in^2, P: -146 kip, Mx: -64 kip*in, Mx2: -80 kip*in}
  expect: {status: pass, utilization: 0.9767393, Q: 1, Fa: 32.4715 ksi, axial_capacity: 258.4732 kip, tension_capacity: 226.8 kip, moment_capacity_x: 240.24 kip*in, moment_capacity_y: 130.65 kip*in, shear_capacity_x: 55.4424 kip, shear_capacity_y: 92.404 kip}
- name: 4 by 3.5 in, 50 ksi, tension, bending about x and y, braced throughout
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.329 in, y: 0.938 in, A: 4.72 in^2, Ix: 5.34 in^4, Iy: 14.1 in^4, Sx: 2.08 in^3, Sy: 3.53 in^3, Zx: 3.73 in^3, Zy: 5.61 in^3, J: 0.17 in^4, ro: 2.17 in, H: 0.873, rz: 0.729 in, Fy: 50 ksi, L: 7 in, loads: service, Lx: 6.6 in, Ly: 2.4 in, Lb: 0 in, connectors: welded, Fu: 62 ksi, Ae_net: 3.3 in^2, P: -70.6 kip, Mx: -12 kip*in, My: 40 kip*in, My2: 19 kip*in}
  expect: {status: fail, utilization: 1.277653, Q: 0.9557122, Fa: 22.27218 ksi, axial_capacity: 105.1247 kip, tension_capacity: 102.3 kip, moment_capacity_x: 62.4 kip*in, moment_capacity_y: 101.2099 kip*in, shear_capacity_x: 35.09333 kip, shear_capacity_y: 30.70667 kip}
- name: 6 by 6 in, 70 ksi, tension, bending about x and y
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.3223 in, y: 1.62 in, A: 7.53 in^2, Ix: 26.8 in^4, Iy: 46.5 in^4, Sx: 6.12 in^3, Sy: 7.76 in^3, Zx: 11 in^3, Zy: 12.2 in^3, J: 0.261 in^4, ro: 3.45 in, H: 0.821, rz: 1.2 in, Fy: 70 ksi, L: 5.72 in, loads: service, Ly: 3.7 in, connectors: welded, Fu: 88 ksi, Ae_net: 5.3 in^2, P: -147 kip, Mx: -80 kip*in, Mx2: -32 kip*in, My: -22 kip*in, My2: -9.3 kip*in}
  expect: {status: fail, utilization: 1.22313, Q: 0.6389278, Fa: 15.41888 ksi, axial_capacity: 116.1042 kip, tension_capacity: 233.2 kip, moment_capacity_x: 164.23 kip*in, moment_capacity_y: 208.2393 kip*in, shear_capacity_x: 72.1952 kip, shear_capacity_y: 72.1952 kip}
- name: 4 by 3.5 in, 50 ksi, compression, bending about x and y, shear
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.3703 in, y: 0.953 in, A: 5.28 in^2, Ix: 5.91 in^4, Iy: 15.9 in^4, Sx: 2.32 in^3, Sy: 3.98 in^3, Zx: 4.16 in^3, Zy: 6.35 in^3, J: 0.241 in^4, ro: 2.17 in, H: 0.875, rz: 0.727 in, Fy: 50 ksi, L: 1.42 in, loads: service, connectors: welded, P: 76.38 kip, Mx: 11 kip*in, Mx2: 7.9 kip*in, My: 20 kip*in, My2: 14 kip*in, Vy: 22 kip}
  expect: {status: pass, utilization: 0.8878585, Q: 0.9985723, Fa: 24.11065 ksi, axial_capacity: 127.3042 kip, moment_capacity_x: 69.6 kip*in, moment_capacity_y: 119.2295 kip*in, shear_capacity_x: 39.49867 kip, shear_capacity_y: 34.56133 kip}
- name: 6 by 6 in, 36 ksi, tension, bending about y, shear
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.7289 in, y: 1.77 in, A: 16.4 in^2, Ix: 55 in^4, Iy: 106 in^4, Sx: 13 in^3, Sy: 17.7 in^3, Zx: 23.4 in^3, Zy: 29 in^3, J: 2.91 in^4, ro: 3.43 in, H: 0.833, rz: 1.17 in, Fy: 36 ksi, L: 2.48 in, loads: service, a: 0.496 in, Fu: 45 ksi, Ae_net: 12 in^2, P: -174 kip, My: -170 kip*in, My2: 77 kip*in, Vy: -19 kip}
  expect: {status: fail, utilization: 1.089098, Q: 1, Fa: 19.09623 ksi, axial_capacity: 313.1782 kip, tension_capacity: 270 kip, moment_capacity_x: 280.8 kip*in, moment_capacity_y: 382.32 kip*in, shear_capacity_x: 83.96928 kip, shear_capacity_y: 83.96928 kip}
- name: 4 by 4 in, 70 ksi, tension, bending about x and y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.4382 in, y: 1.16 in, A: 6.63 in^2, Ix: 9.96 in^4, Iy: 18.9 in^4, Sx: 3.51 in^3, Sy: 4.72 in^3, Zx: 6.32 in^3, Zy: 7.7 in^3, J: 0.424 in^4, ro: 2.29 in, H: 0.831, rz: 0.785 in, Fy: 70 ksi, L: 7.1 in, loads: service, connectors: welded, a: 31.6 in, Fu: 88 ksi, Ae_net: 4.6 in^2, P: -117 kip, Mx: 52 kip*in, Mx2: 66 kip*in, My: -43 kip*in}
  expect: {status: fail, utilization: 1.242973, Q: 0.9986152, Fa: 33.11779 ksi, axial_capacity: 219.571 kip, tension_capacity: 202.4 kip, moment_capacity_x: 147.42 kip*in, moment_capacity_y: 197.9655 kip*in, shear_capacity_x: 65.43787 kip, shear_capacity_y: 65.43787 kip}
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
- name: two connectors
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, A: 7.5 in^2, Ix: 10.8 in^4, rz: 0.8 in, connectors: welded, Fy: 36 ksi, P: 1 kip, loads: service, L: 120 in, a: 40 in}
  expect: {status: pass}
  broken: []
- name: fewer than two connectors
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, A: 7.5 in^2, Ix: 10.8 in^4, rz: 0.8 in, connectors: welded, Fy: 36 ksi, P: 1 kip, loads: service, L: 120 in, a: 40.2 in}
  expect: {status: fail}
  broken: [two_connectors]
- name: snug connectors in a strut
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, A: 7.5 in^2, Ix: 10.8 in^4, rz: 0.8 in, Fy: 36 ksi, P: 1 kip, loads: service, L: 120 in, a: 40 in}
  expect: {status: out-of-scope}
  broken: [tight_connectors]
