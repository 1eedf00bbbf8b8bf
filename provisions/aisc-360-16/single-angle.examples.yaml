- name: combined loads 1
  origin: computed
  given: {b: 4 in, d: 3 in, t: 0.375 in, x: 0.775 in, y: 1.27 in, A: 2.49 in^2, Ix: 3.94 in^4, Iy: 1.89 in^4, Iz: 1 in^4, J: 0.123 in^4, Cw: 0.114 in^6, beta_w: 1.65 in, Fy: 46 ksi, L: 20.2 in, loads: service, Cb: 1.916, analysis: second-order, strut: planar-truss, connected_leg: short, P: -17.35 kip, Vx: 9.028 kip, Vy: 13.22 kip}
  expect: {status: pass, utilization: 0.5332705, tension_capacity: 68.58683 kip, moment_capacity_w: 74.6009 kip*in, moment_capacity_z: 28.94201 kip*in, moment_capacity_x: 35.21097 kip*in, moment_capacity_y: 27.22267 kip*in, shear_capacity_x: 18.59281 kip, shear_capacity_y: 24.79042 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.1773 in, x: 0.933 in, y: 1.93 in, A: 1.707 in^2, Ix: 6.337 in^4, Iy: 2.298 in^4, Iz: 1.291 in^4, J: 0.01872 in^4, Cw: 0.03902 in^6, beta_w: 3.14 in, Fy: 100 ksi, L: 255.6 in, loads: service, Ly: 255.6 in, Lz: 255.6 in, P: 1.679 kip, My: 1.276 kip*in, My2: 0.4424 kip*in}
  expect: {status: pass, utilization: 0.7237056, axial_capacity: 2.801669 kip, moment_capacity_w: 30.59679 kip*in, moment_capacity_z: 15.26058 kip*in, moment_capacity_x: 13.18463 kip*in, moment_capacity_y: 13.66858 kip*in, shear_capacity_x: 23.17579 kip, shear_capacity_y: 17.53743 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.375 in, x: 1.62 in, y: 1.62 in, A: 4.38 in^2, Ix: 15.4 in^4, Iy: 15.4 in^4, Iz: 6.21 in^4, J: 0.218 in^4, Cw: 0.575 in^6, Fy: 33 ksi, L: 45.74 in, loads: factored, Ly: 45.74 in, Lb: 0 in, Fu: 43.91 ksi, Ae_net: 3.824 in^2, strut: space-truss, connected_leg: long, P: 50.04 kip}
  expect: {status: pass, utilization: 0.5293218, axial_capacity: 94.53606 kip, moment_capacity_w: 266.5375 kip*in, moment_capacity_z: 120.7562 kip*in, moment_capacity_x: 117.5282 kip*in, moment_capacity_y: 117.5282 kip*in, shear_capacity_x: 40.095 kip, shear_capacity_y: 40.095 kip}
  tolerance: 0.00001
