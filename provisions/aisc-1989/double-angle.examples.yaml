- name: combined loads 1
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.5 in, y: 1.18 in, A: 7.5 in^2, Ix: 11 in^4, Iy: 25.1 in^4, Sx: 3.92 in^3, Sy: 5.99 in^3, Zx: 7 in^3, Zy: 10.3 in^3, J: 0.644 in^4, ro: 2.38 in, H: 0.848, rz: 0.776 in, Fy: 65 ksi, L: 60.39 in, loads: service, Ly: 53.68 in, Lz: 60.39 in, sway_x: yes, Kx: 2.019, Fu: 71.98 ksi, Ae_net: 5.52 in^2, a: 12.33 in, connectors: welded, P: 85.39 kip}
  expect: {status: pass, utilization: 0.7727978, axial_capacity: 110.4946 kip, moment_capacity_x: 152.88 kip*in, shear_capacity_x: 69.33333 kip, shear_capacity_y: 69.33333 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 8 in, b: 8 in, t: 1 in, y: 2.36 in, A: 30.2 in^2, Ix: 178 in^4, Iy: 405 in^4, Sx: 31.6 in^3, Sy: 48.4 in^3, Zx: 57 in^3, Zy: 82.6 in^3, J: 10.16 in^4, ro: 4.77 in, H: 0.848, rz: 1.56 in, Fy: 70 ksi, L: 69.5 in, loads: service, Ly: 69.5 in, Ky: 0.9538, a: 19.47 in, connectors: welded, P: 184.3 kip, My: 268.6 kip*in, My2: -44.55 kip*in}
  expect: {status: pass, utilization: 0.2774342, axial_capacity: 1029.397 kip, moment_capacity_y: 2032.8 kip*in, moment_capacity_x: 1327.2 kip*in, shear_capacity_x: 298.6667 kip, shear_capacity_y: 298.6667 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 5 in, b: 3 in, t: 0.25 in, y: 1.64 in, A: 3.88 in^2, Ix: 10.2 in^4, Iy: 6.86 in^4, Sx: 3.02 in^3, Sy: 2.03 in^3, Zx: 5.36 in^3, Zy: 3.97 in^3, J: 0.0876 in^4, ro: 2.59 in, H: 0.657, rz: 0.652 in, Fy: 100 ksi, L: 162.5 in, loads: service, Lx: 162.5 in, Lb: 162.5 in, analysis: second-order, a: 25.33 in, connectors: welded, P: 19.51 kip, My: -32.7 kip*in, My2: 3.491 kip*in}
  expect: {status: pass, utilization: 0.9975287, axial_capacity: 31.31731 kip, moment_capacity_y: 97.87848 kip*in, shear_capacity_x: 40 kip, shear_capacity_y: 66.66667 kip}
  tolerance: 0.00001
