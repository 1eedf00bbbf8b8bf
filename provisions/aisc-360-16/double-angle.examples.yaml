- name: 6 by 4 in, 70 ksi, compression, bending about x
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.2985 in, y: 0.912 in, A: 5.79 in^2, Ix: 8.02 in^4, Iy: 43 in^4, Sx: 2.6 in^3, Sy: 7.17 in^3, Zx: 4.59 in^3, Zy: 11.1 in^3, J: 0.172 in^4, ro: 3.07 in, H: 0.938, rz: 0.883 in, Fy: 70 ksi, L: 1.22 in, loads: factored, a: 0.244 in, P: 20.98 kip, Mx: 44 kip*in, Mx2: -34 kip*in}
  expect: {status: pass, utilization: 0.293269, axial_capacity: 138.9505 kip, moment_capacity_x: 202.0439 kip*in, moment_capacity_y: 323.893 kip*in, shear_capacity_x: 135.3996 kip, shear_capacity_y: 90.2664 kip}
- name: 6 by 4 in, 36 ksi, tension, bending about y
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.2963 in, y: 0.912 in, A: 5.75 in^2, Ix: 7.96 in^4, Iy: 42.7 in^4, Sx: 2.58 in^3, Sy: 7.12 in^3, Zx: 4.55 in^3, Zy: 11 in^3, J: 0.168 in^4, ro: 3.07 in, H: 0.938, rz: 0.883 in, Fy: 36 ksi, L: 1.79 in, loads: service, connectors: welded, a: 0.358 in, Fu: 45 ksi, Ae_net: 4 in^2, P: -39.2 kip, My: -55 kip*in, My2: 22 kip*in}
  expect: {status: pass, utilization: 0.727648, axial_capacity: 73.73836 kip, tension_capacity: 90 kip, moment_capacity_x: 88.98683 kip*in, moment_capacity_y: 167.3747 kip*in, shear_capacity_x: 45.9886 kip, shear_capacity_y: 30.65907 kip}
- name: 3.5 by 4 in, 50 ksi, compression, bending about x and y
  origin: computed
  given: {b: 3.5 in, d: 4 in, t: 0.201 in, y: 1.14 in, A: 2.93 in^2, Ix: 4.77 in^4, Iy: 5.77 in^4, Sx: 1.67 in^3, Sy: 1.65 in^3, Zx: 3.03 in^3, Zy: 2.62 in^3, J: 0.0395 in^4, ro: 2.16 in, H: 0.768, rz: 0.737 in, Fy: 50 ksi, L: 7.55 in, loads: factored, Lb: 2 in, Kx: 0.8, connectors: welded, P: 27.23 kip, Mx: -42 kip*in, My: -28 kip*in, My2: -22 kip*in}
  expect: {status: fail, utilization: 1.279451, axial_capacity: 60.50421 kip, moment_capacity_x: 71.36413 kip*in, moment_capacity_y: 81.4251 kip*in, shear_capacity_x: 37.989 kip, shear_capacity_y: 43.416 kip}
