- name: combined loads 1
  origin: computed
  given: {D: 6.625 in, t: 0.05073 in, Fy: 50 ksi, L: 325.5 in, loads: service, Lx: 68.09 in, Ky: 0.9469, wall: actual, P: 1.385 kip, Mx: 11.27 kip*in}
  expect: {status: pass, utilization: 0.295297, axial_capacity: 7.483012 kip, moment_capacity_x: 55.93929 kip*in, moment_capacity_y: 55.93929 kip*in, shear_capacity_x: 4.754741 kip, shear_capacity_y: 4.754741 kip, Tn: 39.85062 kip*in}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {D: 10.75 in, t: 0.365 in, Fy: 50 ksi, L: 331.3 in, loads: service, Lx: 331.3 in, Ly: 275.3 in, sway_x: yes, Kx: 1.369, Ky: 0.8905, analysis: second-order, Fu: 72.07 ksi, Ae_net: 6.678 in^2, wall: actual, P: 51.65 kip, Mx: -70.29 kip*in, Mx2: -8.542 kip*in}
  expect: {status: pass, utilization: 0.4927664, axial_capacity: 117.4463 kip, moment_capacity_x: 1179.066 kip*in, moment_capacity_y: 1179.066 kip*in, shear_capacity_x: 106.9606 kip, shear_capacity_y: 106.9606 kip, Tn: 1794.243 kip*in}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {D: 10 in, t: 0.1439 in, Fy: 65 ksi, L: 112.3 in, loads: factored, sway_y: yes, Ky: 1.757, P: 9.619 kip, T: 447.7 kip*in}
  expect: {status: pass, utilization: 0.63167, axial_capacity: 159.9786 kip, moment_capacity_x: 664.6866 kip*in, moment_capacity_y: 664.6866 kip*in, shear_capacity_x: 72.798 kip, shear_capacity_y: 72.798 kip, Tn: 787.5068 kip*in}
  tolerance: 0.00001
