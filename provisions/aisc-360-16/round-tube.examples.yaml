- name: 16 in tube, 65 ksi, compression, bending about x and y
  origin: computed
  given: {D: 16 in, t: 0.3244 in, wall: actual, Fy: 65 ksi, L: 7.19 in, loads: factored, P: 280.3 kip, Mx: 1800 kip*in, My: -1600 kip*in}
  expect: {status: pass, utilization: 0.8011697, Tn: 4786.343 kip*in, axial_capacity: 934.4182 kip, moment_capacity_x: 4271.672 kip*in, moment_capacity_y: 4271.672 kip*in, shear_capacity_x: 280.3703 kip, shear_capacity_y: 280.3703 kip}
- name: 10 in tube, 70 ksi, tension, bending about x and y
  origin: computed
  given: {D: 10 in, t: 0.08345 in, wall: actual, Fy: 70 ksi, L: 7.65 in, loads: service, Lx: 3.5 in, Kx: 0.8, Fu: 88 ksi, Ae_net: 1.8 in^2, P: -6.68 kip, Mx: -100 kip*in, Mx2: 1.9 kip*in, My: 120 kip*in, My2: 4.9 kip*in}
  expect: {status: pass, utilization: 0.58573, Tn: 536.9181 kip*in, axial_capacity: 86.92243 kip, tension_capacity: 79.2 kip, moment_capacity_x: 287.3749 kip*in, moment_capacity_y: 287.3749 kip*in, shear_capacity_x: 32.69186 kip, shear_capacity_y: 32.69186 kip}
- name: 16 in tube, 50 ksi, compression, shear, torsion
  origin: computed
  given: {D: 16 in, t: 0.2432 in, wall: actual, Fy: 50 ksi, L: 6.26 in, loads: service, P: 216.2 kip, Vy: -71 kip, T: 530 kip*in}
  expect: {status: fail, utilization: 1.545423, Tn: 2802.801 kip*in, axial_capacity: 360.4084 kip, moment_capacity_x: 1657.535 kip*in, moment_capacity_y: 1657.535 kip*in, shear_capacity_x: 108.1325 kip, shear_capacity_y: 108.1325 kip}
- name: the constants of G6, at 586 in
  origin: computed
  given: {L: 586 in, Fy: 70 ksi, loads: service, Ly: 197.2 in, Kx: 1.8, D: 16 in, t: 0.25 in}
  expect: {shear_capacity_x: 136.6269 kip}
