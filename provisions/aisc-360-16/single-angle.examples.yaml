- name: 6 by 6 in, 36 ksi, compression, bending about x
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.3405 in, x: 1.63 in, y: 1.63 in, A: 3.97 in^2, Ix: 14.1 in^4, Iy: 14.1 in^4, Iz: 5.67 in^4, J: 0.153 in^4, Cw: 0.435 in^6, Fy: 36 ksi, L: 2.36 in, loads: service, Lx: 0.61 in, P: 21 kip, Mx: -9.5 kip*in, Mx2: 9.4 kip*in}
  expect: {status: pass, utilization: 0.4253669, axial_capacity: 70.0144 kip, moment_capacity_x: 75.20724 kip*in, moment_capacity_y: 75.20724 kip*in, moment_capacity_w: 160.4847 kip*in, moment_capacity_z: 79.5349 kip*in, shear_capacity_x: 26.42443 kip, shear_capacity_y: 26.42443 kip}
- name: 4 by 3.5 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.2103 in, x: 0.895 in, y: 1.14 in, A: 1.53 in^2, Ix: 2.49 in^4, Iy: 1.79 in^4, Iz: 0.832 in^4, J: 0.0226 in^4, Cw: 0.0254 in^6, beta_w: 0.87 in, Fy: 50 ksi, L: 1.08 in, loads: service, Fu: 62 ksi, Ae_net: 1.1 in^2, P: -8.66 kip, Mx: -3.9 kip*in, My: -3.1 kip*in, My2: -3.4 kip*in}
  expect: {status: pass, utilization: 0.4732789, axial_capacity: 32.78824 kip, tension_capacity: 34.1 kip, moment_capacity_x: 26.07141 kip*in, moment_capacity_y: 21.78005 kip*in, moment_capacity_w: 53.39057 kip*in, moment_capacity_z: 25.81139 kip*in, shear_capacity_x: 13.22246 kip, shear_capacity_y: 15.11138 kip}
- name: 4 by 3.5 in, 36 ksi, tension, bending about x, space truss
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.301 in, x: 0.928 in, y: 1.18 in, A: 2.17 in^2, Ix: 3.44 in^4, Iy: 2.47 in^4, Iz: 1.16 in^4, J: 0.0654 in^4, Cw: 0.0717 in^6, beta_w: 0.869 in, Fy: 36 ksi, L: 2.044 in, loads: service, strut: space-truss, Fu: 45 ksi, Ae_net: 1.5 in^2, P: -18.7 kip, Mx: -12 kip*in, Mx2: 6.4 kip*in}
  expect: {status: fail, utilization: 1.003921, axial_capacity: 38.32477 kip, tension_capacity: 33.75 kip, moment_capacity_x: 26.67576 kip*in, moment_capacity_y: 24.07137 kip*in, moment_capacity_w: 56.53012 kip*in, moment_capacity_z: 25.82631 kip*in, shear_capacity_x: 13.62611 kip, shear_capacity_y: 15.57269 kip}
