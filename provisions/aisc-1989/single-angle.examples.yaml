- name: combined loads 1
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.25 in, x: 0.648 in, y: 1.64 in, A: 1.94 in^2, Ix: 5.09 in^4, Iy: 1.41 in^4, Iz: 0.825 in^4, J: 0.0438 in^4, Cw: 0.0606 in^6, beta_w: 2.99 in, Fy: 33 ksi, L: 150.6 in, loads: service, Lz: 150.6 in, Lb: 49.75 in, Kx: 0.9269, Fu: 42.04 ksi, Ae_net: 1.17 in^2, P: 0.05675 kip, Vy: 3.982 kip}
  expect: {status: pass, utilization: 0.362, axial_capacity: 5.243829 kip, shear_capacity_x: 6.6 kip, shear_capacity_y: 11 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 0.746 in, y: 1.74 in, A: 3.75 in^2, Ix: 9.43 in^4, Iy: 2.55 in^4, Iz: 1.55 in^4, J: 0.322 in^4, Cw: 0.444 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 169.3 in, loads: service, analysis: second-order, P: 0.5083 kip, Vx: 8.907 kip}
  expect: {status: pass, utilization: 0.44535, axial_capacity: 8.021882 kip, shear_capacity_x: 20 kip, shear_capacity_y: 33.33333 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {b: 2 in, d: 2 in, t: 0.04962 in, x: 0.534 in, y: 0.534 in, A: 0.1949 in^2, Ix: 0.07503 in^4, Iy: 0.07503 in^4, Iz: 0.03001 in^4, J: 0.0001833 in^4, Cw: 4.937e-05 in^6, Fy: 50 ksi, L: 9.511 in, loads: service, Cb: 1.152, Ky: 0.939, axes: geometric, Lb: 0 in, P: 0.1498 kip}
  expect: {status: pass, utilization: 0.2093707, axial_capacity: 0.7154775 kip, shear_capacity_x: 1.3232 kip, shear_capacity_y: 1.3232 kip}
  tolerance: 0.00001
